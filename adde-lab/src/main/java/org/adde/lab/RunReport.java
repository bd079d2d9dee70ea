package org.adde.lab;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.adde.api.Problem;
import org.adde.core.Failure;
import org.adde.core.Listener;
import org.adde.core.Result;
import org.adde.core.Solver;
import org.adde.lab.internal.folder.AlgorithmEntry;
import org.adde.lab.internal.folder.Manifest;
import org.adde.lab.internal.folder.ProblemEntry;
import org.adde.lab.internal.folder.Recommendations;
import org.adde.lab.internal.folder.Records;
import org.adde.lab.internal.folder.StructureUse;
import org.adde.lab.internal.io.TextFiles;
import org.adde.lab.internal.report.Report;
import org.adde.lab.internal.run.Recorder;
import org.adde.lab.internal.run.Trace;
import org.adde.lab.internal.solve.RunPage;
import org.adde.lab.internal.solve.RunWatcher;
import org.adde.lab.internal.stats.Analysis;
import org.adde.lab.run.RunRow;
import org.jspecify.annotations.Nullable;

/**
 * The report of runs that the caller makes with one solver on one problem, without a study's folder. It shows
 * the best run's answer, constraints, progress and failures, and then the statistics if there are several. Thread-safe.
 *
 * <pre>{@code
 * RunReport report = new RunReport(problem, solver, OptionalDouble.empty());
 * report.add(solver.toBuilder().listener(report.listener()).build().solve(problem));
 * report.write(Path.of("run.html"));
 * }</pre>
 */
public final class RunReport {
    private final Problem problem;
    private final Solver solver;
    private final @Nullable Double target;
    private final String name;
    private final Map<Long, RunWatcher> watchers = new ConcurrentHashMap<>();
    private final NavigableMap<Integer, RunRow> rows = new TreeMap<>();
    private final List<Trace> traces = new ArrayList<>();
    private final Map<String, Failure> failures = new TreeMap<>();
    private @Nullable Run best;

    private record Run(Result result, RunWatcher watcher) {}

    /** Begins a report. A run succeeds at the target, or without one within 1e-4 of the best known objective. */
    public RunReport(Problem problem, Solver solver, OptionalDouble target) {
        this.problem = problem;
        this.solver = solver;
        this.target = target.isPresent() ? target.getAsDouble() : null;
        name = TextFiles.oneLine(problem.name());
    }

    /** Makes the listener of one run. Runs that go on at the same time must differ in their seeds. */
    public Listener listener() {
        return new RunWatcher(problem, solver.tolerances(problem), target, watchers::put);
    }

    /**
     * Adds a run that has ended.
     *
     * @throws IllegalArgumentException if the run had no {@link #listener} of this report
     */
    public synchronized void add(Result result) {
        RunWatcher watcher = watchers.remove(result.seed());
        if (watcher == null) {
            throw new IllegalArgumentException(
                    "the run with the seed " + result.seed() + " had no listener of this report");
        }
        Recorder recorder = watcher.end(result);
        rows.put(traces.size(), recorder.row(name, solver.algorithm(), result, ""));
        traces.add(recorder.trace(name, solver.algorithm(), result));
        result.failures()
                .forEach(failure -> failures.merge(
                        failure.reason().lines().findFirst().orElse(""),
                        failure,
                        (first, next) -> new Failure(first.reason(), first.count() + next.count())));
        if (best == null || isBetter(result, best.result())) {
            best = new Run(result, watcher);
        }
    }

    /**
     * Writes the report as one file of HTML.
     *
     * @throws IllegalStateException if no run was added
     * @throws UncheckedIOException if the file cannot be written
     */
    public synchronized void write(Path file) {
        if (best == null) {
            throw new IllegalStateException("a report needs a run");
        }
        long longest = rows.values().stream().mapToLong(RunRow::evaluations).reduce(1, Math::max);
        Manifest manifest = Manifest.of(
                0,
                rows.size(),
                target,
                List.of(ProblemEntry.of(name, "", List.of(), problem, solver.tolerances(problem))),
                List.of(new AlgorithmEntry(solver.algorithm(), solver.algorithm(), solver.settings(), longest, "")),
                Recommendations.NONE,
                best.result().derivativeEvaluations() == 0
                        ? StructureUse.NONE
                        : new StructureUse(List.of(name), List.of(solver.algorithm())));
        Report study = new Report(new Analysis(new Records(manifest, rows, traces::get)), List.of());
        new RunPage(problem, best.result(), best.watcher())
                .write(file, study, rows.size(), List.copyOf(failures.values()));
    }

    private boolean isBetter(Result result, Result rival) {
        if (result.feasible() && rival.feasible()) {
            return problem.goal().minimized(result.objective() - rival.objective()) < 0;
        }
        return result.best().violation() < rival.best().violation();
    }
}
