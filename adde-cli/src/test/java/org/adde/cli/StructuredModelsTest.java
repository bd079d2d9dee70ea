package org.adde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.adde.api.Problem;
import org.adde.core.Result;
import org.adde.core.Solver;
import org.adde.core.StopReason;
import org.adde.model.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code auto} makes of a model's structure and presolve. The optima are derived by hand. */
class StructuredModelsTest {
    @TempDir
    Path folder;

    private Result solve(String model, Solver.Builder solver) throws IOException {
        try (Problem problem = Models.read(Files.writeString(folder.resolve("model.mod"), model))) {
            return solver.seed(1).build().solve(problem);
        }
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            no rows | var x >= 1, <= 3; var k integer >= 0, <= 4; maximize f: x - k + 2; | 5
            all fixed by the presolve | var a binary; var b binary; minimize f: a + 2 * b; s.t. c: a + b >= 2; | 3
            a big M | var y binary; var x >= 0; var z >= 0; minimize f: 100 * y + x + 30 * z; \
                s.t. on: x <= 1e9 * y; s.t. need: x + z >= 5; | 105
            tiny values | var x >= 0; var y >= 0; maximize f: 1e12 * (3 * x + 2 * y); \
                s.t. a: x + y <= 4e-12; s.t. b: x - y <= 2e-12; | 11
            a redundant equality | var x; var y >= 0, <= 9; var z >= 0, <= 9; maximize f: y + 2 * z; \
                s.t. a: 0.3 * x + 0.7 * y + 1.1 * z = 1; s.t. b: 0.9 * x + 2.1 * y + 3.3 * z = 3; | 27
            two inequalities that make an equality | var x >= 0; var y >= 0; var k integer >= 0; maximize f: x + k; \
                s.t. a: x <= 0.75 * y; s.t. b: x >= 0.75 * y; s.t. c: x + y + 3 * k <= 10; s.t. d: y + k <= 5; | 4
            """)
    void aLinearModelEndsAtOnceAsOptimal(String name, String model, double optimum) throws IOException {
        Result result = solve(model, Solver.builder().maxEvaluations(100_000));

        assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
        assertThat(result.feasible()).isTrue();
        assertThat(result.objective()).isCloseTo(optimum, withinPercentage(1e-5));
        assertThat(result.evaluations()).isLessThan(50);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            convex | var x; var k integer >= 0, <= 9; minimize f: (x - k / 2)^2 + k;
            a kink | var x; var y; minimize f: abs(x) + y; s.t. c: x + y >= 1; s.t. d: y >= x;
            infeasible | var x >= 0; var y >= 0; minimize f: x; s.t. a: x + y <= 1; s.t. b: x + 2 * y >= 3;
            no whole point | var a integer; var b integer; minimize f: a; s.t. c: 2 * a - 2 * b = 1;
            """)
    void nothingElseIsCalledOptimal(String name, String model) throws IOException {
        assertThat(solve(model, Solver.builder().maxEvaluations(500)).stopReason())
                .isEqualTo(StopReason.MAX_EVALUATIONS);
    }

    @Test
    void anInfeasibleLinearModelIsCalledSo() throws IOException {
        Result result = solve(
                "var x; var y; minimize f: x; s.t. a: x + y <= 1; s.t. b: x + y >= 3;",
                Solver.builder().maxEvaluations(100));

        assertThat(result.warnings()).singleElement().asString().contains("no point meets its constraints");
    }

    /** The start is a saddle inside the tolerances, along which a local solve could creep for the whole budget. */
    @Test
    void aBilinearModelGetsAwayFromZero() throws IOException {
        String model = Files.readString(Path.of("../adde-bench/mixed/blending.mod"));

        Result result = solve(
                model, Solver.builder().inequalityTolerance(1e-6).target(1).maxEvaluations(1000));

        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
    }

    /** With the switch off, x is 0 in a range that the presolve must not leave as wide as its own rounding. */
    @Test
    void aVariableThatThePresolveFixesDoesNotStopTheLocalSolver() throws IOException {
        Result result = solve(
                "var x >= 0; var y >= 0, <= 5; var z; var on binary, <= 0; minimize f: (y - 2)^2 + z^2 - x;"
                        + " s.t. c: x - 50 * y * on <= 0; s.t. d: y * z + x >= 0;",
                Solver.builder().target(1e-9).maxEvaluations(60));

        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
    }

    @Test
    void aMissInTheLastDigitsGetsAHint() throws IOException {
        Result result = solve(
                "var x >= 1, <= 2; minimize f: x; s.t. a: x * x <= 2; s.t. b: x * x >= 2;",
                Solver.builder().maxEvaluations(500));

        assertThat(result.feasible()).isFalse();
        assertThat(result.warnings()).singleElement().asString().contains("inequality tolerance");
    }
}
