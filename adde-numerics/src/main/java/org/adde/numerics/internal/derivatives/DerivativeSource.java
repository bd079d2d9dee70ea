package org.adde.numerics.internal.derivatives;

import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/** Where a local solver gets its Jacobians. */
public interface DerivativeSource {

    /** The Jacobian at a point. Unless it is to be complete, derivatives that have never changed may be reused. */
    Coroutine<Jacobian> jacobian(EvaluatedPoint at, ScaledVariables variables, boolean complete);

    /** The distance over which a derivative is measured, as a share of each variable's scale. */
    double differenceStep();

    /** Whether a Jacobian is the problem's own, and so costs no more than a step. */
    default boolean isExact() {
        return false;
    }
}
