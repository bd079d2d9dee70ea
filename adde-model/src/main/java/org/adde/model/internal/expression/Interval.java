package org.adde.model.internal.expression;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import org.adde.api.Variable;

/**
 * The doubles between two ends, both included; empty if the ends cross. An end that is NaN is open.
 *
 * <p>The arithmetic rounds as a model's own does. Rounding is monotone, so a result holds every value other than NaN
 * that the model can compute. Only an inverse needs to be {@link #widened}.
 */
record Interval(double lower, double upper) {
    static final Interval ALL = new Interval(NEGATIVE_INFINITY, POSITIVE_INFINITY);
    static final Interval NONNEGATIVE = atLeast(0);

    /** Covers the error of a root, whose rounded exponent is magnified by a logarithm of up to 700. */
    private static final double RELATIVE_SLACK = 1e-12;
    /** Covers underflow. */
    private static final double ABSOLUTE_SLACK = 1e-300;

    Interval {
        // An overflow stands for any large number, so no interval holds infinity alone. Adding zero turns -0.0 into
        // 0.0.
        lower = Double.isNaN(lower) ? NEGATIVE_INFINITY : Math.min(lower, Double.MAX_VALUE) + 0.0;
        upper = Double.isNaN(upper) ? POSITIVE_INFINITY : Math.max(upper, -Double.MAX_VALUE) + 0.0;
    }

    static Interval of(double value) {
        return new Interval(value, value);
    }

    static Interval of(Variable variable) {
        return new Interval(variable.lower(), variable.upper());
    }

    static Interval atLeast(double lower) {
        return new Interval(lower, POSITIVE_INFINITY);
    }

    static Interval atMost(double upper) {
        return new Interval(NEGATIVE_INFINITY, upper);
    }

    boolean isEmpty() {
        return lower > upper;
    }

    boolean isPoint() {
        return lower == upper;
    }

    boolean contains(double value) {
        return lower <= value && value <= upper;
    }

    boolean encloses(Interval other) {
        return lower <= other.lower && other.upper <= upper;
    }

    double clamp(double value) {
        return Math.max(lower, Math.min(upper, value));
    }

    Interval intersection(Interval other) {
        return other.encloses(this) ? this : new Interval(Math.max(lower, other.lower), Math.min(upper, other.upper));
    }

    Interval hull(Interval other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        return new Interval(Math.min(lower, other.lower), Math.max(upper, other.upper));
    }

    /** With room for the rounding of one operation. */
    Interval widened() {
        return new Interval(
                lower - (RELATIVE_SLACK * Math.abs(lower) + ABSOLUTE_SLACK),
                upper + (RELATIVE_SLACK * Math.abs(upper) + ABSOLUTE_SLACK));
    }

    Interval negated() {
        return new Interval(-upper, -lower);
    }

    Interval abs() {
        return new Interval(Math.max(0, Math.max(lower, -upper)), Math.max(-lower, upper));
    }

    Interval plus(Interval other) {
        return new Interval(lower + other.lower, upper + other.upper);
    }

    Interval minus(Interval other) {
        return new Interval(lower - other.upper, upper - other.lower);
    }

    Interval times(Interval other) {
        return corners((a, b) -> a * b, other);
    }

    Interval dividedBy(Interval other) {
        if (other.lower >= 0) {
            return corners((a, b) -> a / b, other);
        }
        return other.upper <= 0 ? negated().dividedBy(other.negated()) : ALL;
    }

    /** The image under a function that never falls. */
    Interval map(DoubleUnaryOperator rising) {
        return new Interval(rising.applyAsDouble(lower), rising.applyAsDouble(upper));
    }

    /** The image under a function that is monotone in each operand. */
    Interval corners(DoubleBinaryOperator function, Interval other) {
        double a = corner(function, lower, other.lower);
        double b = corner(function, lower, other.upper);
        double c = corner(function, upper, other.lower);
        double d = corner(function, upper, other.upper);
        return new Interval(Math.min(Math.min(a, b), Math.min(c, d)), Math.max(Math.max(a, b), Math.max(c, d)));
    }

    /** At a corner such as 0 times infinity, the other corners give all that is near it but 0. */
    private static double corner(DoubleBinaryOperator function, double a, double b) {
        double value = function.applyAsDouble(a, b);
        return Double.isNaN(value) ? 0 : value;
    }
}
