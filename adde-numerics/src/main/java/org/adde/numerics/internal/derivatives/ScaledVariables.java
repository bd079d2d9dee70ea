package org.adde.numerics.internal.derivatives;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * The variables that a local solve moves, numbered by i from 0, and the scale in which each one's steps are measured
 * (Nocedal and Wright, section 2.2, "Scaling"). Variables with no room between their bounds are left out. Immutable.
 */
public final class ScaledVariables {
    record Constants(
            // A bounded variable's scale is at least this share of its range.
            @Constant(value = 0.2, off = 1) double shareOfRange,
            // A range that would give a larger scale is a formality, and says nothing of the variable's size.
            @Constant(value = 1e3, off = Constant.NO_LIMIT) double maxScaleFromRange,
            // An integer's scale is at least this, so that half a scale is a whole step.
            @Constant(value = 2, off = 0) double minIntegerScale,
            // A value below this share of its usual scale may be small by nature.
            @Constant(value = 0.01, off = 1) double smallShare) {}

    private final Constants constants;
    private final Space space;
    private final int[] moved;
    private final int[] heldIntegers;
    private final double[] minScales;
    private final double[] lowers;
    private final double[] uppers;
    private final boolean relaxed;
    private final BitSet held;

    private ScaledVariables(Space space, boolean movesIntegers, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.space = space;
        moved = IntStream.range(0, space.dimension())
                .filter(j -> space.isInteger(j)
                        ? movesIntegers && !space.isCategorical(j) && space.upper(j) - space.lower(j) > 1
                        : space.lower(j) < space.upper(j))
                .toArray();
        heldIntegers = IntStream.range(0, space.dimension())
                .filter(j -> space.isInteger(j) && (!movesIntegers || space.isCategorical(j)))
                .toArray();
        relaxed = false;
        held = new BitSet();
        lowers = Arrays.stream(moved)
                .mapToDouble(j -> space.isInteger(j) ? Math.ceil(space.lower(j)) : space.lower(j))
                .toArray();
        uppers = Arrays.stream(moved)
                .mapToDouble(j -> space.isInteger(j) ? Math.floor(space.upper(j)) : space.upper(j))
                .toArray();
        minScales = new double[moved.length];
        Arrays.setAll(minScales, this::usualScale);
    }

    private ScaledVariables(
            ScaledVariables usual, double[] minScales, double[] lowers, double[] uppers, boolean relaxed, BitSet held) {
        constants = usual.constants;
        space = usual.space;
        moved = usual.moved;
        heldIntegers = usual.heldIntegers;
        this.minScales = minScales;
        this.lowers = lowers;
        this.uppers = uppers;
        this.relaxed = relaxed;
        this.held = held;
    }

    /** The real variables. One near 0 is taken to be passing through, at the scale of its range, or else of 1. */
    public static ScaledVariables reals(Space space, Tuning tuning) {
        return new ScaledVariables(space, false, tuning);
    }

    /** The real and the integer variables, but for choices, which have no slopes. */
    public static ScaledVariables all(Space space, Tuning tuning) {
        return new ScaledVariables(space, true, tuning);
    }

    /** These variables, with the integers among them taken for reals. */
    public ScaledVariables relaxed() {
        return new ScaledVariables(this, minScales, lowers, uppers, true, held);
    }

    /** These variables within narrower bounds, which are given for all of the problem's. The scales stay. */
    public ScaledVariables within(double[] lower, double[] upper) {
        return new ScaledVariables(
                this,
                minScales,
                Arrays.stream(moved).mapToDouble(j -> lower[j]).toArray(),
                Arrays.stream(moved).mapToDouble(j -> upper[j]).toArray(),
                relaxed,
                held);
    }

    /** These variables, of which some of the problem's keep their values, although their slopes are still measured. */
    public ScaledVariables holding(BitSet variables) {
        return new ScaledVariables(this, minScales, lowers, uppers, relaxed, variables);
    }

