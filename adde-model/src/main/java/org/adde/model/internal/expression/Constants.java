package org.adde.model.internal.expression;

import java.util.BitSet;
import org.adde.api.Variable;

/** The nodes of a model that have one value within the bounds: numbers, fixed variables, and formulas of those alone. */
final class Constants {
    private final BitSet constant = new BitSet();
    private final double[] values;

    Constants(Model model) {
        Graph graph = model.graph();
        values = new double[graph.size()];
        for (int node = 0; node < values.length; node++) {
            if (graph.operator(node) == Operator.VARIABLE) {
                Variable variable = model.variables().get(graph.operand(node, 0));
                if (variable.lower() == variable.upper()) {
                    constant.set(node);
                }
                values[node] = variable.lower();
            } else if (graph.operands(node).allMatch(constant::get)) {
                constant.set(node);
                values[node] = graph.compute(node, values);
            }
        }
    }

    boolean contains(int node) {
        return constant.get(node);
    }

    /** The value of a constant node, and NaN for any other. */
    double value(int node) {
        return contains(node) ? values[node] : Double.NaN;
    }
}
