package org.adde.core.internal.auto;

import java.util.Objects;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.steps.Survey;
import org.adde.numerics.internal.tuning.Constant;

/**
 * Looks along a line for a jump of some output, until it has seen one. A look takes about ten evaluations where there
 * is none, so it looks ever more rarely, and first only when most runs on smooth problems are over.
 */
final class JumpWatch implements SearchStrategy {
    record Constants(
            // The first look is due after this many evaluations for each variable, and for one more.
            @Constant(100) double delay,
            // Each further one when the run is this many times as long as at the last.
            @Constant(2) double growth) {}

    private final Constants constants;
    private final SearchState state;
    private final Survey survey;
    private double dueAt;
    private boolean hasLooked;

    JumpWatch(SearchState state, Survey survey) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        this.survey = survey;
        dueAt = constants.delay() * (state.space().dimension() + 1);
    }

    @Override
    public String name() {
        return "cells";
    }

    /** Steps pass for noise with a local solve, so that is a reason to look at once. Measured noise would pass for steps. */
    @Override
    public boolean isReady() {
        boolean suspects = !hasLooked && state.archive().traits().noisy();
        return (suspects || (double) state.effort().total() >= dueAt)
                && survey.applies()
                && !state.regression().isActive()
                && !state.regression().isAbandoned()
                && !survey.hasSeenJump()
                && state.incumbent().point() != null;
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        EvaluatedPoint best = Objects.requireNonNull(state.incumbent().point());
        hasLooked = true;
        return survey.lookForJump(best).counted((found, cost) -> {
            state.effort().discount(found ? 0 : cost);
            dueAt = Math.max(dueAt, constants.growth() * (double) state.effort().total());
            return best;
        });
    }

    @Override
    public boolean refined() {
        return true;
    }
}
