package org.adde.lab.internal.stats;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hipparchus.special.Erf;
import org.hipparchus.special.Gamma;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.descriptive.rank.Percentile;
import org.hipparchus.stat.inference.KolmogorovSmirnovTest;
import org.hipparchus.stat.inference.MannWhitneyUTest;
import org.hipparchus.stat.ranking.NaturalRanking;

/** The textbook formulas, on plain numbers. */
public final class Statistics {
    /**
     * The Friedman test.
     *
     * @param meanRanks of each treatment; 1 is the lowest value
     * @param p NaN for fewer than two blocks or treatments
     */
    public record Friedman(List<Double> meanRanks, double p) {}

    /**
     * The two-sided Mann-Whitney test.
     *
     * @param effect Vargha and Delaney's A: the chance that a value of the first sample is the lower, a tie counting half
     */
    public record RankSum(double p, double effect) {}

    /** Up to this size of the smaller sample, and without ties, p is exact. SciPy draws the line here too. */
    private static final int EXACT_UP_TO = 8;

    private static final int LARGEST_EXACT = 50;

    private Statistics() {}

    /** NaN for no values. */
    public static double mean(double... values) {
        return StatUtils.mean(values);
    }

    /** The sample standard deviation; NaN for fewer than two values. */
    public static double deviation(double... values) {
        return values.length < 2 ? Double.NaN : Math.sqrt(StatUtils.variance(values));
    }

    /** Kolmogorov and Smirnov's distance between two samples: 1 if a threshold parts them, and 0 if one is empty. */
    public static double separation(double[] first, double[] second) {
        if (first.length == 0 || second.length == 0) {
            return 0;
        }
        // The library wants two values in a sample, and doubling one leaves its distribution as it is.
        UnaryOperator<double[]> twice = sample -> DoubleStream.concat(Arrays.stream(sample), Arrays.stream(sample))
                .toArray();
        return new KolmogorovSmirnovTest().kolmogorovSmirnovStatistic(twice.apply(first), twice.apply(second));
    }

    /** Interpolates linearly, as R and NumPy do. It is infinite if an infinite value has a part in it; NaN for no values. */
    public static double percentile(double percent, double... values) {
        double[] finite = Arrays.stream(values)
                .filter(value -> value < Double.POSITIVE_INFINITY)
                .toArray();
        double position = percent / 100 * (values.length - 1);
        if (finite.length < values.length && position > finite.length - 1) {
            return Double.POSITIVE_INFINITY;
        }
        double[] capped = Arrays.stream(values)
                .map(value -> Math.min(value, Double.MAX_VALUE))
                .toArray();
        return new Percentile()
                .withEstimationType(Percentile.EstimationType.R_7)
                .evaluate(capped, percent);
    }

    /** Compares two samples, neither of them empty. */
    public static RankSum rankSum(double[] first, double[] second) {
        double[] all =
                DoubleStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
        double[] ranks = new NaturalRanking().rank(all);
        double m = first.length;
        double n = second.length;
        double wins = Arrays.stream(ranks, first.length, ranks.length).sum() - n * (n + 1) / 2;
        double ties = tieTerm(ranks);
        if (ties == 0 && Math.min(m, n) <= EXACT_UP_TO && Math.max(m, n) <= LARGEST_EXACT) {
            return new RankSum(
                    Math.min(1, new MannWhitneyUTest().mannWhitneyUTest(first, second, true)), wins / (m * n));
        }
        // Hipparchus 4.1 has this approximation too, but its correction for ties goes wrong when thousands of runs tie.
        double variance = m * n / 12 * (m + n + 1 - ties / ((m + n) * (m + n - 1)));
        double distance = Math.abs(wins - m * n / 2) - 0.5;
        return new RankSum(distance <= 0 ? 1 : Erf.erfc(distance / Math.sqrt(2 * variance)), wins / (m * n));
    }

    /** Holm's adjusted p-values, in the order of the given ones. */
    public static double[] holm(double... p) {
        List<Integer> rising = IntStream.range(0, p.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> p[i]))
                .toList();
        double[] adjusted = new double[p.length];
        double highest = 0;
        for (int k = 0; k < p.length; k++) {
            highest = Math.max(highest, Math.min(1, (p.length - k) * p[rising.get(k)]));
            adjusted[rising.get(k)] = highest;
        }
        return adjusted;
    }

    /** Ranks {@code k} treatments within each block, with the correction for ties. */
    public static Friedman friedman(List<double[]> blocks, int k) {
        double n = blocks.size();
        double[] sums = new double[k];
        double ties = 0;
        for (double[] block : blocks) {
            double[] ranks = new NaturalRanking().rank(block);
            Arrays.setAll(sums, j -> sums[j] + ranks[j]);
            ties += tieTerm(ranks);
        }
        List<Double> meanRanks = Arrays.stream(sums).mapToObj(sum -> sum / n).toList();
        if (n < 2 || k < 2) {
            return new Friedman(meanRanks, Double.NaN);
        }
        double spread = meanRanks.stream()
                .mapToDouble(rank -> Math.pow(rank - (k + 1) / 2.0, 2))
                .sum();
        double chiSquared = 12 * n * spread / (k * (k + 1.0) - ties / (n * (k - 1)));
        return new Friedman(meanRanks, spread == 0 ? 1 : Gamma.regularizedGammaQ((k - 1) / 2.0, chiSquared / 2));
    }

    /** The sum of t^3 - t over the groups of t equal ranks. */
    private static double tieTerm(double[] ranks) {
        return Arrays.stream(ranks)
                .boxed()
                .collect(Collectors.groupingBy(rank -> rank, Collectors.counting()))
                .values()
                .stream()
                .mapToDouble(size -> Math.pow(size.doubleValue(), 3) - size.doubleValue())
                .sum();
    }
}
