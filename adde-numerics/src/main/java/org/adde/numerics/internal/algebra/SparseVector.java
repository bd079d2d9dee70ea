package org.adde.numerics.internal.algebra;

import java.util.Arrays;

/**
 * The entries of a vector that are not 0. Nobody changes its arrays.
 *
 * @param indices in rising order
 */
@SuppressWarnings("ArrayRecordComponent") // Vectors are compared by isCloseTo.
public record SparseVector(int[] indices, double[] values) {
    /** Copies the entries that are not 0 of a vector whose indices are given. */
    public static SparseVector of(int[] indices, double[] values) {
        int[] keptIndices = new int[values.length];
        double[] keptValues = new double[values.length];
        int count = 0;
        for (int p = 0; p < values.length; p++) {
            if (values[p] != 0) {
                keptIndices[count] = indices[p];
                keptValues[count++] = values[p];
            }
        }
        return new SparseVector(Arrays.copyOf(keptIndices, count), Arrays.copyOf(keptValues, count));
    }

    public int size() {
        return indices.length;
    }

    public double get(int index) {
        int place = Arrays.binarySearch(indices, index);
        return place < 0 ? 0 : values[place];
    }

    public double dot(double[] x) {
        double sum = 0;
        for (int p = 0; p < indices.length; p++) {
            sum += values[p] * x[indices[p]];
        }
        return sum;
    }

    /** The sum of the sizes of the terms of {@link #dot}. */
    public double absoluteDot(double[] x) {
        double sum = 0;
        for (int p = 0; p < indices.length; p++) {
            sum += Math.abs(values[p] * x[indices[p]]);
        }
        return sum;
    }

    public SparseVector times(double factor) {
        double[] scaled = values.clone();
        Vectors.scale(scaled, factor);
        return new SparseVector(indices, scaled);
    }

    /** This vector with one more entry, after all others. */
    public SparseVector appended(int index, double value) {
        SparseVector longer = new SparseVector(Arrays.copyOf(indices, size() + 1), Arrays.copyOf(values, size() + 1));
        longer.indices[size()] = index;
        longer.values[size()] = value;
        return longer;
    }

    /** Whether both have the same entries, each to within a share of its size. */
    public boolean isCloseTo(SparseVector other, double share) {
        if (!Arrays.equals(indices, other.indices)) {
            return false;
        }
        for (int p = 0; p < values.length; p++) {
            if (!(Math.abs(values[p] - other.values[p]) <= share * Math.abs(values[p]))) {
                return false;
            }
        }
        return true;
    }
}
