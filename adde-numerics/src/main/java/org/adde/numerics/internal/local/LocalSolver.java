package org.adde.numerics.internal.local;

import org.adde.numerics.internal.evaluation.Coroutine;

/** A method that goes from a point to a local optimum. An instance serves one run, and many solves at a time. */
public interface LocalSolver {

    /** Whether a problem with this many variables to move is within its limits of time and memory. */
    boolean canSolve(int variables);

    Coroutine<LocalResult> solve(LocalProblem problem);

    /** About how many multiplications its algebra has taken. */
    double operationsSoFar();
}
