package org.adde.numerics.internal.linear;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.adde.api.search.Space;

/** The bounds of some variables, which whoever holds it may narrow. */
@SuppressWarnings("ArrayRecordComponent") // Boxes are never compared.
public record Box(double[] lower, double[] upper) {
    /** Modelling systems write a bound this large for none. */
    private static final double INFINITE = 1e18;

    /** The bounds of a problem's variables, where those of an integer are whole. */
    public static Box of(Space space) {
        int n = space.dimension();
        return new Box(
                IntStream.range(0, n)
                        .mapToDouble(j -> space.isInteger(j) ? Math.ceil(space.lower(j)) : space.lower(j))
                        .map(bound -> bound < -INFINITE ? Double.NEGATIVE_INFINITY : bound)
                        .toArray(),
                IntStream.range(0, n)
                        .mapToDouble(j -> space.isInteger(j) ? Math.floor(space.upper(j)) : space.upper(j))
                        .map(bound -> bound > INFINITE ? Double.POSITIVE_INFINITY : bound)
                        .toArray());
    }

    /** Which of a problem's variables are integers. */
    public static BitSet integersOf(Space space) {
        BitSet integers = new BitSet();
        IntStream.range(0, space.dimension()).filter(space::isInteger).forEach(integers::set);
        return integers;
    }

    public Box copy() {
        return new Box(lower.clone(), upper.clone());
    }

    public int size() {
        return lower.length;
    }

    public boolean isFixed(int j) {
        return lower[j] >= upper[j];
    }

    /** The nearest value within the bounds of variable {@code j}. */
    public double clamp(int j, double value) {
        return Math.max(lower[j], Math.min(upper[j], value));
    }

    public void fix(int j, double value) {
        narrow(j, value, value);
    }

    /** Narrows variable {@code j} to a range, or else to its own bound that is nearest to that. */
    public void narrow(int j, double from, double to) {
        double least = clamp(j, from);
        upper[j] = clamp(j, to);
        lower[j] = least;
    }
}
