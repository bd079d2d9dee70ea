package org.adde.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.junit.jupiter.api.Test;

/** Each test is a single local solve from the start point, with no global search to rescue it. */
class LocalSearchTest {
    private static final double HS71_OPTIMUM = 17.0140173;

    @Test
    void solvesProblem71OfHockAndSchittkowski() {
        ByHand result = solve(hs71(value -> value));

        assertThat(result.best().isFeasible()).isTrue();
        assertThat(result.best().objective()).isCloseTo(HS71_OPTIMUM, within(1e-6));
        assertThat(result.evaluations()).isLessThan(80);
    }

    @Test
    void usesTheWholeWidthOfAnEqualitysBand() {
        Problem problem = start(0, 9, 5, 5)
                .minimize(x -> x[0] + x[1])
                .equalTo("area", x -> x[0] * x[1], 4)
                .tolerances(new Tolerances(0.39, 0))
                .build();

        assertThat(solve(problem).best().objective()).isCloseTo(2 * 1.9, within(1e-8));
    }

    @Test
    void widensItsDifferencesForRoundedOutputs() {
        Problem rounded =
                hs71(value -> new BigDecimal(value).round(new MathContext(6)).doubleValue());

        assertThat(solve(rounded).best().objective()).isCloseTo(HS71_OPTIMUM, within(1e-3));
        assertThat(solve(rounded, Feature.IMPLICIT_FILTERING).best().isFeasible())
                .isFalse();
    }

    @Test
    void approachesABoundAtWhichTheFunctionIsUndefined() {
        Problem entropy = start(0, 1, 0.4, 0.6)
                .minimize(x -> x[0] * (Math.log(x[0]) + 7) + x[1] * Math.log(x[1]))
                .build();

        assertThat(solve(entropy).best().objective()).isCloseTo(-Math.exp(-8) - Math.exp(-1), within(1e-8));
    }

    @Test
    void endsAtTheLeastViolationOfConstraintsThatConflict() {
        Problem problem = start(-5, 5, 3, -2)
                .minimize(x -> x[1])
                .atMost("disc", x -> x[0] * x[0] + x[1] * x[1], -1)
                .build();

        assertThat(solve(problem).best().violation()).isCloseTo(1, within(1e-3));
    }

    @Test
    void spendsNoProbesOnVariablesThatEnterLinearly() {
        ProblemBuilder builder = start(-2, 2, -1.2, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1, 1);
        Problem problem = builder.minimize(x -> {
                    double sum = 100 * Math.pow(x[1] - x[0] * x[0], 2) + Math.pow(1 - x[0], 2);
                    for (int j = 2; j < x.length; j++) {
                        sum += x[j] + 2;
                    }
                    return sum;
                })
                .build();

        ByHand sparse = solve(problem);

        assertThat(sparse.best().objective()).isCloseTo(0, within(1e-7));
        assertThat(sparse.evaluations())
                .isLessThan(solve(problem, Feature.SPARSITY).evaluations() * 2 / 3);
    }

    @Test
    void anOutputThatIsConstantIsNoSignOfNoise() {
        ByHand plain = solve(bowl().build());
        ByHand withConstant = solve(bowl().atMost("constant", x -> 3, 5).build());

        assertThat(withConstant.archive.traits().noisy()).isFalse();
        // One probe, further off, tells a constant from a rounded output.
        assertThat(withConstant.evaluations()).isEqualTo(plain.evaluations() + 1);
    }

    @Test
    void anOutputOfTheIntegersAloneIsNoSignOfNoiseEither() {
        Problem problem = bowl().variable(Variable.integer("k", 0, 9).startingAt(1))
                .atMost("count", x -> x[2], 5)
                .build();
        ByHand run = solve(problem);
        long first = run.evaluations();

        run.solveFrom(3, 3, 2);

        assertThat(run.evaluations() - first).isEqualTo(first);
    }

    @Test
    void aFunctionThatIsNoisyInOneRegionCountsAsSmoothAgainInAnother() {
        // Two bowls. The left one is rounded to two decimals, and the right one is exact and lower.
        Problem problem = start(-10, 10, -7.3, 2.1)
                .minimize(x -> x[0] < 0
                        ? Math.rint(100 * (Math.pow(x[0] + 5, 2) + x[1] * x[1])) / 100
                        : Math.cosh(x[0] - 5) + Math.cosh(x[1] - 1) - 3)
                .build();
        ByHand run = solve(problem);
        assertThat(run.archive.traits().noisy()).isTrue();

        run.solveFrom(6, 2);

        assertThat(run.archive.traits().noisy()).isFalse();
        assertThat(run.best().objective()).isCloseTo(-1, within(1e-9));
    }

    @Test
    void refinesAnOptimumThatIsTooSharpForForwardDifferences() {
        Problem problem = start(-2, 2, 1.5, -1, 0.5, 1)
                .minimize(x -> 1e3 * (Math.hypot(x[0] * x[1] - 0.3, x[0] - x[2]) + Math.hypot(x[2] + x[3], x[1] - 0.7)))
                .build();

        assertThat(solve(problem).best().objective())
                .isLessThan(solve(problem, Feature.REFINEMENT).best().objective() / 10);
    }

    @Test
    void twoSolvesMayBeUnderWayAtOnce() {
        Problem problem = hs71(value -> value);
        ByHand run = new ByHand(problem, Tuning.DEFAULT);
        Coroutine<EvaluatedPoint> first = run.local.solve(run.evaluate(1, 5, 5, 1), null);
        Coroutine<EvaluatedPoint> second = run.local.solve(run.evaluate(2, 4, 4, 2), null);

        while (!first.isDone() || !second.isDone()) {
            first = run.step(first);
            second = run.step(second);
        }

        assertThat(first.result().objective()).isCloseTo(HS71_OPTIMUM, within(1e-6));
        assertThat(second.result().objective()).isCloseTo(HS71_OPTIMUM, within(1e-6));
    }

    private static ProblemBuilder bowl() {
        return start(-5, 5, 3, 3).minimize(x -> Math.cosh(x[0] - 1) + Math.cosh(x[1] + 2));
    }

    private static Problem hs71(DoubleUnaryOperator report) {
        return start(1, 5, 1, 5, 5, 1)
                .minimize(x -> report.applyAsDouble(x[0] * x[3] * (x[0] + x[1] + x[2]) + x[2]))
                .atLeast("product", x -> report.applyAsDouble(x[0] * x[1] * x[2] * x[3]), 25)
                .equalTo(
                        "squares", x -> report.applyAsDouble(x[0] * x[0] + x[1] * x[1] + x[2] * x[2] + x[3] * x[3]), 40)
                .build();
    }

    private static ProblemBuilder start(double lower, double upper, double... x) {
        ProblemBuilder builder = Problem.builder("p");
        for (int j = 0; j < x.length; j++) {
            builder.variable(Variable.real("x" + j, lower, upper).startingAt(x[j]));
        }
        return builder;
    }

    private static ByHand solve(Problem problem, Feature... without) {
        Tuning tuning = Tuning.DEFAULT;
        for (Feature feature : without) {
            tuning = tuning.without(feature);
        }
        ByHand run = new ByHand(problem, tuning);
        run.solveFrom(problem.variables().stream()
                .mapToDouble(variable -> variable.start().orElseThrow())
                .toArray());
        return run;
    }
}
