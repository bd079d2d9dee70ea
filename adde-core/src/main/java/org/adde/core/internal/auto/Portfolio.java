package org.adde.core.internal.auto;

import java.util.Optional;
import org.adde.api.search.Batch;
import org.adde.api.search.Search;
import org.adde.core.internal.run.RunControl;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.formulas.FormulaRepair;
import org.adde.numerics.internal.tuning.Feature;

/**
 * The policy of {@code auto}: it decides who proposes next and when to stop, and alone calls the evaluator. It never
 * looks at the budget, so a longer run begins as the shorter one did.
 */
final class Portfolio {
    private final Search search;
    private final RunControl control;
    private final SearchState state;
    private final BudgetAllocator allocator;
    private final Optional<FormulaRepair> repair;

    Portfolio(Search search, SearchState state, BudgetAllocator allocator) {
        this.search = search;
        this.state = state;
        this.allocator = allocator;
        control = RunControl.of(search);
        repair = state.formulas()
                .filter(formulas -> state.tuning().uses(Feature.PROJECTION))
                .map(formulas ->
                        new FormulaRepair(state.space(), formulas, state.random(), state.tuning(), state.checkpoint()));
    }

    void run() {
        noteIfRandom();
        state.archive().add(search.start());
        state.visited().add(search.start());
        do {
            play(allocator.next());
            if (state.stoppingRule().isMet(state.effort().total())
                    && !state.visited().isEverything()
                    && !allocator.hasUnfinished()) {
                search.converged();
            }
        } while (!state.visited().isEverything());
        control.exhausted();
    }

    private void play(SearchStrategy strategy) {
        double cost = -state.effort().overhead();
        Coroutine<EvaluatedPoint> turn = strategy.turn();
        while (!turn.isDone()) {
            cost += turn.proposal().isRepeat() ? 0 : turn.proposal().batch().size();
            answer(strategy, turn.proposal());
            turn = turn.resume();
        }
        state.local().bestOptimum().takeNews().ifPresent(control::noteOptimum);
        state.regression().best().ifPresent(best -> control.recommend(best.x()));
        cost += state.effort().overhead();
        long effort = state.effort().total();
        state.incumbent().offer(turn.result(), effort);
        state.overheadLimit().update(effort);
        state.lead().note(strategy, turn.result(), effort);
        double extraShare = strategy.learns() ? state.lead().extraShare(strategy) : 0;
        allocator.charge(strategy, strategy.price() * cost, extraShare);
        EvaluatedPoint best = state.incumbent().point();
        if (best != null && strategy.provesOptimal(best)) {
            control.optimal();
        }
    }

    private void answer(SearchStrategy strategy, Proposal proposal) {
        double[][] gradients = proposal.gradients();
        if (proposal.isRepeat()) {
            control.describeNextBatch(strategy.name(), proposal.method(), proposal.radius());
            long before = search.evaluations();
            control.repeat(proposal.batch());
            state.effort().discount(search.evaluations() - before);
            noteIfRandom();
            return;
        }
        if (gradients == null && !proposal.relaxed()) {
            if (repair.isEmpty()) {
                evaluate(strategy, proposal, proposal.batch());
            } else {
                repair.get().evaluate(proposal, batch -> evaluate(strategy, proposal, batch));
            }
            return;
        }
        control.describeNextBatch(strategy.name(), proposal.method(), proposal.radius());
        if (gradients == null) {
            control.evaluateRelaxed(proposal.batch());
        } else {
            control.differentiate(proposal.batch(), gradients);
            state.effort().addDerivatives();
        }
    }

    private void noteIfRandom() {
        if (control.isRandom()) {
            state.archive().revise(state.archive().traits().asRandom());
        }
    }

    private void evaluate(SearchStrategy strategy, Proposal proposal, Batch batch) {
        Batch unvisited = state.visited().unvisitedOf(batch);
        if (unvisited.size() == 0) {
            control.checkLimits();
        } else {
            control.describeNextBatch(strategy.name(), proposal.method(), proposal.radius());
            search.evaluate(unvisited);
            state.archive().add(unvisited);
            state.visited().add(unvisited);
        }
        state.visited().recall(batch);
    }
}
