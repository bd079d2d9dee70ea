package org.adde.numerics.internal.sqp;

import org.adde.api.search.Space;
import org.adde.numerics.internal.local.LocalProblem;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * The l1 merit function (Nocedal and Wright, section 15.4), with a weight for each constraint that follows its
 * multiplier, as Powell (1978) has it.
 *
 * <p>A constraint's target lies a margin inside its tolerance, so that a point which nearly reaches the target is
 * feasible as judged. The margin narrows as the solve converges, so that the answer uses the whole of an equality's band.
 */
final class MeritFunction {
    record Constants(
            // A weight is this many times its multiplier, so that the subproblem's step lowers the merit.
            @Constant(value = 1.5, off = 1) double aboveMultiplier,
            // A constraint without a multiplier still weighs this much, with both gradients taken at length 1.
            @Constant(value = 0.3, off = 0) double minWeight,
            // From one Jacobian to the next a weight keeps at least this share, which prevents cycling.
            @Constant(value = 0.3, off = 0) double weightMemory,
            // The first margin as the length of a scaled step, unless the differences are coarse.
            @Constant(1e-7) double firstMargin,
            // The margin narrows by this factor at a time, and begins this far below a coarse difference step.
            @Constant(100) double narrowingFactor,
            // How many times it narrows.
            @Constant(value = 3, off = 0) double narrowings,
            // A target that is missed by fewer margins than this may be out of reach only because of them.
            @Constant(value = 10, off = 0) double narrowMiss) {}

    private final Constants constants;
    private final Space space;
    private final boolean exactEqualities;
    private final double[] lower;
    private final double[] upper;
    private final double[] margins;
    private final double[] weights;
    private final double[] remembered;
    private final boolean[] isTight;
    private double margin;
    private int narrowings;

    MeritFunction(Space space, LocalProblem problem, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.space = space;
        exactEqualities = problem.aim() == LocalProblem.Aim.EXACT_EQUALITIES;
        margin =
                Math.max(constants.firstMargin(), problem.derivatives().differenceStep() / constants.narrowingFactor());
        int outputs = 1 + space.constraintCount();
        lower = new double[outputs];
        upper = new double[outputs];
        margins = new double[outputs];
        weights = new double[outputs];
        remembered = new double[outputs];
        isTight = new boolean[outputs];
    }

    /** How much lower the merit is at the second outputs than at the first. */
    double reduction(double[] before, double[] after) {
        return (before[0] - after[0]) + (penalty(before) - penalty(after));
    }

    double penalty(double[] outputs) {
        double sum = 0;
        for (int output = 1; output < outputs.length; output++) {
            sum += weights[output] * miss(output, outputs[output]);
        }
        return sum;
    }

    void updateWeights(double[] multipliers, double[] outputScales) {
        for (int output = 1; output < weights.length; output++) {
            double needed = Math.max(
                    constants.aboveMultiplier() * Math.abs(multipliers[output]),
                    constants.minWeight() * outputScales[0] / outputScales[output]);
            weights[output] = Math.max(needed, Math.min(remembered[output], 10 * needed));
        }
    }

    /** Lets the weights fall only gradually from here. */
    void rememberWeights() {
        for (int output = 1; output < weights.length; output++) {
            remembered[output] = constants.weightMemory() * weights[output];
        }
    }

    /** Sets each constraint's range from {@link #lower} to {@link #upper}, for the present margin. */
    void placeTargets(LocalModel model) {
        for (int output = 1; output < lower.length; output++) {
            int k = output - 1;
            double halfWidth = (space.constraintUpper(k) - space.constraintLower(k)) / 2 + space.tolerance(k);
            margins[output] = margin * model.gradientNorms[output];
            double inside = Math.max(Math.min(margins[output], halfWidth / 2), model.jacobian.roundingError(output));
            isTight[output] &= !model.outputs[output].isCurved();
            inside = isTight[output] ? 0 : inside;
            boolean exact = exactEqualities && space.constraintLower(k) == space.constraintUpper(k);
            double slack = exact ? 0 : space.tolerance(k) - Math.min(inside, halfWidth);
            lower[output] = space.constraintLower(k) - slack;
            upper[output] = Math.max(lower[output], space.constraintUpper(k) + slack);
        }
    }

    double lower(int output) {
        return lower[output];
    }

    double upper(int output) {
        return upper[output];
    }

    /** The margin, as the length of a scaled step. */
    double margin() {
        return margin;
    }

    /** Narrows the margin, and tells whether it could. */
    boolean narrowMargin() {
        if (narrowings >= constants.narrowings()) {
            return false;
        }
        narrowings++;
        margin /= constants.narrowingFactor();
        return true;
    }

    /**
     * Takes the margin from the linear constraints that a step misses by little more than that, and tells whether there
     * were any. Two inequalities that together make an equality have no room for one.
     */
    boolean dropMarginsInTheWay(LocalModel model, double[] outputs) {
        boolean dropped = false;
        for (int output = 1; output < outputs.length; output++) {
            double miss = miss(output, outputs[output]);
            if (!isTight[output]
                    && space.tolerance(output - 1) == 0
                    && miss > margins[output] / constants.narrowingFactor()
                    && miss <= constants.narrowMiss() * margins[output]
                    && !model.outputs[output].isCurved()) {
                isTight[output] = true;
                dropped = true;
            }
        }
        return dropped;
    }

    /** Whether the margins may be all that puts some targets out of reach. */
    boolean missesOnlyNarrowly(double[] outputs) {
        for (int output = 1; output < outputs.length; output++) {
            if (miss(output, outputs[output]) > constants.narrowMiss() * margins[output]) {
                return false;
            }
        }
        return true;
    }

    private double miss(int output, double value) {
        return Math.max(0, Math.max(lower[output] - value, value - upper[output]));
    }
}
