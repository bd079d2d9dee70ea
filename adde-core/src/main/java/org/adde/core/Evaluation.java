package org.adde.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.adde.api.Constraint;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.coordinates.Coordinates;

/**
 * A point with its values. Immutable.
 *
 * @param variables the value of each variable by name, in their declared order; that of a choice is its index
 * @param objective the objective, with its own sign
 * @param constraints the constraints, in their declared order
 * @param violation all that lies beyond the tolerances, summed; infinite if any value is not finite
 * @param choices for each variable that has {@linkplain Variable#choices() choices}, by name, the text of its value
 */
public record Evaluation(
        Map<String, Double> variables,
        double objective,
        List<ConstraintValue> constraints,
        double violation,
        Map<String, String> choices) {
    private static final double ACTIVE_WITHIN = 1e-6;

    /** Copies the collections. */
    public Evaluation {
        variables = Collections.unmodifiableMap(new LinkedHashMap<>(variables));
        constraints = List.copyOf(constraints);
        choices = Collections.unmodifiableMap(new LinkedHashMap<>(choices));
    }

    /** A point without choices. */
    public Evaluation(
            Map<String, Double> variables, double objective, List<ConstraintValue> constraints, double violation) {
        this(variables, objective, constraints, violation, Map.of());
    }

    /**
     * Evaluates a problem at any point. How far the point is outside its bounds, and how far a variable is from a
     * whole number or from its list of values, count toward the violation. A point that breaks an inequality among the
     * {@linkplain Problem#formulas formulas} gets only their values. What the problem throws is passed on.
     *
     * @throws InputException if the point has the wrong length
     */
    public static Evaluation of(Problem problem, Tolerances tolerances, double... x) {
        int expected = problem.variables().size();
        if (x.length != expected) {
            throw new InputException("problem '" + problem.name() + "' has " + Plurals.count(expected, "variable")
                    + ", but the point has " + x.length);
        }
        double[] values = new double[problem.constraints().size()];
        Arrays.fill(values, Double.NaN);
        Formulas formulas = new Formulas(problem, tolerances);
        formulas.compute(x, values);
        double objective = formulas.allow(values) ? problem.evaluate(x.clone(), values) : Double.NaN;
        return describe(problem, tolerances, x, objective, values);
    }

    static Evaluation describe(Problem problem, Tolerances tolerances, double[] x, double objective, double[] values) {
        double violation = 0;
        List<ConstraintValue> constraints = new ArrayList<>();
        for (Constraint constraint : problem.constraints()) {
            double value = values[constraints.size()];
            double excess = constraint.violation(value, tolerances);
            double margin = tolerances.of(constraint) + ACTIVE_WITHIN;
            boolean atBound = isNear(value, constraint.lower(), margin) || isNear(value, constraint.upper(), margin);
            constraints.add(new ConstraintValue(constraint, value, excess, excess == 0 && atBound));
            violation += excess;
        }
        Map<String, Double> variables = new LinkedHashMap<>();
        Map<String, String> choices = new LinkedHashMap<>();
        int j = 0;
        for (Variable variable : problem.variables()) {
            double value = x[j++];
            variables.put(variable.name(), value);
            variable.choice(value).ifPresent(text -> choices.put(variable.name(), text));
            violation += violation(variable, value);
        }
        boolean finite = Double.isFinite(objective) && Double.isFinite(violation);
        return new Evaluation(
                variables, objective, constraints, finite ? violation : Double.POSITIVE_INFINITY, choices);
    }

    /** Whether every value is finite and every bound and constraint is met. */
    public boolean feasible() {
        return violation == 0;
    }

    /** The variables as a new array, in their declared order. */
    public double[] point() {
        return variables.values().stream().mapToDouble(Double::doubleValue).toArray();
    }

    private static double violation(Variable variable, double value) {
        if (!variable.values().isEmpty()) {
            return Math.abs(value - Coordinates.nearest(variable, value));
        }
        return Math.max(0, Math.max(variable.lower() - value, value - variable.upper()))
                + (variable.integer() ? Math.abs(value - Math.rint(value)) : 0);
    }

    private static boolean isNear(double value, double bound, double margin) {
        return Double.isFinite(bound) && Math.abs(value - bound) <= margin * Math.max(1, Math.abs(bound));
    }
}
