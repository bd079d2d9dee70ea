package org.adde.lab.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Variable;
import org.adde.core.ConstraintValue;
import org.adde.core.Result;
import org.adde.lab.internal.page.Table;
import org.adde.lab.internal.page.Value;
import org.adde.lab.internal.report.Words;

/** The best point of a run beside its limits: the bounds of its variables, and those of its constraints. */
final class PointTables {
    private static final int MOST_ROWS = 500;
    private static final int MOST_NAMED = 6;

    /** A variable within this share of its range is at the bound. */
    private static final double AT_BOUND = 1e-6;

    /** A short run seldom gets closer to a limit than this share of it. */
    private static final double NEARLY = 0.01;

    /** How a constraint stands, the most pressing first. */
    private enum State {
        BROKEN("broken", "Broken"),
        BINDS("binds", "Binding"),
        NEARLY_BINDS("nearly binds", "Within 1% of a limit"),
        MET("met", "Met");

        private final String words;
        private final String heading;

        State(String words, String heading) {
            this.words = words;
            this.heading = heading;
        }
    }

    private final List<Variable> variables;
    private final double[] x;
    private final List<ConstraintValue> constraints;
    private final List<Double> prices;
    private final boolean hasShares;

    PointTables(List<Variable> variables, Result result) {
        this.variables = variables;
        x = result.best().point();
        constraints = result.best().constraints();
        prices = result.multipliers();
        hasShares = constraints.stream().anyMatch(value -> Double.isFinite(relativeMargin(value)));
    }

    /** A value as its user knows it, with the digits that read back as it. */
    private static Value inFull(Variable variable, double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        String digits = whole ? Long.toString((long) value) : Double.toString(value);
        return variable.choice(value).map(Value::text).orElse(Value.figure(digits.replace('E', 'e')));
    }

    /** Says which variables are at a bound. */
    String atBounds() {
        List<String> names = IntStream.range(0, x.length)
                .filter(j -> !boundReached(j).isEmpty())
                .mapToObj(j -> variables.get(j).name())
                .toList();
        return names.isEmpty() ? "No variable is at a bound." : "At a bound: " + named(names, "variable") + ".";
    }

    /** Says which constraints are broken, bind or nearly do. */
    String binding() {
        List<String> sentences = new ArrayList<>();
        for (State state : List.of(State.BROKEN, State.BINDS, State.NEARLY_BINDS)) {
            List<String> names = constraints.stream()
                    .filter(value -> state(value) == state)
                    .map(value -> value.constraint().name())
                    .toList();
            if (!names.isEmpty()) {
                sentences.add(state.heading + ": " + named(names, "constraint") + ".");
            }
        }
        return sentences.isEmpty() ? "No constraint binds." : String.join(" ", sentences);
    }

    Table variables() {
        return new Table(
                "variables",
                "Variables of the best point",
                cutNote(x.length, "variables"),
                List.of("Variable", "Value", "Lower", "Place in its range", "Upper", "Remark"),
                IntStream.range(0, Math.min(x.length, MOST_ROWS))
                        .mapToObj(this::variableRow)
                        .toList());
    }

    Table constraints(Evaluations evaluations) {
        List<String> columns = new ArrayList<>(List.of("Constraint", "State", "Value", "Limit", "Margin"));
        if (hasShares) {
            columns.add("As a share of the limit");
        }
        String note = "The margin is the room that is left to the nearer limit, and is negative beyond it. ";
        if (!prices.isEmpty()) {
            columns.add("Shadow price");
            note += "A shadow price is the change in the best objective for each unit by which the limit rises. ";
        }
        columns.add("Evaluations that broke it");
        List<List<Value>> rows = IntStream.range(0, constraints.size())
                .boxed()
                .sorted(Comparator.comparing(k -> state(constraints.get(k))))
                .limit(MOST_ROWS)
                .map(k -> constraintRow(k, evaluations.shareBreaking(k)))
                .toList();
        note += cutNote(constraints.size(), "constraints");
        return new Table("constraints", "Constraints at the best point", note.strip(), columns, rows);
    }

    private List<Value> variableRow(int j) {
        Variable variable = variables.get(j);
        boolean ordered = variable.choices().isEmpty();
        String bound = boundReached(j);
        String kind = kind(variable);
        return List.of(
                Value.text(variable.name()),
                inFull(variable, x[j]).strongIf(true),
                ordered ? bound(variable.lower()) : Value.NONE,
                Value.gauge(ordered ? place(variable, x[j]) : Double.NaN).strongIf(!bound.isEmpty()),
                ordered ? bound(variable.upper()) : Value.NONE,
                Value.text(bound + (bound.isEmpty() || kind.isEmpty() ? "" : "; ") + kind)
                        .strongIf(!bound.isEmpty()));
    }

