package org.adde.numerics.internal.sqp;

import static org.adde.numerics.internal.algebra.Vectors.clamp;

import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * Curvature that is added in every direction while steps reach the radius, as by Levenberg and Marquardt (Nocedal and
 * Wright, section 10.3). In many variables the corners of the trust region lie far beyond its radius, and a nearly
 * linear subproblem would jump from one to another.
 */
final class Damping {
    record Constants(
            // The most curvature, as a share of what would stop a step down the objective's gradient at the radius.
            @Constant(value = 1, off = 0) double maxShare,
            // The share with which a solve begins.
            @Constant(0.3) double firstShare,
            // It rises by this factor after a step that reaches the radius, and falls by it after any other.
            @Constant(4) double factor) {}

    /** From however low, it rises to at least this much of the most. */
    private static final double REVIVAL = 1e-3;

    private final Constants constants;
    private final double maxShare;
    private double share;

    Damping(boolean enabled, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        maxShare = enabled ? constants.maxShare() : 0;
        share = Math.min(constants.firstShare(), maxShare);
    }

    double share() {
        return share;
    }

    /** Raises it to the most, and tells whether that is a change. */
    boolean raiseFully() {
        boolean changes = share < maxShare;
        share = maxShare;
        return changes;
    }

    void update(boolean reachedRadius) {
        share = reachedRadius
                ? clamp(constants.factor() * share, REVIVAL * maxShare, maxShare)
                : share / constants.factor();
    }
}