    public boolean isRelaxed() {
        return relaxed;
    }

    public boolean isHeld(int i) {
        return held.get(moved[i]) || lowers[i] == uppers[i];
    }

    /** These variables, with those that are near 0 at a point scaled by their own size; empty if there is none. */
    public Optional<ScaledVariables> withSmallScales(EvaluatedPoint at) {
        double[] scales = new double[moved.length];
        boolean any = false;
        for (int i = 0; i < moved.length; i++) {
            double x = position(i, at);
            boolean small = x != 0
                    && Math.abs(x) < constants.smallShare() * usualScale(i)
                    && x > lower(i)
                    && x < upper(i)
                    && !isInteger(i);
            scales[i] = small ? Math.abs(x) : usualScale(i);
            any |= small;
        }
        return any ? Optional.of(new ScaledVariables(this, scales, lowers, uppers, relaxed, held)) : Optional.empty();
    }

    /** A point, with each variable put on its bound if that lies within this share of its usual scale. */
    public double[] snappedToBounds(EvaluatedPoint at, double share) {
        double[] x = at.x().clone();
        for (int i = 0; i < moved.length; i++) {
            double value = position(i, at);
            double nearer = value - lower(i) < upper(i) - value ? lower(i) : upper(i);
            x[moved[i]] = Math.abs(value - nearer) < share * usualScale(i) ? nearer : x[moved[i]];
        }
        return x;
    }

    /** A point as the problem saw it. */
    double[] asEvaluated(EvaluatedPoint point) {
        double[] x = new double[space.dimension()];
        space.admit(point.x(), x);
        for (int i = 0; relaxed && i < moved.length; i++) {
            x[moved[i]] = position(i, point);
        }
        return x;
    }

    public int count() {
        return moved.length;
    }

    /** Where variable {@code i} stands in a point of the problem. */
    public int index(int i) {
        return moved[i];
    }

    public boolean isInteger(int i) {
        return !relaxed && space.isInteger(moved[i]);
    }

    public double lower(int i) {
        return lowers[i];
    }

    public double upper(int i) {
        return uppers[i];
    }

    /** The value of variable {@code i} at a point, as the problem sees it. */
    public double position(int i, EvaluatedPoint point) {
        double x = point.x()[moved[i]];
        return isInteger(i) ? Math.max(lower(i), Math.min(upper(i), Math.rint(x))) : x;
    }

    /** The size of a large step: the variable's own size, but no less than its least scale. */
    public double scale(int i, EvaluatedPoint at) {
        double range = space.upper(moved[i]) - space.lower(moved[i]);
        return Math.min(range, Math.max(Math.abs(position(i, at)), minScales[i]));
    }

    /** How far apart two points are in variable {@code i}, in the scale of the first. */
    public double distance(int i, EvaluatedPoint from, EvaluatedPoint to) {
        return Math.abs(position(i, to) - position(i, from)) / scale(i, from);
    }

    /** The largest distance in any variable; infinite if the points differ in an integer variable that is held. */
    public double distance(EvaluatedPoint from, EvaluatedPoint to) {
        if (!holdTheSameIntegers(from.x(), to.x())) {
            return Double.POSITIVE_INFINITY;
        }
        double largest = 0;
        for (int i = 0; i < moved.length; i++) {
            largest = Math.max(largest, distance(i, from, to));
        }
        return largest;
    }

    public boolean holdTheSameIntegers(double[] a, double[] b) {
        for (int j : heldIntegers) {
            if (Math.rint(a[j]) != Math.rint(b[j])) {
                return false;
            }
        }
        return true;
    }

    private double usualScale(int i) {
        double fromRange = Math.min(constants.shareOfRange() * (upper(i) - lower(i)), constants.maxScaleFromRange());
        double scale = space.isBounded(moved[i]) ? fromRange : 1;
        return isInteger(i) ? Math.max(scale, constants.minIntegerScale()) : scale;
    }
}
