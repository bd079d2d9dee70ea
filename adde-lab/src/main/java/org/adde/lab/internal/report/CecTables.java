package org.adde.lab.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import org.adde.lab.internal.page.Table;
import org.adde.lab.internal.page.Value;
import org.adde.lab.internal.run.Checkpoints;
import org.adde.lab.internal.run.Snapshot;
import org.adde.lab.internal.stats.Analysis;
import org.adde.lab.internal.stats.Cell;
import org.adde.lab.internal.stats.ErrorMeasure;
import org.adde.lab.internal.stats.Statistics;
import org.adde.lab.run.RunRow;

/** The tables of errors that the CEC 2006 protocol asks for. */
final class CecTables {
    private static final String NOTE =
            "The error is the objective's distance from the best known. Runs go by the feasibility rules, and an infeasible one has the number of its broken constraints in brackets. "
                    + "Of the median run, c counts the constraints broken by more than 1, 0.01 and 0.0001, and v is the mean violation. The mean and the deviation are of the feasible runs alone.";

    private CecTables() {}

    /** A table for each checkpoint that a budget reaches, of the problems with a best known objective. */
    static List<Table> of(Analysis analysis) {
        List<Table> tables = new ArrayList<>();
        for (long checkpoint : Checkpoints.CEC) {
            List<Cell> cells = analysis.cells().stream()
                    .filter(cell -> cell.errorMeasure().known() && cell.budget() >= checkpoint)
                    .toList();
            tables.add(CellTables.table(
                    "errors-" + checkpoint,
                    "Errors after " + Words.count(checkpoint, "evaluation"),
                    NOTE,
                    List.of("Best", "Median", "Worst", "c", "v", "Mean", "Deviation"),
                    cells,
                    cell -> row(cell, checkpoint)));
        }
        return tables;
    }

    private static List<Value> row(Cell cell, long checkpoint) {
        ErrorMeasure errorMeasure = cell.errorMeasure();
        Iterator<RunRow> rows = cell.rows().iterator();
        List<Snapshot> ranked = new ArrayList<>();
        cell.traces().forEachOrdered(trace -> {
            boolean failedBefore = rows.next().failed() && trace.end().evaluations() < checkpoint;
            ranked.add(
                    failedBefore
                            ? new Snapshot(0, Double.NaN, Double.POSITIVE_INFINITY, 0, List.of(), Double.NaN)
                            : trace.snapshotAt(checkpoint));
        });
        ranked.sort(Comparator.comparingDouble(Snapshot::violation)
                .thenComparingDouble(at -> errorMeasure.error(at.objective())));
        double[] errors = ranked.stream()
                .filter(at -> at.violation() == 0)
                .mapToDouble(at -> errorMeasure.error(at.objective()))
                .toArray();
        Snapshot median = ranked.get((ranked.size() - 1) / 2);
        return List.of(
                error(ranked.get(0), errorMeasure),
                error(median, errorMeasure),
                error(ranked.get(ranked.size() - 1), errorMeasure),
                Value.figure(median.violatedBy().stream().map(String::valueOf).collect(Collectors.joining(", "))),
                Value.small(median.meanViolation()),
                Value.small(Statistics.mean(errors)),
                Value.small(Statistics.deviation(errors)));
    }

    private static Value error(Snapshot at, ErrorMeasure errorMeasure) {
        if (!Double.isFinite(at.violation())) {
            return Value.figure("failed");
        }
        Value error = Value.small(errorMeasure.error(at.objective()));
        String broken = at.violation() == 0 ? "" : " (" + at.violated() + ")";
        return new Value(error.text() + broken, error.exact() + broken, true, false);
    }
}
