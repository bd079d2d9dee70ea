package org.adde.bench.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.adde.api.Problem;
import org.adde.api.Variable;

/** A problem restated as a user might have written it. Each drops the start values, so each seed begins elsewhere. */
enum Variation {
    /** Nothing else changes. */
    RANDOM_START,
    /** A missing bound becomes 1e9, as in models that bound everything for form's sake. */
    WIDE_BOUNDS,
    /** Every other real variable is in a unit 4,096 times as large, so that its values are small. */
    SMALL_UNITS;

    private static final double WIDE = 1e9;
    private static final double UNIT = 4096;

    Problem of(Problem problem) {
        List<Variable> variables = new ArrayList<>();
        double[] units = new double[problem.variables().size()];
        double limit = this == WIDE_BOUNDS ? WIDE : Double.POSITIVE_INFINITY;
        for (Variable x : problem.variables()) {
            int j = variables.size();
            units[j] = this == SMALL_UNITS && j % 2 == 0 && !x.integer() ? UNIT : 1;
            double lower = Math.max(x.lower(), -limit) / units[j];
            double upper = Math.min(x.upper(), limit) / units[j];
            variables.add(new Variable(x.name(), lower, upper, x.integer(), OptionalDouble.empty()));
        }
        return new Restated(problem, variables, x -> Arrays.setAll(x, j -> x[j] * units[j]), Map.of());
    }
}
