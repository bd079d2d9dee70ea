package org.adde.cli;

import java.time.Duration;
import java.util.Objects;
import java.util.Optional;
import org.adde.core.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** When a run ends. */
final class LimitOptions {
    @Option(names = "--max-evaluations", paramLabel = "N", description = "The budget of a run; 180,000 by default.")
    @Nullable
    Long maxEvaluations;

    @Option(names = "--target", paramLabel = "V", description = "Stop at the first feasible point at least this good.")
    @Nullable
    Double target;

    @Option(names = "--max-time", paramLabel = "TIME", description = "Stop a run after this long: 90s, 10m, 2h.")
    @Nullable
    Duration maxTime;

    long budget() {
        return Objects.requireNonNullElse(maxEvaluations, Solver.DEFAULT_MAX_EVALUATIONS);
    }

    Optional<Duration> timeLimit() {
        return Optional.ofNullable(maxTime);
    }

    /** How far a run has come toward the nearer of its limits, from 0 to 1. */
    double share(long evaluations, Duration elapsed) {
        double ofTime = maxTime == null ? 0 : (double) elapsed.toMillis() / Math.max(1, maxTime.toMillis());
        return Math.min(1, Math.max(ofTime, (double) evaluations / budget()));
    }

    /** Passes on only what was given: a run with neither a budget nor a target may end when it has converged. */
    void applyTo(Solver.Builder solver) {
        if (maxEvaluations != null) {
            solver.maxEvaluations(maxEvaluations);
        }
        if (target != null) {
            solver.target(target);
        }
        if (maxTime != null) {
            solver.maxTime(maxTime);
        }
    }
}
