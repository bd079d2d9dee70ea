package org.adde.core.internal.auto;

import java.util.Arrays;
import java.util.Objects;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;

/**
 * The search among choices that have no order (Audet and Dennis, 2001). It polls every other choice of each categorical
 * variable at the incumbent. Then it solves for the other variables from each of those points, the best first, since a
 * choice often pays only once they have adapted to it.
 */
final class ExtendedPoll implements SearchStrategy {
    private final SearchState state;
    private final Space space;
    private final int[] categorical;
    private final Batch neighbours;
    private final Queue<EvaluatedPoint> polled = new PriorityQueue<>(EvaluatedPoint.BEST_FIRST);
    private @Nullable EvaluatedPoint centre;
    private int unpolled;
    private int next;

    ExtendedPoll(SearchState state) {
        this.state = state;
        space = state.space();
        boolean enabled = state.tuning().uses(Feature.EXTENDED_POLL);
        categorical = IntStream.range(0, space.dimension())
                .filter(j -> enabled && space.isCategorical(j) && space.upper(j) > 1)
                .toArray();
        neighbours = new Batch(space);
    }

    @Override
    public String name() {
        return "choices";
    }

    /** Each new assignment of the incumbent's choices begins a round. */
    @Override
    public boolean isReady() {
        EvaluatedPoint best = state.incumbent().point();
        boolean idle = unpolled == 0 && polled.isEmpty();
        if (best != null && (centre == null || !sameChoices(best, centre) || (idle && best.clearlyBeats(centre)))) {
            centre = best;
            unpolled = categorical.length;
            polled.clear();
        }
        return unpolled > 0 || !polled.isEmpty();
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        EvaluatedPoint best = Objects.requireNonNull(state.incumbent().point());
        if (unpolled == 0) {
            return state.local().explore(polled.remove(), best);
        }
        unpolled--;
        next = (next + 1) % categorical.length;
        return poll(best, categorical[next]);
    }

    @Override
    public boolean refined() {
        return true;
    }

    private Coroutine<EvaluatedPoint> poll(EvaluatedPoint best, int j) {
        neighbours.clear();
        for (int choice = 0; choice < space.upper(j); choice++) {
            if (choice != Math.rint(best.x()[j])) {
                best.addTo(neighbours);
                neighbours.point(neighbours.size() - 1)[j] = choice;
            }
        }
        return Coroutine.evaluate(new Proposal(neighbours, "poll")).then(values -> {
            EvaluatedPoint leader = EvaluatedPoint.bestOf(values);
            if (leader.clearlyBeats(best)) {
                return state.local().explore(leader, best);
            }
            IntStream.range(0, values.size())
                    .filter(i -> !values.isFailed(i) && state.local().canMove())
                    .forEach(i -> polled.add(new EvaluatedPoint(values, i)));
            return Coroutine.done(leader);
        });
    }

    private boolean sameChoices(EvaluatedPoint a, EvaluatedPoint b) {
        return Arrays.stream(categorical).allMatch(j -> Math.rint(a.x()[j]) == Math.rint(b.x()[j]));
    }
}
