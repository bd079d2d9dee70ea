package org.adde.numerics.internal.sqp;

import static org.adde.numerics.internal.algebra.Vectors.clamp;

import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * The box of scaled steps within which the model is trusted, cut by the bounds of the variables, and the update of its
 * radius (Nocedal and Wright, algorithm 4.1). A "ratio" is a step's actual reduction over the predicted one.
 */
final class TrustRegion {
    record Constants(
            // The radius never grows past this many scales.
            @Constant(value = 10, off = Constant.NO_LIMIT) double maxRadius,
            // After a ratio above this, the radius is at least twice the step.
            @Constant(0.6) double expandAbove,
            // After an accepted step with a ratio below this, it is half the step.
            @Constant(value = 0.1, off = 0) double shrinkBelow,
            // A rejected step leaves this share of its length as the radius.
            @Constant(0.5) double afterRejection,
            // The first of a row leaves this share, since the model learns from it.
            @Constant(value = 0.9, off = 0.5) double afterFirstRejection,
            // A step with a ratio below minus this leaves a quarter, as a point without values does.
            @Constant(value = 10, off = Constant.NO_LIMIT) double disastrousRatio,
            // At a new Jacobian the radius is at most twice the move since the last, or else this.
            @Constant(value = 0.1, off = Constant.NO_LIMIT) double limitAtJacobian,
            // A step goes at most this share of the way to a bound at which the function has failed.
            @Constant(value = 0.9, off = 1) double fractionToBoundary) {}

    private static final double BINDING_SHARE = 0.9;
    private static final double ROUNDING = 1e-14;

    /** The room that a held variable gets, because an interior-point method needs some. */
    private static final double HAIRLINE = 1e-13;

    final double[] lower;
    final double[] upper;

    private final Constants constants;
    private final ScaledVariables variables;
    private final boolean[] failsAtLower;
    private final boolean[] failsAtUpper;
    private double radius;
    private int rejections;

    TrustRegion(ScaledVariables variables, double radius, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.radius = radius;
        this.variables = variables;
        lower = new double[variables.count()];
        upper = new double[variables.count()];
        failsAtLower = new boolean[variables.count()];
        failsAtUpper = new boolean[variables.count()];
    }

    double radius() {
        return radius;
    }

    /** How many steps in a row have been rejected. */
    int rejections() {
        return rejections;
    }

    /** Whether a step of this length was held back by the radius, and not by the model. */
    boolean isBinding(double length) {
        return !(length < BINDING_SHARE * radius);
    }

    /** Updates the radius after an accepted step, of a model that was fresh or had been corrected. */
    void accept(double length, double ratio, boolean fresh) {
        rejections = 0;
        if (ratio > constants.expandAbove()) {
            radius = Math.min(constants.maxRadius(), Math.max(radius, 2 * length));
        } else if (ratio < constants.shrinkBelow() && fresh) {
            radius = Math.max(length / 2, radius / 10);
        }
    }

    /** Updates it after a step that a fresh model was wrong about. */
    void reject(double length, double ratio) {
        rejections++;
        double share = rejections == 1 ? constants.afterFirstRejection() : constants.afterRejection();
        radius = length * (ratio < -constants.disastrousRatio() ? 0.25 : share);
    }

    /**
     * Updates it after a point without values. Functions are often undefined just at a bound, as a logarithm is at 0,
     * so the bounds that the point ran onto are from now on only approached.
     */
    void avoid(EvaluatedPoint centre, EvaluatedPoint failed, double length) {
        boolean ranOntoBound = false;
        for (int i = 0; i < lower.length; i++) {
            double x = variables.position(i, failed);
            boolean moved = x != variables.position(i, centre);
            failsAtLower[i] |= moved && x == variables.lower(i);
            failsAtUpper[i] |= moved && x == variables.upper(i);
            ranOntoBound |= moved && (x == variables.lower(i) || x == variables.upper(i));
        }
        rejections++;
        radius = ranOntoBound ? radius : length / 4;
    }

    void limit(double most) {
        radius = Math.min(radius, most);
    }

    /** Limits it at a new Jacobian, which lies this far from the last. */
    void limitAfter(double moved) {
        limit(Math.max(2 * moved, constants.limitAtJacobian()));
    }

    /** Writes the box around a point into {@link #lower} and {@link #upper}. */
    void centre(EvaluatedPoint centre, double[] scales) {
        for (int i = 0; i < scales.length; i++) {
            double x = variables.position(i, centre);
            double down = (failsAtLower[i] ? constants.fractionToBoundary() : 1) * (variables.lower(i) - x);
            double up = (failsAtUpper[i] ? constants.fractionToBoundary() : 1) * (variables.upper(i) - x);
            lower[i] = variables.isHeld(i) ? 0 : Math.max(-radius, down / scales[i]);
            upper[i] = variables.isHeld(i) ? HAIRLINE : Math.min(radius, up / scales[i]);
        }
    }

    /** Rounds a step to whole numbers in the integer variables, and tells whether that changed it. */
    boolean round(double[] step, double[] scales) {
        boolean changed = false;
        for (int i = 0; i < step.length; i++) {
            if (variables.isInteger(i)) {
                double whole = Math.rint(step[i] * scales[i]) / scales[i];
                changed |= whole != step[i];
                step[i] = whole;
            }
        }
        return changed;
    }

    /** The point that a step leads to. One that rounding leaves just short of a bound is put on it. */
    double[] destination(EvaluatedPoint centre, double[] step, double[] scales) {
        double[] x = centre.x().clone();
        for (int i = 0; i < step.length; i++) {
            double from = variables.position(i, centre);
            double move = variables.isHeld(i) ? 0 : step[i] * scales[i];
            double bound = move < 0 ? variables.lower(i) : variables.upper(i);
            boolean reachesBound = Math.abs(move) >= (1 - ROUNDING) * Math.abs(bound - from);
            x[variables.index(i)] = reachesBound ? bound : clamp(from + move, variables.lower(i), variables.upper(i));
        }
        return x;
    }
}
