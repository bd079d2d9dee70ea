package org.adde.numerics.internal.algebra;

/** The few operations on plain arrays that the numerical code repeats. */
public final class Vectors {
    private Vectors() {}

    /** Keeps four sums, because a single one must wait for each addition before the next. */
    public static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int j = 0;
        for (; j < a.length - 3; j += 4) {
            first += a[j] * b[j];
            second += a[j + 1] * b[j + 1];
            third += a[j + 2] * b[j + 2];
            fourth += a[j + 3] * b[j + 3];
        }
        for (; j < a.length; j++) {
            first += a[j] * b[j];
        }
        return (first + second) + (third + fourth);
    }

    public static double norm(double[] a) {
        return Math.sqrt(dot(a, a));
    }

    public static double maxNorm(double[] a) {
        return maxNorm(a, a.length);
    }

    /** The same of so many first entries. */
    public static double maxNorm(double[] a, int count) {
        double largest = 0;
        for (int j = 0; j < count; j++) {
            largest = Math.abs(a[j]) <= largest ? largest : Math.abs(a[j]);
        }
        return largest;
    }

    /** Rising indices, with those added at which a vector is not 0. It is the same array if there are none. */
    public static int[] widened(int[] indices, double[] a) {
        if (indices.length == a.length) {
            return indices;
        }
        int outside = 0;
        for (double value : a) {
            outside += value == 0 ? 0 : 1;
        }
        for (int j : indices) {
            outside -= a[j] == 0 ? 0 : 1;
        }
        if (outside == 0) {
            return indices;
        }
        int[] wider = new int[indices.length + outside];
        for (int j = 0, known = 0, count = 0; count < wider.length; j++) {
            boolean isKnown = known < indices.length && indices[known] == j;
            known += isKnown ? 1 : 0;
            if (isKnown || a[j] != 0) {
                wider[count++] = j;
            }
        }
        return wider;
    }

    /** Adds {@code factor * a} to {@code sum}. */
    public static void addScaled(double[] sum, double factor, double[] a) {
        for (int j = 0; j < a.length; j++) {
            sum[j] += factor * a[j];
        }
    }

    /** Subtracts multiples of four vectors from so many first entries of a sum. */
    static void subtractFour(double[] sum, double[] factors, double[][] vectors, int count) {
        double[] a = vectors[0];
        double[] b = vectors[1];
        double[] c = vectors[2];
        double[] d = vectors[3];
        double p = factors[0];
        double q = factors[1];
        double r = factors[2];
        double s = factors[3];
        for (int j = 0; j < count; j++) {
            sum[j] -= (p * a[j] + q * b[j]) + (r * c[j] + s * d[j]);
        }
    }

    public static void scale(double[] a, double factor) {
        for (int j = 0; j < a.length; j++) {
            a[j] *= factor;
        }
    }

    public static double clamp(double value, double lower, double upper) {
        return value < lower ? lower : value > upper ? upper : value;
    }
}
