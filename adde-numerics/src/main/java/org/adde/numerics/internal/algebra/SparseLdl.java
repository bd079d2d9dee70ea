package org.adde.numerics.internal.algebra;

import java.util.Arrays;
import java.util.BitSet;

/**
 * The factors {@code LDL'} of a symmetric matrix, by columns and without pivoting, which is sound for a quasi-definite
 * matrix (Vanderbei, 1995). It is written here because EJML has neither these factors nor an order that keeps them sparse.
 *
 * <p>An infinite diagonal takes its unknown out of the system: it costs no work, and is solved as 0.
 */
public final class SparseLdl {
    /** A pivot below this share of the terms that made it is rounding, as when two rows repeat each other. */
    private static final double CANCELLED = 1e-14;

    private static final int MIN_DENSE_LENGTH = 16;

    private final SparseRows lower;
    private final Runnable checkpoint;
    private final MinimumDegree order;
    private final int size;

    // All by place. A dense column has a value for every place up to its last; a sparse one follows its pattern.
    private final double[][] factor;
    private final boolean[] dense;
    private final double[] pivots;
    private final double[] work;

    // For each place: the matrix's own entries in its column, and the earlier columns with an entry in its row, and
    // where.
    private final int[][] entries;
    private final int[][] sources;
    private final int[][] offsets;

    private final double[][] pending = new double[4][];
    private final double[] pendingFactors = new double[4];
    private int pendingCount;

    /**
     * Prepares for the present pattern of a matrix's strictly lower triangle, whose values may change later.
     *
     * @param delayed unknowns whose diagonal may be all but 0
     */
    public SparseLdl(SparseRows lower, BitSet delayed, Runnable checkpoint) {
        this.lower = lower;
        this.checkpoint = checkpoint;
        order = new MinimumDegree(lower, delayed, checkpoint);
        size = lower.count();
        factor = new double[size][];
        dense = new boolean[size];
        pivots = new double[size];
        work = new double[size];
        entries = new int[size][];
        sources = new int[size][];
        offsets = new int[size][];
        int[] counts = new int[size];
        for (int place = size - 1; place >= 0; place--) {
            sources[place] = new int[counts[place]];
            offsets[place] = new int[counts[place]];
            int[] column = order.columns[place];
            int span = column.length == 0 ? 0 : column[column.length - 1] + 1;
            dense[place] = column.length >= MIN_DENSE_LENGTH && 3 * column.length > span;
            factor[place] = new double[dense[place] ? span : column.length];
            entries[place] = ownEntries(place);
            for (int row : column) {
                counts[row]++;
            }
        }
        for (int place = 0; place < size; place++) {
            int[] column = order.columns[place];
            for (int k = 0; k < column.length; k++) {
                int row = column[k];
                sources[row][--counts[row]] = place;
                offsets[row][counts[row]] = dense[place] ? row : k;
            }
        }
    }

    /** About how many multiplications the factors take. */
    public double operations() {
        return Arrays.stream(order.columns)
                .mapToDouble(column -> 0.5 * column.length * column.length)
                .sum();
    }

    /**
     * Factorises the matrix with this diagonal, and returns how many of its eigenvalues are negative.
     *
     * @param positives a pivot that is lost in rounding is made positive for so many first unknowns, and else has the
     *     sign of its diagonal
     */
    public int factorise(double[] diagonal, int positives) {
        int negatives = 0;
        for (int place = size - 1; place >= 0; place--) {
            int unknown = order.unknowns[place];
            if (Double.isInfinite(diagonal[unknown])) {
                pivots[place] = diagonal[unknown];
                Arrays.fill(factor[place], 0);
            } else {
                checkpoint.run();
                eliminate(place, diagonal[unknown], unknown < positives ? 1 : diagonal[unknown]);
            }
            negatives += pivots[place] > 0 ? 0 : 1;
        }
        return negatives;
    }

