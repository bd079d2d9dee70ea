package org.adde.numerics.internal.regression;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.NoiseEstimate;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.NoiseLevels;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * The local solves of a run whose outputs have errors. It keeps the best {@link RegressionDescent} by the models'
 * estimates, which no lucky value can fool, so that it can be refined.
 */
public final class RegressionSearch {
    /** A limit of time. */
    private static final int MAX_VARIABLES = 60;

    /** A descent takes the lead if it is better by this many deviations, since the leader's estimate is the surer. */
    private static final double CLEAR_LEAD = 2;

    /** What the descents of one run share. */
    record Tools(
            Space space,
            Archive archive,
            Rng random,
            NoiseEstimate estimate,
            Margins margins,
            List<EvidenceSearch> searches,
            Tuning tuning,
            Runnable checkpoint) {}

    private final Tools tools;
    private final boolean expensive;
    private @Nullable RegressionDescent leader;
    private @Nullable EvaluatedPoint best;
    private boolean abandoned;
    private boolean hasRepeated;
    private double operations;

    public RegressionSearch(
            Space space, Archive archive, Rng random, boolean expensive, Tuning tuning, Runnable checkpoint) {
        this.expensive = expensive;
        List<EvidenceSearch> searches = Stream.generate(() -> new EvidenceSearch(count -> operations += count))
                .limit(1L + space.constraintCount())
                .toList();
        NoiseEstimate estimate = new NoiseEstimate(space, archive, random, tuning);
        tools = new Tools(
                space, archive, random, estimate, new Margins(space, archive, tuning), searches, tuning, checkpoint);
    }

    /** Whether the noise has been measured, so that local solves are its own. */
    public boolean isActive() {
        return tools.archive().noise().isKnown();
    }

    /**
     * Measures the noise at a point where a test has seen some, and tells whether it takes over. Its algebra pays only
     * where evaluations are expensive, or random.
     */
    public Coroutine<Boolean> takesOver(EvaluatedPoint point, ScaledVariables variables) {
        if (abandoned || !tools.tuning().uses(Feature.REGRESSION) || variables.count() > MAX_VARIABLES) {
            return Coroutine.done(false);
        }
        if (expensive) {
            return tools.estimate()
                    .near(point, variables)
                    .then(levels -> levels.isKnown() && !levels.isRounding()
                            ? isRandomAt(point).map(random -> true)
                            : Coroutine.done(levels.isKnown()));
        }
        return isRandomAt(point)
                .then(random -> random
                        ? tools.estimate().near(point, variables).map(NoiseLevels::isKnown)
                        : Coroutine.done(false));
    }

    /** Descends from a point, and returns the end with estimated values. */
    public Coroutine<EvaluatedPoint> solve(EvaluatedPoint start, ScaledVariables variables) {
        RegressionDescent descent = new RegressionDescent(tools, start, variables);
        return descent.descend(best).map(end -> {
            if (descent.hasStalled()
                    && best == null
                    && !tools.archive().traits().random()) {
                abandon();
            } else if (isActive() && leads(end)) {
                leader = descent;
                best = end;
            }
            return end;
        });
    }

    /** Whether the function has proved too rough for its models. */
    public boolean isAbandoned() {
        return abandoned;
    }

    /** The leading descent's end, with estimated values. */
    public Optional<EvaluatedPoint> best() {
        return Optional.ofNullable(best).filter(any -> isActive());
    }

    /** Takes up the leading descent again. */
    public Coroutine<EvaluatedPoint> refine() {
        EvaluatedPoint before = best().orElseThrow();
        return Objects.requireNonNull(leader).refine().map(end -> {
            best = end.isFeasible() || !before.isFeasible() ? end : before;
            return end;
        });
    }

    /** About how many multiplications its fits have taken. */
    public double operationsSoFar() {
        return operations;
    }

    /** The function is rougher than its noise, which the long differences of implicit filtering may yet see past. */
    private void abandon() {
        abandoned = true;
        tools.archive().revise(NoiseLevels.NONE);
        tools.archive().revise(tools.archive().traits().withNoisy(true));
    }

    private boolean leads(EvaluatedPoint end) {
        if (best == null || !best.isFeasible() || !end.isFeasible()) {
            return best == null || end.beats(best);
        }
        return end.objective()
                < best.objective() - CLEAR_LEAD * tools.archive().noise().at(0, best.objective());
    }

    /** The driver compares the values, and revises the traits. */
    private Coroutine<Boolean> isRandomAt(EvaluatedPoint point) {
        Archive archive = tools.archive();
        if (archive.traits().random() || hasRepeated) {
            return Coroutine.done(archive.traits().random());
        }
        hasRepeated = true;
        return Coroutine.evaluate(Proposal.repeat(point, tools.space()))
                .map(again -> archive.traits().random());
    }
}
