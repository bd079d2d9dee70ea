package org.adde.core;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Goal;
import org.adde.api.internal.coordinates.Coordinates;
import org.adde.api.internal.run.DeadlineException;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.api.search.Work;
import org.adde.core.internal.evaluation.Fractions;
import org.adde.core.internal.evaluation.Freshness;
import org.adde.core.internal.evaluation.Outcome;
import org.jspecify.annotations.Nullable;

/** Hands a batch's points to an evaluator, and counts the reports in the order of the points, however they arrive. */
final class BatchWork implements Work, Freshness {
    private final Space space;
    private final Coordinates coordinates;
    private final Goal goal;
    private final Verdict verdict;
    private final RunStatistics statistics;
    private final Termination termination;
    private final Replication replication;
    private final double[] admitted;

    private Batch batch;
    private @Nullable Batch trusted;
    private @Nullable Batch toRelax;
    private @Nullable Batch repeated;
    private boolean relaxed;
    private boolean[] reported = new boolean[0];
    private double[] objectives = new double[0];
    private @Nullable Throwable[] thrown = new Throwable[0];
    private long numberOfFirst;
    private int size;
    private int handedOut;
    private int counted;
    private int waiting;
    private boolean sealed;

    BatchWork(
            Frame frame,
            Goal goal,
            Verdict verdict,
            RunStatistics statistics,
            Termination termination,
            Replication replication) {
        space = frame.space();
        coordinates = frame.coordinates();
        this.goal = goal;
        this.verdict = verdict;
        this.statistics = statistics;
        this.termination = termination;
        this.replication = replication;
        admitted = new double[space.dimension()];
        batch = new Batch(space);
    }

    /** Spares a batch whose points are known to be within the box the test for it. Integers must still be rounded. */
    void trust(Batch points) {
        if (IntStream.range(0, space.dimension()).noneMatch(space::isInteger)) {
            trusted = points;
        }
    }

    /** Leaves the integers of a batch unrounded, the next time that it is evaluated. */
    void relax(Batch points) {
        toRelax = points;
    }

    /** Has a batch evaluated past any cache. */
    void repeat(Batch points) {
        repeated = points;
    }

    /** Begins on the first points of a batch. */
    void begin(Batch points, int count) {
        if (reported.length < count) {
            reported = new boolean[2 * count];
            objectives = new double[2 * count];
            thrown = new Throwable[2 * count];
        }
        batch = points;
        relaxed = points == toRelax;
        toRelax = null;
        size = count;
        numberOfFirst = statistics.evaluations() + 1;
        handedOut = 0;
        counted = 0;
    }

    /** Counts the reports that wait behind a point which an early end left without one. */
    void finish() {
        for (int i = counted; waiting > 0 && i < handedOut && !sealed; i++) {
            if (reported[i]) {
                countWaiting(i);
            }
        }
    }

    /** The points that were begun and did not count. */
    long uncounted() {
        return Math.max(0, numberOfFirst - 1 + handedOut - statistics.evaluations());
    }

    @Override
    public int next() {
        if (handedOut >= size || termination.hasCome()) {
            return -1;
        }
        // The array is reused, and a value that the problem leaves unwritten must not pass for this point's.
        Arrays.fill(batch.constraints(handedOut), Double.NaN);
        return handedOut++;
    }

    @Override
    public boolean wantsFreshValues() {
        return replication.isRandom() || batch == repeated;
    }

    @Override
    public boolean isOver() {
        // When only the time is up, evaluations in progress are worth finishing.
        return sealed || (termination.hasCome() && termination.reason() != StopReason.MAX_TIME);
    }

    @Override
    public long number(int i) {
        return numberOfFirst + i;
    }

    @Override
    public void copyPoint(int i, double[] x) {
        double[] point = batch.point(i);
        if (batch == trusted) {
            System.arraycopy(point, 0, x, 0, point.length);
        } else if (relaxed) {
            Fractions.admit(space, point, x);
        } else {
            space.admit(point, x);
        }
        coordinates.decode(x);
    }

    @Override
    public double[] constraints(int i) {
        return batch.constraints(i);
    }

    @Override
    public void done(int i, double objective) {
        batch.score(i, goal.minimized(objective));
        if (i == counted && waiting == 0 && !sealed) {
            count(i, objective);
            counted++;
        } else {
            await(i, objective, null);
        }
    }

    @Override
    public void threw(int i, Throwable cause) {
        if (cause instanceof DeadlineException) {
            termination.end(StopReason.MAX_TIME);
            threw(i, new FailedEvaluationException(String.valueOf(cause.getMessage())));
            return;
        }
        if (cause instanceof InterruptedException || cause.getCause() instanceof InterruptedException) {
            termination.end(StopReason.INTERRUPTED);
        }
        if (!isOver()) {
            Arrays.fill(batch.constraints(i), Double.NaN);
            batch.score(i, Double.NaN);
            await(i, Double.NaN, cause);
        }
    }

    private void await(int i, double objective, @Nullable Throwable cause) {
        reported[i] = true;
        objectives[i] = objective;
        thrown[i] = cause;
        waiting++;
        boolean meetsTarget = verdict.meetsTarget(batch, i) && fraction(i) == 0;
        if (meetsTarget || (cause != null && !(cause instanceof FailedEvaluationException))) {
            size = Math.min(size, i + 1); // The run ends here at the latest, so nothing later is worth beginning.
        }
        while (counted < size && reported[counted] && !sealed) {
            countWaiting(counted++);
        }
    }

    private void countWaiting(int i) {
        reported[i] = false;
        waiting--;
        Throwable cause = thrown[i];
        count(i, objectives[i]);
        if (cause instanceof FailedEvaluationException) {
            String reason = String.valueOf(cause.getMessage());
            statistics.noteFailure(reason);
            if (statistics.allFailed() && statistics.evaluations() >= Outcome.HOPELESS_FAILURES) {
                fail(
                        "the first " + Outcome.HOPELESS_FAILURES + " evaluations all failed; the last: " + reason,
                        cause,
                        i);
            }
        } else if (cause != null) {
            fail("the problem threw " + cause, cause, i);
        }
    }

    private double fraction(int i) {
        if (!relaxed) {
            return 0;
        }
        copyPoint(i, admitted);
        return Fractions.of(space, admitted);
    }

    private void count(int i, double objective) {
        double fraction = fraction(i);
        if (fraction > 0) {
            statistics.countRelaxed(objective, batch.violation(i) + fraction);
            return;
        }
        boolean improved = statistics.count(batch, i, objective);
        replication.add(batch, i, statistics.evaluations());
        StopReason reason = verdict.observe(batch, i, improved, statistics.evaluations());
        if (reason != null) {
            if (reason == StopReason.TARGET) {
                // It may only tie with a point that was not really feasible.
                statistics.keep(batch, i, objective, statistics.evaluations());
            }
            sealed = true;
            termination.end(reason);
        }
    }

    private void fail(String message, Throwable cause, int i) {
        sealed = true;
        double[] x = new double[space.dimension()];
        copyPoint(i, x);
        List<Double> point = Arrays.stream(x).boxed().toList();
        termination.fail(new Termination.Fault(message, cause, point));
    }
}
