package org.adde.numerics.internal.qp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A symmetric matrix that is summed from a diagonal and terms of rank one. In a large program a term in many variables
 * is kept as a vector, because it would fill the matrix.
 */
public final class Hessian {
    /** A term in more variables than this is wide. */
    public static final int MAX_NARROW = 24;

    final double[] diagonal;

    /** The entries to the left of the diagonal, by rows. */
    final double[][] lower;

    final List<Term> wideTerms = new ArrayList<>();

    private final boolean keepsWideTerms;

    /** {@code weight * direction * direction'}, in the variables of the support. */
    @SuppressWarnings("ArrayRecordComponent") // Terms are never compared.
    record Term(int[] support, double[] direction, double weight) {}

    Hessian(int variables, boolean keepsWideTerms) {
        this.keepsWideTerms = keepsWideTerms;
        diagonal = new double[variables];
        lower = new double[variables][];
        Arrays.setAll(lower, i -> new double[i]);
    }

    public void clear() {
        Arrays.fill(diagonal, 0);
        for (double[] row : lower) {
            Arrays.fill(row, 0);
        }
        wideTerms.clear();
    }

    /** Adds a multiple of a full symmetric matrix. */
    public void add(double[][] matrix, double weight) {
        for (int i = 0; i < diagonal.length; i++) {
            diagonal[i] += weight * matrix[i][i];
            for (int j = 0; j < i; j++) {
                lower[i][j] += weight * matrix[i][j];
            }
        }
    }

    public void addDiagonal(int i, double value) {
        diagonal[i] += value;
    }

    /** Adds {@code weight * direction * direction'} in the variables of a support, which rise. It may keep the arrays. */
    public void addRankOne(int[] support, double[] direction, double weight) {
        if (keepsWideTerms && support.length > MAX_NARROW) {
            wideTerms.add(new Term(support, direction, weight));
            return;
        }
        for (int i = 0; i < support.length; i++) {
            double scale = weight * direction[i];
            if (scale != 0) {
                double[] row = lower[support[i]];
                diagonal[support[i]] += scale * direction[i];
                for (int j = 0; j < i; j++) {
                    row[support[j]] += scale * direction[j];
                }
            }
        }
    }
}
