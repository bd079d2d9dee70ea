package org.adde.core.internal.auto;

import org.adde.api.search.Batch;
import org.adde.api.search.Search;
import org.adde.core.internal.run.RunControl;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;

/**
 * The policy of {@code auto}: it decides who proposes next and when to stop, and alone calls the evaluator. It never
 * looks at the budget, so a longer run begins as the shorter one did.
 */
final class Portfolio {
    private final Search search;
    private final RunControl control;
    private final SearchState state;
    private final BudgetAllocator allocator;

    Portfolio(Search search, SearchState state, BudgetAllocator allocator) {
        this.search = search;
        this.state = state;
        this.allocator = allocator;
        control = RunControl.of(search);
    }

    void run() {
        state.archive().add(search.start());
        state.visited().add(search.start());
        while (!state.visited().isEverything()) {
            play(allocator.next());
            if (state.stoppingRule().isMet(search.evaluations())
                    && !state.visited().isEverything()) {
                search.converged();
            }
        }
        control.exhausted();
    }

    private void play(SearchStrategy strategy) {
        long proposed = 0;
        Coroutine<EvaluatedPoint> turn = strategy.turn();
        while (!turn.isDone()) {
            proposed += turn.proposal().batch().size();
            evaluate(strategy, turn.proposal());
            turn = turn.resume();
        }
        state.incumbent().offer(turn.result(), search.evaluations());
        state.overheadLimit().update(search.evaluations());
        state.lead().note(strategy, turn.result(), search.evaluations());
        double extraShare = strategy.learns() ? state.lead().extraShare(strategy) : 0;
        allocator.charge(strategy, strategy.price() * (double) proposed, extraShare);
    }

    private void evaluate(SearchStrategy strategy, Proposal proposal) {
        Batch unvisited = state.visited().unvisitedOf(proposal.batch());
        if (unvisited.size() == 0) {
            control.checkLimits();
        } else {
            control.describeNextBatch(strategy.name(), proposal.method(), proposal.radius());
            search.evaluate(unvisited);
            state.archive().add(unvisited);
            state.visited().add(unvisited);
        }
        state.visited().recall(proposal.batch());
    }
}
