package org.adde.numerics.internal.linear;

/** How much a relaxation's cost has risen for each unit that branching moved a variable (Bénichou et al., 1971). */
public final class Pseudocosts {
    private static final double FLOOR = 1e-6;

    // Down and then up for each variable, and last for all of them.
    private final double[] sums;
    private final int[] counts;

    public Pseudocosts(int variables) {
        sums = new double[2 * variables + 2];
        counts = new int[sums.length];
    }

    /** Notes what a move by a signed distance has cost. */
    public void note(int j, double distance, double rise) {
        if (Math.abs(distance) > FLOOR && Double.isFinite(rise)) {
            for (int slot : new int[] {slot(j, distance), slot(sums.length / 2 - 1, distance)}) {
                sums[slot] += Math.max(0, rise) / Math.abs(distance);
                counts[slot]++;
            }
        }
    }

    /** What such a move is expected to cost. */
    public double cost(int j, double distance) {
        int slot = counts[slot(j, distance)] > 0 ? slot(j, distance) : slot(sums.length / 2 - 1, distance);
        return Math.abs(distance) * (counts[slot] > 0 ? sums[slot] / counts[slot] : FLOOR);
    }

    /** The variable to branch on, by the product rule; -1 if all are within a tolerance of whole numbers. */
    public int best(int[] integers, double[] x, double tolerance) {
        int best = -1;
        double bestScore = -1;
        double floor = FLOOR * Math.max(cost(sums.length / 2 - 1, 1) + cost(sums.length / 2 - 1, -1), FLOOR);
        for (int j : integers) {
            double fraction = x[j] - Math.floor(x[j]);
            double score = (cost(j, -fraction) + floor * fraction) * (cost(j, 1 - fraction) + floor * (1 - fraction));
            if (Math.min(fraction, 1 - fraction) > tolerance && score > bestScore) {
                best = j;
                bestScore = score;
            }
        }
        return best;
    }

    /** What it is expected to cost to make a variable whole. */
    double toWhole(int j, double value) {
        double fraction = value - Math.floor(value);
        return Math.min(cost(j, -fraction), cost(j, 1 - fraction));
    }

    double toWhole(int[] integers, double[] x) {
        double sum = 0;
        for (int j : integers) {
            sum += toWhole(j, x[j]);
        }
        return sum;
    }

    private static int slot(int j, double distance) {
        return 2 * j + (distance > 0 ? 1 : 0);
    }
}
