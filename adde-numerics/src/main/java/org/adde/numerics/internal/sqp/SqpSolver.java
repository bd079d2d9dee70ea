package org.adde.numerics.internal.sqp;

import java.util.HashMap;
import java.util.Map;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.local.LocalProblem;
import org.adde.numerics.internal.local.LocalResult;
import org.adde.numerics.internal.local.LocalSolver;
import org.adde.numerics.internal.tuning.Tuning;

/** {@link TrustRegionSqp} as a {@link LocalSolver}. */
public final class SqpSolver implements LocalSolver {
    /** Past these sizes the dense algebra takes too much time and memory. */
    public static final int MAX_VARIABLES = 2000;

    public static final long MAX_JACOBIAN_ENTRIES = 2_500_000;

    private final Space space;
    private final Tuning tuning;
    private final Runnable checkpoint;
    private final Map<Integer, SqpWorkspace> workspaces = new HashMap<>();

    /** The checkpoint runs often during long algebra, and may end it by throwing. */
    public SqpSolver(Space space, Tuning tuning, Runnable checkpoint) {
        this.space = space;
        this.tuning = tuning;
        this.checkpoint = checkpoint;
    }

    @Override
    public boolean canSolve(int variables) {
        return variables <= MAX_VARIABLES && variables * (1L + space.constraintCount()) <= MAX_JACOBIAN_ENTRIES;
    }

    @Override
    public Coroutine<LocalResult> solve(LocalProblem problem) {
        SqpWorkspace workspace = workspaces.computeIfAbsent(
                problem.variables().count(), n -> new SqpWorkspace(n, space.constraintCount(), tuning, checkpoint));
        return TrustRegionSqp.solve(problem, space, workspace, tuning);
    }

    @Override
    public double operationsSoFar() {
        double sum = 0;
        for (SqpWorkspace workspace : workspaces.values()) {
            sum += workspace.solver.operationsSoFar();
        }
        return sum;
    }
}
