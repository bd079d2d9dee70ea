package org.adde.lab.internal.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.core.Failure;
import org.adde.core.Generation;
import org.adde.core.Listener;
import org.adde.core.Result;
import org.adde.core.Running;
import org.adde.core.internal.run.PointListener;
import org.adde.lab.internal.run.Recorder;
import org.jspecify.annotations.Nullable;

/** Listens to one run for its page. A run that Ctrl-C has left behind may go on calling it, and is then ignored. */
public final class RunWatcher implements Listener, PointListener {
    private static final int MOST_LISTED_FAILURES = 12;

    /** A failed evaluation. The reason is empty if it gave values, of which one was not finite. */
    record FailedPoint(Evaluations.Point point, String reason) {}

    private final Recorder recorder;
    private final Evaluations evaluations;
    private final List<FailedPoint> firstFailures = new ArrayList<>();
    private @Nullable Running run;
    private Evaluations.@Nullable Point unexplained;
    private List<Failure> failuresBefore = List.of();
    private boolean ended;

    /** {@code onStart} gets the run's seed and this watcher, when the run starts. */
    public RunWatcher(
            Problem problem, Tolerances tolerances, @Nullable Double target, BiConsumer<Long, RunWatcher> onStart) {
        recorder = new Recorder(problem, target, (seed, started) -> onStart.accept(seed, this));
        evaluations = new Evaluations(problem, tolerances);
    }

    @Override
    public synchronized void started(Running running) {
        run = running;
        recorder.started(running);
    }

    @Override
    public synchronized void evaluated(long number, double objective, double violation) {
        if (!ended) {
            recorder.evaluated(number, objective, violation);
        }
    }

    @Override
    public synchronized void point(long number, double[] x, double objective, double[] values, double violation) {
        if (ended) {
            return;
        }
        evaluations.add(number, x, objective, values, violation);
        boolean failed = !Double.isFinite(violation);
        if (run != null && (failed || unexplained != null) && firstFailures.size() < MOST_LISTED_FAILURES) {
            explain(run.soFar().failures());
            if (failed && firstFailures.size() < MOST_LISTED_FAILURES) {
                unexplained = evaluations.point(number, x, objective, violation);
            }
        }
    }

    @Override
    public synchronized void improved(long number, double objective, double violation) {
        if (!ended) {
            recorder.improved(number, objective, violation);
            evaluations.improve(number, objective, violation);
        }
    }

    @Override
    public synchronized void generation(Generation generation) {
        if (!ended) {
            recorder.generation(generation);
        }
    }

    /** Stops listening, and returns what makes the run's row and trace. */
    public synchronized Recorder end(Result result) {
        ended = true;
        explain(result.failures());
        return recorder;
    }

    Evaluations evaluations() {
        return evaluations;
    }

    List<FailedPoint> firstFailures() {
        return firstFailures;
    }

    /** A run counts a failure after it has told of the point, so its reason is the one whose count has risen since. */
    private void explain(List<Failure> failures) {
        if (unexplained != null) {
            String reason = failures.stream()
                    .filter(failure -> !failuresBefore.contains(failure))
                    .map(Failure::reason)
                    .findFirst()
                    .orElse("");
            firstFailures.add(new FailedPoint(unexplained, reason));
            unexplained = null;
        }
        failuresBefore = failures;
    }
}
