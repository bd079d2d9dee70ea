package org.adde.numerics.internal.derivatives;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;

/**
 * The objective's Hessian at one point, by second differences (Nocedal and Wright, equation 8.21), with its negative
 * eigenvalues made positive. Solves that begin nearby start from it, and need not learn the curvature step by step.
 *
 * @param factors vectors, in the variables' own units, whose outer products add up to the Hessian
 */
public record MeasuredHessian(List<double[]> factors) {
    /** As a share of each variable's scale. It is near the fourth root of the rounding error. */
    private static final double STEP = 5e-5;

    /** Curvature below this share of the objective is lost in rounding. */
    private static final double ROUNDING = 1e-5;

    /** The negative eigenvalues may add up to this share of the positive ones. */
    private static final double MAX_NEGATIVE_SHARE = 0.5;

    /** The evaluations that it takes. */
    public static long cost(ScaledVariables variables) {
        return variables.count() * (variables.count() + 3L) / 2;
    }

    /** It is empty if the objective is not mostly convex there, or a probe fails. */
    public static Coroutine<Optional<MeasuredHessian>> at(
            EvaluatedPoint point, ScaledVariables variables, Space space) {
        int n = variables.count();
        Probes probes = new Probes(space, point, variables);
        double[] steps = new double[n];
        for (int i = 0; i < n; i++) {
            steps[i] = probes.step(i, 2 * STEP * variables.scale(i, point)) / 2;
            probes.add().shift(i, steps[i]);
        }
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++) {
                probes.add().shift(i, steps[i]);
                probes.shift(j, steps[j]);
            }
        }
        return probes.evaluate("differences")
                .map(values -> differences(values, point.objective(), n)
                        .flatMap(matrix -> factorise(matrix, steps, point.objective())));
    }

    private static Optional<DMatrixRMaj> differences(Batch values, double centre, int n) {
        DMatrixRMaj matrix = new DMatrixRMaj(n, n);
        int probe = n;
        for (int i = 0; i < n; i++) {
            for (int j = 0; j <= i; j++, probe++) {
                double difference = values.objective(probe) - values.objective(i) - values.objective(j) + centre;
                if (values.isFailed(probe) || values.isFailed(i) || !Double.isFinite(difference)) {
                    return Optional.empty();
                }
                matrix.set(i, j, difference);
                matrix.set(j, i, difference);
            }
        }
        return Optional.of(matrix);
    }

    private static Optional<MeasuredHessian> factorise(DMatrixRMaj differences, double[] steps, double objective) {
        SymmetricQRAlgorithmDecomposition_DDRM eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);
        if (!eigen.decompose(differences)) {
            return Optional.empty();
        }
        List<double[]> factors = new ArrayList<>();
        double positive = 0;
        double negative = 0;
        for (int k = 0; k < steps.length; k++) {
            double value = eigen.getEigenvalue(k).real;
            positive += Math.max(0, value);
            negative += Math.max(0, -value);
            double[] factor =
                    Objects.requireNonNull(eigen.getEigenVector(k)).data.clone();
            for (int i = 0; i < factor.length; i++) {
                factor[i] *= Math.sqrt(Math.abs(value)) / steps[i];
            }
            factors.add(factor);
        }
        boolean convex =
                positive > ROUNDING * STEP * STEP * Math.abs(objective) && negative < MAX_NEGATIVE_SHARE * positive;
        return convex ? Optional.of(new MeasuredHessian(factors)) : Optional.empty();
    }
}
