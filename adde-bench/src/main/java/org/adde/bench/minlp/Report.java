package org.adde.bench.minlp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.adde.bench.common.Table;

/** The outcomes so far, as a row for each model and a summary by group. */
final class Report {
    private final List<String> solvers;
    private final List<Entry> entries = new ArrayList<>();

    private record Entry(Instance instance, String solver, Outcome outcome) {}

    Report(List<String> solvers) {
        this.solvers = solvers;
    }

    /** The head of the table whose rows {@link #add} gives. */
    String head() {
        List<String> headings = new ArrayList<>(List.of("model", "group", "reference"));
        solvers.forEach(solver -> headings.addAll(List.of(solver, "feasible", "seconds", "evaluations")));
        return new Table(headings).toString().strip();
    }

    /** Records the outcome of each solver in turn, and returns the model's row. */
    String add(Instance instance, List<Outcome> outcomes) {
        List<String> cells = new ArrayList<>(List.of(instance.name(), instance.group(), number(instance.reference())));
        for (int i = 0; i < outcomes.size(); i++) {
            Outcome outcome = outcomes.get(i);
            entries.add(new Entry(instance, solvers.get(i), outcome));
            cells.add(verdict(instance, outcome) + (outcome.remark().isEmpty() ? "" : " (" + outcome.remark() + ")"));
            cells.add(outcome.feasible() ? "yes" : "no");
            cells.add(Table.number(outcome.seconds(), 2));
            cells.add(
                    outcome.evaluations().isPresent()
                            ? Table.number((double) outcome.evaluations().getAsLong(), 0)
                            : "");
        }
        return "| " + String.join(" | ", cells) + " |";
    }

    private static String verdict(Instance instance, Outcome outcome) {
        if (instance.isSolvedBy(outcome)) {
            // A value beyond the reference is shown, since it may come from the tolerances or from a wrong reference.
            return instance.isNearReference(outcome.objective())
                    ? "solved"
                    : "solved at " + number(outcome.objective());
        }
        return Double.isNaN(outcome.objective()) ? "no point" : number(outcome.objective());
    }

    private static String number(double value) {
        return String.format(Locale.ROOT, "%.7g", value);
    }

    Table summary() {
        List<String> headings = new ArrayList<>(List.of("group", "models"));
        solvers.forEach(solver -> headings.addAll(List.of(solver + ": solved", "feasible")));
        Table table = new Table(headings);
        entries.stream()
                .map(entry -> entry.instance().group())
                .distinct()
                .forEach(group ->
                        table.add(counts(group, instance -> instance.group().equals(group))));
        table.add(counts("all", instance -> true));
        return table;
    }

    private List<String> counts(String label, Predicate<Instance> counted) {
        List<String> cells =
                new ArrayList<>(List.of(label, "" + of(solvers.get(0), counted).size()));
        for (String solver : solvers) {
            cells.add("" + solved(solver, counted));
            cells.add(""
                    + of(solver, counted).stream()
                            .filter(entry -> entry.outcome().feasible())
                            .count());
        }
        return cells;
    }

    long solved(String solver, Predicate<Instance> counted) {
        return of(solver, counted).stream()
                .filter(entry -> entry.instance().isSolvedBy(entry.outcome()))
                .count();
    }

    private List<Entry> of(String solver, Predicate<Instance> counted) {
        return entries.stream()
                .filter(entry -> entry.solver().equals(solver) && counted.test(entry.instance()))
                .toList();
    }
}
