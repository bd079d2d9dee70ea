package org.adde.bench.quality;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.adde.api.Problem;
import org.adde.api.Variable;

/**
 * A problem of CEC 2006 whose constraints are all {@code g <= 0}, with the scales by which an answer is judged. Output 0
 * is the objective. All its random numbers are hashes, so that any language can repeat them.
 */
final class Truth {
    private static final int SAMPLES = 1001;
    private static final int STREAM_OF_SAMPLES = 1;
    private static final int STREAM_OF_STARTS = 2;

    final Problem problem;
    final int number;
    private final double best;
    private final double[] scales;

    Truth(Problem problem) {
        this.problem = problem;
        number = Integer.parseInt(problem.name().substring(1));
        best = problem.bestKnown().orElseThrow().objective();
        List<double[]> samples = IntStream.range(0, SAMPLES)
                .mapToObj(k -> outputs(point(STREAM_OF_SAMPLES, k)))
                .toList();
        scales = new double[1 + problem.constraints().size()];
        Arrays.setAll(scales, output -> {
            double[] sorted = samples.stream()
                    .mapToDouble(values -> values[output])
                    .sorted()
                    .toArray();
            return output == 0
                    ? Math.min(Math.abs(sorted[SAMPLES / 2] - best), Math.max(1, Math.abs(best)))
                    : sorted[3 * SAMPLES / 4] - sorted[SAMPLES / 4];
        });
    }

    /** The finaliser of SplitMix64, folded over the words. */
    static long hash(long... words) {
        return Arrays.stream(words).reduce(0, (soFar, word) -> {
            long mixed = (soFar ^ word) + 0x9E3779B97F4A7C15L;
            mixed = (mixed ^ mixed >>> 30) * 0xBF58476D1CE4E5B9L;
            mixed = (mixed ^ mixed >>> 27) * 0x94D049BB133111EBL;
            return mixed ^ mixed >>> 31;
        });
    }

    static double uniform(long... words) {
        return Math.scalb((double) (hash(words) >>> 11), -53);
    }

    double[] start(int seed) {
        return point(STREAM_OF_STARTS, seed);
    }

    double[] outputs(double[] x) {
        double[] constraints = new double[problem.constraints().size()];
        double objective = problem.evaluate(x.clone(), constraints);
        return DoubleStream.concat(DoubleStream.of(objective), Arrays.stream(constraints))
                .toArray();
    }

    /** A constraint's interquartile range over the box, or the objective's way from its median to the optimum. */
    double scale(int output) {
        return scales[output];
    }

    /** How far a point's objective is from the optimum, in its scale. */
    double gap(double[] x) {
        return (outputs(x)[0] - best) / scales[0];
    }

    /** Its largest constraint, each in its own scale. */
    double worstConstraint(double[] x) {
        double[] values = outputs(x);
        return IntStream.range(1, values.length)
                .mapToDouble(output -> values[output] / scales[output])
                .max()
                .orElseThrow();
    }

    private double[] point(int stream, int index) {
        List<Variable> variables = problem.variables();
        return IntStream.range(0, variables.size())
                .mapToDouble(j -> variables.get(j).lower()
                        + uniform(stream, number, index, j)
                                * (variables.get(j).upper() - variables.get(j).lower()))
                .toArray();
    }
}
