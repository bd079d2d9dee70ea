package org.adde.api;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;

/** The problem that a {@link ProblemBuilder} makes. */
record FormulaProblem(
        String name,
        List<Variable> variables,
        List<Constraint> constraints,
        Goal goal,
        Tolerances tolerances,
        Optional<BestKnown> bestKnown,
        OptionalLong recommendedBudget,
        boolean isExpensive,
        boolean isNoisy,
        String fingerprint,
        Structure structure,
        Map<String, ToDoubleFunction<double[]>> formulas,
        ToDoubleFunction<double[]> objective,
        List<ToDoubleFunction<double[]>> functions)
        implements Problem {

    /** One array for each thread, in a box so that a call needs a single look-up. */
    private static final ThreadLocal<double[][]> SPARE = ThreadLocal.withInitial(() -> new double[1][0]);

    private static final double[] NONE = {};

    @Override
    public double evaluate(double[] x, double[] values) {
        if (functions.isEmpty()) {
            return objective.applyAsDouble(x);
        }
        // Each formula gets a fresh copy, so one that writes into x cannot mislead the next. The spare array is taken
        // out while in use, because a formula may itself solve another problem.
        double[][] spare = SPARE.get();
        double[] copy = spare[0].length == x.length ? spare[0] : new double[x.length];
        spare[0] = NONE;
        for (int k = 0; k < functions.size(); k++) {
            System.arraycopy(x, 0, copy, 0, x.length);
            values[k] = functions.get(k).applyAsDouble(copy);
        }
        spare[0] = copy;
        return objective.applyAsDouble(x);
    }
}
