package org.adde.numerics.internal.evaluation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The standard deviation of each output's error, from measurements at several points. It is taken to have a floor, and
 * above that to grow with the value, as the errors of rounding and of iterative solvers do. Immutable.
 */
public final class NoiseLevels {
    /** No errors have been measured. */
    public static final NoiseLevels NONE = new NoiseLevels(List.of(), false);

    /** A measurement holds for values down to its own divided by this. */
    private static final double SIMILAR = 2;

    /** Values within this many deviations of 0 are all alike. */
    private static final double NEAR_ZERO = 10;

    private static final double MAX_SHARE = 0.1;
    private static final int MAX_MEASUREMENTS = 20;

    /** The deviations of all outputs, and the sizes of their values there. */
    @SuppressWarnings("ArrayRecordComponent") // Measurements are never compared.
    private record Measurement(double[] sizes, double[] deviations) {}

    /** One output's deviation at the least size that was measured, and how it grows from there. */
    private record Level(double size, double floor, double share) {}

    private final List<Measurement> measurements;
    private final boolean rounding;
    private final List<Level> levels;

    private NoiseLevels(List<Measurement> measurements, boolean rounding) {
        this.measurements = measurements;
        this.rounding = rounding;
        int outputs = measurements.isEmpty() ? 0 : measurements.get(0).sizes.length;
        levels = IntStream.range(0, outputs).mapToObj(this::level).toList();
    }

    public boolean isKnown() {
        return !levels.isEmpty();
    }

    /** Whether the errors are those of rounding alone, which near points share, so that no mean removes them. */
    public boolean isRounding() {
        return rounding;
    }

    /** These levels and one more measurement: the deviations of the outputs near some values. */
    public NoiseLevels with(double[] values, double[] deviations, boolean rounded) {
        int count = measurements.size();
        List<Measurement> more = new ArrayList<>(measurements.subList(count < MAX_MEASUREMENTS ? 0 : 1, count));
        more.add(new Measurement(Arrays.stream(values).map(Math::abs).toArray(), deviations));
        return new NoiseLevels(more, rounded);
    }

    /** The deviation of an output at a value. */
    public double at(int output, double value) {
        Level level = levels.get(output);
        return Math.max(level.floor, level.share * (Math.abs(value) - level.size));
    }

    /** Whether an output's deviation at a value is known, and not only that at far larger ones. */
    public boolean covers(int output, double value) {
        Level level = levels.get(output);
        return level.floor == 0 || isSimilar(level.size, Math.abs(value), level.floor);
    }

    private Level level(int output) {
        Comparator<Measurement> bySize = Comparator.comparingDouble(measurement -> measurement.sizes[output]);
        Measurement low = Collections.min(measurements, bySize);
        Measurement high = Collections.max(measurements, bySize);
        double variance = measurements.stream()
                .filter(other -> isSimilar(other.sizes[output], low.sizes[output], low.deviations[output]))
                .mapToDouble(other -> other.deviations[output] * other.deviations[output])
                .average()
                .orElseThrow();
        double share = high.deviations[output] / Math.max(high.sizes[output], Double.MIN_NORMAL);
        return new Level(low.sizes[output], Math.sqrt(variance), Math.min(MAX_SHARE, share));
    }

    private static boolean isSimilar(double larger, double smaller, double deviation) {
        return larger <= SIMILAR * smaller + NEAR_ZERO * deviation;
    }
}
