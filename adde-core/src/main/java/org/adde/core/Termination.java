package org.adde.core;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Whether a run has ended, and why. The first reason stands. */
final class Termination {
    private static final Duration FOREVER = Duration.ofDays(36_500);

    /** What made a run fail. */
    record Fault(String message, Throwable cause, List<Double> point) {}

    private final Thread owner = Thread.currentThread();
    private final boolean timed;
    private final long began = System.nanoTime();
    private final long deadline;
    private volatile @Nullable StopReason reason;
    private volatile @Nullable Fault fault;

    Termination(Optional<Duration> maxTime) {
        timed = maxTime.isPresent() && maxTime.get().compareTo(FOREVER) < 0;
        deadline = timed ? began + maxTime.orElseThrow().toNanos() : 0;
    }

    synchronized void end(StopReason why) {
        if (reason == null) {
            reason = why;
        }
    }

    /** A fault outranks any other reason, because the caller must hear of it. */
    synchronized void fail(Fault what) {
        if (fault == null) {
            fault = what;
            reason = StopReason.FAILED;
        }
    }

    /** Looks at the clock and at the thread that began the run, and tells whether the run has ended. */
    boolean hasCome() {
        if (owner.isInterrupted()) {
            end(StopReason.INTERRUPTED);
        } else if (timed && System.nanoTime() - deadline >= 0) {
            end(StopReason.MAX_TIME);
        }
        return reason != null;
    }

    /** Whether this share of the time has passed. */
    boolean hasSpent(double share) {
        return timed && (double) (System.nanoTime() - began) >= share * (double) (deadline - began);
    }

    @Nullable
    StopReason reason() {
        return reason;
    }

    @Nullable
    Fault fault() {
        return fault;
    }
}
