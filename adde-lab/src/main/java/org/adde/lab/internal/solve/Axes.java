package org.adde.lab.internal.solve;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.adde.api.Variable;
import org.adde.lab.internal.page.Scatter.Axis;
import org.adde.lab.internal.stats.Statistics;

/** Chooses the scale and the ends of an axis. */
final class Axes {
    /** Positive values that span this ratio get a logarithmic axis. */
    private static final double WIDE_RATIO = 30;

    /** A value among so many percent at either end is an outlier if it would stretch the axis by this share. */
    private static final double OUTER_PERCENT = 5;

    private static final double STRETCH = 0.5;

    /** A range this wide stands for no bound at all, as 1e20 does in many models. */
    private static final double OPEN_WIDTH = 1e18;

    private static final double LARGEST = 1e300;
    private static final int LONG_RUN = 1000;

    private Axes() {}

    static boolean isBounded(Variable variable) {
        return variable.log() || variable.upper() - variable.lower() < OPEN_WIDTH;
    }

    /** A long run makes most of its progress early, which only a logarithmic axis shows. */
    static Axis ofEvaluations(long count) {
        boolean isLong = count > LONG_RUN;
        return new Axis("evaluation", isLong, isLong ? 1 : 0, (double) Math.max(1, count), true, true, List.of());
    }

    /** From bound to bound or, if one is missing, around the values. */
    static Axis of(Variable variable, double[] values, double... inView) {
        if (isBounded(variable)) {
            return new Axis(
                    variable.name(),
                    variable.log(),
                    variable.lower(),
                    variable.upper(),
                    true,
                    variable.integer() && !variable.log(),
                    variable.choices());
        }
        return around(variable.name(), values, inView);
    }

    /** Around the values, but for far outliers, and always around those that must be in view. */
    static Axis around(String label, double[] values, double... inView) {
        double[] all = finite(DoubleStream.concat(Arrays.stream(values), Arrays.stream(inView)));
        if (all.length == 0) {
            return Axis.around(label, false, 0, 1);
        }
        double[] inner = finite(DoubleStream.concat(
                DoubleStream.of(OUTER_PERCENT, 100 - OUTER_PERCENT).map(percent -> Statistics.percentile(percent, all)),
                Arrays.stream(inView)));
        double low = lastUpTo(all, inner[0]);
        double high = firstFrom(all, inner[inner.length - 1]);
        if (low > 0 && high > WIDE_RATIO * low) {
            double reach = Math.pow(high / low, STRETCH / 2);
            return Axis.around(
                    label, true, firstFrom(all, Math.max(Double.MIN_VALUE, low / reach)), lastUpTo(all, high * reach));
        }
        double reach = low < high ? STRETCH * (high - low) : Double.POSITIVE_INFINITY;
        return Axis.around(label, false, firstFrom(all, low - reach), lastUpTo(all, high + reach));
    }

    /** A logarithmic axis over the values that are above 0, unless they are too close for that. */
    static Axis logarithmic(String label, double[] values) {
        double[] all = finite(Arrays.stream(values).filter(value -> value > 0));
        return all.length == 0 || all[all.length - 1] <= WIDE_RATIO * all[0]
                ? around(label, all)
                : Axis.around(label, true, all[0], all[all.length - 1]);
    }

    private static double firstFrom(double[] values, double limit) {
        return Arrays.stream(values).filter(value -> value >= limit).min().orElseThrow();
    }

    private static double lastUpTo(double[] values, double limit) {
        return Arrays.stream(values).filter(value -> value <= limit).max().orElseThrow();
    }

    private static double[] finite(DoubleStream values) {
        return values.filter(Double::isFinite)
                .map(value -> Math.max(-LARGEST, Math.min(LARGEST, value)))
                .sorted()
                .toArray();
    }
}
