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
    /** Regression models where the function is random, or expensive and noisy or rounded. */
    REGRESSION,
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
    /** Mixed-integer linear programs on the tangents of the outputs. */
    OUTER_APPROXIMATION,
    /** The same with some integers fixed, and a trust region. */
    LARGE_NEIGHBOURHOOD,
    /** The same with one factor of each product fixed. */
    UNDERCOVER,
    /** Local solves with fractional integers, which are rounded one at a time. */
    DIVING,
    /** Solving a linear model exactly. */
    LINEAR_MODEL,
    /** Searching within the bounds and variables that a model's presolve leaves. */
    PRESOLVE,
    /** Finding the edges of steps, and solving the cells between them. */
    CELL_SEARCH,
    /** Modelling an output there as a product of its variables' effects, where it is one. */
    LINKS,
    /** Solving along an edge that several variables move. */
    OBLIQUE_EDGES,
    /** A bundle method where the objective has a kink at the incumbent. */
    BUNDLE,
    /** Moving proposals onto the constraints that are formulas. */
    PROJECTION,
    /** Trying the other choices of the incumbent's categorical variables. */
    EXTENDED_POLL,
    /** Steps on a model of the points that the caller knew. */
    SURROGATE,
    /** Random candidates that models rank, where an expensive function fails or has flags. */
    CANDIDATE_SEARCH,
    /** Differential evolution. */
    EVOLUTION,
    /** Relaxed equalities early in each run of differential evolution. */
    EPSILON_LEVEL,
    /** Local solves from a population's best point. */
    POLISH
}
