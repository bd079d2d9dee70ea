package org.adde.lab.internal.stats;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.adde.lab.internal.folder.AlgorithmEntry;
import org.adde.lab.internal.folder.ProblemEntry;
import org.adde.lab.internal.folder.Records;
import org.adde.lab.internal.run.Trace;
import org.adde.lab.run.RunRow;

/** The runs of one algorithm on one problem; at least one. */
public final class Cell {
    /** Charts are drawn from no more runs than this, which keeps their memory flat. */
    public static final int CHARTED_RUNS = 1000;

    private final Records records;
    private final int problem;
    private final int algorithm;
    private final ErrorMeasure errorMeasure;
    private final NavigableMap<Integer, RunRow> runs;
    private final List<Map.Entry<Integer, RunRow>> ranked;

    Cell(Records records, int problem, int algorithm, ErrorMeasure errorMeasure) {
        this.records = records;
        this.problem = problem;
        this.algorithm = algorithm;
        this.errorMeasure = errorMeasure;
        runs = records.cell(problem, algorithm);
        ranked = runs.entrySet().stream()
                .sorted(Map.Entry.comparingByValue(errorMeasure.order()))
                .toList();
    }

    /** Whether a run's objective may enter a statistic. */
    public static boolean isUsable(RunRow row) {
        return row.feasible() && !row.failed();
    }

    /** Whether a run met the target or came near enough to the best known objective. */
    public static boolean isSuccess(RunRow row) {
        return row.firstSuccess() > 0 && !row.failed();
    }

    public ProblemEntry problem() {
        return records.manifest().problems().get(problem);
    }

    public AlgorithmEntry algorithm() {
        return records.manifest().algorithms().get(algorithm);
    }

    /** The algorithm's place in the study's list. */
    public int algorithmIndex() {
        return algorithm;
    }

    /** The budget of each run. */
    public long budget() {
        return records.manifest().budget(problem(), algorithm());
    }

    public ErrorMeasure errorMeasure() {
        return errorMeasure;
    }

    /** The rows, by seed. */
    public Collection<RunRow> rows() {
        return runs.values();
    }

    public int size() {
        return ranked.size();
    }

    public int count(Predicate<RunRow> condition) {
        return (int) rows().stream().filter(condition).count();
    }

    /** Reads the traces one by one, by seed. */
    public Stream<Trace> traces() {
        return runs.keySet().stream().map(records.traces()::apply);
    }

    /** The trace of the {@link #medianRun}. */
    public Trace medianTrace() {
        return records.traces().apply(ranked.get((size() - 1) / 2).getKey());
    }

    public RunRow best() {
        return ranked.get(0).getValue();
    }

    /** The run in the middle by the feasibility rules; of two, the better. */
    public RunRow medianRun() {
        return ranked.get((size() - 1) / 2).getValue();
    }

    /** The run in the middle by the feasibility rules; of two, the worse. */
    public RunRow upperMedianRun() {
        return ranked.get(size() / 2).getValue();
    }

    public RunRow worst() {
        return ranked.get(size() - 1).getValue();
    }

    /** The median objective, if the middle of the ranking is feasible; else NaN. */
    public double median() {
        return isUsable(upperMedianRun())
                ? medianRun().objective() / 2 + upperMedianRun().objective() / 2
                : Double.NaN;
    }

    /** The error of the {@link #median}, 0 if it is negligible; NaN if there is no median. */
    public double medianError() {
        return Double.isNaN(median()) ? Double.NaN : errorMeasure.errorBeyondRounding(median());
    }

    /** The median of the evaluations to success; infinite unless most runs succeed. */
    public double medianCost() {
        double[] costs = rows().stream()
                .mapToDouble(row -> isSuccess(row) ? (double) row.firstSuccess() : Double.POSITIVE_INFINITY)
                .sorted()
                .toArray();
        return (costs[(size() - 1) / 2] + costs[size() / 2]) / 2;
    }

    /** The objectives of the feasible runs. */
    public double[] objectives() {
        return rows().stream()
                .filter(Cell::isUsable)
                .mapToDouble(RunRow::objective)
                .toArray();
    }

    /** The mean evaluations of the successful runs, times all runs, over the successful ones; NaN for none. */
    public double successPerformance() {
        double[] costs = rows().stream()
                .filter(Cell::isSuccess)
                .mapToDouble(RunRow::firstSuccess)
                .toArray();
        return Statistics.mean(costs) * size() / costs.length;
    }
}
