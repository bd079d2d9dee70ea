package org.adde.numerics.internal.sqp;

import static org.adde.numerics.internal.algebra.Vectors.clamp;
import static org.adde.numerics.internal.algebra.Vectors.dot;

import java.util.List;
import org.adde.numerics.internal.derivatives.MeasuredHessian;

/**
 * The objective's Hessian, from one that was measured at a nearby optimum. Its shape tends to carry over and its size
 * does not, so it is scaled towards each step's curvature before the update (Oren and Luenberger, 1974).
 */
final class SelfScalingBfgs {
    /** One step speaks for one direction, so the scaling follows only the cube root of its ratio, up to this. */
    private static final double MAX_RATIO = 4;

    private SelfScalingBfgs() {}

    /** Fits a model that has no curvature yet. */
    static void fit(QuadraticModel model, MeasuredHessian measured, double[] scales, List<SecantPair> pairs) {
        for (double[] factor : measured.factors()) {
            double[] scaled = new double[factor.length];
            for (int i = 0; i < scaled.length; i++) {
                scaled[i] = factor[i] * scales[i];
            }
            model.addRankOne(model.restrict(scaled), 1);
        }
        if (!pairs.isEmpty()) {
            model.scaleTerms(ratio(model, pairs.get(pairs.size() - 1)));
        }
        for (SecantPair pair : pairs) {
            model.scaleTerms(StrictMath.cbrt(clamp(ratio(model, pair), 1 / MAX_RATIO, MAX_RATIO)));
            model.updateDefinite(pair.step(), pair.change());
        }
    }

    /** The curvature that a step met, over the model's; 1 unless that is positive. */
    private static double ratio(QuadraticModel model, SecantPair pair) {
        double ratio = dot(pair.step(), pair.change()) / model.curvatureAlong(pair.step());
        return ratio > 0 && Double.isFinite(ratio) ? ratio : 1;
    }
}
