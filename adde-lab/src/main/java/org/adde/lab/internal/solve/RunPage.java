package org.adde.lab.internal.solve;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.api.internal.NamedObjective;
import org.adde.core.Failure;
import org.adde.core.Result;
import org.adde.core.StopReason;
import org.adde.lab.internal.io.TextFiles;
import org.adde.lab.internal.page.Block;
import org.adde.lab.internal.page.Html;
import org.adde.lab.internal.page.Value;
import org.adde.lab.internal.report.Report;
import org.adde.lab.internal.report.Words;
import org.adde.lab.internal.solve.Evaluations.Outcome;

/** The page of a solved problem: the best run for an engineer, and after it what a study would say of all runs. */
public final class RunPage {
    private static final int CHARTS_IN_A_FOLD = 12;
    private static final int MOST_WARNINGS = 10;

    private final Problem problem;
    private final Result result;
    private final RunWatcher watcher;
    private final Evaluations evaluations;
    private final Optional<String> objectiveName;
    private final PointTables tables;
    private final RunCharts charts;

    /** The page of the run that has ended in this result. */
    public RunPage(Problem problem, Result result, RunWatcher watcher) {
        this.problem = problem;
        this.result = result;
        this.watcher = watcher;
        // A run whose values turn out to be in doubt ends with none, and what was heard of them must not be shown.
        evaluations =
                result.evaluations() == 0 ? new Evaluations(problem, problem.tolerances()) : watcher.evaluations();
        objectiveName = problem instanceof NamedObjective named ? named.objectiveName() : Optional.empty();
        tables = new PointTables(List.copyOf(problem.variables()), result);
        charts = new RunCharts(evaluations, result, problem.goal(), objectiveName.orElse("objective"));
    }

    /**
     * Replaces a file by the page.
     *
     * @param ofAllRuns the failed evaluations of every run, this one among them
     */
    public void write(Path file, Report study, int runs, List<Failure> ofAllRuns) {
        List<Block.Section> sections = new ArrayList<>();
        sections.add(new Block.Section("Answer", answer(runs)));
        if (hasAnswer() && !problem.constraints().isEmpty()) {
            sections.add(new Block.Section("Constraints", List.of(tables.constraints(evaluations))));
        }
        if (hasAnswer()) {
            sections.add(new Block.Section("Progress", progress()));
        }
        if (hasAnswer() && !evaluations.followed().isEmpty()) {
            sections.add(new Block.Section("Variables", variables()));
        }
        if (evaluations.count(Outcome.FAILED) > 0) {
            FailureSection failures = new FailureSection(result, evaluations, watcher.firstFailures(), charts);
            sections.add(new Block.Section("Failures", failures.blocks()));
        }
        sections.addAll(
                runs == 1 ? List.of(study.sectionOfSetup()) : study.sectionsOfRuns(FailureSection.reasons(ofAllRuns)));
        Html.write(file, TextFiles.oneLine(problem.name()), result.algorithm() + ": " + study.subtitle(), sections);
    }

    private boolean hasAnswer() {
        return Double.isFinite(result.best().violation());
    }

    private List<Block> answer(int runs) {
        List<String> facts = new ArrayList<>();
        if (runs > 1) {
            facts.add("This is the best of " + Words.count(runs, "run") + ", that with the seed " + result.seed()
                    + ". The section Runs compares them.");
        }
        if (hasAnswer()) {
            facts.add((problem.constraints().isEmpty() ? "" : tables.binding() + " ") + tables.atBounds());
        }
        facts.add(course());
        result.warnings().stream()
                .filter(warning -> !isAboutFailures(warning))
                .limit(MOST_WARNINGS)
                .forEach(warning -> facts.add("Warning: " + TextFiles.oneLine(warning)));
        List<Block> blocks = new ArrayList<>(List.of(new Block.Headline(headline())));
        facts.forEach(fact -> blocks.add(new Block.Paragraph(fact)));
        if (hasAnswer()) {
            blocks.add(tables.variables());
        }
        return blocks;
    }

    /** Those have a section of their own. */
    private boolean isAboutFailures(String warning) {
        return result.failures().stream().anyMatch(failure -> warning.endsWith(failure.reason()));
    }