    private static Value bound(double bound) {
        return Value.rounded(bound, 10);
    }

    private static String kind(Variable variable) {
        if (!variable.choices().isEmpty()) {
            return "one of " + listed(variable.choices());
        }
        if (variable.lower() == variable.upper()) {
            return "fixed";
        }
        if (!variable.values().isEmpty()) {
            return "one of "
                    + listed(variable.values().stream()
                            .map(value -> Value.number(value).text())
                            .toList());
        }
        return variable.log() ? "logarithmic scale" : variable.integer() ? "whole number" : "";
    }

    /** From 0 at the lower bound to 1 at the upper, on the variable's own scale; NaN without two such bounds. */
    private static double place(Variable variable, double value) {
        DoubleUnaryOperator scale = variable.log() ? Math::log : number -> number;
        double lower = scale.applyAsDouble(variable.lower());
        double range = scale.applyAsDouble(variable.upper()) - lower;
        return Axes.isBounded(variable) ? (scale.applyAsDouble(value) - lower) / range : Double.NaN;
    }

    private String boundReached(int j) {
        Variable variable = variables.get(j);
        if (!variable.choices().isEmpty() || variable.lower() == variable.upper()) {
            return "";
        }
        return isAt(variable, x[j], variable.lower())
                ? "at its lower bound"
                : isAt(variable, x[j], variable.upper()) ? "at its upper bound" : "";
    }

    private static boolean isAt(Variable variable, double value, double bound) {
        double size = variable.log() ? bound : Math.max(1, Math.abs(bound));
        double reach = variable.integer() ? 0 : AT_BOUND * Math.min(size, variable.upper() - variable.lower());
        return Double.isFinite(bound) && Math.abs(value - bound) <= reach;
    }

    private List<Value> constraintRow(int k, double shareBreaking) {
        ConstraintValue value = constraints.get(k);
        State state = state(value);
        List<Value> row = new ArrayList<>(List.of(
                Value.text(value.constraint().name()),
                Value.text(state.words).strongIf(state != State.MET),
                Value.rounded(value.value(), 8),
                Value.figure(limit(value.constraint())),
                Value.rounded(margin(value), 4)));
        if (hasShares) {
            row.add(Value.percent(value.active() && limitOf(value) != 0 ? 0 : relativeMargin(value)));
        }
        if (!prices.isEmpty()) {
            row.add(value.active() ? Value.rounded(prices.get(k), 6) : Value.NONE);
        }
        row.add(Value.percent(shareBreaking));
        return row;
    }

    private static State state(ConstraintValue value) {
        if (value.violation() > 0) {
            return State.BROKEN;
        }
        return value.active() ? State.BINDS : relativeMargin(value) < NEARLY ? State.NEARLY_BINDS : State.MET;
    }

    private static double margin(ConstraintValue value) {
        Constraint constraint = value.constraint();
        return Math.min(value.value() - constraint.lower(), constraint.upper() - value.value());
    }

    /** The nearer of the two limits. */
    private static double limitOf(ConstraintValue value) {
        Constraint constraint = value.constraint();
        return value.value() - constraint.lower() < constraint.upper() - value.value()
                ? constraint.lower()
                : constraint.upper();
    }

    /** Not finite for a limit of 0. */
    private static double relativeMargin(ConstraintValue value) {
        return margin(value) / Math.abs(limitOf(value));
    }

    private static String limit(Constraint constraint) {
        String lower = bound(constraint.lower()).text();
        String upper = bound(constraint.upper()).text();
        if (constraint.isEquality()) {
            return "= " + lower;
        }
        if (constraint.lower() == Double.NEGATIVE_INFINITY) {
            return constraint.upper() == Double.POSITIVE_INFINITY ? "none" : "\u2264 " + upper;
        }
        return constraint.upper() == Double.POSITIVE_INFINITY ? "\u2265 " + lower : lower + " to " + upper;
    }

    private static String cutNote(int rows, String what) {
        return rows <= MOST_ROWS
                ? ""
                : "These are the first " + MOST_ROWS + " of " + Words.count(rows) + " " + what
                        + "; solve --json prints them all.";
    }

    private static String named(List<String> names, String noun) {
        return names.size() > MOST_NAMED ? Words.count(names.size(), noun) : Words.list(names);
    }

    private static String listed(List<String> entries) {
        return entries.size() > 2 * MOST_NAMED ? Words.count(entries.size()) : String.join(", ", entries);
    }
}
