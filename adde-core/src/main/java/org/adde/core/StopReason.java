package org.adde.core;

import java.util.Locale;

/** Why a run ended. */
public enum StopReason {
    /** The budget is spent. */
    MAX_EVALUATIONS,
    /** A feasible point is at least as good as the target; without an objective, any feasible point is. */
    TARGET,
    /** The time is up. */
    MAX_TIME,
    /** More search is unlikely to help. */
    CONVERGED,
    /** The thread was interrupted, or the run was asked to stop. A result taken in mid-run says this too. */
    INTERRUPTED,
    /** Something threw; see {@link SolveException}. */
    FAILED,
    /** The objective improves without end, so a bound or a constraint is probably missing. */
    UNBOUNDED,
    /** Every point that could be feasible has been evaluated, so the best is the optimum; if it is infeasible, all are. */
    EXHAUSTED,
    /** The problem declares that it is linear, with or without integers, and it has been solved exactly. */
    OPTIMAL;

    /** The spelling in JSON and CSV, such as {@code max-evaluations}. */
    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
