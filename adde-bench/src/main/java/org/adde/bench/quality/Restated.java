package org.adde.bench.quality;

import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;

/**
 * A problem in other variables.
 *
 * @param toOriginal turns a point into the original problem's, in place
 */
record Restated(
        Problem problem,
        List<Variable> variables,
        Consumer<double[]> toOriginal,
        Map<String, ToDoubleFunction<double[]>> formulas)
        implements Problem {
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
        toOriginal.accept(x);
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
