package org.adde.numerics.internal.steps;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.function.BiPredicate;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.steps.Line.Node;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * Narrows a jump down to two neighbouring floating-point numbers. Halving takes 50 evaluations for that, so it first
 * tries the edges that it has found before, and then short decimal numbers, where people put them.
 */
final class Bisection {
    record Constants(
            // A decimal number is short if it has at most this many significant digits.
            @Constant(value = 4, off = 0) double shortDigits) {}

    /** The ends of an interval, in the order of the scan. */
    record Bracket(Node near, Node far) {}

    /** Rounding moves the edge of {@code floor(x / 0.3)} by up to this many units in the last place. */
    private static final int ROUNDING_ULPS = 4;

    /** Numbers lie ever closer near 0, so below this share of the scale they are not told apart any better. */
    private static final double NEAR_ZERO = 1e-3;

    private final Constants constants;
    private final NavigableSet<Double> knownSides = new TreeSet<>();

    /** An instance serves the lines along one variable. */
    Bisection(Tuning tuning) {
        constants = tuning.constants(Constants.class);
    }

    /** The bracket of the first jump. If there proves to be none, the bracket as it was when that became clear. */
    Coroutine<Bracket> narrow(Line line, Node near, Node far, BiPredicate<Node, Node> jumps) {
        if (!jumps.test(near, far)) {
            return Coroutine.done(new Bracket(near, far));
        }
        if (Math.abs(far.t() - near.t()) <= Math.min(resolution(line, near.t()), resolution(line, far.t()))) {
            knownSides.add(near.t());
            knownSides.add(far.t());
            return Coroutine.done(new Bracket(near, far));
        }
        return line.at(between(line, near.t(), far.t()))
                .then(middle -> jumps.test(near, middle)
                        ? narrow(line, near, middle, jumps)
                        : narrow(line, middle, far, jumps));
    }

    private double between(Line line, double near, double far) {
        double lower = Math.min(near, far);
        double upper = Math.max(near, far);
        NavigableSet<Double> known = knownSides.subSet(lower, false, upper, false);
        if (!known.isEmpty()) {
            // It is put back if it is still an edge. One that depends on other variables has moved.
            return near < far ? known.pollFirst() : known.pollLast();
        }
        BigDecimal inside = shortestDecimal(lower, upper);
        for (double end : new double[] {lower, upper}) {
            double resolution = resolution(line, end);
            double distance = (upper - lower > ROUNDING_ULPS * resolution ? ROUNDING_ULPS : 1) * resolution;
            double beside = end == lower ? lower + distance : upper - distance;
            if (isRounder(end, inside) && beside > lower && beside < upper) {
                return beside;
            }
        }
        return inside.precision() <= constants.shortDigits() ? inside.doubleValue() : lower + (upper - lower) / 2;
    }

    private static double resolution(Line line, double t) {
        return Math.ulp(Math.max(Math.abs(t), NEAR_ZERO * line.scale()));
    }

    private boolean isRounder(double end, BigDecimal inside) {
        BigDecimal decimal = BigDecimal.valueOf(end).stripTrailingZeros();
        return decimal.precision() <= constants.shortDigits() && (end == 0 || decimal.scale() < inside.scale());
    }

    /** The number with the fewest decimal places between two others, and of those the nearest to the middle. */
    private static BigDecimal shortestDecimal(double lower, double upper) {
        BigDecimal middle = new BigDecimal(lower + (upper - lower) / 2);
        for (int places = -1 - (int) Math.ceil(StrictMath.log10(upper - lower)); ; places++) {
            BigDecimal rounded = middle.setScale(places, RoundingMode.HALF_EVEN);
            if (rounded.doubleValue() > lower && rounded.doubleValue() < upper) {
                return rounded.stripTrailingZeros();
            }
        }
    }
}
