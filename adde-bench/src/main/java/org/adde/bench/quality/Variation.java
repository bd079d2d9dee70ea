package org.adde.bench.quality;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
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
        return new Restated(problem, variables, units);
    }

    @SuppressWarnings("ArrayRecordComponent") // Problems are never compared.
    private record Restated(Problem problem, List<Variable> variables, double[] units) implements Problem {
        @Override
        public String name() {
            return problem.name();
        }

        @Override
        public List<Constraint> constraints() {
            return problem.constraints();
        }

        @Override
        public double evaluate(double[] x, double[] constraints) {
            for (int j = 0; j < x.length; j++) {
                x[j] *= units[j];
            }
            return problem.evaluate(x, constraints);
        }

        @Override
        public Goal goal() {
            return problem.goal();
        }

        @Override
        public Tolerances tolerances() {
            return problem.tolerances();
        }

        @Override
        public OptionalLong recommendedBudget() {
            return problem.recommendedBudget();
        }

        @Override
        public void close() {
            problem.close();
        }
    }
}
