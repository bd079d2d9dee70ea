package org.adde.core.internal.auto;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.approximation.MasterProblem;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.linear.BranchAndBound;
import org.adde.numerics.internal.linear.LinearProgram;
import org.jspecify.annotations.Nullable;

/**
 * What the strategies on linearised constraints share: a {@link MasterProblem} chooses the integers, a local solve finds
 * the reals for them, and the tangents there improve every later master problem.
 */
final class MasterSolver {
    /** What it costs to build a master problem and find it infeasible, in multiplications: once, and for each row. */
    private static final double PER_PROGRAM = 1e5;

    private static final double PER_ROW = 1e3;

    /**
     * What a master problem gave.
     *
     * @param x its best point
     * @param relaxed its optimum with fractional integers
     * @param complete whether its tree was searched to the end
     */
    @SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
    record Answer(Optional<double[]> x, Optional<double[]> relaxed, boolean complete) {}

    private final SearchState state;
    private final Space space;
    private final Proposal trial;
    private @Nullable Linearisation best;
    private @Nullable Linearisation latest;

    MasterSolver(SearchState state) {
        this.state = state;
        space = state.space();
        trial = new Proposal(new Batch(space), "move");
    }

    /** The tangents at the incumbent. They are measured again only after a clear gain. */
    Coroutine<Linearisation> atIncumbent() {
        EvaluatedPoint incumbent = Objects.requireNonNull(state.incumbent().point());
        if (best != null && !incumbent.clearlyBeats(best.at())) {
            return Coroutine.done(best);
        }
        state.assignments().add(incumbent.x());
        return linearise(incumbent);
    }

    /** The tangents that were measured last. */
    Linearisation latest() {
        return Objects.requireNonNull(latest);
    }

    /** The master problem around a point, with every variable free. */
    MasterProblem around(Linearisation centre, MasterProblem.Nonconvex nonconvex) {
        return new MasterProblem(space, state.tangents(), centre, nonconvex);
    }

    /** Its best point with integers that have not been tried, and that is expected to beat a rival if there is one. */
    Answer solve(MasterProblem master, @Nullable EvaluatedPoint rival, double nodes) {
        return solve(master.program(), rival, nodes, state.assignments()::isNew);
    }

    /** Its best point, whether or not the integers have been tried. */
    Answer solveAgain(MasterProblem master, double nodes) {
        return solve(master.program(), null, nodes, x -> true);
    }

    /** Solves for the reals of an answer, and takes the tangents there; empty if it has no point with values. */
    Coroutine<Optional<Linearisation>> follow(Answer answer, EvaluatedPoint rival) {
        return answer.x()
                .map(x -> state.assignments().solve(x, rival).then(this::lineariseUnlessFailed))
                .orElse(Coroutine.done(Optional.empty()));
    }

    /** Evaluates a point and takes the tangents there; empty if it has no values. */
    Coroutine<Optional<Linearisation>> lineariseAt(double[] x) {
        return EvaluatedPoint.evaluate(x, trial).then(this::lineariseUnlessFailed);
    }

    private Answer solve(
            LinearProgram program, @Nullable EvaluatedPoint rival, double nodes, Predicate<double[]> isWanted) {
        state.effort().addOperations(PER_PROGRAM + PER_ROW * program.rows().size());
        BranchAndBound tree =
                BranchAndBound.heuristic(program, isWanted, state.checkpoint()).orElse(null);
        if (tree == null) {
            return new Answer(Optional.empty(), Optional.empty(), true);
        }
        if (rival != null) {
            tree.cutOff(rival.objectiveToBeat());
        }
        Optional<double[]> x = tree.search(nodes).map(solution -> Arrays.copyOf(solution.x(), space.dimension()));
        state.effort().addOperations(tree.operations());
        return new Answer(x, tree.rootOptimum(), tree.isOver());
    }

    private Coroutine<Optional<Linearisation>> lineariseUnlessFailed(EvaluatedPoint point) {
        return point.isFailed()
                ? Coroutine.done(Optional.empty())
                : linearise(point).map(Optional::of);
    }

    private Coroutine<Linearisation> linearise(EvaluatedPoint point) {
        return state.local().linearise(point).map(linearisation -> {
            state.tangents().add(linearisation);
            latest = linearisation;
            best = best == null || point.beats(best.at()) ? linearisation : best;
            return linearisation;
        });
    }
}
