package org.adde.core.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.DoubleUnaryOperator;
import org.adde.api.Problem;
import org.adde.core.Result;
import org.adde.core.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Expensive functions whose errors are the same each time: the result stays the best point that was evaluated. */
class PrintedOutputsTest {
    /** The least surface of a can that holds 10. */
    private static final double OPTIMUM = 3 * Math.cbrt(2 * Math.PI * 100);

    private static double surface(double[] x) {
        return 2 * Math.PI * x[0] * (x[0] + x[1]);
    }

    private static double volume(double[] x) {
        return Math.PI * x[0] * x[0] * x[1];
    }

    private static void assertSolved(DoubleUnaryOperator seen, double gap) {
        Problem can = Problem.builder("can")
                .variable("radius", 0.1, 5)
                .variable("height", 0.1, 10)
                .minimize(x -> seen.applyAsDouble(surface(x)))
                .atLeast("volume", x -> seen.applyAsDouble(volume(x)), 10)
                .expensive(true)
                .build();
        Result result = Solver.builder().seed(1).maxEvaluations(200).build().solve(can);
        double[] x = result.best().point();
        assertThat(volume(x)).isGreaterThanOrEqualTo(10);
        assertThat(surface(x)).isLessThan(OPTIMUM * (1 + gap));
        assertThat(result.objective()).isEqualTo(seen.applyAsDouble(surface(x)));
        assertThat(result.standardError()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"4, 2e-3", "6, 2e-5"})
    void anAnswerFromRoundedOutputsIsTrulyFeasible(int digits, double gap) {
        assertSolved(value -> new BigDecimal(value, new MathContext(digits)).doubleValue(), gap);
    }

    /** The optimum of 54, at (2, 5), lies on the edge of the region in which the function fails. */
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void anOptimumOnTheEdgeOfFailureIsApproached(int seed) {
        Problem cliff = Problem.builder("cliff")
                .variable("a", 0, 5)
                .variable("b", 0, 5)
                .maximize(x -> x[0] + x[1] > 7 || x[0] < 0.3
                        ? Double.NaN
                        : new BigDecimal(x[0] * x[0] + 2 * x[1] * x[1], new MathContext(7)).doubleValue())
                .expensive(true)
                .build();
        assertThat(Solver.builder()
                        .seed(seed)
                        .maxEvaluations(300)
                        .build()
                        .solve(cliff)
                        .objective())
                .isGreaterThan(53.8);
    }

    @Test
    void anAnswerUnderRippleIsTrulyFeasible() {
        assertSolved(value -> value * (1 + 1e-3 * Math.sin(1e12 * value)), 3e-3);
    }
}
