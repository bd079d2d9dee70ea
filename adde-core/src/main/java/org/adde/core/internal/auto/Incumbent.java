package org.adde.core.internal.auto;

import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.jspecify.annotations.Nullable;

/** The best point that the strategies have found, and the record of its clear gains. */
final class Incumbent {
    private @Nullable EvaluatedPoint point;
    private @Nullable EvaluatedPoint atLastGain;
    private long gains;
    private long lastGainAt;

    /** Takes the point if it is better. */
    void offer(EvaluatedPoint candidate, long evaluations) {
        if (candidate.isFailed() || (point != null && !candidate.beats(point))) {
            return;
        }
        point = candidate;
        if (atLastGain != null && !candidate.clearlyBeats(atLastGain)) {
            return;
        }
        atLastGain = candidate;
        gains++;
        lastGainAt = evaluations;
    }

    @Nullable
    EvaluatedPoint point() {
        return point;
    }

    boolean isFeasible() {
        return point != null && point.isFeasible();
    }

    long gains() {
        return gains;
    }

    /** How many evaluations the run had made at the last clear gain. */
    long lastGainAt() {
        return lastGainAt;
    }
}
