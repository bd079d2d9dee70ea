package org.adde.core.internal.auto;

import org.adde.api.search.Batch;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;

/** Exhaustive search of what is left of a finite space, once the other strategies mostly propose visited points. */
final class Enumeration implements SearchStrategy {
    private static final int BATCH_SIZE = 100;

    private final VisitedPoints visited;
    private final Batch batch;
    private long next;

    Enumeration(SearchState state) {
        visited = state.visited();
        batch = new Batch(state.space());
    }

    @Override
    public String name() {
        return "enumeration";
    }

    @Override
    public boolean isReady() {
        return visited.isSaturated();
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        batch.clear();
        next = visited.addUnvisited(batch, next, BATCH_SIZE);
        return Coroutine.evaluate(Proposal.exactly(batch, "sample")).map(EvaluatedPoint::bestOf);
    }
}
