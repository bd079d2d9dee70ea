package org.adde.lab.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adde.lab.internal.folder.AlgorithmEntry;
import org.adde.lab.internal.folder.Manifest;
import org.adde.lab.internal.folder.ProblemEntry;
import org.adde.lab.internal.page.Block;
import org.adde.lab.internal.page.Value;
import org.adde.lab.internal.stats.Analysis;
import org.adde.lab.internal.stats.Cell;
import org.adde.lab.internal.stats.Comparison;
import org.adde.lab.internal.stats.Statistics;
import org.adde.lab.run.RunRow;

/** What a study shows, in a few sentences that claim no more than its tests do. */
final class Verdict {
    private final Analysis analysis;
    private final List<String> labels;

    private Verdict(Analysis analysis) {
        this.analysis = analysis;
        labels = analysis.manifest().algorithms().stream()
                .map(AlgorithmEntry::label)
                .toList();
    }

    static List<Block> of(Analysis analysis) {
        Verdict verdict = new Verdict(analysis);
        List<Block> blocks = new ArrayList<>(List.of(new Block.Headline(verdict.headline())));
        if (analysis.rows().size() == 1) {
            RunRow run = analysis.rows().iterator().next();
            blocks.add(new Block.Paragraph(Words.course(run.stopReason(), run.evaluations(), run.firstFeasible())));
        }
        Stream.concat(verdict.labels.stream().skip(1).flatMap(verdict::against), verdict.caveats().stream())
                .map(Block.Paragraph::new)
                .forEach(blocks::add);
        return blocks;
    }

    private String headline() {
        if (analysis.rows().isEmpty()) {
            return "No run has ended yet.";
        }
        if (analysis.rows().size() == 1) {
            return ofRun(analysis.cells().get(0));
        }
        if (labels.size() == 1) {
            return ofAlgorithm();
        }
        if (differs(analysis.quality())) {
            List<Double> ranks = analysis.friedman().meanRanks();
            double best = Collections.min(ranks);
            List<String> leaders = IntStream.range(0, ranks.size())
                    .filter(a -> ranks.get(a) == best)
                    .mapToObj(labels::get)
                    .toList();
            if (leaders.isEmpty()) {
                return "The final results differ.";
            }
            String doubt = analysis.friedman().p() >= Comparison.LEVEL
                    ? ", but no lead over all problems is significant."
                    : ".";
            return Words.list(leaders) + (leaders.size() == 1 ? " has" : " share") + " the best rank" + doubt;
        }
        String others = labels.size() == 2 ? labels.get(1) : "the others";
        return differs(analysis.speed())
                ? "The final results of " + labels.get(0) + " and " + others
                        + " do not differ significantly, but their speed does."
                : "No significant difference between " + labels.get(0) + " and " + others + ".";
    }

    private static String ofRun(Cell cell) {
        RunRow run = cell.best();
        String spent = Words.count(run.evaluations(), "evaluation");
        if (run.failed()) {
            return "The run failed after " + spent + ".";
        }
        if (!Double.isFinite(run.violation())) {
            return "The run failed: no point could be evaluated in full.";
        }
        if (!run.feasible()) {
            return "No feasible point in " + spent + "; the least violation is "
                    + Value.small(run.violation()).text() + ".";
        }
        String error = cell.errorMeasure().known()
                ? ", "
                        + Value.small(Math.abs(cell.errorMeasure().error(run.objective())))
                                .text() + " from the best known"
                : "";
        return "Feasible, with the objective " + Value.number(run.objective()).text() + error + ".";
    }

    private String ofAlgorithm() {
        List<Cell> cells = analysis.cells();
        int judged = cells.stream()
                .filter(cell -> cell.errorMeasure().judgesSuccess())
                .mapToInt(Cell::size)
                .sum();
        long feasible = analysis.rows().stream().filter(Cell::isUsable).count();
        long successes = analysis.rows().stream().filter(Cell::isSuccess).count();
        return labels.get(0) + " found a feasible point in " + Words.count(feasible) + " of "
                + Words.count(analysis.rows().size(), "run")
                + (judged == 0
                        ? "."
                        : ", and succeeded in " + Words.count(successes) + " of " + Words.count(judged) + ".");
    }

