package org.adde.model.internal.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.internal.NamedObjective;

/** What an evaluation of a problem consists of, numbered in this order: variables, constraints, the objective. */
final class Quantities {
    private static final String OBJECTIVE = JournalText.OBJECTIVE;

    private final List<String> names = new ArrayList<>();
    private final Set<String> shared = new HashSet<>();
    private final Set<String> formulas;
    private final int variables;
    private final boolean hasObjective;
    private final boolean hasPlainAlias;
    private final ColumnNames inTable;
    private final ColumnNames inJournal;

    Quantities(Problem problem) {
        problem.variables().forEach(variable -> names.add(variable.name()));
        variables = names.size();
        problem.constraints().forEach(constraint -> names.add(constraint.name()));
        formulas = problem.formulas().keySet();
        hasObjective = problem.goal() != Goal.SATISFY;

        List<String> journalLabels = new ArrayList<>(JournalText.labels(names));
        journalLabels.add(OBJECTIVE);
        inJournal = new ColumnNames(journalLabels);

        names.add(
                problem instanceof NamedObjective named ? named.objectiveName().orElse(OBJECTIVE) : OBJECTIVE);
        Set<String> distinct = new LinkedHashSet<>();
        for (String name : names) {
            if (!distinct.add(name)) {
                shared.add(name);
            }
        }
        hasPlainAlias = names.stream().noneMatch(OBJECTIVE::equalsIgnoreCase) && distinct.add(OBJECTIVE);
        inTable = new ColumnNames(List.copyOf(distinct));
    }

    int count() {
        return names.size();
    }

    int variables() {
        return variables;
    }

    int objective() {
        return names.size() - 1;
    }

    String name(int quantity) {
        return names.get(quantity);
    }

    boolean isOutput(int quantity) {
        return quantity >= variables;
    }

    /** A run computes its formulas itself, and a problem without an objective has no use for one. */
    boolean isNeeded(int quantity) {
        return quantity == objective() ? hasObjective : !isOutput(quantity) || !formulas.contains(name(quantity));
    }

    /** Whether two quantities have this name, as an objective has that is also a constraint. */
    boolean isShared(String name) {
        return shared.contains(name);
    }

    /** Whether the label {@code objective} is free to stand for an objective of another name. */
    boolean hasPlainAlias() {
        return hasPlainAlias;
    }

    /** The labels that a table may have. */
    ColumnNames inTable() {
        return inTable;
    }

    /** The label of each quantity in a journal. */
    ColumnNames inJournal() {
        return inJournal;
    }

    /** Says what a header must name. */
    String wanted() {
        List<String> constraints = names.subList(variables, objective()).stream()
                .filter(name -> !formulas.contains(name))
                .toList();
        String objective = name(objective()) + (hasPlainAlias ? " or " + OBJECTIVE : "");
        return "name every variable (" + ColumnNames.listed(names.subList(0, variables)) + ")"
                + (hasObjective ? (constraints.isEmpty() ? " and" : ",") + " the objective (" + objective + ")" : "")
                + (constraints.isEmpty() ? "" : " and every constraint (" + ColumnNames.listed(constraints) + ")");
    }
}
