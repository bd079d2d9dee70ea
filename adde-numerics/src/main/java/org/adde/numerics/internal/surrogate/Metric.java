package org.adde.numerics.internal.surrogate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/** Distances between points, with each variable in units of its spread among some of them. Choices are all as far apart. */
public final class Metric {
    private final Space space;
    private final double[] spreads;

    public Metric(Space space, List<EvaluatedPoint> points) {
        this.space = space;
        spreads = new double[space.dimension()];
        Arrays.setAll(spreads, j -> {
            DoubleSummaryStatistics values =
                    points.stream().mapToDouble(point -> point.x()[j]).summaryStatistics();
            return values.getMax() - values.getMin();
        });
    }

    /** With each variable in a given unit. */
    Metric(Space space, double[] units) {
        this.space = space;
        spreads = units;
    }

    /** 0 for a variable that has one value in all the points. */
    double spread(int j) {
        return spreads[j];
    }

    /** The Euclidean distance. */
    public double distance(double[] a, double[] b) {
        double sum = 0;
        for (int j = 0; j < a.length; j++) {
            double offset = space.isCategorical(j) ? Math.signum(Math.rint(a[j]) - Math.rint(b[j])) : offset(j, a, b);
            sum += offset * offset;
        }
        return Math.sqrt(sum);
    }

    /** So many of the points, the nearest first, leaving out each that is within a gap of an earlier one. */
    public List<EvaluatedPoint> nearest(List<EvaluatedPoint> points, double[] centre, int count, double gap) {
        double[] distances = points.stream()
                .mapToDouble(point -> distance(point.x(), centre))
                .toArray();
        List<EvaluatedPoint> chosen = new ArrayList<>();
        IntStream.range(0, distances.length)
                .boxed()
                .sorted(Comparator.comparingDouble(i -> distances[i]))
                .map(points::get)
                .takeWhile(point -> chosen.size() < count)
                .filter(point -> chosen.stream().allMatch(other -> distance(point.x(), other.x()) >= gap))
                .forEachOrdered(chosen::add);
        return chosen;
    }

    double offset(int j, double[] a, double[] b) {
        return spreads[j] > 0 ? (a[j] - b[j]) / spreads[j] : 0;
    }
}
