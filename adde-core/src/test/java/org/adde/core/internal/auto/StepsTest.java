package org.adde.core.internal.auto;

import static java.lang.Math.abs;
import static java.lang.Math.ceil;
import static java.lang.Math.floor;
import static java.lang.Math.pow;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.Variable;
import org.adde.core.Listener;
import org.adde.core.Result;
import org.adde.core.Solver;
import org.adde.core.StopReason;
import org.adde.core.internal.run.StepListener;
import org.junit.jupiter.api.Test;

/** Steps and kinks, at the default tolerances. The optima come from enumeration, or are worked out beside them. */
class StepsTest {
    @Test
    void aRunWithNoBudgetEndsOnTheOnlyFeasiblePointOfTheBestCell() {
        Problem problem = box(2, 0, 10)
                .minimize(x -> 3 * ceil(x[0]) + 4 * ceil(x[1]))
                .atLeast("area", x -> x[0] * x[1], 12)
                .build();

        Result result = Solver.builder().seed(1).build().solve(problem);

        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(result.feasible()).isTrue();
        assertThat(result.objective()).isEqualTo(24);
    }

    @Test
    void severalVariablesChangeTheirStepsAtOnce() {
        reaches(
                -44,
                box(5, -5, 5)
                        .minimize(x -> sum(5, j -> (j + 1) * floor(2 * x[j])))
                        .equalTo("sphere", x -> sum(5, j -> x[j] * x[j]), 4.1));
    }

    @Test
    void aProductIsModelledAsOne() {
        reaches(
                75,
                box(6, 0, 9)
                        .minimize(x -> sum(6, j -> (j + 2) * ceil(x[j])))
                        .atLeast("volume", x -> x[0] * x[1] * x[2] * x[3] * x[4] * x[5], 720));
    }

    @Test
    void cellsThatMissAnInequalityByTheLastBitArePassedOver() {
        // The floors must sum to 15, since the fractions sum to less than 6: they are 3, 3, 3, 2, 2, 2.
        reaches(
                504,
                box(6, -10, 10)
                        .minimize(x -> sum(6, j -> (11 + j) * pow(floor(x[j]), 2)))
                        .atLeast("total", x -> sum(6, j -> x[j]), 20));
    }

    @Test
    void stepsOfAConstraintAreFoundToo() {
        reaches(
                67,
                box(5, 0, 9)
                        .minimize(x -> sum(5, j -> x[j] * x[j] + (5 - j) * x[j]))
                        .atLeast("yield", x -> sum(5, j -> (j + 3) * floor(x[j])), 71));
    }

    @Test
    void integersAndSmoothVariablesMoveWithTheSteps() {
        // At x = 6, y = 4.5, n = 4 and t = 0.9.
        reaches(
                139.6775,
                box(3, 0, 20)
                        .variable(Variable.integer("n", 0, 10))
                        .minimize(x -> 11 * ceil(x[0] / 2)
                                + 0.1 * x[0] * x[0]
                                + 8 * ceil(x[1] / 1.5)
                                + 0.15 * x[1] * x[1]
                                + 4 * x[2] * x[2]
                                + 17 * x[3]
                                + 0.3 * x[3] * x[3])
                        .equalTo("output", x -> x[0] + x[1] + x[2] + 3 * x[3], 23.4));
    }

    @Test
    void aSolveSlidesAlongTheEdgeOfAStepOfASum() {
        // With the first three summing to k, the least value is 9 k + (k - 6)^2 + (8 - k)^2.
        reaches(
                55,
                box(6, 0, 10)
                        .minimize(x -> 9 * ceil(x[0] + x[1] + x[2]) + 3 * sum(6, j -> pow(x[j] - j - 1, 2)))
                        .equalTo("total", x -> sum(6, j -> x[j]), 23));
    }

    @Test
    void cuttingPlanesFinishAMinimaxProblem() {
        // The centres sum to 19.5, so each variable lies 1 below its own.
        reaches(
                1,
                box(12, -9, 9)
                        .minimize(x -> IntStream.range(0, 12)
                                .mapToDouble(j -> abs(x[j] - (j + 1) / 4.0))
                                .max()
                                .orElseThrow())
                        .equalTo("total", x -> sum(12, j -> x[j]), 7.5));
    }

    @Test
    void aSmoothProblemPaysOnlyForAFewTests() {
        List<String> steps = new ArrayList<>();
        class Steps implements Listener, StepListener {
            @Override
            public void step(long evaluations, String strategy, double objective, double violation, double radius) {
                steps.add(strategy);
            }
        }
        Problem problem =
                box(3, -2, 2).minimize(x -> sum(3, j -> Math.cosh(x[j] - 1))).build();

        Solver.builder()
                .seed(1)
                .maxEvaluations(10_000)
                .listener(new Steps())
                .build()
                .solve(problem);

        assertThat(steps)
                .filteredOn(step -> step.startsWith("cells") || step.startsWith("bundle"))
                .containsOnly("cells/scan", "bundle/kink-test")
                .hasSizeLessThan(100);
    }

    @Property(tries = 24, seed = "1")
    void scansKeepToTheBoundsAmongFailuresAndExtremeValues(@ForAll @IntRange(min = 1, max = 1_000_000) int seed) {
        double size = new double[] {1e-12, 1, 1e15, 1e300}[seed % 4];
        List<double[]> points = new ArrayList<>();
        Problem problem = Problem.builder("awkward")
                .variable("wide", -size, size)
                .variable("open", 0, Double.POSITIVE_INFINITY)
                .variable("fixed", 2, 2)
                .variable(Variable.integer("count", -3, 4))
                .minimize(x -> {
                    points.add(x.clone());
                    double value = abs(floor(7 * x[0] / size + x[1])) + ceil(x[1]) + abs(x[1] - 0.3) + x[3];
                    return (x[1] > 1.4 && x[1] < 1.7) || x[3] == 0 ? Double.NaN : value * (seed % 3 == 0 ? 1e300 : 1);
                })
                .atLeast("least", x -> floor(x[1]) * x[3], 2)
                .build();

        Solver.builder().seed(seed).maxEvaluations(3000).build().solve(problem);

        assertThat(points)
                .allMatch(x -> abs(x[0]) <= size && x[1] >= 0 && Double.isFinite(x[1]) && x[2] == 2)
                .allMatch(x -> x[3] >= -3 && x[3] <= 4 && x[3] == Math.rint(x[3]));
    }

    private static void reaches(double optimum, ProblemBuilder problem) {
        Result result = Solver.builder()
                .seed(1)
                .target(optimum + 1e-5 * abs(optimum))
                .maxEvaluations(15_000)
                .build()
                .solve(problem.build());

        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(result.objective()).isGreaterThan(optimum - 1e-5 * abs(optimum));
    }

    private static ProblemBuilder box(int n, double lower, double upper) {
        ProblemBuilder builder = Problem.builder("p");
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, lower, upper);
        }
        return builder;
    }

    private static double sum(int n, IntToDoubleFunction term) {
        double sum = 0;
        for (int j = 0; j < n; j++) {
            sum += term.applyAsDouble(j);
        }
        return sum;
    }
}
