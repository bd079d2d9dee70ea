package org.adde.bench.minlp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.model.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class MinlpTest {
    @TempDir
    Path folder;

    private Problem read(String name, String text) throws IOException {
        return Models.read(Files.writeString(folder.resolve(name), text));
    }

    @Test
    void theSummaryCountsSolvedAndFeasibleModelsByGroup() throws IOException {
        read("met.mod", "var n integer >= -9, <= 9; maximize f: 3 - (n - 2)^2;");
        read("missed.mod", "var x >= 1, <= 9; minimize f: x^2;");
        read("void.mod", "var x >= 1, <= 9; minimize f: x; s.t. c: x^2 <= -1;");
        Files.writeString(
                folder.resolve("models.tsv"),
                "reference\tnote\tsense\tgroup\tmodel\n3\t\tmax\ta\tmet\n0\t\tmin\ta\tmissed\n1\t\tmin\tb\tvoid\n");
        StringWriter out = new StringWriter();

        int status = new CommandLine(new MinlpCommand())
                .setOut(new PrintWriter(out))
                .execute(folder.toString(), "--evaluations", "300");

        assertThat(status).isZero();
        assertThat(out.toString())
                .contains("| met | a | 3.000000 | solved | yes |", "| missed | a | 0.000000 | 1.000000 | yes |")
                .contains("| a | 2 | 1 | 2 | 1 | 2 |", "| b | 1 | 0 | 0 | 0 | 0 |", "| all | 3 | 1 | 2 | 1 | 2 |");
    }

    @Test
    void aMissingColumnIsNamed() throws IOException {
        Files.writeString(folder.resolve("models.tsv"), "model\tgroup\tsense\nm\ta\tmin\n");

        assertThatThrownBy(() -> Instance.listed(folder, Pattern.compile("")))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("models.tsv:2: there is no column 'reference'");
    }

    @Test
    void aWrittenModelReadsBackWithIntegersAndLinearRowsLast() throws IOException {
        Problem model = read("m.mod", """
                var n integer >= 0, <= 5; var x >= 1; var y; var p >= 2, <= 2;
                maximize f: n - (x - y)^2 - (log(x) - exp(y) / abs(n));
                s.t. line: 2 * n - p * x + y + 1 <= 8;
                s.t. curve: -sqrt(x) * sin(y) + cos(n)^3 + log10(x)^1.5 = 4;
                """);
        NlFile file = new NlFile(model);
        Problem written = read("m.nl", file.text());
        double[] columns = {1.5, -0.5, 2, 3};
        double[] expected = new double[2];
        double[] actual = new double[2];

        assertThat(file.point(columns)).containsExactly(3, 1.5, -0.5, 2);
        assertThat(written.evaluate(columns, actual))
                .isCloseTo(model.evaluate(file.point(columns), expected), within(1e-12));
        assertThat(actual).containsExactly(new double[] {expected[1], 2.5}, within(1e-12));
        assertThat(written.constraints()).containsExactly(Constraint.equalTo("c1", 4), Constraint.atMost("c2", 7));
        assertThat(written.variables().get(3))
                .isEqualTo(Variable.integer("x4", 0, 5).startingAt(0));
        assertThat(written.goal()).isEqualTo(Goal.MAXIMIZE);
    }

    @Test
    void scipsPointIsJudgedWithARelativeTolerance() throws IOException {
        Problem model = read("m.mod", "var x; var n integer; minimize f: x + n; s.t. c: x + n >= 1000;");
        List<String> sol = List.of("message", "", "Options", "3", "1", "1", "0", "1", "0", "2", "2", "998.9999", "1");

        assertThat(Scip.primalValues(sol)).containsExactly(998.9999, 1);
        Outcome near = Scip.judged(model, Scip.primalValues(sol), 0);
        assertThat(near.feasible()).isTrue();
        assertThat(near.remark()).isEqualTo("misses a row by 1.0e-04");
        assertThat(Scip.judged(model, new double[] {998.6, 1.4}, 0).feasible()).isFalse();
    }
}
