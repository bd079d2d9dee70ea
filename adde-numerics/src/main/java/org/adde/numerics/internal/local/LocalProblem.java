package org.adde.numerics.internal.local;

import java.util.Collection;
import java.util.List;
import org.adde.numerics.internal.derivatives.DerivativeSource;
import org.adde.numerics.internal.derivatives.MeasuredHessian;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.jspecify.annotations.Nullable;

/**
 * What a local solver is to do.
 *
 * @param radius the longest first step, as a share of each variable's scale
 * @param incumbent the best point that the run has from elsewhere; a solve that cannot beat it is pruned
 * @param knownOptima a solve that heads for one of these is pruned
 * @param hessian what the objective's Hessian begins as
 */
public record LocalProblem(
        EvaluatedPoint start,
        ScaledVariables variables,
        DerivativeSource derivatives,
        double radius,
        Aim aim,
        @Nullable EvaluatedPoint incumbent,
        Collection<EvaluatedPoint> knownOptima,
        @Nullable MeasuredHessian hessian) {

    /** How the constraints are to be treated. */
    public enum Aim {
        /** Anywhere within their tolerances. Those that conflict are traded each in its own scale. */
        OPTIMUM,
        /** Those that conflict are traded as results are judged, by the plain sum of their violations. */
        LEAST_VIOLATION,
        /** Equalities are to hold exactly, and not just within their tolerances. */
        EXACT_EQUALITIES,
        /** As {@link #OPTIMUM}, but only the first six digits matter. */
        ROUGH_OPTIMUM
    }

    /** Two points within this scaled distance belong to one optimum. */
    public static final double SAME_OPTIMUM_WITHIN = 0.02;

    /** A solve that knows nothing of the rest of the run. */
    public LocalProblem(
            EvaluatedPoint start, ScaledVariables variables, DerivativeSource derivatives, double radius, Aim aim) {
        this(start, variables, derivatives, radius, aim, null, List.of(), null);
    }

    LocalProblem prunedBy(@Nullable EvaluatedPoint best, Collection<EvaluatedPoint> optima) {
        return new LocalProblem(start, variables, derivatives, radius, aim, best, optima, hessian);
    }

    LocalProblem beginningWith(@Nullable MeasuredHessian measured) {
        return new LocalProblem(start, variables, derivatives, radius, aim, incumbent, knownOptima, measured);
    }
}
