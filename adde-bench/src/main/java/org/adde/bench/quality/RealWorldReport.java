package org.adde.bench.quality;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.adde.api.Problem;
import org.adde.bench.common.Table;
import org.adde.core.Catalog;
import org.adde.core.Result;
import org.adde.core.Solver;

/** The CEC 2020 protocol, beside the entrants. A run ends at its first success, since it could only get better. */
final class RealWorldReport {
    /** The order of the competition's ranking. */
    private static final Comparator<Result> BEST_FIRST =
            Comparator.comparingDouble((Result run) -> run.best().violation()).thenComparingDouble(Result::objective);

    private final Solver solver;
    private final int runs;
    private final Map<String, String[]> entrants = new HashMap<>();
    private final Table table = new Table(
            "problem", "successes", "feasible", "median evaluations", "median, if a miss", "best entrant's, if a miss");
    private int problems;
    private int solved;
    private int alwaysFeasible;
    private double logEvaluations;

    /** A row of the entrants has a problem's name and, unless all their medians are infeasible, the best of those. */
    RealWorldReport(Solver solver, int runs, List<String[]> entrantRows) {
        this.solver = solver;
        this.runs = runs;
        entrantRows.forEach(row -> entrants.put(row[0], row));
    }

    void run(Case task) {
        Problem problem = Catalog.builtIn().problem(task.source());
        Solver.Builder builder = solver.toBuilder()
                .target(task.target())
                .maxEvaluations(problem.recommendedBudget().orElseThrow());
        Solver limited = builder.build();
        List<Result> results = IntStream.rangeClosed(1, runs)
                .parallel()
                .mapToObj(seed -> limited.toBuilder().seed(seed).build().solve(problem))
                .sorted(BEST_FIRST)
                .toList();
        add(task, results);
    }

    int solved() {
        return solved;
    }

    /** The geometric mean of the medians, in which a miss counts with its budget. */
    double evaluations() {
        return Math.exp(logEvaluations / problems);
    }

    @Override
    public String toString() {
        return String.format(
                Locale.ROOT,
                "%s%nMedian run solved: %d of %d%nFeasible in every run: %d%nMedian evaluations, geometric mean: %.0f",
                table,
                solved,
                problems,
                alwaysFeasible,
                evaluations());
    }

    private void add(Case task, List<Result> results) {
        Result median = results.get(runs / 2);
        long feasible = results.stream().filter(Result::feasible).count();
        long[] evaluations = results.stream().mapToLong(Result::evaluations).toArray();
        Arrays.sort(evaluations);
        problems++;
        solved += succeeds(median, task) ? 1 : 0;
        alwaysFeasible += feasible == runs ? 1 : 0;
        logEvaluations += Math.log((double) evaluations[runs / 2]);
        table.add(
                task.name(),
                Long.toString(
                        results.stream().filter(run -> succeeds(run, task)).count()),
                Long.toString(feasible),
                Table.number((double) evaluations[runs / 2], 0),
                succeeds(median, task) ? "" : value(median.feasible() ? median.objective() : Double.NaN),
                bestEntrant(task));
    }

    private String bestEntrant(Case task) {
        String[] row = entrants.getOrDefault(task.name(), new String[0]);
        double median = row.length > 1 ? Double.parseDouble(row[1]) : Double.NaN;
        return median <= task.target() ? "" : value(median);
    }

    private static String value(double objective) {
        return Double.isNaN(objective) ? "infeasible" : String.format(Locale.ROOT, "%.6g", objective);
    }

    private static boolean succeeds(Result run, Case task) {
        return run.feasible() && run.objective() <= task.target();
    }
}
