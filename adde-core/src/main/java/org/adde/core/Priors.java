package org.adde.core;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.api.internal.Suggestions;
import org.adde.api.internal.coordinates.Coordinates;
import org.adde.core.internal.evaluation.Outcome;

/**
 * What the caller knows before a run, in the user's values.
 *
 * @param start values by name, which replace the variables' own start values
 * @param known earlier evaluations, whose numbers may be rounded
 */
record Priors(Map<String, Double> start, List<Outcome> known) {

    boolean isEmpty() {
        return start.isEmpty() && known.isEmpty();
    }

    /** Refuses what does not fit the problem. */
    void check(Problem problem) {
        Map<String, Variable> byName = new LinkedHashMap<>();
        if (!start.isEmpty()) {
            problem.variables().forEach(variable -> byName.put(variable.name(), variable));
        }
        start.forEach((name, value) -> {
            Variable variable = byName.get(name);
            if (variable == null) {
                throw new InputException("the start point: '" + problem.name() + "' has no variable '" + name + "'"
                        + Suggestions.didYouMean(name, byName.keySet()));
            }
            double nearest = Coordinates.nearest(variable, value);
            if (nearest != value) {
                throw new InputException(
                        "the start point: '" + name + "' cannot be " + value + "; its nearest value is " + nearest);
            }
        });
        int variables = problem.variables().size();
        int constraints = problem.constraints().size();
        for (Outcome outcome : known) {
            if (outcome.point().values().length != variables || outcome.constraints().length != constraints) {
                throw new InputException("problem '" + problem.name() + "' has " + Plurals.count(variables, "variable")
                        + " and " + Plurals.count(constraints, "constraint") + ", but a known point has "
                        + outcome.point().values().length + " and " + outcome.constraints().length);
            }
        }
    }
}
