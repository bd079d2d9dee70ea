package org.adde.cli;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.core.ConstraintValue;
import org.adde.core.Evaluation;
import org.adde.core.Result;

/** One problem's results as people read them. It counts the runs whose rows it makes. */
final class PlainReport {
    /** Of more constraints than this, a run shows only those that are active or broken. */
    private static final int MOST_CONSTRAINTS = 50;

    /** A multiplier comes from slopes, which are less exact than values. */
    private static final int MULTIPLIER_DIGITS = 6;

    private final Problem problem;
    private long runs;
    private long feasibleRuns;

    PlainReport(Problem problem) {
        this.problem = problem;
    }

    /** A point with its constraints. */
    String of(Evaluation point) {
        return heading(point.feasible() ? "feasible" : "INFEASIBLE")
                + values(point)
                + variables(point)
                + constraints(point.constraints(), List.of(), any -> true);
    }

    /** A point that was not evaluated, with the values of the formulas, of which some forbid it. */
    String ofForbidden(Evaluation point) {
        Set<String> formulas = problem.formulas().keySet();
        List<ConstraintValue> computed = point.constraints().stream()
                .filter(value -> formulas.contains(value.constraint().name()))
                .toList();
        return heading("INFEASIBLE: a formula forbids this point, so it was not evaluated")
                + variables(point)
                + constraints(computed, List.of(), any -> true);
    }

    /** A point whose evaluation has failed. */
    String ofFailed(Evaluation point) {
        return heading("FAILED: this point could not be evaluated") + variables(point);
    }

    /** A run in full. */
    String of(Result result) {
        Evaluation best = result.best();
        boolean hasValues = hasValues(best);
        Table facts = hasValues ? values(best) : new Table("  ");
        result.standardError()
                .ifPresent(error -> facts.row(
                        "noise", String.format(Locale.ROOT, "these are means, with a standard error of %.2g", error)));
        facts.row("algorithm", result.algorithm())
                .row("evaluations", evaluations(result))
                .row("stopped", whyStopped(result))
                .row("seed", result.seed() + "  (--seed " + result.seed() + " repeats this search)");
        if (result.evaluations() == 0) {
            return heading("no point was evaluated") + facts;
        }
        if (!hasValues) {
            return heading("FAILED: no point could be evaluated") + facts;
        }
        return heading(best.feasible() ? "feasible" : "INFEASIBLE: no feasible point found; this one violates least")
                + facts
                + variables(best)
                + notableConstraints(best.constraints(), result.multipliers());
    }

    /** One of several runs on one line. The first comes with the names of the columns. */
    String row(Result result) {
        String names = runs++ > 0 ? "" : row("seed", "feasible", "objective", "violation", "evaluations", "stopped");
        feasibleRuns += result.feasible() ? 1 : 0;
        return names
                + row(
                        Long.toString(result.seed()),
                        result.feasible() ? "yes" : "NO",
                        Text.number(result.objective()),
                        result.feasible()
                                ? "0"
                                : String.format(
                                        Locale.ROOT, "%.3g", result.best().violation()),
                        Text.count(result.evaluations()),
                        result.stopReason().key());
    }

    /** What follows the rows. */
    String summary(Result best) {
        return "\n" + Text.count(feasibleRuns) + " of " + Text.count(runs, "run")
                + " found a feasible point. The best run:\n\n" + of(best);
    }

    private static boolean hasValues(Evaluation point) {
        return point.feasible()
                || !Double.isNaN(point.objective())
                || point.constraints().stream().anyMatch(constraint -> !Double.isNaN(constraint.value()));
    }

    private static String row(Object... cells) {
        return String.format(Locale.ROOT, "%-9s %-8s %-22s %-9s %-11s %s\n", cells);
    }

    private String heading(String verdict) {
        return Text.printable(problem.name()) + ": " + verdict + "\n";
    }

    private Table values(Evaluation point) {
        Table table = new Table("  ");
        if (problem.goal() != Goal.SATISFY) {
            String known = problem.bestKnown()
                    .map(best -> "  (best known " + Text.number(best.objective()) + ")")
                    .orElse("");
            String maximised = problem.goal() == Goal.MAXIMIZE ? "  (maximised)" : "";
            table.row("objective", Text.number(point.objective()) + maximised + known);
        }
        return point.feasible() ? table : table.row("violation", Text.number(point.violation()));
    }

