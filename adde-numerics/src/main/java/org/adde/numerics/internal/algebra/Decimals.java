package org.adde.numerics.internal.algebra;

/** People write short numbers, and a linear program needs them back exactly from what rounding has left of them. */
public final class Decimals {
    /** A decimal is short if its last place is this many times the error, so that chance seldom makes one. */
    private static final double SHORTER_BY = 10;

    /** The powers of ten up to this one are exact. */
    private static final int MAX_PLACES = 22;

    private Decimals() {}

    /** The short decimal within an error of a value if there is one, and else the value. */
    public static double shortest(double value, double error) {
        if (Math.abs(value) <= error) {
            return 0;
        }
        double places = -Math.ceil(StrictMath.log10(SHORTER_BY * error));
        if (!(Math.abs(places) <= MAX_PLACES)) {
            return value;
        }
        double power = StrictMath.pow(10, Math.abs(places));
        double rounded = places < 0 ? Math.rint(value / power) * power : Math.rint(value * power) / power;
        return Math.abs(rounded - value) <= error ? rounded : value;
    }
}
