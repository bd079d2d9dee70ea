package org.adde.core;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.adde.api.Constraint;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Problem;
import org.adde.api.Tolerances;

/** The constraints that a problem declares as {@linkplain Problem#formulas formulas} of its variables. */
final class Formulas {
    private record Row(int index, Constraint constraint, ToDoubleFunction<double[]> formula) {}

    private final List<Row> rows = new ArrayList<>();
    private final Tolerances tolerances;

    Formulas(Problem problem, Tolerances tolerances) {
        this.tolerances = tolerances;
        Map<String, ToDoubleFunction<double[]>> declared = problem.formulas();
        int k = 0;
        for (Constraint constraint : declared.isEmpty() ? List.<Constraint>of() : problem.constraints()) {
            ToDoubleFunction<double[]> formula = declared.get(constraint.name());
            if (formula != null) {
                rows.add(new Row(k, constraint, formula));
            }
            k++;
        }
    }

    /** Their places among the constraints. */
    int[] indices() {
        return rows.stream().mapToInt(Row::index).toArray();
    }

    /** The name of the one at a place among the constraints. */
    String nameOf(int index) {
        return rows.stream()
                .filter(row -> row.index() == index)
                .findFirst()
                .orElseThrow()
                .constraint()
                .name();
    }

    /** Writes their values at the user's point, and leaves those of the other constraints. */
    void compute(double[] x, double[] constraints) {
        for (Row row : rows) {
            try {
                constraints[row.index()] = row.formula().applyAsDouble(x.clone());
            } catch (FailedEvaluationException e) {
                constraints[row.index()] = Double.NaN;
            }
        }
    }

    /** Whether a point with these values may be evaluated. An equality forbids only one at which it has no value. */
    boolean allow(double[] constraints) {
        for (Row row : rows) {
            double violation = row.constraint().violation(constraints[row.index()], tolerances);
            if (row.constraint().isEquality() ? violation == Double.POSITIVE_INFINITY : violation > 0) {
                return false;
            }
        }
        return true;
    }
}
