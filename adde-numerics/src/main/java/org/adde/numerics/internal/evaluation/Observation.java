package org.adde.numerics.internal.evaluation;

import java.util.Arrays;
import org.adde.api.search.Space;

/** The mean of so many points that lie all but together, and of their outputs. Nobody changes its arrays. */
@SuppressWarnings("ArrayRecordComponent") // Observations are never compared.
public record Observation(double[] x, double[] outputs, int count) {
    private static final double TOGETHER = 1e-4;

    public static Observation of(EvaluatedPoint point) {
        return new Observation(point.x(), point.outputs(), 1);
    }

    boolean isAt(double[] other, Space space) {
        for (int j = 0; j < x.length; j++) {
            double size = Math.min(space.upper(j) - space.lower(j), Math.abs(x[j]) + Math.abs(other[j]));
            if (Math.abs(x[j] - other[j]) > (space.isInteger(j) ? 0 : TOGETHER * Math.max(size, least(space, j)))) {
                return false;
            }
        }
        return true;
    }

    Observation with(EvaluatedPoint point) {
        return new Observation(mean(x, point.x()), mean(outputs, point.outputs()), count + 1);
    }

    private static double least(Space space, int j) {
        return Math.min(1, (space.upper(j) - space.lower(j)) / 5);
    }

    private double[] mean(double[] soFar, double[] next) {
        double[] mean = new double[soFar.length];
        Arrays.setAll(mean, i -> soFar[i] + (next[i] - soFar[i]) / (count + 1));
        return mean;
    }
}
