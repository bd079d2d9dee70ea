package org.adde.numerics.internal.surrogate;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/**
 * What the archive leads one to expect near a centre: a {@link RadialBasisModel} of the outputs, and the chance that a
 * point works, from its distances to the nearest that did and that did not. A point works if it has values and trips no
 * {@linkplain Archive#flags flag}.
 */
final class Outlook {
    /** A limit of time. */
    private static final int MAX_POINTS = 100;

    /** Points within this share of the step size count as one. */
    private static final double RESOLUTION = 0.05;

    /** The expected chance that it works, violation and objective of a point, and how far it is from all others. */
    @SuppressWarnings("ArrayRecordComponent") // Forecasts are never compared.
    record Forecast(double[] x, double chance, double violation, double objective, double novelty) {}

    private final Space space;
    private final Metric metric;
    private final BitSet flags;
    private final RadialBasisModel model;
    private final List<double[]> working = new ArrayList<>();
    private final List<double[]> failing;

    Outlook(Space space, Archive archive, Metric metric, EvaluatedPoint centre, double stepSize) {
        this.space = space;
        this.metric = metric;
        Batch all = archive.points();
        flags = archive.flags();
        failing = new ArrayList<>(archive.failures());
        List<EvaluatedPoint> points = new ArrayList<>(List.of(centre));
        for (int i = 0; i < all.size(); i++) {
            EvaluatedPoint point = new EvaluatedPoint(all, i);
            boolean trips = flags.stream().anyMatch(k -> space.violation(k, point.outputs()[k + 1]) > 0);
            (trips ? failing : working).add(point.x());
            if (!trips) {
                points.add(point);
            }
        }
        List<EvaluatedPoint> near = metric.nearest(points, centre.x(), MAX_POINTS, RESOLUTION * stepSize);
        model = new RadialBasisModel(space, near);
    }

    Forecast at(double[] x) {
        double[] outputs = model.outputs(x);
        double violation = IntStream.range(0, space.constraintCount())
                .filter(k -> !flags.get(k))
                .mapToDouble(k -> space.violation(k, outputs[k + 1]))
                .sum();
        double toWorking = nearest(working, x);
        double toFailing = nearest(failing, x);
        double odds = StrictMath.pow(toWorking / toFailing, 4);
        return new Forecast(x, 1 / (1 + odds), violation, outputs[0], Math.min(toWorking, toFailing));
    }

    private double nearest(List<double[]> points, double[] x) {
        double least = Double.POSITIVE_INFINITY;
        for (double[] point : points) {
            least = Math.min(least, metric.distance(point, x));
        }
        return least;
    }
}
