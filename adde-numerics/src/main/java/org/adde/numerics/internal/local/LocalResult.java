package org.adde.numerics.internal.local;

import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/** The best point on the way of a local solve, and why the solve ended. */
public record LocalResult(EvaluatedPoint best, Status status) {

    /** Why a local solve ended. */
    public enum Status {
        /** No step is left for which the model predicts a reduction that is worth having. */
        CONVERGED,
        /** Steps shorter than the differences fail, although the model still predicts a clear gain. */
        IMPRECISE,
        /** The function does not follow its derivatives, progress has all but stopped, or a subproblem is unsolved. */
        STALLED,
        /** It was not going to beat the incumbent. */
        PRUNED
    }

    /** Whether the point is a feasible local optimum, as far as its differences can tell. */
    boolean isOptimum() {
        return (status == Status.CONVERGED || status == Status.IMPRECISE) && best.isFeasible();
    }
}
