package org.adde.numerics.internal.tuning;

/** A feature of {@code auto} that the ablation switches off, to measure what it contributes. */
public enum Feature {
    /** Reusing constant derivatives, and differencing several variables with one probe. */
    SPARSITY,
    /** Further steps on one Jacobian, which each evaluation corrects. */
    SECANT_STEPS,
    /** Following the curvature of the constraints within one step. */
    SECOND_ORDER_CORRECTION,
    /** Detecting curvature that belongs to one variable alone. */
    SEPARABILITY,
    /** Ending a local solve that heads for a known or a worse optimum. */
    EARLY_TERMINATION,
    /** Large difference steps where noise or rounding stalls a local solve. */
    IMPLICIT_FILTERING,
    /** Scaling variables near 0 by their own size. */
    SMALL_SCALES,
    /** Small central differences where the error of forward ones ends a local solve. */
    REFINEMENT,
    /** Putting variables on the bounds that an infeasible local solve has all but reached. */
    SNAPPING,
    /** Local solves that move the integer variables in rounded steps. */
    INTEGER_STEPS,
    /** Local solves from random points. */
    MULTISTART,
    /** Local solves from near a good optimum. */
    BASIN_HOPPING,
    /** Beginning those solves with the Hessian of that optimum. */
    MEASURED_HESSIAN,
    /** Random moves of a few variables, which may go uphill. */
    LATE_ACCEPTANCE,
    /** Steady-state evolution where all variables are integers. */
    STEADY_STATE,
    /** Trying the whole numbers next to the incumbent's. */
    INTEGER_NEIGHBOURHOOD,
    /** Differential evolution. */
    EVOLUTION,
    /** Relaxed equalities early in each run of differential evolution. */
    EPSILON_LEVEL,
    /** Local solves from a population's best point. */
    POLISH
}
