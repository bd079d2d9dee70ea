package org.adde.core.internal.auto;

import java.util.List;
import java.util.Optional;
import org.adde.api.search.Rng;
import org.adde.numerics.internal.approximation.MasterProblem.Nonconvex;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;

/**
 * Outer approximation (Duran and Grossmann, 1986): a turn is one master problem in all the integers. On a convex problem
 * that leads to the optimum in a few turns. On others it tries each way to treat what is not convex, at random.
 */
final class OuterApproximation implements SearchStrategy {
    record Constants(
            // The most nodes for the first master problem.
            @Constant(200) double firstNodes,
            // After one that they leave without a point, there are this many times more.
            @Constant(value = 1.5, off = 1) double growth,
            // While no point is feasible, the probability of linearising at the last point and not at the best.
            @Constant(value = 0.7, off = 0) double walk,
            // The probability of asking for the next best integers, after a master problem that saw no gain at all.
            @Constant(value = 0.5, off = 0) double nextBest,
            // The price of such a turn.
            @Constant(value = 4, off = 1) double priceWhenExhausted) {}

    private static final List<Nonconvex> TREATMENTS = List.of(Nonconvex.values());

    private final Constants constants;
    private final SearchState state;
    private final MasterSolver master;
    private final Rng random;
    private double nodes;
    private boolean begun;
    private boolean found;
    private boolean exhausted;

    OuterApproximation(SearchState state, MasterSolver master) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        this.master = master;
        random = state.random();
        nodes = constants.firstNodes();
    }

    @Override
    public String name() {
        return "approximation";
    }

    @Override
    public boolean isReady() {
        return state.tuning().uses(Feature.OUTER_APPROXIMATION) && state.canChooseIntegers();
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        return master.atIncumbent()
                .then(best -> next(best).map(end -> end.orElse(best).at()));
    }

    @Override
    public boolean refined() {
        return !found;
    }

    @Override
    public double price() {
        return state.priceOfAlgebra() * (exhausted ? constants.priceWhenExhausted() : 1);
    }

    private Coroutine<Optional<Linearisation>> next(Linearisation best) {
        Nonconvex nonconvex = begun ? TREATMENTS.get(random.nextInt(TREATMENTS.size())) : Nonconvex.CUTS;
        Linearisation centre = !best.at().isFeasible() && random.flip(constants.walk()) ? master.latest() : best;
        EvaluatedPoint rival = exhausted && random.flip(constants.nextBest()) ? null : best.at();
        MasterSolver.Answer answer = master.solve(master.around(centre, nonconvex), rival, nodes);
        answer.relaxed().ifPresent(state.neighbourhoods()::noteRelaxation);
        begun = true;
        found = answer.x().isPresent();
        exhausted = !found && answer.complete();
        nodes *= found || exhausted ? 1 : constants.growth();
        // A random point may show that an output is not as convex as it seemed, and so open the search again.
        return exhausted ? master.lineariseAt(state.randomPoint()) : master.follow(answer, best.at());
    }
}
