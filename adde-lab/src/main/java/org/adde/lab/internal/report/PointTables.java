package org.adde.lab.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.adde.core.ConstraintValue;
import org.adde.core.Result;
import org.adde.lab.internal.page.Table;
import org.adde.lab.internal.page.Value;

/** The tables of one point. */
public final class PointTables {
    private PointTables() {}

    /** The variables and the constraints of a run's best point; nothing if no point could be evaluated. */
    public static List<Table> of(Result result) {
        if (!Double.isFinite(result.best().violation())) {
            return List.of();
        }
        String note = "From the run with the seed " + result.seed() + ".";
        List<List<Value>> variables = result.best().variables().entrySet().stream()
                .map(variable -> List.of(Value.text(variable.getKey()), inFull(variable.getValue())))
                .toList();
        return List.of(
                new Table("variables", "Variables of the best point", note, List.of("Variable", "Value"), variables),
                constraints(result, note));
    }

    private static Table constraints(Result result, String note) {
        List<String> columns = new ArrayList<>(List.of("Constraint", "Lower", "Value", "Upper", "Violation", "State"));
        List<List<Value>> rows = new ArrayList<>();
        result.best().constraints().forEach(value -> rows.add(new ArrayList<>(row(value))));
        if (!result.multipliers().isEmpty()) {
            columns.add("Shadow price");
            for (int k = 0; k < rows.size(); k++) {
                rows.get(k).add(Value.number(result.multipliers().get(k)));
            }
        }
        return new Table("constraints", "Constraints at the best point", note, columns, rows);
    }

    private static Value inFull(double value) {
        boolean whole = value == Math.rint(value) && Math.abs(value) < 1e15;
        return Value.figure(whole ? Long.toString((long) value) : Double.toString(value));
    }

    private static List<Value> row(ConstraintValue value) {
        String state = value.active() ? "active" : "met";
        return List.of(
                Value.text(value.constraint().name()),
                Value.number(value.constraint().lower()),
                Value.number(value.value()),
                Value.number(value.constraint().upper()),
                Value.small(value.violation()),
                Value.text(value.violation() > 0 ? "broken" : state).strongIf(value.violation() > 0));
    }
}
