package org.adde.cli;

import org.adde.core.Result;

/** How a run ended, in the codes of AMPL's {@code solve_result_num}. The hundreds are what a modelling system reads. */
enum AmplStatus {
    CONVERGED(0, "the search converged at a feasible point"),
    TARGET(1, "found a feasible point that meets the goal"),
    EXHAUSTED(2, "optimal solution: every point that could be feasible was evaluated"),
    OPTIMAL(3, "optimal solution: the linear model was solved exactly"),
    NONE_FEASIBLE(200, "found no feasible point, which does not prove that there is none"),
    CROSSED_BOUNDS(201, "infeasible"),
    EXHAUSTED_NONE_FEASIBLE(202, "infeasible: every point that could be feasible was evaluated"),
    UNBOUNDED(300, "the objective appears to be unbounded"),
    MAX_EVALUATIONS(400, "evaluation limit, feasible solution"),
    /** JuMP looks for these very words, and only then reports a time limit and a feasible point. */
    MAX_TIME(401, "time limit, feasible solution"),
    INTERRUPTED(402, "interrupted, feasible solution"),
    MAX_TIME_NONE_FEASIBLE(471, "time limit, no feasible point yet"),
    INTERRUPTED_NONE_FEASIBLE(472, "interrupted, no feasible point yet"),
    FAILED(500, "failed");

    final int code;
    final String meaning;

    AmplStatus(int code, String meaning) {
        this.code = code;
        this.meaning = meaning;
    }

    static AmplStatus of(Result result) {
        AmplStatus stop = switch (result.stopReason()) {
            case CONVERGED -> CONVERGED;
            case TARGET -> TARGET;
            case MAX_EVALUATIONS -> MAX_EVALUATIONS;
            case MAX_TIME -> MAX_TIME;
            case INTERRUPTED -> INTERRUPTED;
            case FAILED -> FAILED;
            case UNBOUNDED -> UNBOUNDED;
            case EXHAUSTED -> EXHAUSTED;
            case OPTIMAL -> OPTIMAL;
        };
        return result.feasible() ? stop : stop.withoutFeasiblePoint();
    }

    /** A search that was cut short is no evidence that the problem is infeasible. */
    private AmplStatus withoutFeasiblePoint() {
        return switch (this) {
            case MAX_TIME -> MAX_TIME_NONE_FEASIBLE;
            case INTERRUPTED -> INTERRUPTED_NONE_FEASIBLE;
            case EXHAUSTED -> EXHAUSTED_NONE_FEASIBLE;
            case FAILED -> FAILED;
            default -> NONE_FEASIBLE;
        };
    }
}
