package org.adde.core.internal.auto;

import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.tuning.Constant;

/**
 * A random move in a few variables. Models list related variables together, such as the coordinates of one thing, so
 * those that move are mostly neighbours, as in exponential crossover (Storn and Price, 1997).
 */
final class Perturbation {
    record Constants(
            // The probability that one more variable moves.
            @Constant(value = 0.6, off = 0) double another,
            // The probability that this is the next one in the list, and not any.
            @Constant(value = 0.9, off = 0) double adjacent,
            // The spread of a move is from this share of the variable's range to all of it, evenly on a log scale.
            @Constant(value = 0.03, off = 1) double minSpread) {}

    /** A range of more than this many times a variable's size is a formality. */
    private static final double VAST = 1e3;

    private static final double SIZES_IN_AN_OPEN_RANGE = 5;

    private final Constants constants;
    private final Space space;
    private final Rng random;
    private final Assignments assignments;

    Perturbation(SearchState state) {
        constants = state.tuning().constants(Constants.class);
        space = state.space();
        random = state.random();
        assignments = state.assignments();
    }

    /** A new point within the bounds, whose integers meet the linear constraints if a repair gets them to. */
    double[] of(double[] origin) {
        double[] x = origin.clone();
        double spread = StrictMath.pow(constants.minSpread(), random.nextDouble());
        int j = random.nextInt(x.length);
        do {
            x[j] = moved(j, space.isInteger(j) ? Math.rint(x[j]) : x[j], spread);
            j = random.flip(constants.adjacent()) ? (j + 1) % x.length : random.nextInt(x.length);
        } while (random.flip(constants.another()));
        return assignments.repaired(x, origin).orElse(x);
    }

    /** A move out of the box turns round, or else ends on the bound, where optima often lie. A choice becomes any other. */
    private double moved(int j, double value, double spread) {
        if (space.isCategorical(j)) {
            int choices = (int) (space.upper(j) - space.lower(j));
            return (Math.max(0, value) + 1 + random.nextInt(Math.max(1, choices - 1))) % choices;
        }
        double size = Math.max(1, Math.abs(value));
        double range = space.upper(j) - space.lower(j);
        double step = spread * (range < VAST * size ? range : SIZES_IN_AN_OPEN_RANGE * size) * random.nextGaussian();
        step = space.isInteger(j) ? Math.copySign(Math.ceil(Math.abs(step)), step) : step;
        boolean turns = !space.contains(j, value + step)
                && space.contains(j, value - step)
                && (space.isInteger(j) || random.flip(0.5));
        return Math.max(space.lower(j), Math.min(space.upper(j), turns ? value - step : value + step));
    }
}
