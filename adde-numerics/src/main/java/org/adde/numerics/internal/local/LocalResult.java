package org.adde.numerics.internal.local;

import org.adde.numerics.internal.derivatives.Jacobian;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/**
 * How a local solve ended.
 *
 * @param best the best point on its way
 * @param jacobian the last one that it measured
 */
public record LocalResult(EvaluatedPoint best, Status status, Jacobian jacobian) {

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
