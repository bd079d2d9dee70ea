package org.adde.core.internal.auto;

import java.util.BitSet;
import org.adde.api.search.Rng;
import org.adde.numerics.internal.approximation.MasterProblem;
import org.adde.numerics.internal.approximation.MasterProblem.Nonconvex;
import org.adde.numerics.internal.approximation.Neighbourhoods;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Large neighbourhood search: a turn is one master problem with some of the integers fixed, and with a trust region where
 * the outputs are not convex (Exler and Schittkowski, 2007). When that stops gaining, it kicks the point and goes on from
 * wherever that leads, as iterated local search does.
 */
final class LargeNeighbourhoodSearch implements SearchStrategy {
    record Constants(
            // The most nodes for a master problem.
            @Constant(60) double nodes,
            // The probability that what is not convex is replaced by its tangent in a trust region, and not by cuts.
            @Constant(value = 0.6, off = 0) double tangent,
            // It kicks after this many turns without a gain.
            @Constant(value = 10, off = Constant.NO_LIMIT) double patience,
            // The probability that it kicks the incumbent, and not the point that it has come to.
            @Constant(value = 0.5, off = 1) double returning,
            // The probability that a kick moves the point of the tangents, and does not force an integer to change.
            @Constant(value = 0.5, off = 0) double relinearising) {}

    private final Constants constants;
    private final SearchState state;
    private final MasterSolver master;
    private final Rng random;
    private final Neighbourhoods neighbourhoods;
    private @Nullable Linearisation current;
    private @Nullable Linearisation bestSeen;
    private int idleTurns;
    private boolean found;

    LargeNeighbourhoodSearch(SearchState state, MasterSolver master) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        this.master = master;
        random = state.random();
        neighbourhoods = state.neighbourhoods();
    }

    @Override
    public String name() {
        return "large-neighbourhood";
    }

    @Override
    public double price() {
        return state.priceOfAlgebra();
    }

    @Override
    public boolean isReady() {
        return state.tuning().uses(Feature.LARGE_NEIGHBOURHOOD) && (state.canChooseIntegers() || hasSeveralOptima());
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        return master.atIncumbent().then(best -> {
            if (bestSeen == null || best.at().clearlyBeats(bestSeen.at())) {
                bestSeen = best;
                moveTo(best);
            }
            boolean kicks = ++idleTurns > constants.patience() || !state.canChooseIntegers();
            Linearisation centre = current == null || (kicks && random.flip(constants.returning())) ? best : current;
            return (kicks ? kick(centre) : Coroutine.done(improve(centre)))
                    .then(answer -> master.follow(answer, kicks ? best.at() : centre.at()))
                    .map(end -> {
                        found = end.isPresent();
                        end.filter(tried -> kicks || tried.at().clearlyBeats(centre.at()))
                                .ifPresent(this::moveTo);
                        return end.orElse(best).at();
                    });
        });
    }

    @Override
    public boolean refined() {
        return !found;
    }

    /** Without integers only kicks are left. They pay where there are many optima, and tangents cost next to nothing. */
    private boolean hasSeveralOptima() {
        EvaluatedPoint best = state.incumbent().point();
        return best != null
                && state.structure().derivatives().isPresent()
                && !state.archive().traits().noisy()
                && state.archive().localOptima().stream().anyMatch(best::clearlyBeats);
    }

    private void moveTo(Linearisation point) {
        current = point;
        idleTurns = 0;
    }

    private MasterSolver.Answer improve(Linearisation centre) {
        MasterSolver.Answer answer = master.solve(neighbourhoodOf(centre), centre.at(), constants.nodes());
        neighbourhoods.adapt(answer.complete());
        return answer;
    }

    private Coroutine<MasterSolver.Answer> kick(Linearisation centre) {
        BitSet reals = state.tangents().nonconvexVariables();
        reals.andNot(Box.integersOf(state.space()));
        if (!state.canChooseIntegers()) {
            reals.set(0, reals.isEmpty() ? state.space().dimension() : 0);
            return relinearise(centre, reals);
        }
        if (!reals.isEmpty() && random.flip(constants.relinearising())) {
            return relinearise(centre, reals);
        }
        MasterProblem problem = neighbourhoodOf(centre);
        neighbourhoods.forceChange(problem.box(), centre.x());
        MasterSolver.Answer answer = master.solve(problem, null, constants.nodes());
        if (answer.x().isEmpty()) {
            neighbourhoods.adapt(answer.complete());
        }
        return Coroutine.done(answer);
    }

    /** The same integers may have a better optimum, to which the tangents at other values of some reals lead. */
    private Coroutine<MasterSolver.Answer> relinearise(Linearisation centre, BitSet reals) {
        double[] x = centre.x().clone();
        double share = StrictMath.pow(reals.cardinality(), -random.nextDouble());
        reals.stream()
                .filter(j -> random.flip(share))
                .forEach(j -> x[j] = state.space().sample(j, random));
        return master.lineariseAt(x).map(moved -> {
            MasterProblem problem = master.around(moved.orElse(centre), Nonconvex.TANGENT);
            neighbourhoods.fixSome(problem.box(), centre.x());
            return master.solveAgain(problem, constants.nodes());
        });
    }

    private MasterProblem neighbourhoodOf(Linearisation centre) {
        MasterProblem problem = random.flip(constants.tangent())
                ? master.around(centre, Nonconvex.TANGENT).inTrustRegion(random)
                : master.around(centre, Nonconvex.CUTS);
        neighbourhoods.fixSome(problem.box(), centre.x());
        return problem;
    }
}
