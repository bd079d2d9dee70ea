package org.adde.numerics.internal.sqp;

import static org.adde.numerics.internal.algebra.Vectors.dot;
import static org.adde.numerics.internal.algebra.Vectors.norm;

import java.util.List;

/**
 * The Hessian of an output with far more variables than there are steps to learn from (Nocedal and Wright, section 7.2).
 * Symmetric rank-one updates would invent curvature of the wrong sign there, and each step would run along it. This
 * Hessian is definite, with the sign that the steps show.
 */
final class LimitedMemoryBfgs {
    private static final int MIN_PAIRS = 3;
    private static final double MIN_COSINE = 0.01;

    private LimitedMemoryBfgs() {}

    /** Whether enough steps agree on the sign of the curvature. A saddle must not be taken for a bowl. */
    static boolean suits(List<SecantPair> pairs) {
        long rising = pairs.stream().filter(pair -> curvature(pair) > 0).count();
        long falling = pairs.stream().filter(pair -> curvature(pair) < 0).count();
        return rising + falling >= MIN_PAIRS && (rising == 0 || falling == 0);
    }

    /** Fits a model that has no curvature yet. */
    static void fit(QuadraticModel model, List<SecantPair> pairs, boolean isObjective) {
        double sign = Math.signum(
                pairs.stream().mapToDouble(LimitedMemoryBfgs::curvature).sum());
        SecantPair last = pairs.get(pairs.size() - 1);
        model.assumeCurvature(sign * initialCurvature(last.step(), last.change(), isObjective));
        pairs.forEach(pair -> model.updateDefinite(pair.step(), pair.change()));
    }

    private static double curvature(SecantPair pair) {
        return dot(pair.step(), pair.change());
    }

    /** Equation 7.20 for the objective. It errs on the large side, which in a constraint would be a false limit. */
    private static double initialCurvature(double[] step, double[] change, boolean isObjective) {
        double square = 0;
        for (int k = 0; k < step.length; k++) {
            square += change[k] == 0 ? 0 : step[k] * step[k];
        }
        if (square == 0) {
            return 0;
        }
        double length = Math.sqrt(square);
        double cosine = Math.abs(dot(step, change)) / (length * norm(change));
        return norm(change) / length / (isObjective ? Math.max(cosine, MIN_COSINE) : 1);
    }
}
