package org.adde.core.internal.auto;

import org.adde.api.search.Rng;
import org.adde.numerics.internal.approximation.Interactions;
import org.adde.numerics.internal.approximation.MasterProblem;
import org.adde.numerics.internal.approximation.MasterProblem.Nonconvex;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;

/**
 * The Undercover heuristic (Berthold and Gleixner, 2014): fixes one factor of every product, and solves the master
 * problem in the other variables, where it is then exact. The factors come from the point that was tried last, so it
 * repairs what the tangents of a product got wrong there.
 */
final class Undercover implements SearchStrategy {
    record Constants(
            // It waits for this many linearisations, which show what is not convex.
            @Constant(value = 10, off = 0) double linearisations,
            // The most nodes for a master problem under a cover.
            @Constant(300) double nodes,
            // The same for one that only finds a new point, where no other strategy has left one.
            @Constant(30) double nodesOfMove,
            // The probability that the factors come from the incumbent.
            @Constant(value = 0.1, off = 0) double atIncumbent) {}

    private final Constants constants;
    private final SearchState state;
    private final MasterSolver master;
    private final Rng random;
    private @Nullable Interactions interactions;
    private @Nullable Linearisation lastRepaired;

    Undercover(SearchState state, MasterSolver master) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        this.master = master;
        random = state.random();
    }

    @Override
    public String name() {
        return "undercover";
    }

    @Override
    public double price() {
        return state.priceOfAlgebra();
    }

    @Override
    public boolean isReady() {
        if (interactions != null) {
            return interactions.exist();
        }
        return state.tuning().uses(Feature.UNDERCOVER)
                && state.canChooseIntegers()
                && state.tangents().count() > constants.linearisations()
                && state.tangents().nonconvexVariables().cardinality() > 1;
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        Interactions known = interactions;
        return master.atIncumbent()
                .then(best -> known == null ? measure(best) : centre(best).then(centre -> repair(centre, known, best)));
    }

    /** At a random point, since a factor of 0 hides the others. */
    private Coroutine<EvaluatedPoint> measure(Linearisation best) {
        return master.lineariseAt(state.randomPoint())
                .then(base -> Interactions.measure(
                        state.space(), state.tangents(), state.local()::linearise, base.orElse(best)))
                .map(measured -> {
                    interactions = measured;
                    return best.at();
                });
    }

    private Coroutine<Linearisation> centre(Linearisation best) {
        if (random.flip(constants.atIncumbent())) {
            return Coroutine.done(best);
        }
        if (!master.latest().equals(lastRepaired)) {
            return Coroutine.done(master.latest());
        }
        Linearisation from = random.flip(0.5) ? best : master.latest();
        MasterProblem move = master.around(from, Nonconvex.TANGENT).inTrustRegion(random);
        return master.follow(master.solve(move, best.at(), constants.nodesOfMove()), best.at())
                .map(reached -> reached.orElse(from));
    }

    private Coroutine<EvaluatedPoint> repair(Linearisation centre, Interactions known, Linearisation best) {
        lastRepaired = master.latest();
        MasterProblem problem = master.around(centre, Nonconvex.TANGENT);
        known.cover(random).stream().forEach(j -> problem.box().fix(j, centre.x()[j]));
        return master.follow(master.solve(problem, best.at(), constants.nodes()), best.at())
                .map(end -> end.filter(tried -> tried.at().beats(centre.at()))
                        .orElse(centre)
                        .at());
    }
}
