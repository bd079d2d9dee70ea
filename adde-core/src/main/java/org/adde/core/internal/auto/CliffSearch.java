package org.adde.core.internal.auto;

import java.util.Objects;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.surrogate.CandidateSearch;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;

/**
 * A {@link CandidateSearch} from the incumbent, for an expensive function that fails in places or has yes-or-no
 * constraints. Where a local solve has stalled on such a function, it goes first for as long as it succeeds.
 */
final class CliffSearch implements SearchStrategy {
    record Constants(
            // It goes first until this many steps for each variable, and one more, have had no success.
            @Constant(value = 50, off = 0) double patience,
            // Otherwise its price rises by 1 for each so many.
            @Constant(value = 2, off = Constant.NO_LIMIT) double stepsPerPrice) {}

    private final Constants constants;
    private final SearchState state;
    private final CandidateSearch search;
    private final boolean useful;

    CliffSearch(SearchState state, boolean expensive) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        search = new CandidateSearch(state.space(), state.archive(), state.random(), state.tuning());
        useful = expensive
                && state.tuning().uses(Feature.CANDIDATE_SEARCH)
                && state.local().canMove();
    }

    @Override
    public String name() {
        return "cliffs";
    }

    @Override
    public boolean isReady() {
        return useful && state.incumbent().point() != null && search.applies();
    }

    @Override
    public boolean isUrgent() {
        return isRough() && idleness() < constants.patience() && isReady();
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        return search.step(Objects.requireNonNull(state.incumbent().point()));
    }

    @Override
    public double price() {
        return isRough() ? 1 : 1 + idleness() / constants.stepsPerPrice();
    }

    private boolean isRough() {
        return state.regression().isAbandoned()
                || (state.archive().traits().noisy() && !state.regression().isActive());
    }

    private double idleness() {
        return search.sinceSuccess() / (state.space().dimension() + 1.0);
    }
}
