package org.adde.numerics.internal.steps;

import java.util.Arrays;

/** A box in which no output is known to jump, and a model's best point in it. Cells of the same box are equal. */
@SuppressWarnings("ArrayRecordComponent") // Compared by their contents below.
public record Cell(double[] lower, double[] upper, double[] start) {
    @Override
    public boolean equals(Object other) {
        return other instanceof Cell cell && Arrays.equals(lower, cell.lower) && Arrays.equals(upper, cell.upper);
    }

    @Override
    public int hashCode() {
        return 31 * Arrays.hashCode(lower) + Arrays.hashCode(upper);
    }
}