    /** Overwrites a right-hand side with the solution. */
    public void solve(double[] x) {
        for (int place = 0; place < size; place++) {
            work[place] = x[order.unknowns[place]];
        }
        for (int place = size - 1; place >= 0; place--) {
            if (work[place] != 0 && Double.isFinite(pivots[place])) {
                subtract(place, work[place], factor[place].length);
            }
        }
        for (int place = 0; place < size; place++) {
            work[place] = Double.isFinite(pivots[place]) ? work[place] / pivots[place] - columnTimesWork(place) : 0;
        }
        for (int place = 0; place < size; place++) {
            x[order.unknowns[place]] = work[place];
        }
        Arrays.fill(work, 0);
    }

    private int[] ownEntries(int place) {
        int unknown = order.unknowns[place];
        int[] own = new int[order.columns[place].length];
        int count = 0;
        for (int row : order.columns[place]) {
            int other = order.unknowns[row];
            if (Arrays.binarySearch(lower.pattern(Math.max(unknown, other)), Math.min(unknown, other)) >= 0) {
                own[count++] = row;
            }
        }
        return Arrays.copyOf(own, count);
    }

    private void eliminate(int place, double diagonal, double expectedSign) {
        int unknown = order.unknowns[place];
        for (int row : entries[place]) {
            int other = order.unknowns[row];
            work[row] = other < unknown ? lower.entry(unknown, other) : lower.entry(other, unknown);
        }
        double pivot = diagonal;
        double terms = Math.abs(diagonal);
        int[] from = sources[place];
        for (int k = 0; k < from.length; k++) {
            double entry = factor[from[k]][offsets[place][k]];
            if (entry != 0) {
                double multiple = entry * pivots[from[k]];
                pivot -= multiple * entry;
                terms += Math.abs(multiple * entry);
                if (dense[from[k]]) {
                    subtractInFours(from[k], multiple, place);
                } else {
                    subtract(from[k], multiple, offsets[place][k]);
                }
            }
        }
        while (pendingCount > 0) {
            pendingCount--;
            subtractDense(pending[pendingCount], pendingFactors[pendingCount], place);
        }
        double least = Math.max(CANCELLED * terms, Double.MIN_NORMAL);
        pivots[place] = Math.abs(pivot) < least ? Math.copySign(least, expectedSign) : pivot;
        store(place);
    }

    private void store(int place) {
        double inverse = 1 / pivots[place];
        double[] values = factor[place];
        if (dense[place]) {
            for (int row = 0; row < values.length; row++) {
                values[row] = work[row] * inverse;
            }
            Arrays.fill(work, 0, values.length, 0);
            return;
        }
        int[] rows = order.columns[place];
        for (int k = 0; k < values.length; k++) {
            values[k] = work[rows[k]] * inverse;
            work[rows[k]] = 0;
        }
    }

    /** Subtracts a multiple of so many first values of a column from the work vector. */
    private void subtract(int column, double multiple, int count) {
        double[] values = factor[column];
        if (dense[column]) {
            subtractDense(values, multiple, count);
            return;
        }
        int[] rows = order.columns[column];
        for (int k = 0; k < count; k++) {
            work[rows[k]] -= multiple * values[k];
        }
    }

    private void subtractDense(double[] values, double multiple, int count) {
        for (int row = 0; row < count; row++) {
            work[row] -= multiple * values[row];
        }
    }

    /** Dense columns are where the time goes, and four at once read and write the work vector only once. */
    private void subtractInFours(int column, double multiple, int count) {
        pending[pendingCount] = factor[column];
        pendingFactors[pendingCount++] = multiple;
        if (pendingCount == pending.length) {
            Vectors.subtractFour(work, pendingFactors, pending, count);
            pendingCount = 0;
        }
    }

    private double columnTimesWork(int place) {
        double[] values = factor[place];
        if (dense[place]) {
            return Vectors.dot(values, work);
        }
        int[] rows = order.columns[place];
        double sum = 0;
        for (int k = 0; k < values.length; k++) {
            sum += values[k] * work[rows[k]];
        }
        return sum;
    }
}
