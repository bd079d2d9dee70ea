package org.adde.cli;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import org.adde.api.Problem;
import org.adde.core.Listener;
import org.adde.core.Result;
import org.adde.core.Running;
import org.adde.core.SolveException;
import org.adde.core.Solver;
import org.adde.core.StopReason;
import org.jspecify.annotations.Nullable;

/** Carries out runs with consecutive seeds under a progress bar, and delivers their results in order, Ctrl-C or not. */
final class Runs {
    /** How many runs for each worker may be under way or finished while an earlier one is awaited. */
    private static final int LOOK_AHEAD = 8;

    private final Solver solver;
    private final Problem problem;
    private final Progress progress;
    private final LimitOptions limits;
    private final ReportOption report;
    private final Deque<Attempt> pending = new ArrayDeque<>();
    private int count;
    private int workers;
    private long delivered;
    private @Nullable Result best;

    /** The total of the progress bar is to be the budgets of all runs. */
    Runs(Solver solver, Problem problem, Progress progress, LimitOptions limits, ReportOption report) {
        this.solver = solver;
        this.problem = problem;
        this.progress = progress;
        this.limits = limits;
        this.report = report;
    }

    /**
     * Returns the exit status. After Ctrl-C, each run that had begun is delivered as far as it got.
     *
     * @throws SolveException if a run failed; its result is then the last that was delivered
     */
    int carryOut(OptionalLong firstSeed, int count, int workers, Consumer<Result> results) {
        this.count = count;
        this.workers = workers;
        boolean allFeasible = true;
        try (Interruption interruption = new Interruption(workers)) {
            int begun = 0;
            do {
                while (begun < count && pending.size() < LOOK_AHEAD * workers && !interruption.happened()) {
                    pending.add(new Attempt(firstSeed, begun++, interruption));
                }
                Optional<Result> result = pending.isEmpty() ? Optional.empty() : next(interruption, results);
                allFeasible &= result.isPresent() && result.get().feasible();
                if (result.isPresent() && result.get().stopReason() == StopReason.INTERRUPTED) {
                    Thread.currentThread().interrupt(); // The user's function may have been interrupted on its own.
                }
            } while (!pending.isEmpty() || (begun < count && !interruption.happened()));
            if (interruption.happened()) {
                return ExitStatus.INTERRUPTED;
            }
        }
        return allFeasible ? ExitStatus.DONE : ExitStatus.INFEASIBLE;
    }

    /** The best result that has been delivered. */
    Optional<Result> best() {
        return Optional.ofNullable(best);
    }

    private Optional<Result> next(Interruption interruption, Consumer<Result> results) {
        Attempt attempt = pending.element();
        boolean ended = interruption.await(attempt.task, this::showProgress);
        pending.remove();
        Optional<Result> result;
        try {
            result = ended ? Optional.of(Interruption.outcome(attempt.task)) : attempt.soFar();
        } catch (SolveException failure) {
            deliver(failure.result(), results);
            throw failure;
        }
        result.ifPresent(done -> deliver(done, results));
        return result;
    }

    private void deliver(Result result, Consumer<Result> results) {
        delivered++;
        best = better(best, result);
        results.accept(result);
        report.add(result);
        if (delivered > 1) {
            showProgress(); // Runs that are shorter than a tick would never show any.
        }
    }

    private void showProgress() {
        if (!progress.isVisible()) {
            return;
        }
        long done = delivered * limits.budget();
        double runsDone = (double) delivered;
        Result leader = best;
        for (Attempt attempt : pending) {
            Optional<Result> soFar = attempt.soFar();
            if (soFar.isPresent()) {
                done += soFar.get().evaluations();
                runsDone += attempt.task.isDone() ? 1 : limits.share(soFar.get().evaluations(), attempt.elapsed());
                leader = better(leader, soFar.get());
            }
        }
        String remark = leader == null || leader.evaluations() == 0 ? "" : remark(leader);
        progress.update(done, runsDone / count, limits.timeLimit().map(this::mostTimeLeft), remark);
    }

    /** The workers take the runs that are left in rounds, of which the first has begun. */
    private Duration mostTimeLeft(Duration ofRun) {
        long rounds = (count - delivered + workers - 1) / workers;
        return ofRun.multipliedBy(rounds)
                .minus(pending.isEmpty() ? Duration.ZERO : pending.element().elapsed());
    }

    private static String remark(Result leader) {
        return leader.feasible()
                ? String.format(Locale.ROOT, "best %.9g", leader.objective())
                : String.format(Locale.ROOT, "violation %.3g", leader.best().violation());
    }

    private Result better(@Nullable Result first, Result second) {
        return first == null || shortfall(second, first) < 0 ? second : first;
    }

    private double shortfall(Result result, Result rival) {
        return result.feasible() && rival.feasible()
                ? problem.goal().minimized(result.objective() - rival.objective())
                : Double.compare(result.best().violation(), rival.best().violation());
    }

    /** One run, which waits for a worker, is under way or has ended. */
    private final class Attempt {
        private final Future<Result> task;
        private volatile @Nullable Running running;
        private volatile long startedAt;

        Attempt(OptionalLong firstSeed, int index, Interruption interruption) {
            Listener watcher = new Listener() {
                @Override
                public void started(Running run) {
                    startedAt = System.nanoTime();
                    running = run;
                }
            };
            Solver.Builder options = report.listenTo(solver.toBuilder()).listener(watcher);
            firstSeed.ifPresent(seed -> options.seed(seed + index));
            Solver seeded = options.build();
            task = interruption.start(() -> seeded.solve(problem));
        }

        Duration elapsed() {
            return running == null ? Duration.ZERO : Duration.ofNanos(System.nanoTime() - startedAt);
        }

        Optional<Result> soFar() {
            return Optional.ofNullable(running).map(Running::soFar);
        }
    }
}
