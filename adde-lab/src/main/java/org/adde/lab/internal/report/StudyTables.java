package org.adde.lab.internal.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adde.lab.internal.folder.AlgorithmEntry;
import org.adde.lab.internal.folder.Manifest;
import org.adde.lab.internal.folder.ProblemEntry;
import org.adde.lab.internal.folder.StructureUse;
import org.adde.lab.internal.page.Table;
import org.adde.lab.internal.page.Value;
import org.adde.lab.internal.stats.Analysis;
import org.adde.lab.internal.stats.Cell;
import org.adde.lab.internal.stats.Comparison;
import org.adde.lab.run.RunRow;

/** The tables that look at a study as a whole. */
final class StudyTables {
    private StudyTables() {}

    static Table ranking(Analysis analysis) {
        List<Double> ranks = analysis.friedman().meanRanks();
        List<List<Value>> rows = new ArrayList<>();
        for (int a : IntStream.range(0, ranks.size())
                .boxed()
                .sorted(Comparator.comparing(ranks::get))
                .toList()) {
            AlgorithmEntry algorithm = analysis.manifest().algorithms().get(a);
            List<Cell> cells = analysis.cells(algorithm.label());
            List<Cell> judged = cells.stream()
                    .filter(cell -> cell.errorMeasure().judgesSuccess())
                    .toList();
            long solved = judged.stream()
                    .filter(cell -> cell.count(Cell::isSuccess) == cell.size())
                    .count();
            rows.add(List.of(
                    Value.text(algorithm.label()),
                    Value.fixed(ranks.get(a), 2),
                    judged.isEmpty() ? Value.NONE : Value.figure(solved + " of " + judged.size()),
                    rate(judged, Cell::isSuccess),
                    rate(cells, Cell::isUsable),
                    budget(analysis.manifest(), algorithm)));
        }
        double p = analysis.friedman().p();
        String test = Double.isNaN(p)
                ? ""
                : " Friedman test: p = " + Value.probability(p).text() + ".";
        return new Table(
                "ranking",
                "Ranking",
                "On each problem the algorithms are ranked by the mean rank of their runs' final results; 1 is the best."
                        + test,
                List.of("Algorithm", "Friedman rank", "Solved in every run", "Success rate", "Feasible rate", "Budget"),
                rows);
    }

    static Table qualityTests(Analysis analysis) {
        return tests(
                "tests",
                "final results",
                "Infeasible runs go by their violation, and errors below 1e-8 tie.",
                analysis,
                analysis.quality(),
                test -> Value.small(test.first().medianError() - test.other().medianError()),
                test -> test.isBetter() ? "better" : "worse");
    }

    static Table speedTests(Analysis analysis) {
        return tests(
                "speed-tests",
                "evaluations to success",
                "Runs that do not succeed tie for last.",
                analysis,
                analysis.speed(),
                test -> Value.count(test.first().medianCost() - test.other().medianCost()),
                test -> RunLengthOutcome.of(test).finding);
    }

    static Table failures(Analysis analysis) {
        List<Cell> cells =
                analysis.cells().stream().filter(cell -> cell.worst().failed()).toList();
        return CellTables.table(
                "failures",
                "Failed runs",
                "A failed run ranks last. Each has its error in runs.csv.",
                List.of("Failed", "First seed", "Its error"),
                cells,
                cell -> {
                    RunRow first = cell.rows().stream()
                            .filter(RunRow::failed)
                            .findFirst()
                            .orElseThrow();
                    return List.of(
                            Value.count(cell.count(RunRow::failed)),
                            Value.figure(Long.toString(first.seed())),
                            Value.text(first.error()));
                });
    }