    private String headline() {
        if (result.evaluations() == 0 && result.stopReason() != StopReason.FAILED) {
            return result.stopReason() == StopReason.CONVERGED
                            && !problem.formulas().isEmpty()
                    ? "No point was evaluated: none was found that the formulas allow."
                    : "No point was evaluated.";
        }
        if (!hasAnswer()) {
            return "The run failed: no point could be evaluated in full.";
        }
        if (!result.feasible()) {
            return "No feasible point was found. This one violates least, by "
                    + Value.rounded(result.best().violation(), 4).text() + ".";
        }
        if (problem.goal() == Goal.SATISFY) {
            return "Feasible: this point meets every constraint.";
        }
        String known = problem.bestKnown()
                .map(best ->
                        "; the best known is " + Value.number(best.objective()).text())
                .orElse("");
        return "Feasible, with "
                + objectiveName.map(name -> name + " = ").orElse("the objective ")
                + Value.number(result.objective()).text()
                + (result.standardError().isPresent()
                        ? " on average, with a standard error of "
                                + Value.number(result.standardError().getAsDouble())
                                        .text()
                        : "")
                + (problem.goal() == Goal.MAXIMIZE ? " (maximised)" : " (minimised)") + known + ".";
    }

    private String course() {
        long failed = evaluations.count(Outcome.FAILED);
        String best = result.bestFoundAt().isEmpty()
                ? ""
                : " Evaluation " + Words.count(result.bestFoundAt().getAsLong()) + " gave this point.";
        String failures = failed == 0 ? " No evaluation failed." : " " + Words.count(failed, "evaluation") + " failed.";
        return Words.course(
                        result.stopReason(),
                        result.evaluations(),
                        result.firstFeasible().orElse(0))
                + best
                + (result.evaluations() == 0 ? "" : failures);
    }

    private List<Block> progress() {
        long failed = evaluations.count(Outcome.FAILED);
        long undrawn = result.evaluations() - evaluations.count();
        StringJoiner text = new StringJoiner(" ");
        text.add("Each dot is an evaluation: " + Words.count(evaluations.count(Outcome.FEASIBLE)) + " were feasible, "
                + Words.count(evaluations.count(Outcome.INFEASIBLE)) + " infeasible, and " + Words.count(failed)
                + " failed.");
        if (undrawn > 0) {
            text.add("The other " + Words.count(undrawn) + " were for derivatives or at fractional integers.");
        }
        if (evaluations.kept() < evaluations.count()) {
            text.add("The charts show a sample of " + Words.count(evaluations.kept()) + " that favours early ones.");
        }
        text.add("An arrowhead is a dot beyond the axes.");
        if (failed > 0) {
            text.add("A failed one has no value, and stands above the chart.");
        }
        return List.of(
                new Block.Paragraph(text.toString()),
                new Block.Charts(List.of(charts.course(), charts.leastViolation(), charts.gainToCome())));
    }

    private List<Block> variables() {
        List<Variable> followed = evaluations.followed();
        long free = problem.variables().stream()
                .filter(variable -> variable.lower() < variable.upper())
                .count();
        List<Block> blocks = new ArrayList<>(
                List.of(new Block.Paragraph((problem.goal() == Goal.SATISFY ? "The violation" : "The objective")
                        + " against each variable, from bound to bound. The other variables change from dot to dot"
                        + " too, so read the edge of a cloud and not its middle."
                        + (free > followed.size()
                                ? " Only the first " + followed.size() + " of " + Words.count(free) + " are drawn."
                                : ""))));
        for (int from = 0; from < followed.size(); from += CHARTS_IN_A_FOLD) {
            int to = Math.min(followed.size(), from + CHARTS_IN_A_FOLD);
            Block some = new Block.Charts(
                    IntStream.range(from, to).mapToObj(charts::against).toList());
            String title = followed.get(from).name()
                    + (to - from > 1 ? " to " + followed.get(to - 1).name() : "");
            blocks.add(followed.size() > CHARTS_IN_A_FOLD ? new Block.Fold(title, from == 0, List.of(some)) : some);
        }
        return blocks;
    }
}
