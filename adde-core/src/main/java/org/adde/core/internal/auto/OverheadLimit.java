package org.adde.core.internal.auto;

import org.adde.numerics.internal.local.LocalSearch;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * Rations local solves that have stopped gaining, where their algebra is costly. On a large sparse problem a step takes
 * milliseconds and its Jacobian only a few evaluations, so solves that confirm an optimum could take hours. It counts
 * operations and not time, so that a seed still gives one result. An expensive problem has no limit.
 */
final class OverheadLimit {
    record Constants(
            // The multiplications in factorisations that are allowed for each evaluation of the run.
            @Constant(value = 3e5, off = Constant.NO_LIMIT) double operationsPerEvaluation,
            // There is no limit until the run has made this many times the evaluations that its last gain took.
            @Constant(3) double timesTheEffort) {}

    private final Constants constants;
    private final Incumbent incumbent;
    private final LocalSearch local;
    private final boolean applies;
    private boolean reached;

    OverheadLimit(Incumbent incumbent, LocalSearch local, boolean expensive, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.incumbent = incumbent;
        this.local = local;
        // Evolution is what takes their place.
        applies = !expensive && tuning.uses(Feature.EVOLUTION);
    }

    /** To be called after each turn, once the incumbent has been offered its result. */
    void update(long evaluations) {
        reached = applies
                && incumbent.isFeasible()
                && (double) evaluations > constants.timesTheEffort() * (double) incumbent.lastGainAt()
                && local.operationsSoFar() > constants.operationsPerEvaluation() * (double) evaluations;
    }

    boolean allowsLocalSolves() {
        return !reached;
    }
}
