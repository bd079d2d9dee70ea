package org.adde.core;

import java.util.List;
import java.util.Map;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.coordinates.Coordinates;
import org.adde.api.search.Space;

/**
 * A run's problem as its algorithm sees it, and the way back to the user's values.
 *
 * @param variables the problem's, with the start values that the caller gave
 */
record Frame(List<Variable> variables, Space space, Coordinates coordinates) {

    static Frame of(Problem problem, Tolerances tolerances, Map<String, Double> start) {
        List<Variable> variables = started(problem.variables(), start);
        Problem outline = start.isEmpty()
                ? problem
                : new DeclaredProblem(problem.name(), problem.goal(), variables, problem.constraints());
        return new Frame(variables, new Space(outline, tolerances), new Coordinates(variables));
    }

    private static List<Variable> started(List<Variable> variables, Map<String, Double> start) {
        if (start.isEmpty()) {
            return variables;
        }
        return variables.stream()
                .map(variable -> {
                    Double value = start.get(variable.name());
                    return value == null ? variable : variable.startingAt(value);
                })
                .toList();
    }

    /** The user's values that a proposal is evaluated at, as a new array. */
    double[] valuesOf(double[] proposal) {
        double[] x = new double[proposal.length];
        space.admit(proposal, x);
        coordinates.decode(x);
        return x;
    }
}
