package org.adde.numerics.internal.kinks;

import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;

/**
 * Tells whether a point lies in a kink of the objective. A second difference there shrinks in proportion to its step,
 * where that of a smooth function shrinks with the square, and that of noise or a jump not at all.
 */
public final class KinkTest {
    /** The longer step as a share of each variable's scale, and how many times shorter the other is. */
    private static final double STEP = 1e-3;

    private static final double RATIO = 8;
    private static final double ROUNDING = 1e-11;

    private KinkTest() {}

    /** Takes four evaluations, and no random numbers. */
    public static Coroutine<Boolean> at(EvaluatedPoint point, ScaledVariables variables, Space space) {
        Batch probes = new Batch(space);
        for (double step : new double[] {STEP, -STEP, STEP / RATIO, -STEP / RATIO}) {
            double[] x = probes.add();
            System.arraycopy(point.x(), 0, x, 0, x.length);
            for (int i = 0; i < variables.count(); i++) {
                double scale = variables.scale(i, point);
                double position = variables.position(i, point);
                if (Math.min(position - variables.lower(i), variables.upper(i) - position) > STEP * scale) {
                    // Any direction will do that is not along the kink.
                    x[variables.index(i)] += step * scale * StrictMath.sin(1.0 + i * i);
                }
            }
        }
        return Coroutine.evaluate(Proposal.stencil(probes, "kink-test", point)).map(values -> {
            double wide = values.objective(0) + values.objective(1) - 2 * point.objective();
            double narrow = values.objective(2) + values.objective(3) - 2 * point.objective();
            return narrow > ROUNDING * Math.abs(point.objective())
                    && wide > narrow * RATIO / 2
                    && wide < narrow * RATIO * 3;
        });
    }
}
