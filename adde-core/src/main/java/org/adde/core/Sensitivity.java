package org.adde.core;

import java.util.Arrays;
import java.util.List;
import org.adde.api.Goal;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.local.Multipliers;

/** Gives a result its multipliers, if its point is where a local solve converged. */
final class Sensitivity {
    /** Later searches may have gained in the last digits, and moved the point by this share of a variable's size. */
    private static final double SAME_POINT = 1e-3;

    private Sensitivity() {}

    static Result withMultipliers(Result result, Linearisation optimum, Frame frame, Goal goal) {
        Space space = frame.space();
        double[] best = result.best().point();
        frame.coordinates().encode(best);
        List<ConstraintValue> constraints = result.best().constraints();
        if (!result.feasible() || goal == Goal.SATISFY || !isNear(best, optimum.x(), space)) {
            return result;
        }
        return Multipliers.at(optimum, space, k -> constraints.get(k).active())
                .filter(multipliers -> Arrays.stream(multipliers).allMatch(Double::isFinite))
                .map(multipliers -> result.withMultipliers(Arrays.stream(multipliers)
                        .mapToObj(multiplier -> goal.minimized(multiplier) + 0.0) // Adding zero turns -0.0 into 0.0.
                        .toList()))
                .orElse(result);
    }

    private static boolean isNear(double[] best, double[] optimum, Space space) {
        for (int j = 0; j < best.length; j++) {
            double size = Math.min(space.upper(j) - space.lower(j), Math.max(1, Math.abs(best[j])));
            if (Math.abs(best[j] - optimum[j]) > (space.isInteger(j) ? 0 : SAME_POINT * size)) {
                return false;
            }
        }
        return true;
    }
}
