package org.adde.numerics.internal.linear;

import java.util.Arrays;
import org.adde.numerics.internal.algebra.SparseVector;

/** The demand {@code lower <= terms . x <= upper}. Either bound may be infinite. */
public record Row(SparseVector terms, double lower, double upper) {
    Row loosened(double slack) {
        return new Row(terms, lower - slack, upper + slack);
    }

    /** How far a point is outside, as a share of the size of the row's terms there. */
    double relativeMiss(double[] x) {
        double value = terms.dot(x);
        double miss = Math.max(lower - value, value - upper);
        if (miss <= 0) {
            return 0;
        }
        // Where all terms vanish, the smallest coefficient is the measure: a big M would excuse anything.
        double least = Arrays.stream(terms.values()).map(Math::abs).min().orElse(1);
        return miss / Math.max(least, terms.absoluteDot(x));
    }
}