    static Table algorithms(Manifest manifest) {
        List<List<Value>> rows = manifest.algorithms().stream()
                .map(algorithm -> List.of(
                        Value.text(algorithm.label()),
                        Value.text(algorithm.name()),
                        budget(manifest, algorithm),
                        Value.text(algorithm.settings().entrySet().stream()
                                .map(setting -> setting.getKey() + "=" + setting.getValue())
                                .collect(Collectors.joining(", ")))))
                .toList();
        StructureUse use = manifest.structure();
        String structure = use.appliesToAnyRun()
                ? " The declared structure of " + Words.problems(use.problems()) + " was used by "
                        + Words.list(use.algorithms()) + ", and a call for derivatives counts as one evaluation."
                : "";
        return new Table(
                "algorithms",
                "Algorithms",
                "Defaults are included." + structure,
                List.of("Label", "Algorithm", "Budget", "Settings"),
                rows);
    }

    static Table problems(Manifest manifest) {
        boolean hasBudgets = manifest.recommended().applyToAnyRun();
        List<String> columns = new ArrayList<>(List.of(
                "Problem",
                "Goal",
                "Variables",
                "Constraints",
                "Best known",
                "Equality tolerance",
                "Inequality tolerance"));
        if (hasBudgets) {
            columns.add("Recommended budget");
        }
        List<List<Value>> rows = new ArrayList<>();
        for (ProblemEntry problem : manifest.problems()) {
            List<Value> row = new ArrayList<>(List.of(
                    Value.text(problem.name()),
                    Value.text(problem.goal().name().toLowerCase(Locale.ROOT)),
                    Value.count(problem.variables()),
                    Value.count(problem.constraints()),
                    Value.number(Objects.requireNonNullElse(problem.bestKnown(), Double.NaN)),
                    Value.small(problem.tolerances().equality()),
                    Value.small(problem.tolerances().inequality())));
            if (hasBudgets) {
                Long budget = manifest.recommended().budgets().get(problem.name());
                row.add(budget == null ? Value.NONE : Value.count(budget.doubleValue()));
            }
            rows.add(row);
        }
        String budgets = hasBudgets
                ? " The recommended budgets apply to "
                        + Words.list(manifest.recommended().algorithms()) + "."
                : "";
        return new Table(
                "problems",
                "Problems",
                "Without a best known objective, errors are measured from the best that any run found." + budgets,
                columns,
                rows);
    }

    /** One number, or the range of those that the problems recommend. */
    private static Value budget(Manifest manifest, AlgorithmEntry algorithm) {
        LongSummaryStatistics budgets = manifest.budgets(algorithm);
        Value least = Value.count((double) budgets.getMin());
        Value most = Value.count((double) budgets.getMax());
        return least.equals(most)
                ? least
                : new Value(least.text() + " to " + most.text(), least.exact() + " to " + most.exact(), true, false);
    }

    private static Table tests(
            String name,
            String measure,
            String rule,
            Analysis analysis,
            List<Comparison> tests,
            Function<Comparison, Value> difference,
            Function<Comparison, String> finding) {
        String first = analysis.manifest().algorithms().get(0).label();
        List<List<Value>> rows = new ArrayList<>();
        for (Comparison test : tests) {
            boolean differs = test.isBetter() || test.isWorse();
            rows.add(List.of(
                    Value.text(test.problem()),
                    Value.text(test.rival()),
                    difference.apply(test),
                    Value.probability(test.p()),
                    Value.probability(test.adjustedP()),
                    Value.fixed(test.effect(), 2),
                    Value.text(differs ? finding.apply(test) : "not significant")
                            .strongIf(differs)));
        }
        return new Table(
                name,
                "Rank-sum tests of " + first + ": " + measure,
                "Two-sided Mann-Whitney tests at the 5% level, with Holm's correction over this table. The effect A is the chance that a run of "
                        + first
                        + " beats one of the other, a tie counting half. The difference of the medians is negative where "
                        + first + " is ahead. " + rule,
                List.of("Problem", "Against", "Median difference", "p", "Holm p", "Effect A", "Finding"),
                rows);
    }

    private static Value rate(List<Cell> cells, Predicate<RunRow> condition) {
        return Value.percent(
                cells.stream().mapToDouble(cell -> cell.count(condition)).sum()
                        / cells.stream().mapToDouble(Cell::size).sum());
    }
}
