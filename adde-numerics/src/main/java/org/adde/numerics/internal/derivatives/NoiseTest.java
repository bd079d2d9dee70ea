package org.adde.numerics.internal.derivatives;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.Structure;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * Tells whether small difference steps can be trusted near a point, from a table of differences along a short line,
 * after Moré and Wild (2011). So close up, a smooth output is a parabola, a noisy one jumps, and a rounded one is flat.
 */
public final class NoiseTest {
    record Constants(
            // The scaled distance between the probes: ten steps of a forward difference.
            @Constant(1e-6) double spacing,
            // An output is noisy if its third difference is above this share of its first differences.
            @Constant(0.02) double noisyShare,
            // The scaled distance at which a flat output that is only rounded has changed.
            @Constant(0.3) double farDistance) {}

    static final String METHOD = "noise-test";

    private static final int PROBES = 4;
    private static final double ROUNDING = 1e-11;

    private final Constants constants;
    private final Space space;
    private final Structure structure;
    private final Rng random;
    private final Archive archive;

    public NoiseTest(Space space, Structure structure, Rng random, Archive archive, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.space = space;
        this.structure = structure;
        this.random = random;
        this.archive = archive;
    }

    /** Whether some output is noisy or rounded near a point. */
    public Coroutine<Boolean> isNoisyNear(EvaluatedPoint point, ScaledVariables variables) {
        double[] direction = inward(point, variables, constants.spacing(), random);
        // The line begins a little way off, because a local solve tends to end on any kink that there is.
        return along(point, variables, direction, PROBES, PROBES).then(line -> {
            if (IntStream.range(0, PROBES).anyMatch(line::isFailed)) {
                return Coroutine.done(false);
            }
            List<Integer> flat = new ArrayList<>();
            for (int output = 0; output < point.outputs().length; output++) {
                if (structure.isLinear(output)) {
                    continue;
                }
                double a = EvaluatedPoint.output(line, 0, output);
                double b = EvaluatedPoint.output(line, 1, output);
                double c = EvaluatedPoint.output(line, 2, output);
                double d = EvaluatedPoint.output(line, 3, output);
                double firstDifferences = Math.abs(b - a) + Math.abs(c - b) + Math.abs(d - c);
                double thirdDifference = Math.abs(d - 3 * c + 3 * b - a);
                if (thirdDifference > constants.noisyShare() * firstDifferences + ROUNDING * Math.max(1, Math.abs(a))) {
                    return Coroutine.done(true);
                }
                if (firstDifferences == 0) {
                    flat.add(output);
                }
            }

            if (flat.isEmpty() || variesIn(archive.points(), flat, point, variables)) {
                return Coroutine.done(!flat.isEmpty());
            }
            return along(point, variables, direction, constants.farDistance() / constants.spacing(), 1)
                    .map(far -> variesIn(far, flat, point, variables));
        });
    }

    /** A random step of about a scaled length in each variable, away from its nearer bound. */
    static double[] inward(EvaluatedPoint point, ScaledVariables variables, double length, Rng random) {
        double[] direction = new double[variables.count()];
        for (int i = 0; i < direction.length; i++) {
            double x = variables.position(i, point);
            double sign = variables.upper(i) - x >= x - variables.lower(i) ? 1 : -1;
            direction[i] = sign * length * variables.scale(i, point) * random.uniform(0.5, 1);
        }
        return direction;
    }

    private Coroutine<Batch> along(
            EvaluatedPoint point, ScaledVariables variables, double[] direction, double from, int count) {
        return new Probes(space, point, variables)
                .along(direction, count, probe -> from + probe)
                .evaluate(METHOD);
    }

    /** An output that is flat nearby is rounded if it differs elsewhere. Otherwise it is constant, and harmless. */
    private static boolean variesIn(Batch others, List<Integer> flat, EvaluatedPoint point, ScaledVariables variables) {
        for (int other = 0; other < others.size(); other++) {
            if (others.isFailed(other) || !variables.holdTheSameIntegers(point.x(), others.point(other))) {
                continue;
            }
            for (int output : flat) {
                if (EvaluatedPoint.output(others, other, output) != point.outputs()[output]) {
                    return true;
                }
            }
        }
        return false;
    }
}
