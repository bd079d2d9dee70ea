package org.adde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An objective with no bottom is called unbounded, and one that is merely large is not. */
class UnboundedTest {
    private static final String WEDGE =
            "var a >= 0; var b >= 0; maximize f: a + b; s.t. least: a + b >= 400; s.t. slope: 2 * b - a <= 400;";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                WEDGE,
                "var x; minimize f: 1e-6 * x;",
                "var x; var y; minimize f: x * y;",
                "var x; maximize f: x^4;",
                "var x; var y; maximize f: x; s.t. c: y = x^2;",
                "var x; var y; maximize f: x; s.t. c: y >= x^2;",
                "var r >= 0; var a >= 0; maximize f: a; s.t. c: a = 3.14159 * r^2;",
                "var q >= 0; var r; maximize f: r - 2 * q; s.t. c: r = 5 * q^1.5;",
                "var x >= 0, <= 1; minimize f: log(x);",
                "var x >= 0, <= 1; maximize f: 1 / x;",
                "var x >= 0; maximize f: exp(x);",
                "var x >= 1; maximize f: sqrt(x);",
                "var x >= 1; var y; minimize f: (y - 1)^2 - log(x);",
                "var x >= 0 integer; var y >= 0 integer; maximize f: 2 * x + y; s.t. c: x - y <= 5;",
                "var x >= 0; var y >= 0; maximize f: x + y; s.t. c: 0.3 * x - 0.7 * y = 1.1;",
                "var x >= 0; var y >= 0; var z >= 0, <= 5; maximize f: x + z; s.t. c: x - 3 * y <= 1; s.t. d: y - x <= 1;"
            })
    void theseAreUnbounded(String model) throws IOException {
        for (String options : List.of("--seed 1", "--seed 2 --max-evaluations 50000")) {
            JsonNode run = Cli.run("solve --json " + options, write(model)).json();

            assertThat(run.get("stopReason").asText()).as(run.toString()).isEqualTo("unbounded");
            assertThat(run.get("feasible").asBoolean()).isTrue();
            assertThat(run.at("/warnings/0").asText()).contains("unbounded");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "var x >= 0, <= 1; maximize f: 1e25 * x;",
                "var x; var idle; maximize f: 1e30 * (1 - (x - 1)^2) + 0 * idle;",
                "var x >= 0, <= 6.022e23; maximize f: x;",
                "var x >= 0; maximize f: x; s.t. c: x <= 1e25;",
                "var x >= 0; maximize f: x; s.t. c: log(1 + x) <= 30;",
                "var x >= 1; minimize f: 1 / x;",
                "var x >= 0, <= 700; maximize f: exp(x);",
                "var x >= 0, <= 1; var y; minimize f: sqrt(x) + y^2;",
                "var x; var y; maximize f: x; s.t. c: y = x^2; s.t. d: x + y <= 1e12;",
                "var x >= 0; maximize f: 1e12 * atan(x);"
            })
    void theseAreNot(String model) throws IOException {
        for (String algorithm : List.of("auto", "a-dde")) {
            JsonNode run = Cli.run("solve --json --seed 1 --algorithm " + algorithm, write(model))
                    .json();

            assertThat(run.get("stopReason").asText())
                    .as(run.toString())
                    .isIn("converged", "optimal", "max-evaluations");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "--algorithm a-dde", "--max-evaluations 120"})
    void thePlainOutputSaysSo(String options) throws IOException {
        Cli cli = Cli.run("solve --seed 1 " + options, write(WEDGE));

        assertThat(cli.out()).containsPattern("stopped +unbounded");
        assertThat(cli.err()).hasLineCount(1).contains("warning", "is a bound or a constraint missing?");
    }

    @Test
    void aTargetIsReachedHoweverFarOffItIs() throws IOException {
        JsonNode run =
                Cli.run("solve --json --seed 1 --target 1e120", write(WEDGE)).json();

        assertThat(run.get("stopReason").asText()).isEqualTo("target");
    }

    private Path write(String model) throws IOException {
        return Files.writeString(folder.resolve("model.mod"), model);
    }
}
