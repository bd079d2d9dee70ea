package org.adde.numerics.internal.qp;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves a large program on sparse factors. It tries the active set of the previous solution first. Where that is too far
 * off, the interior-point method finds the right one, and the active-set method then puts the point exactly on it.
 */
final class SparseQpSolver implements QpSolver {
    private final QuadraticProgram program;
    private final KktSystem system;

    SparseQpSolver(QuadraticProgram program, Runnable checkpoint) {
        this.program = program;
        system = new KktSystem(program, checkpoint);
    }

    @Override
    public QpSolution solve(@Nullable QpSolution previous) {
        system.load();
        return Optional.ofNullable(previous).flatMap(this::fromActiveSet).orElseGet(() -> {
            system.resetShift();
            QpSolution interior = new InteriorPoint(program, system).solve();
            system.resetShift();
            return fromActiveSet(interior).orElse(interior);
        });
    }

    @Override
    public double operations() {
        return system.operations();
    }

    @Override
    public double operationsSoFar() {
        return system.operationsSoFar();
    }

    private Optional<QpSolution> fromActiveSet(QpSolution guess) {
        return new PrimalDualActiveSet(program, system, guess).solve();
    }
}
