package org.adde.core.internal.auto;

import java.util.Objects;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/** Gives an incumbent its last digits, which the strategies for integers leave out so as to try more assignments. */
final class Polish implements SearchStrategy {
    private final SearchState state;

    Polish(SearchState state) {
        this.state = state;
    }

    @Override
    public String name() {
        return "polish";
    }

    @Override
    public boolean isReady() {
        EvaluatedPoint best = state.incumbent().point();
        return best != null && state.assignments().isRough(best);
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        return state.assignments()
                .polish(Objects.requireNonNull(state.incumbent().point()));
    }

    @Override
    public boolean refined() {
        return true;
    }
}
