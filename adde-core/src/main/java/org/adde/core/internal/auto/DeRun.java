package org.adde.core.internal.auto;

import java.util.function.LongSupplier;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.core.internal.de.Evolution;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;

/**
 * One population under SHADE (Tanabe and Fukunaga, 2013), with equalities relaxed at first by the epsilon level
 * (Takahama and Sakai, 2006). Its best point is polished by a local solve now and then, but never put back, so that
 * each population is an independent search.
 */
final class DeRun {
    record Constants(
            // The first polish comes after the evaluations of this many generations.
            @Constant(value = 10, off = 0) double generationsBeforePolish,
            // The next comes after this many times the evaluations of the last.
            @Constant(value = 4, off = 0) double evaluationsBetweenPolishes,
            // Once this many polishes in a row find the same optimum, a feasible population need not finish.
            @Constant(value = 3, off = Constant.NO_LIMIT) double confirmingPolishes,
            // The probability that a child's new choice is any, and not that of another member.
            @Constant(value = 0.1, off = 0) double freshChoice) {}

    private final Constants constants;
    private final SearchState state;
    private final Evolution evolution;
    private final LongSupplier evaluations;
    private final double relaxedGenerations;
    private final StagnationTest stagnation;
    private int generation;

    private boolean feasible;
    private boolean stagnant;
    private double polishDueAt;
    private @Nullable EvaluatedPoint lastPolished;
    private @Nullable EvaluatedPoint lastOptimum;
    private int confirmations;

    DeRun(SearchState state, Evolution evolution, LongSupplier evaluations, double relaxedGenerations) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        this.evolution = evolution;
        this.evaluations = evaluations;
        this.relaxedGenerations = relaxedGenerations;
        stagnation = new StagnationTest(state.space().dimension(), state.tuning());
    }

    Coroutine<EvaluatedPoint> populate(int size) {
        return Coroutine.evaluate(new Proposal(evolution.sample(size), "sample"))
                .map(samples -> {
                    evolution.adoptSample(new Batch(state.space()));
                    polishDueAt = (double) evaluations.getAsLong() + constants.generationsBeforePolish() * size;
                    return EvaluatedPoint.bestOf(samples);
                });
    }

    Coroutine<EvaluatedPoint> nextGeneration() {
        boolean relaxed = generation < relaxedGenerations;
        Batch children = evolution.breed(relaxed ? generation / relaxedGenerations : 1);
        inheritChoices(children);
        return Coroutine.evaluate(new Proposal(children, "generation")).then(evaluated -> {
            evolution.select();
            generation++;
            EvaluatedPoint best = EvaluatedPoint.bestOf(evolution.population());

            feasible = best.isFeasible();
            stagnant = !relaxed
                    && stagnation.isStagnant(
                            evolution.population(), best, state.incumbent().point());
            return isPolishDue(best) ? polish(best) : Coroutine.done(best);
        });
    }

    /** Evolution is slow to finish, and need not once the polish has shown where it would end. */
    boolean isOver() {
        return stagnant || (confirmations >= constants.confirmingPolishes() && stagnation.isAllFeasible());
    }

    /** Whether it has had this many generations, and the last one relaxed nothing. */
    boolean hasRunStrictlyFor(double generations) {
        return generation > relaxedGenerations && generation >= generations;
    }

    boolean isFeasible() {
        return feasible;
    }

    /** A difference of choices means nothing, so a child that took its donor's takes a random member's instead. */
    private void inheritChoices(Batch children) {
        Space space = state.space();
        Batch population = evolution.population();
        for (int j = 0; j < space.dimension(); j++) {
            for (int i = 0; space.isCategorical(j) && i < children.size(); i++) {
                if (children.point(i)[j] != population.point(i)[j]) {
                    children.point(i)[j] = state.random().flip(constants.freshChoice())
                            ? space.sample(j, state.random())
                            : population.point(state.random().nextInt(population.size()))[j];
                }
            }
        }
    }

    private boolean isPolishDue(EvaluatedPoint best) {
        return state.tuning().uses(Feature.POLISH)
                && state.overheadLimit().allowsLocalSolves()
                && (lastPolished == null || best.beats(lastPolished))
                && (stagnant || (double) evaluations.getAsLong() >= polishDueAt);
    }

    private Coroutine<EvaluatedPoint> polish(EvaluatedPoint best) {
        return state.local().solve(best, state.incumbent().point()).counted((optimum, cost) -> {
            polishDueAt = (double) evaluations.getAsLong() + constants.evaluationsBetweenPolishes() * cost;
            boolean asBefore = lastOptimum != null
                    && (!lastOptimum.clearlyBeats(optimum) || state.local().isSameOptimum(lastOptimum, optimum))
                    && !optimum.clearlyBeats(lastOptimum);
            confirmations = asBefore && optimum.beats(best) ? confirmations + 1 : 0;
            lastPolished = best;
            lastOptimum = optimum;
            return optimum;
        });
    }
}
