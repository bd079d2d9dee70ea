package org.adde.core.internal.auto;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.approximation.MasterProblem;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.linear.BranchAndBound;
import org.adde.numerics.internal.linear.LinearProgram;
import org.adde.numerics.internal.linear.Relaxation;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Solves a problem that declares all its outputs linear, by one branch and bound. If that takes long, the other strategies
 * get their turns, and their points cut the tree.
 */
final class LinearModel implements SearchStrategy {
    /** The best solution is evaluated after this many nodes, so that a run which is stopped has it. */
    private static final int NODES_PER_ROUND = 100;

    private static final int ROUNDS_PER_TURN = 10;

    /** The problem's objective may be above the program's by this share of its terms, as rounding and margins have it. */
    private static final double AGREEMENT = 1e-7;

    private static final String INFEASIBLE = "the problem is linear, and no point meets its constraints exactly; the"
            + " search goes on only for the point that violates them least";

    private final SearchState state;
    private final Space space;
    private final Batch start;
    private final Consumer<String> warnings;
    private boolean ready;
    private @Nullable Linearisation model;
    private @Nullable BranchAndBound tree;
    private double leastCost = Double.POSITIVE_INFINITY;

    LinearModel(SearchState state, Batch start, Consumer<String> warnings) {
        this.warnings = warnings;
        this.state = state;
        this.start = start;
        space = state.space();
        ready = state.tuning().uses(Feature.LINEAR_MODEL)
                && (double) space.dimension() * space.constraintCount() <= Relaxation.MAX_ENTRIES
                && IntStream.rangeClosed(0, space.constraintCount()).allMatch(state.structure()::isLinear);
    }

    @Override
    public String name() {
        return "linear";
    }

    @Override
    public boolean isReady() {
        return ready;
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        if (tree != null) {
            return search(tree, Objects.requireNonNull(state.incumbent().point()), ROUNDS_PER_TURN);
        }
        ready = false;
        return origin().then(point -> point.isFailed()
                ? Coroutine.done(point)
                : state.local().lineariseLinear(point).then(this::begin));
    }

    @Override
    public boolean isUnfinished() {
        return tree != null && (!tree.isOver() || tree.isUnbounded());
    }

    /** The proof is of the program. It holds for the problem only if that has given the same optimum. */
    @Override
    public boolean provesOptimal(EvaluatedPoint best) {
        if (tree == null || model == null || !tree.isProven() || !best.isFeasible() || !Double.isFinite(leastCost)) {
            return false;
        }
        double expected = model.constant(0) + model.gradients().get(0).dot(best.x());
        double error =
                AGREEMENT * (model.gradients().get(0).absoluteDot(best.x()) + Math.abs(model.constant(0)) + AGREEMENT);
        return best.objective() <= leastCost + error && Math.abs(best.objective() - expected) <= error;
    }

    private Coroutine<EvaluatedPoint> origin() {
        if (start.size() > 0) {
            return Coroutine.done(new EvaluatedPoint(start, 0));
        }
        double[] x = new double[space.dimension()];
        Arrays.setAll(x, space::origin);
        return EvaluatedPoint.evaluate(x, new Proposal(new Batch(space), "point"));
    }

    private Coroutine<EvaluatedPoint> begin(Linearisation linearisation) {
        model = linearisation;
        state.tangents().add(linearisation);
        LinearProgram program =
                new MasterProblem(space, state.tangents(), linearisation, MasterProblem.Nonconvex.CUTS).program();
        tree = BranchAndBound.exact(program, state.checkpoint()).orElse(null);
        if (tree == null) {
            warnings.accept(INFEASIBLE);
        }
        return tree == null ? Coroutine.done(linearisation.at()) : search(tree, linearisation.at(), ROUNDS_PER_TURN);
    }

    private Coroutine<EvaluatedPoint> search(BranchAndBound nodes, EvaluatedPoint best, int rounds) {
        if (best.isFeasible() && best.objective() < leastCost) {
            leastCost = best.objective();
            nodes.cutOff(leastCost);
        }
        double before = nodes.operations();
        BranchAndBound.Solution solution = nodes.search(NODES_PER_ROUND).orElse(null);
        state.effort().addOperations(nodes.operations() - before);
        ready = !nodes.isOver();
        if (nodes.isProven() && solution == null && leastCost == Double.POSITIVE_INFINITY) {
            warnings.accept(INFEASIBLE);
        }
        Coroutine<EvaluatedPoint> found = Coroutine.done(best);
        if (solution != null) {
            leastCost = solution.cost();
            found = state.assignments()
                    .settle(Arrays.copyOf(solution.x(), space.dimension()))
                    .map(point -> point.beats(best) ? point : best);
        }
        return found.then(point -> {
            if (provesOptimal(point)) {
                state.local()
                        .bestOptimum()
                        .replace(Objects.requireNonNull(model).movedTo(point));
            }
            return ready && rounds > 1 ? search(nodes, point, rounds - 1) : Coroutine.done(point);
        });
    }
}
