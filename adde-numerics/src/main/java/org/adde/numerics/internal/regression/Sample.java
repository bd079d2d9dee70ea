package org.adde.numerics.internal.regression;

import java.util.stream.IntStream;
import org.adde.numerics.internal.evaluation.NoiseLevels;

/**
 * One output's values at the points of a design.
 *
 * @param offset its value at the nearest point, which has been taken from all
 * @param noise the standard error of each
 * @param slope about the length of its gradient, the unit of all that is assumed of it
 */
@SuppressWarnings("ArrayRecordComponent") // Samples are never compared.
record Sample(Design design, double offset, double[] values, double[] noise, double slope) {
    /** Nearer points show only noise. */
    private static final double MIN_DISTANCE = 0.01;

    private static final double MIN_SLOPE = 1e-100;

    /** The design's first point is the nearest. */
    static Sample of(Design design, int output, NoiseLevels levels) {
        double offset = design.points.get(0).outputs()[output];
        double[] values = design.points.stream()
                .mapToDouble(point -> point.outputs()[output] - offset)
                .toArray();
        double[] noise = design.points.stream()
                .mapToDouble(point -> levels.at(output, point.outputs()[output]) / Math.sqrt(point.count()))
                .toArray();
        double[] slopes = IntStream.range(0, values.length)
                .filter(p -> design.distances[p] > MIN_DISTANCE && values[p] != 0)
                .mapToDouble(p -> Math.abs(values[p]) / design.distances[p])
                .sorted()
                .toArray();
        double upperQuartile = slopes.length == 0 ? 0 : slopes[slopes.length * 3 / 4];
        double slope = Math.max(upperQuartile * Math.sqrt(design.variables), Math.max(noise[0], MIN_SLOPE));
        return new Sample(design, offset, values, noise, slope);
    }
}
