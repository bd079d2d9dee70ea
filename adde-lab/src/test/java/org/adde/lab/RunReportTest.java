package org.adde.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.Variable;
import org.adde.core.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunReportTest {
    @TempDir
    Path folder;

    private static Solver.Builder evolution(int evaluations) {
        return Solver.builder().algorithm("de").maxEvaluations(evaluations);
    }

    private static ProblemBuilder square() {
        return Problem.builder("square").variable("x", 0, 10).variable("y", 0, 10);
    }

    /** The page without its scripts, which mention every word. */
    private String page(Problem problem, Solver.Builder options, int runs) throws IOException {
        Solver solver = options.build();
        RunReport report = new RunReport(problem, solver, OptionalDouble.empty());
        for (int seed = 1; seed <= runs; seed++) {
            report.add(solver.toBuilder()
                    .seed(seed)
                    .listener(report.listener())
                    .build()
                    .solve(problem));
        }
        report.write(folder.resolve("run.html"));
        String page = Files.readString(folder.resolve("run.html"));
        return page.substring(page.indexOf("<main>"), page.indexOf("</main>"));
    }

    /** The text of each row of the tables, with bars between the cells. */
    private static List<String> rows(String page) {
        return page.lines()
                .filter(line -> line.startsWith("<tr>"))
                .map(line -> line.replace("</td><td", "|<td").replaceAll("<[^>]*>", ""))
                .toList();
    }

    private static List<String> sections(String page) {
        return Pattern.compile("<h2>(.*)</h2>")
                .matcher(page)
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    @Test
    void theAnswerStandsBesideItsLimits() throws IOException {
        Problem problem = square().variable(Variable.log("r", 1, 10_000))
                .variable(Variable.choices("alloy", "6061", "<b>steel</b>"))
                .maximize(x -> x[0] + x[1])
                .atMost("roomy", x -> x[1], 16)
                .atMost("close", x -> x[1], 4.02)
                .atLeast("tight", x -> x[0] + x[1], 14)
                .build();

        String page = page(
                problem,
                evolution(1).start("x", 10).start("y", 4).start("r", 10).start("alloy", 1),
                1);

        assertThat(page)
                .contains("objective 14 (maximised)", "Binding: tight. Within 1% of a limit: close. At a bound: x.")
                .contains("left: 40.0%", "left: 25.0%")
                .doesNotContain("<b>steel");
        assertThat(rows(page))
                .containsSubsequence(
                        "x|10|0||10|at its upper bound",
                        "r|10|1||10000|logarithmic scale",
                        "alloy|&lt;b&gt;steel&lt;/b&gt;|-||-|one of 6061, &lt;b&gt;steel&lt;/b&gt;",
                        "tight|binds|14|\u2265 14|0|0%|0%",
                        "close|nearly binds|4|\u2264 4.02|0.02|0.5%|0%",
                        "roomy|met|4|\u2264 16|12|75.0%|0%");
    }

    @Test
    void eachFailureHasItsOwnReason() throws IOException {
        AtomicInteger calls = new AtomicInteger();
        Problem problem = square().minimize(x -> switch (calls.incrementAndGet()) {
                    case 2, 30 -> throw new FailedEvaluationException("no mesh");
                    case 3 -> throw new FailedEvaluationException("no licence\nsee the log");
                    case 4 -> Double.NaN;
                    default -> x[0];
                })
                .build();

        String page = page(problem, evolution(30), 1);

        assertThat(page)
                .contains("2 evaluations failed: no mesh", "1 evaluation failed: no licence</p>\n<pre>see the log");
        assertThat(rows(page).stream().map(row -> row.replaceFirst("\\|.*\\|", " ")))
                .containsSubsequence(
                        "2 no mesh", "3 no licence", "4 an output is missing, NaN or infinite", "30 no mesh");
    }

    @Test
    void findsTheVariableThatFailuresGoWith() throws IOException {
        Problem problem = square().minimize(x -> x[1] > 7 ? Double.NaN : x[0]).build();

        assertThat(page(problem, evolution(300), 1))
                .containsPattern("most in y, which lay between 7\\.\\d+ and ")
                .contains("Failures by y and x");
    }

    @Test
    void aPageHasTheSectionsThatItsRunsCanFill() throws IOException {
        Problem impossible = square().atLeast("reach", x -> x[0], 11).build();

        assertThat(sections(page(square().minimize(x -> Double.NaN).build(), evolution(50), 1)))
                .containsExactly("Answer", "Failures", "Setup");
        assertThat(page(impossible, evolution(50), 1)).contains("No feasible point", "Broken: reach.", "The violation");
        assertThat(sections(page(impossible, evolution(50), 3)))
                .startsWith("Answer", "Constraints", "Progress", "Variables", "Runs", "Tables");
    }

    @Test
    void aResumedRunHasThePageOfAnUnbrokenOne() throws IOException {
        Problem problem = square().minimize(x -> x[0] + x[1]).build();
        Solver.Builder options = evolution(200).journal(folder.resolve("run.journal"));

        String first = page(problem, options, 1);

        assertThat(page(problem, options, 1)).isEqualTo(first).contains("200 were feasible");
    }

    @Test
    void aPageDoesNotGrowWithTheRun() throws IOException {
        AtomicInteger calls = new AtomicInteger();
        Problem improving = square().minimize(x -> -calls.incrementAndGet()).build();
        ProblemBuilder wide = Problem.builder("wide").minimize(x -> x[0]);
        for (int j = 0; j < 5000; j++) {
            wide.variable("x" + j, 0, 1);
        }

        assertThat(page(improving, evolution(100_000), 1))
                .contains("a sample of 1,000", "[100000.0,-100000.0,100000.0]")
                .hasSizeLessThan(300_000);
        assertThat(page(wide.build(), evolution(10), 1))
                .contains("first 500 of 5,000 variables", "first 60 of 5,000")
                .hasSizeLessThan(300_000);
    }
}
