package org.adde.core.internal.auto;

import org.adde.api.search.Batch;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;

/** One local solve from the start point, if there is one. If the formulas forbid it, the solve begins near it. */
final class StartPoint implements SearchStrategy {
    private final SearchState state;
    private final Batch start;
    private boolean done;

    StartPoint(SearchState state, Batch start) {
        this.state = state;
        this.start = start;
    }

    @Override
    public String name() {
        return "start";
    }

    @Override
    public boolean isReady() {
        return !done && start.size() > 0;
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        done = true;
        EvaluatedPoint given = new EvaluatedPoint(start, 0);
        Coroutine<EvaluatedPoint> allowed = state.forbids(given.x())
                ? EvaluatedPoint.evaluate(given.x(), new Proposal(new Batch(state.space()), "move"))
                : Coroutine.done(given);
        return allowed.then(point -> state.local().explore(point, null));
    }
}
