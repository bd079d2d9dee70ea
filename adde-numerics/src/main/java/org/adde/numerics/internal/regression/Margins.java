package org.adde.numerics.internal.regression;

import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.NoiseLevels;
import org.adde.numerics.internal.evaluation.Observation;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/** How far inside its constraints a step aims, so that a point which seems to meet them really does. */
final class Margins {
    record Constants(
            // This many standard errors of the model, but of no more than the noise.
            @Constant(value = 3, off = 0) double modelErrors,
            // And this many deviations of a rounded output, of which 1.7 are half a unit of its last place.
            @Constant(value = 1.5, off = 0) double rounded,
            // Or this many of one with ripple, so that enough points are seen to be feasible.
            @Constant(value = 0.3, off = 0) double rippled,
            // Or this many of a random one, over the root of the points so far, since more of them confirm a longer
            // run.
            @Constant(value = 8, off = 0) double random) {}

    /** The fit itself is no more exact than this scaled distance, however small the noise. */
    private static final double LEAST = 1e-7;

    private static final int FEW_POINTS = 30;

    private final Constants constants;
    private final Space space;
    private final Archive archive;

    Margins(Space space, Archive archive, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.space = space;
        this.archive = archive;
    }

    /** The range of each constraint, narrowed by its margins. */
    Box ranges(Surface surface) {
        Box ranges = new Box(new double[space.constraintCount()], new double[space.constraintCount()]);
        NoiseLevels noise = archive.noise();
        double deviations = deviations();
        for (int k = 0; k < ranges.size(); k++) {
            double lower = space.constraintLower(k) - space.tolerance(k);
            double upper = space.constraintUpper(k) + space.tolerance(k);
            Fit fit = surface.fit(k + 1);
            double doubt = constants.modelErrors() * Math.min(fit.uncertainty(), noise.at(k + 1, fit.model.value()))
                    + least(surface, k);
            double most = (upper - lower) / 2;
            ranges.lower()[k] = Double.isFinite(lower)
                    ? lower + Math.min(most, doubt + deviations * noise.at(k + 1, lower))
                    : lower;
            ranges.upper()[k] = Double.isFinite(upper)
                    ? upper - Math.min(most, doubt + deviations * noise.at(k + 1, upper))
                    : upper;
        }
        return ranges;
    }

    /** A flag that is 0 or 1 has no inside to aim at. */
    private double least(Surface surface, int k) {
        double seen = surface.centre.outputs()[k + 1];
        boolean onBound = seen == space.constraintLower(k) || seen == space.constraintUpper(k);
        boolean flag = onBound && archive.noise().at(k + 1, seen) == 0;
        return flag ? 0 : LEAST * Vectors.norm(surface.fit(k + 1).model.gradient());
    }

    private double deviations() {
        if (archive.traits().random()) {
            int points =
                    archive.observations().stream().mapToInt(Observation::count).sum();
            return Math.max(constants.rippled(), constants.random() / Math.sqrt(Math.max(FEW_POINTS, points)));
        }
        return archive.noise().isRounding() ? constants.rounded() : constants.rippled();
    }
}
