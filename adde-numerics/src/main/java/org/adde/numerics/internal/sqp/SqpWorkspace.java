package org.adde.numerics.internal.sqp;

import org.adde.numerics.internal.qp.QpSolver;
import org.adde.numerics.internal.qp.QuadraticProgram;
import org.adde.numerics.internal.tuning.Tuning;

/** The large arrays of the subproblems of one size, and the sparsity that they have shown. Solves share them. */
final class SqpWorkspace {
    /** From this size on, the algebra between two evaluations takes long enough to need a look at the clock. */
    private static final int SLOW_FROM_ENTRIES = 100_000;

    final QuadraticProgram program;
    final QpSolver solver;

    SqpWorkspace(int variables, int constraints, Tuning tuning, Runnable checkpoint) {
        boolean slow = (long) variables * (variables + constraints) > SLOW_FROM_ENTRIES;
        program = new QuadraticProgram(variables, constraints, tuning);
        solver = QpSolver.of(program, tuning, slow ? checkpoint : () -> {});
    }
}
