package org.adde.core.internal.auto;

import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Which strategy has found the best point by its own method, whoever has refined that since, and how much more of the
 * budget it deserves. An early lead says little, so that grows with the run, and it lapses when the gains have ended.
 */
final class Lead {
    record Constants(
            // The leader's share grows by 1 for each so many evaluations a variable.
            @Constant(value = 100, off = 1e-9) double evaluationsPerShare,
            // But by no more than this.
            @Constant(value = 40, off = 0) double maxShare,
            // The lead lapses after this many evaluations a variable without a gain.
            @Constant(value = 5000, off = Constant.NO_LIMIT) double patience) {}

    private final Constants constants;
    private final int variables;
    private @Nullable SearchStrategy leader;
    private @Nullable EvaluatedPoint point;
    private double now;
    private double lastGainAt;

    Lead(int variables, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.variables = variables;
    }

    /** Takes in the result of a turn, which ended after so many evaluations of the run. */
    void note(SearchStrategy strategy, EvaluatedPoint result, long evaluations) {
        now = (double) evaluations / variables;
        if (!strategy.refined() && !result.isFailed() && (point == null || result.clearlyBeats(point))) {
            leader = strategy;
            point = result;
            lastGainAt = now;
        }
    }

    @Nullable
    EvaluatedPoint point() {
        return point;
    }

    /** What is added to a strategy's share of the budget. */
    double extraShare(SearchStrategy strategy) {
        return strategy.equals(leader) && now - lastGainAt < constants.patience()
                ? Math.min(constants.maxShare(), now / constants.evaluationsPerShare())
                : 0;
    }
}
