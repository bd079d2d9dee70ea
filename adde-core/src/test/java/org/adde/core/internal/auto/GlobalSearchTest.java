package org.adde.core.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.Variable;
import org.adde.core.Catalog;
import org.adde.core.Listener;
import org.adde.core.Result;
import org.adde.core.Solver;
import org.adde.core.StopReason;
import org.adde.core.internal.run.StepListener;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.junit.jupiter.api.Test;

/** Evolution is left out where it would come to the rescue of the strategy under test. */
class GlobalSearchTest {
    private static final Tuning NO_EVOLUTION = Tuning.DEFAULT.without(Feature.EVOLUTION);

    @Test
    void hoppingFindsTheOneBestOfAMillionOptima() {
        // Each variable has a well near each whole number, and the lowest is at 3.
        ProblemBuilder wells =
                box(10, 0.5, 4.5, x -> 1 - Math.cos(2 * Math.PI * x) + Math.pow(Math.sin(2 * (x - 3)), 2) / 2);
        Tuning hopping = NO_EVOLUTION.without(Feature.LATE_ACCEPTANCE);

        assertThat(toZero(wells, hopping)).isEqualTo(StopReason.TARGET);
        assertThat(toZero(wells, hopping.without(Feature.BASIN_HOPPING))).isEqualTo(StopReason.MAX_EVALUATIONS);
    }

    @Test
    void lateAcceptanceDescendsStepsThatHaveNoTrend() {
        ProblemBuilder steps = box(12, 0, 7, x -> (3 * Math.floor(x) + 4) % 8);
        Tuning climbing = NO_EVOLUTION.without(Feature.BASIN_HOPPING).without(Feature.CELL_SEARCH);

        assertThat(toZero(steps, climbing)).isEqualTo(StopReason.TARGET);
        assertThat(toZero(steps, climbing.without(Feature.LATE_ACCEPTANCE))).isEqualTo(StopReason.MAX_EVALUATIONS);
    }

    @Test
    void localSolvesThatGainNothingEndAtTheOverheadLimitUnlessTheProblemIsExpensive() {
        Tuning strict = Tuning.DEFAULT.with("OverheadLimit.operationsPerEvaluation", 0);

        assertThat(lateSteps(Tuning.DEFAULT, false)).anyMatch(step -> step.endsWith("/sqp"));
        assertThat(lateSteps(strict, false)).isNotEmpty().noneMatch(step -> step.endsWith("/sqp"));
        assertThat(lateSteps(strict, true)).anyMatch(step -> step.endsWith("/sqp"));
    }

    @Property(tries = 20, seed = "1")
    void everyStrategyKeepsToTheBoundsAndToWholeNumbers(@ForAll @IntRange(min = 1, max = 1_000_000) int seed) {
        List<double[]> points = new ArrayList<>();
        Problem problem = Problem.builder("mixed")
                .variable(Variable.integer("count", -3, 4))
                .variable("narrow", 1, 1.001)
                .variable("open", 0, Double.POSITIVE_INFINITY)
                .minimize(x -> {
                    points.add(x.clone());
                    return Math.sin(3 * x[0]) + x[1] + Math.cos(x[2]);
                })
                .build();

        Solver.builder().seed(seed).maxEvaluations(1500).build().solve(problem);

        assertThat(points).allSatisfy(x -> {
            assertThat(x[0]).isBetween(-3.0, 4.0).isEqualTo(Math.rint(x[0]));
            assertThat(x[1]).isBetween(1.0, 1.001);
            assertThat(x[2]).isFinite().isGreaterThanOrEqualTo(0);
        });
    }

    /** The steps of the second half of a run on a bowl. */
    private static List<String> lateSteps(Tuning tuning, boolean expensive) {
        List<String> steps = new ArrayList<>();
        class Late implements Listener, StepListener {
            @Override
            public void step(long evaluations, String strategy, double objective, double violation, double radius) {
                if (evaluations > 1000) {
                    steps.add(strategy);
                }
            }
        }
        variant(tuning)
                .maxEvaluations(2000)
                .listener(new Late())
                .build()
                .solve(box(3, -1, 2, x -> 1 + x * x).expensive(expensive).build());
        return steps;
    }

    private static StopReason toZero(ProblemBuilder problem, Tuning tuning) {
        Result result =
                variant(tuning).target(1e-4).maxEvaluations(60_000).build().solve(problem.build());
        return result.stopReason();
    }

    private static Solver.Builder variant(Tuning tuning) {
        Catalog catalog = Catalog.builtIn().with(new Auto("variant", tuning));
        return Solver.builder().catalog(catalog).algorithm("variant").seed(1);
    }

    /** A sum of one term for each variable. */
    private static ProblemBuilder box(int n, double lower, double upper, DoubleUnaryOperator term) {
        ProblemBuilder builder = Problem.builder("p");
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, lower, upper);
        }
        return builder.minimize(x -> Arrays.stream(x).map(term).sum());
    }
}
