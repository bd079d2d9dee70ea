package org.adde.lab.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.core.Catalog;
import org.adde.core.Evaluation;
import org.adde.core.Result;
import org.adde.core.SolveException;
import org.adde.core.Solver;
import org.adde.core.StopReason;
import org.adde.lab.internal.io.Json;
import org.adde.lab.internal.io.TextFiles;
import org.adde.lab.run.RunOutcome;
import org.adde.lab.run.RunRow;
import org.adde.lab.run.RunTask;

/** Turns a task into its outcome, on whatever machine. Every back end calls this, so they all give the same rows. */
public final class Runs {
    private Runs() {}

    /**
     * Makes the task's problem, solves it in the calling thread and closes it. A failure is an outcome too.
     *
     * @throws InterruptedException if the thread was interrupted, so that the run is not complete
     */
    public static RunOutcome carryOut(Catalog catalog, RunTask task) throws InterruptedException {
        try (Problem problem = open(catalog, task)) {
            return carryOut(catalog, task, problem);
        } catch (RuntimeException | LinkageError e) {
            return failure(task, e);
        }
    }

    /** The same for a problem that the caller has made, and closes. */
    public static RunOutcome carryOut(Catalog catalog, RunTask task, Problem problem) throws InterruptedException {
        Recorder recorder = new Recorder(problem, task.target(), (seed, started) -> {});
        Result result;
        String error = "";
        try {
            result = solver(catalog, task).listener(recorder).build().solve(problem);
        } catch (SolveException e) {
            result = e.result();
            error = String.valueOf(e.getMessage());
        } catch (RuntimeException e) {
            return failure(task, e);
        }
        if (Thread.interrupted() || result.stopReason() == StopReason.INTERRUPTED) {
            throw new InterruptedException();
        }
        Trace trace = recorder.trace(task.problem(), task.label(), result);
        return new RunOutcome(recorder.row(task.problem(), task.label(), result, error), Json.line(trace));
    }

    /** Makes the task's problem, which the caller closes. */
    public static Problem open(Catalog catalog, RunTask task) {
        return catalog.problem(task.source(), task.data().stream().map(Path::of).toList());
    }

    /** The outcome of a run that could not begin. */
    static RunOutcome failure(RunTask task, Throwable cause) throws InterruptedException {
        if (Thread.interrupted()) {
            throw new InterruptedException();
        }
        String error = cause instanceof InputException ? String.valueOf(cause.getMessage()) : cause.toString();
        double worst = Double.POSITIVE_INFINITY;
        RunRow row = new RunRow(
                task.problem(),
                task.label(),
                task.seed(),
                Double.NaN,
                worst,
                0,
                StopReason.FAILED,
                0,
                Double.NaN,
                0,
                0,
                TextFiles.oneLine(error));
        double[] none = {};
        Trace trace = new Trace(
                task.problem(),
                task.label(),
                task.seed(),
                new Trace.Steps(new long[0], none, none),
                new long[1],
                new GenerationSamples().means(),
                List.of(Snapshot.of(0, new Evaluation(Map.of(), Double.NaN, List.of(), worst))),
                none);
        return new RunOutcome(row, Json.line(trace));
    }

    private static Solver.Builder solver(Catalog catalog, RunTask task) {
        Solver.Builder solver = Solver.builder()
                .catalog(catalog)
                .algorithm(task.algorithm())
                .blackBox(task.blackBox())
                .seed(task.seed())
                .maxEvaluations(task.maxEvaluations())
                .equalityTolerance(task.equalityTolerance())
                .inequalityTolerance(task.inequalityTolerance());
        task.settings().forEach(solver::set);
        Double target = task.target();
        return target == null ? solver : solver.target(target);
    }
}
