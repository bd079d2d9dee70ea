package org.adde.numerics.internal.regression;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.NoiseLevels;
import org.adde.numerics.internal.evaluation.Observation;

/** The response surfaces of all outputs around one centre. */
final class Surface {
    /** A limit of time. */
    private static final int MAX_POINTS = 400;

    /** A model's value at the centre is kept within this many deviations of the one that was seen there. */
    private static final double PLAUSIBLE = 3;

    final EvaluatedPoint centre;

    private final NoiseLevels noise;
    private final List<Fit> fits;

    Surface(Steps steps, Archive archive, List<EvidenceSearch> searches) {
        centre = steps.centre();
        noise = archive.noise();
        List<Observation> nearest = archive.observations().stream()
                .filter(point -> steps.reach(point.x()))
                .map(point -> Map.entry(Vectors.norm(steps.to(point.x())), point))
                .sorted(Map.Entry.comparingByKey())
                .limit(MAX_POINTS)
                .map(Map.Entry::getValue)
                .toList();
        Design design = new Design(
                nearest.isEmpty() ? List.of(Observation.of(centre)) : nearest,
                point -> steps.to(point.x()),
                steps.variables().count());
        fits = IntStream.range(0, searches.size())
                .mapToObj(output -> searches.get(output).fit(Sample.of(design, output, noise)))
                .toList();
    }

    Fit fit(int output) {
        return fits.get(output);
    }

    /** The objective's model, and then the constraints'. */
    List<Quadratic> models() {
        return IntStream.range(0, fits.size())
                .mapToObj(output -> {
                    Quadratic model = fit(output).model;
                    double seen = centre.outputs()[output];
                    double error = PLAUSIBLE * noise.at(output, seen);
                    return model.withValue(Vectors.clamp(model.value(), seen - error, seen + error));
                })
                .toList();
    }
}
