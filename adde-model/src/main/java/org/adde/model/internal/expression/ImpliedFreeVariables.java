package org.adde.model.internal.expression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.adde.api.Variable;

/** Finds the variables whose own bounds cannot bind while a row is at a value. For one thread. */
final class ImpliedFreeVariables {
    private static final Interval ZERO = Interval.of(0);

    private final Model model;
    private final Subgraphs subgraphs;
    private final Ranges ranges;

    ImpliedFreeVariables(Model model, Constants constants, Subgraphs subgraphs) {
        this.model = model;
        this.subgraphs = subgraphs;
        ranges = new Ranges(model, constants);
    }

    /**
     * The places among the output's variables of those that enter as a constant multiple and are implied free.
     *
     * @param box the bounds that are sure to hold for the other variables
     */
    BitSet of(int output, LinearPart part, double value, List<Variable> box) {
        int[] variables = part.variables();
        double[] coefficients = part.coefficients();
        Interval[] terms = new Interval[variables.length];
        Arrays.setAll(
                terms,
                i -> Double.isFinite(coefficients[i])
                        ? Interval.of(box.get(variables[i])).times(Interval.of(coefficients[i]))
                        : ZERO);
        // Sums from both ends give the rest of the row for every variable in linear time.
        Interval[] after = new Interval[terms.length + 1];
        after[terms.length] = ZERO;
        for (int i = terms.length - 1; i >= 0; i--) {
            after[i] = after[i + 1].plus(terms[i]);
        }
        Interval before = nonlinearRange(output, part, box);
        BitSet free = new BitSet();
        for (int i = 0; i < terms.length; i++) {
            if (Double.isFinite(coefficients[i]) && coefficients[i] != 0) {
                Interval rest = before.plus(after[i + 1]);
                Interval computed = Interval.of(value).minus(rest).dividedBy(Interval.of(coefficients[i]));
                free.set(i, Interval.of(model.variables().get(variables[i])).encloses(computed));
            }
            before = before.plus(terms[i]);
        }
        return free;
    }

    /** The range of an output without its constant multiples of variables. */
    private Interval nonlinearRange(int output, LinearPart part, List<Variable> box) {
        for (int node : subgraphs.of(model.output(output))) {
            ranges.recompute(node, j -> Double.isFinite(part.coefficientOf(j)) ? ZERO : Interval.of(box.get(j)));
        }
        return ranges.of(model.output(output));
    }
}
