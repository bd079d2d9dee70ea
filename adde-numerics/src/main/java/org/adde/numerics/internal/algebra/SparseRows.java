package org.adde.numerics.internal.algebra;

/**
 * The rows of a matrix that its owner keeps as plain arrays, with the places at which each has ever been other than 0.
 * Products visit only those. The pattern only grows, so whatever is derived from it is seldom made again.
 */
public final class SparseRows {
    private final double[][] rows;
    private final int[][] patterns;

    /** Shares the arrays, whose pattern is empty until {@link #widen} has seen them. */
    public SparseRows(double[][] rows) {
        this.rows = rows;
        patterns = new int[rows.length][0];
    }

    /** Adds the entries that are now other than 0 to the pattern, and tells whether any was new. */
    public boolean widen() {
        boolean grown = false;
        for (int i = 0; i < rows.length; i++) {
            int[] wider = Vectors.widened(patterns[i], rows[i]);
            grown |= wider.length > patterns[i].length;
            patterns[i] = wider;
        }
        return grown;
    }

    public int count() {
        return rows.length;
    }

    /** The columns of a row's entries, in rising order. */
    public int[] pattern(int i) {
        return patterns[i];
    }

    double entry(int i, int j) {
        return rows[i][j];
    }

    /** The product of row {@code i} with a vector that is at least as long. */
    public double dot(int i, double[] x) {
        double[] row = rows[i];
        if (isDense(i)) {
            return Vectors.dot(row, x);
        }
        double sum = 0;
        for (int j : patterns[i]) {
            sum += row[j] * x[j];
        }
        return sum;
    }

    /** Adds a multiple of row {@code i} to a vector. */
    public void addTo(double[] sum, double factor, int i) {
        double[] row = rows[i];
        if (factor != 0 && isDense(i)) {
            Vectors.addScaled(sum, factor, row);
        } else if (factor != 0) {
            for (int j : patterns[i]) {
                sum[j] += factor * row[j];
            }
        }
    }

    private boolean isDense(int i) {
        return 3 * patterns[i].length > rows[i].length;
    }
}
