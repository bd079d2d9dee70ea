package org.adde.core.internal.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Late acceptance hill climbing (Burke and Bykov, 2017): a {@link Perturbation} is taken if it beats the point of so many
 * steps ago. It anneals without a temperature, and suits layouts and other rough functions of many loosely tied variables.
 */
final class LateAcceptance implements SearchStrategy {
    record Constants(
            // In the first climb, a move is compared with the point of this many steps ago, for each variable.
            @Constant(value = 1, off = 0) double historyPerVariable,
            // Each climb's history is this many times as long as the last.
            @Constant(value = 4, off = 1) double growth,
            // A climb ends after this many steps without a clear gain, for each place in the history.
            @Constant(30) double patience) {}

    private static final int MAX_HISTORY = 1000;
    private static final double MAX_VALUES = 4e6;

    private final Constants constants;
    private final SearchState state;
    private final Perturbation perturbation;
    private final Proposal trial;
    private final boolean hasEqualities;
    private final boolean allInteger;
    private final List<EvaluatedPoint> history = new ArrayList<>();
    private final double maxLength;
    private double nextLength;
    private @Nullable EvaluatedPoint current;
    private int oldest;
    private int idleSteps;

    LateAcceptance(SearchState state) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        Space space = state.space();
        perturbation = new Perturbation(state);
        trial = new Proposal(new Batch(space), "move");
        maxLength = Math.max(1, Math.min(MAX_HISTORY, MAX_VALUES / (space.dimension() + space.constraintCount())));
        nextLength = Math.max(1, constants.historyPerVariable() * space.dimension());
        hasEqualities = state.hasEqualities();
        allInteger = state.isAllInteger();
    }

    @Override
    public String name() {
        return "climbing";
    }

    /** A random move all but never keeps an equality, and only a linear one in integers can be repaired. */
    @Override
    public boolean isReady() {
        return state.tuning().uses(Feature.LATE_ACCEPTANCE)
                && (!hasEqualities || (allInteger && state.tangents().hasOnlyLinearEqualities()));
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        EvaluatedPoint from = current;
        if (from == null || idleSteps > constants.patience() * history.size()) {
            return restart();
        }
        return EvaluatedPoint.evaluate(perturbation.of(from.x()), trial).map(moved -> {
            EvaluatedPoint late = history.get(oldest);
            EvaluatedPoint next = moved.beats(late) || !from.beats(moved) ? moved : from;
            history.set(oldest, next.beats(late) ? next : late);
            oldest = (oldest + 1) % history.size();
            idleSteps = next.clearlyBeats(from) ? 0 : idleSteps + 1;
            current = next;
            return moved;
        });
    }

    private Coroutine<EvaluatedPoint> restart() {
        return EvaluatedPoint.evaluate(state.randomPoint(), trial).map(start -> {
            history.clear();
            history.addAll(Collections.nCopies((int) Math.min(maxLength, nextLength), start));
            nextLength *= constants.growth();
            oldest = 0;
            current = start;
            idleSteps = 0;
            return start;
        });
    }
}
