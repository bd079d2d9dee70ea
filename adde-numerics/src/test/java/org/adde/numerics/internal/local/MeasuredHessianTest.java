package org.adde.numerics.internal.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.numerics.internal.derivatives.MeasuredHessian;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Tuning;
import org.junit.jupiter.api.Test;

class MeasuredHessianTest {

    @Test
    void isThatOfAQuadraticEvenOnABound() {
        ByHand run = run(2, x -> 3 * x[0] * x[0] + 2 * x[0] * x[1] + x[1] * x[1]);

        MeasuredHessian hessian = measure(run, 5, -1).orElseThrow();

        assertThat(new double[] {entry(hessian, 0, 0), entry(hessian, 0, 1), entry(hessian, 1, 1)})
                .containsExactly(new double[] {6, 2, 2}, within(1e-4));
        assertThat((double) run.evaluations()).isEqualTo(1 + run.local.costOfHessian());
    }

    @Test
    void thereIsNoneForAPlaneASaddleOrAFailure() {
        assertThat(measure(run(2, x -> 7 + x[0] / 3 - x[1]), 1, 2)).isEmpty();
        assertThat(measure(run(2, x -> x[0] * x[1]), 1, 2)).isEmpty();
        assertThat(measure(run(2, x -> Math.sqrt(1 - x[0]) + x[1] * x[1]), 1, 2))
                .isEmpty();
    }

    @Test
    void itShortensASolveInANarrowValley() {
        int n = 20;
        ToDoubleFunction<double[]> partialSums = x -> {
            double sum = 0;
            double squares = 1;
            for (double value : x) {
                sum += value;
                squares += sum * sum;
            }
            return Math.sqrt(squares);
        };
        MeasuredHessian hessian = measure(run(n, partialSums), new double[n]).orElseThrow();
        double[] start = new double[n];
        Arrays.setAll(start, j -> 0.3 + Math.sin(j * j));
        ByHand cold = run(n, partialSums);
        ByHand warm = run(n, partialSums);

        cold.solveFrom(start);
        EvaluatedPoint end = warm.finish(warm.local.solve(warm.evaluate(start), null, hessian));

        assertThat(end.objective()).isCloseTo(1, within(1e-7));
        assertThat(warm.evaluations()).isLessThan(cold.evaluations() * 2 / 3);
    }

    private static double entry(MeasuredHessian hessian, int i, int j) {
        return hessian.factors().stream()
                .mapToDouble(factor -> factor[i] * factor[j])
                .sum();
    }

    private static Optional<MeasuredHessian> measure(ByHand run, double... x) {
        return run.finish(run.local.hessianAt(run.evaluate(x)));
    }

    private static ByHand run(int n, ToDoubleFunction<double[]> objective) {
        ProblemBuilder builder = Problem.builder("p");
        for (int j = 0; j < n; j++) {
            builder.variable("x" + j, -5, 5);
        }
        return new ByHand(builder.minimize(objective::applyAsDouble).build(), Tuning.DEFAULT);
    }
}
