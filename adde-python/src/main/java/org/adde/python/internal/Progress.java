package org.adde.python.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.adde.core.ConstraintValue;
import org.adde.core.Evaluation;
import org.adde.core.Listener;
import org.adde.core.Result;
import org.adde.core.Running;
import org.adde.core.internal.evaluation.Outcome;
import org.adde.core.internal.evaluation.Point;
import org.adde.core.internal.run.PointListener;
import org.jspecify.annotations.Nullable;

/** Keeps Python up to date, so that it has the best point even if it must kill this process. */
final class Progress implements Listener, PointListener {
    /** A callback is to get its chance to stop a search that no longer improves. */
    private static final int MOST_EVALUATIONS_UNREPORTED = 100;

    private final Pipe pipe;
    private final Set<Point> handedOut = new HashSet<>();
    private final Map<Point, Outcome> replayed = new HashMap<>();
    private @Nullable Running run;
    private long evaluations;
    private long replayedCalls;
    private long reportedAt;

    Progress(Pipe pipe) {
        this.pipe = pipe;
    }

    /** Notes a point that Python evaluates. Any other that counts comes from the journal. */
    void handedOut(double[] x) {
        handedOut.add(new Point(x));
    }

    /** What the journal has answered for this point, if it has. */
    @Nullable
    Outcome replayedAt(double[] x) {
        return replayed.get(new Point(x));
    }

    void stop() {
        Objects.requireNonNull(run).stop();
    }

    /** Begins a reply with the evaluations that have counted, and the calls that the journal has answered. */
    Reply counts(Reply.Kind kind) {
        return new Reply(kind).integer(evaluations).integer(replayedCalls);
    }

    /** The result, shown at a point that is its best unless it has evaluated none. */
    Reply describe(Reply.Kind kind, Result result, Evaluation point) {
        Reply reply = counts(kind)
                .text(result.stopReason().key())
                .integer(result.seed())
                .integer(result.bestFoundAt().orElse(0))
                .flag(result.feasible())
                .number(result.objective())
                .number(result.standardError().orElse(Double.NaN))
                .number(largestExcess(point))
                .numbers(point.point())
                .integer(result.best().constraints().size());
        result.best().constraints().forEach(constraint -> reply.number(constraint.value()));
        reply.integer(result.warnings().size());
        result.warnings().forEach(reply::text);
        return reply;
    }

    @Override
    public void started(Running running) {
        run = running;
        report();
    }

    @Override
    public void point(long number, double[] x, double objective, double[] constraints, double violation) {
        Point point = new Point(x.clone());
        if (!handedOut.contains(point)) {
            Outcome earlier = replayed.put(point, Outcome.of(point, objective, constraints.clone()));
            boolean cached = earlier != null
                    && Double.compare(earlier.objective(), objective) == 0
                    && Arrays.equals(earlier.constraints(), constraints);
            replayedCalls += cached ? 0 : 1;
        }
    }

    @Override
    public void evaluated(long number, double objective, double violation) {
        if (number - reportedAt > MOST_EVALUATIONS_UNREPORTED) {
            report();
        }
        evaluations = number;
    }

    @Override
    public void improved(long number, double objective, double violation) {
        report();
    }

    private void report() {
        reportedAt = evaluations;
        Result soFar = Objects.requireNonNull(run).soFar();
        pipe.send(describe(Reply.Kind.PROGRESS, soFar, soFar.best()));
    }

    /** SciPy's {@code maxcv}, which knows of no tolerance. */
    private static double largestExcess(Evaluation point) {
        double largest = 0;
        for (ConstraintValue row : point.constraints()) {
            double excess = Math.max(
                    row.constraint().lower() - row.value(),
                    row.value() - row.constraint().upper());
            largest = Math.max(largest, Double.isFinite(row.value()) ? excess : Double.POSITIVE_INFINITY);
        }
        return largest;
    }
}
