package org.adde.core.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.search.Batch;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.surrogate.Metric;
import org.adde.numerics.internal.surrogate.SurrogateDescent;

/**
 * The search from the caller's known points. A turn takes one that is better than all its neighbours, as topographical
 * global optimisation does (Törn and Viitanen, 1992), descends on a model of them all, and ends with a local solve.
 */
final class WarmStart implements SearchStrategy {
    /** Limits of time: only the best points are looked at, and of those only the first as starts. */
    private static final int MAX_POINTS = 5000;

    private static final int MAX_CANDIDATES = 100;

    private final SearchState state;
    private final List<EvaluatedPoint> known;
    private final Metric metric;
    private final SurrogateDescent descent;
    private final Batch start;
    private final List<EvaluatedPoint> taken = new ArrayList<>();
    private int next;

    /** The start is the run's own, which has been evaluated: the best known point, or a better one. */
    WarmStart(SearchState state, Batch points, Batch start) {
        this.state = state;
        this.start = start;
        known = IntStream.range(0, points.size())
                .mapToObj(i -> new EvaluatedPoint(points, i))
                .sorted(EvaluatedPoint.BEST_FIRST)
                .limit(MAX_POINTS)
                .toList();
        metric = new Metric(state.space(), known);
        descent = new SurrogateDescent(state.space(), known, state.formulas(), state.tuning(), state.checkpoint());
    }

    @Override
    public String name() {
        return "known";
    }

    @Override
    public boolean isReady() {
        int candidates = Math.min(known.size(), MAX_CANDIDATES);
        while (next > 0 && next < candidates && isCovered(known.get(next))) {
            next++;
        }
        return next < candidates;
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        boolean first = next == 0 && !start.isFailed(0) && !state.forbids(start.point(0));
        Coroutine<EvaluatedPoint> evaluated = first
                ? Coroutine.done(new EvaluatedPoint(start, 0))
                : EvaluatedPoint.evaluate(known.get(next).x(), new Proposal(new Batch(state.space()), "point"));
        taken.add(known.get(next++));
        return evaluated.then(point -> descent.from(point)
                .then(end -> state.local().explore(end, state.incumbent().point()))
                .map(end -> point.beats(end) ? point : end));
    }

    /** Whether a neighbour is as good, or a search has begun next to it. */
    private boolean isCovered(EvaluatedPoint point) {
        return taken.stream().anyMatch(earlier -> state.local().isSameOptimum(earlier, point))
                || metric.nearest(known, point.x(), state.space().dimension() + 3, 0).stream()
                        .anyMatch(neighbour -> !neighbour.equals(point) && !point.beats(neighbour));
    }
}
