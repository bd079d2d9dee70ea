package org.adde.core.internal.auto;

import java.util.stream.IntStream;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;

/** Multistart (Rinnooy Kan and Timmer, 1987): local solves from the best of a few random points. */
final class Multistart implements SearchStrategy {
    record Constants(
            // A restart draws from 1 to this many points.
            @Constant(value = 4, off = 1) double maxSamples,
            // After this many restarts, the incumbent is solved again if it is new.
            @Constant(value = 5, off = Constant.NO_LIMIT) double restartsBetweenResumes,
            // The probability that a sample stays near the start point even where the variables are bounded.
            @Constant(value = 0.3, off = 0) double nearStart,
            // "Near" is up to 10 times the start's size at first, and ten times more after each so many restarts.
            @Constant(value = 10, off = 1e-9) double restartsPerDecade,
            // It never reaches further than this many decades.
            @Constant(4) double maxDecades,
            // The probability that a sample has half of its real variables scaled down at random.
            @Constant(value = 0.25, off = 0) double shrinking,
            // By at most this many decades, or else down to a positive lower bound.
            @Constant(7) double maxDecadesDown,
            // None is scaled down in this many first restarts.
            @Constant(value = 4, off = 0) double restartsBeforeShrinking) {}

    private final Constants constants;
    private final SearchState state;
    private final Space space;
    private final Rng random;
    private final Batch samples;
    private final boolean useful;
    private int restarts;
    private boolean resumes;
    private double resumeDueAt;
    private @Nullable EvaluatedPoint resumed;

    Multistart(SearchState state) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        space = state.space();
        random = state.random();
        samples = new Batch(space);
        useful = state.tuning().uses(Feature.MULTISTART)
                && (state.local().canMove()
                        || IntStream.range(0, space.dimension()).anyMatch(space::isInteger));
        resumeDueAt = constants.restartsBetweenResumes();
    }

    @Override
    public String name() {
        return "multistart";
    }

    @Override
    public boolean isReady() {
        return useful && state.overheadLimit().allowsLocalSolves();
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        EvaluatedPoint best = state.incumbent().point();
        if (restarts >= resumeDueAt && best != null && (resumed == null || best.beats(resumed))) {
            return resume(best);
        }
        return restart();
    }

    @Override
    public boolean refined() {
        return resumes;
    }

    @Override
    public boolean learns() {
        return false;
    }

    private Coroutine<EvaluatedPoint> restart() {
        resumes = false;
        samples.clear();
        for (int count = 1 + random.nextInt((int) constants.maxSamples()); count > 0; count--) {
            sample(samples.add());
        }
        restarts++;
        return Coroutine.evaluate(new Proposal(samples, "sample"))
                .map(EvaluatedPoint::bestOf)
                .then(start -> state.local()
                        .explore(start, state.incumbent().point())
                        .map(end -> {
                            state.stoppingRule().noteRestart(start, end);
                            return end;
                        }));
    }

    /** A local solve can stall in a long curved valley, so the incumbent is taken up again while that gains. */
    private Coroutine<EvaluatedPoint> resume(EvaluatedPoint best) {
        resumes = true;
        resumed = best;
        return state.local().solve(best, best).map(end -> {
            resumeDueAt = end.clearlyBeats(best) ? restarts : restarts + constants.restartsBetweenResumes();
            return end;
        });
    }

    /** Where a range is open or vast, the first samples stay near the start point, and later ones reach further. */
    private void sample(double[] x) {
        double decades = Math.min(constants.maxDecades(), 1 + restarts / constants.restartsPerDecade());
        double reach = StrictMath.pow(10, random.uniform(0, decades));
        boolean nearStart = random.flip(constants.nearStart());
        boolean shrinks = restarts >= constants.restartsBeforeShrinking() && random.flip(constants.shrinking());
        for (int j = 0; j < x.length; j++) {
            double origin = space.origin(j);
            double distance = reach * Math.max(1, Math.abs(origin));
            double from = Math.max(space.lower(j), origin - distance);
            double to = Math.min(space.upper(j), origin + distance);
            boolean wholeRange =
                    (space.isBounded(j) && !nearStart) || space.isCategorical(j) || !Double.isFinite(to - from);
            x[j] = wholeRange ? space.sample(j, random) : random.uniform(from, to);
            x[j] = (shrinks && !space.isInteger(j) && random.flip(0.5)) ? shrunk(j, x[j]) : x[j];
        }
    }

    /** A uniform sample all but never has the size of a variable that is small by nature. */
    private double shrunk(int j, double value) {
        double decades = space.lower(j) > 0 ? StrictMath.log10(value / space.lower(j)) : constants.maxDecadesDown();
        double smaller = value * StrictMath.pow(10, -random.uniform(0, decades));
        return space.contains(j, smaller) ? smaller : value;
    }
}
