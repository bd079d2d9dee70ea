package org.adde.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Constraints that are formulas of the variables. */
class FormulasTest {
    private final List<double[]> points = new ArrayList<>();

    private ProblemBuilder minimizing(ToDoubleFunction<double[]> objective) {
        return Problem.builder("p").minimize(x -> {
            points.add(x.clone());
            return objective.applyAsDouble(x);
        });
    }

    /** The formula allows 3% of the box. The optimum is at (0.6, 0.8), where the other constraint binds too. */
    private Problem disc() {
        return minimizing(x -> -x[0] - x[1])
                .variable("x", -5, 5)
                .variable("y", -5, 5)
                .formula(Constraint.atMost("disc", 1), x -> x[0] * x[0] + x[1] * x[1])
                .atMost("simulated", x -> x[0], 0.6)
                .build();
    }

    private static Solver.Builder solver() {
        return Solver.builder().seed(1);
    }

    @ParameterizedTest
    @MethodSource("org.adde.core.EveryAlgorithmTest#names")
    void aForbiddenPointIsNeitherEvaluatedNorCounted(String algorithm) {
        Result result =
                solver().algorithm(algorithm).maxEvaluations(5000).build().solve(disc());
        assertThat(points).hasSize(5000).allMatch(x -> x[0] * x[0] + x[1] * x[1] <= 1);
        assertThat(result.evaluations()).isEqualTo(5000);
        assertThat(result.objective()).isCloseTo(-1.4, within(0.02));
    }

    @Test
    void autoConvergesInACornerOfFormulasAndBounds() {
        Problem wedge = minimizing(x -> Math.pow(x[0] + 1, 2) + Math.pow(x[1] - 1, 2) + Math.pow(x[2] - 2, 2))
                .variable("x", 0, 9)
                .variable("y", 0, 9)
                .variable("z", 0, 9)
                .formula(Constraint.atMost("above", 0), x -> x[1] - 0.2 * x[0])
                .formula(Constraint.atLeast("below", 0), x -> x[1] - 0.1 * x[0])
                .build();
        Result result = solver().target(2 + 1e-6).maxEvaluations(100).build().solve(wedge);
        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
    }

    @Test
    void autoProposesPointsThatMeetAnEquality() {
        Problem mixture = minimizing(x -> x[0] * x[0] + 2 * x[1] * x[1] + 2 * x[2] * x[2])
                .variable("a", 0, 1)
                .variable("b", 0, 1)
                .variable("c", 0, 1)
                .formula(Constraint.equalTo("whole", 1), x -> x[0] + x[1] + x[2])
                .build();
        Result result = solver().maxEvaluations(60).build().solve(mixture);
        assertThat(result.firstFeasible()).hasValue(1);
        assertThat(result.objective()).isCloseTo(0.5, within(1e-5));
    }

    @Test
    void autoMovesIntegersOntoAnEquality() {
        ProblemBuilder crew = minimizing(x -> x[0] * x[1]);
        IntStream.range(0, 8).forEach(j -> crew.variable(Variable.integer("n" + j, 0, 500)));
        crew.formula(Constraint.equalTo("total", 123), x -> Arrays.stream(x).sum());
        assertThat(solver().maxEvaluations(1).build().solve(crew.build()).feasible())
                .isTrue();
    }

    @Test
    void aForbiddenStartIsRepaired() {
        Result result =
                solver().start("x", 3).start("y", 4).maxEvaluations(1).build().solve(disc());
        assertThat(result.best().point()).containsExactly(new double[] {0.6, 0.8}, within(0.2));
        assertThat(result.warnings()).singleElement().asString().contains("start point breaks the formula 'disc'");
    }

    @ParameterizedTest
    @CsvSource({"auto, false", "auto, true", "a-dde, false"})
    void aRunWhoseFormulasAllowNothingEndsAndSaysSo(String algorithm, boolean integer) {
        Problem impossible = minimizing(x -> x[0])
                .variable(integer ? Variable.integer("x", 0, 3) : Variable.real("x", 0, 3))
                .formula(Constraint.atLeast("never", 4), x -> x[0])
                .build();
        Result result =
                solver().algorithm(algorithm).maxEvaluations(100).build().solve(impossible);
        assertThat(points).isEmpty();
        assertThat(result.feasible()).isFalse();
        assertThat(result.bestFoundAt()).isEmpty();
        assertThat(result.warnings()).singleElement().asString().contains("formulas allow", "'never'");
    }

    @Test
    void evaluatingAForbiddenPointGivesOnlyTheFormulas() {
        Evaluation outside = Evaluation.of(disc(), Tolerances.DEFAULT, 3, 4);
        assertThat(points).isEmpty();
        assertThat(outside.constraints()).extracting(ConstraintValue::value).containsExactly(25.0, Double.NaN);
    }

    @Test
    void workersAndAJournalChangeNothing(@TempDir Path folder) {
        Problem problem = Problem.builder("p")
                .variable("x", -5, 5)
                .variable("y", -5, 5)
                .minimize(x -> Math.sin(3 * x[0]) + x[1])
                .formula(Constraint.atMost("disc", 1), x -> x[0] * x[0] + x[1] * x[1])
                .build();
        Result plain = solver().maxEvaluations(600).build().solve(problem);
        Solver recorded = solver().maxEvaluations(600)
                .threads(3)
                .journal(folder.resolve("j"))
                .build();
        assertThat(recorded.solve(problem)).isEqualTo(plain);
        assertThat(recorded.solve(problem)).isEqualTo(plain);
    }
}
