package org.adde.numerics.internal.qp;

import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** A method for one {@link QuadraticProgram}, whose values its owner changes between solves. */
public interface QpSolver {

    /**
     * Solves the program, once its Hessian has been made convex enough.
     *
     * @param previous the solution of a similar program, whose active set is a guess at this one's
     */
    QpSolution solve(@Nullable QpSolution previous);

    /** About how many multiplications one factorisation takes. */
    double operations();

    /** And how many all solves so far have taken, with their other work counted in the same coin. */
    double operationsSoFar();

    /** The method that suits a program. The checkpoint runs often during long algebra, and may end it by throwing. */
    static QpSolver of(QuadraticProgram program, Tuning tuning, Runnable checkpoint) {
        return program.isLarge()
                ? new SparseQpSolver(program, checkpoint)
                : new DualActiveSet(program, tuning, checkpoint);
    }
}