    private static String evaluations(Result result) {
        StringJoiner remarks = new StringJoiner("; ", "  (", ")").setEmptyValue("");
        if (result.derivativeEvaluations() > 0) {
            remarks.add(Text.count(result.derivativeEvaluations()) + " for derivatives");
        }
        result.firstFeasible().ifPresent(number -> remarks.add("first feasible at " + Text.count(number)));
        result.bestFoundAt().ifPresent(number -> remarks.add("best at " + Text.count(number)));
        return Text.count(result.evaluations()) + remarks;
    }

    private String whyStopped(Result result) {
        return switch (result.stopReason()) {
            case MAX_EVALUATIONS -> "the budget is spent";
            case TARGET -> problem.goal() == Goal.SATISFY ? "any feasible point will do" : "the target is reached";
            case MAX_TIME -> "the time is up";
            case CONVERGED ->
                result.evaluations() == 0 && !problem.formulas().isEmpty()
                        ? "no point was found that the formulas allow"
                        : "converged: more search is unlikely to help";
            case INTERRUPTED -> "interrupted";
            case FAILED -> "the run failed";
            case UNBOUNDED -> "unbounded: the objective improves without end";
            case EXHAUSTED -> "exhausted: every point that could be feasible has been evaluated";
            case OPTIMAL -> "optimal: the problem is linear, and has been solved exactly";
        };
    }

    private String variables(Evaluation point) {
        Table table = new Table("  ");
        double[] x = point.point();
        int shown = Text.shown(x.length);
        for (int j = 0; j < shown; j++) {
            Variable variable = problem.variables().get(j);
            table.row(variable.name(), Text.value(variable, x[j]), remark(variable, x[j]));
        }
        return table.under("variables") + rest(x.length - shown, "variable");
    }

    private static String rest(int hidden, String noun) {
        return hidden == 0 ? "" : "  ... and " + Text.count(hidden, "more " + noun) + "; --json prints them all\n";
    }

    private static String remark(Variable variable, double value) {
        if (value < variable.lower()) {
            return "BELOW its lower bound " + Text.number(variable.lower());
        }
        if (value > variable.upper()) {
            return "ABOVE its upper bound " + Text.number(variable.upper());
        }
        if (variable.integer() && value != Math.rint(value)) {
            return "NOT a whole number";
        }
        if (!variable.values().isEmpty() && !variable.values().contains(value + 0.0)) {
            return "NOT one of its values";
        }
        return variable.lower() == variable.upper() ? "fixed" : "";
    }

    private static String notableConstraints(List<ConstraintValue> all, List<Double> multipliers) {
        return constraints(
                all, multipliers, value -> all.size() <= MOST_CONSTRAINTS || value.active() || value.violation() > 0);
    }

    /** Where the list is cut short, the broken constraints come first. */
    private static String constraints(
            List<ConstraintValue> all, List<Double> multipliers, Predicate<ConstraintValue> notable) {
        List<Integer> listed = IntStream.range(0, all.size())
                .filter(k -> notable.test(all.get(k)))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        int shown = Text.shown(listed.size());
        if (shown < listed.size()) {
            listed.sort(Comparator.comparing(k -> all.get(k).violation() == 0));
        }
        Table table = new Table("  ");
        for (int k : listed.subList(0, shown)) {
            ConstraintValue value = all.get(k);
            boolean priced = value.active() && !multipliers.isEmpty();
            table.row(
                    value.constraint().name(),
                    Text.number(value.value()),
                    demand(value.constraint()),
                    state(value),
                    priced ? "shadow price " + Text.rounded(multipliers.get(k), MULTIPLIER_DIGITS) : "");
        }
        int slack = all.size() - listed.size();
        String heading = slack == 0
                ? "constraints"
                : "constraints (" + Text.count(slack) + " with slack are shown by --json only)";
        return all.isEmpty() ? "" : "\n" + heading + "\n" + table + rest(listed.size() - shown, "constraint");
    }

    private static String demand(Constraint constraint) {
        String lower = Text.number(constraint.lower());
        String upper = Text.number(constraint.upper());
        if (constraint.isEquality()) {
            return "= " + lower;
        }
        if (constraint.lower() == Double.NEGATIVE_INFINITY) {
            return "<= " + upper;
        }
        return constraint.upper() == Double.POSITIVE_INFINITY ? ">= " + lower : "in [" + lower + ", " + upper + "]";
    }

    private static String state(ConstraintValue value) {
        if (value.violation() > 0) {
            return Double.isFinite(value.violation()) ? "BROKEN by " + Text.number(value.violation()) : "BROKEN";
        }
        return value.active() ? "active" : "";
    }
}
