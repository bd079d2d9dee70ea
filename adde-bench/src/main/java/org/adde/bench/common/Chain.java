package org.adde.bench.common;

import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.Variable;

/**
 * A smooth convex problem of any size, with as many constraints as variables, and every output depending on every
 * variable. At the optimum, x = 1, all constraints with an even number are active, and the objective is 0.
 */
record Chain(int size) implements Problem {
    static final String PREFIX = "chain-";

    @Override
    public String name() {
        return PREFIX + size;
    }

    @Override
    public List<Variable> variables() {
        return IntStream.range(0, size)
                .mapToObj(j -> Variable.real("x" + j, -5, 5))
                .toList();
    }

    @Override
    public List<Constraint> constraints() {
        return IntStream.range(0, size)
                .mapToObj(k -> Constraint.atMost("c" + k, k % 2))
                .toList();
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
        double spread = 0;
        for (double value : x) {
            spread += (value - 1) * (value - 1) / size;
        }
        double objective = 0;
        for (int j = 0; j < size; j++) {
            double here = x[j] - 1;
            double next = x[(j + 1) % size] - 1;
            constraints[j] = Math.expm1(here / 2) + (here - next) * (here - next) + spread;
            objective += (1 + j % 7) * here * here + Math.pow(here + next, 4) - (j % 2 == 0 ? here : 0);
        }
        return objective + spread;
    }
}