    private Stream<String> against(String rival) {
        if (analysis.quality().stream().noneMatch(test -> test.rival().equals(rival))) {
            return Stream.empty();
        }
        List<Comparison> ends = testsOf(analysis.quality(), rival);
        List<Comparison> runLengthTests = testsOf(analysis.speed(), rival);
        String quality = joined(where("better", ends, Comparison::isBetter), where("worse", ends, Comparison::isWorse));
        String speed = joined(
                where("sooner", runLengthTests, test -> RunLengthOutcome.of(test) == RunLengthOutcome.SOONER),
                where("more often", runLengthTests, test -> RunLengthOutcome.of(test) == RunLengthOutcome.MORE_OFTEN),
                where("later", runLengthTests, test -> RunLengthOutcome.of(test) == RunLengthOutcome.LATER),
                where("less often", runLengthTests, test -> RunLengthOutcome.of(test) == RunLengthOutcome.LESS_OFTEN));
        String never =
                where("never succeeds", runLengthTests, test -> RunLengthOutcome.of(test) == RunLengthOutcome.NEVER);
        return Stream.of("Against " + rival + ", " + labels.get(0)
                + (quality.isEmpty()
                        ? " ends neither significantly better nor worse."
                        : " ends significantly " + quality + ".")
                + (speed.isEmpty() ? "" : " It succeeds " + speed + ".")
                + (never.isEmpty() ? "" : " It " + never + ", where " + rival + " does."));
    }

    private List<String> caveats() {
        List<String> caveats = new ArrayList<>();
        Manifest manifest = analysis.manifest();
        if (analysis.rows().size() < manifest.size()) {
            caveats.add("The study is unfinished: it has "
                    + Words.count(analysis.rows().size()) + " of its " + Words.count(manifest.size(), "run")
                    + ". The same command resumes it.");
        }
        long failed = analysis.rows().stream().filter(RunRow::failed).count();
        if (failed > 0) {
            caveats.add(Words.count(failed, "run") + " failed, and a failed run ranks last.");
        }
        List<String> hopeless = analysis.byProblem().stream()
                .filter(cells -> cells.stream().noneMatch(cell -> Cell.isUsable(cell.best())))
                .map(cells -> cells.get(0).problem().name())
                .toList();
        if (!hopeless.isEmpty() && analysis.rows().size() > 1) {
            caveats.add("No run ended with a feasible point on " + Words.problems(hopeless) + ".");
        }
        if (manifest.problems().stream().anyMatch(this::hasUnequalBudgets)) {
            caveats.add("The budgets differ, so the final results come at different costs.");
        }
        if (!analysis.quality().isEmpty()
                && !differs(analysis.quality())
                && !differs(analysis.speed())
                && isPowerless(manifest.runs())) {
            caveats.add("With " + Words.count(manifest.runs(), "run")
                    + " each, the tests can hardly find a difference. Add runs.");
        }
        return caveats;
    }

    /** Algorithms are compared problem by problem, so budgets that differ only between problems are fair. */
    private boolean hasUnequalBudgets(ProblemEntry problem) {
        Manifest manifest = analysis.manifest();
        return manifest.algorithms().stream()
                        .mapToLong(algorithm -> manifest.budget(problem, algorithm))
                        .distinct()
                        .count()
                > 1;
    }

    /** Whether even two samples that do not overlap would pass as alike. */
    private boolean isPowerless(int runs) {
        double[] low = IntStream.range(0, runs).asDoubleStream().toArray();
        double[] high = IntStream.range(runs, 2 * runs).asDoubleStream().toArray();
        return Statistics.rankSum(low, high).p() * analysis.quality().size() >= Comparison.LEVEL;
    }

    private static boolean differs(List<Comparison> tests) {
        return tests.stream().anyMatch(test -> test.isBetter() || test.isWorse());
    }

    private static List<Comparison> testsOf(List<Comparison> tests, String rival) {
        return tests.stream().filter(test -> test.rival().equals(rival)).toList();
    }

    /** Such as "better on g07 and g10"; empty if no test has that finding. */
    private static String where(String words, List<Comparison> tests, Predicate<Comparison> finding) {
        List<String> problems =
                tests.stream().filter(finding).map(Comparison::problem).toList();
        return problems.isEmpty() ? "" : words + " on " + Words.problems(problems);
    }

    private static String joined(String... findings) {
        return Stream.of(findings).filter(finding -> !finding.isEmpty()).collect(Collectors.joining(", and "));
    }
}
