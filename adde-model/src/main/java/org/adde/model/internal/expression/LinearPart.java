package org.adde.model.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The variables of one output, and the coefficient of each that enters it only as a constant multiple. */
final class LinearPart {
    private final int[] variables;
    private final double[] coefficients;
    private final boolean whole;

    private LinearPart(int[] variables, double[] coefficients, boolean whole) {
        this.variables = variables;
        this.coefficients = coefficients;
        this.whole = whole;
    }

    /** The linear part of each output of a model. */
    static List<LinearPart> ofOutputs(Model model, Constants constants, Subgraphs subgraphs) {
        Graph graph = model.graph();
        double[] multipliers = new double[graph.size()];
        List<LinearPart> parts = new ArrayList<>();
        for (int output = 0; output < model.outputs(); output++) {
            int root = model.output(output);
            int[] nodes = subgraphs.of(root);
            for (int node : nodes) {
                multipliers[node] = node == root ? 1 : 0;
            }
            // NaN marks what lies under a nonlinear operator, and spreads down to the variables by itself.
            for (int place = nodes.length - 1; place >= 0; place--) {
                int node = nodes[place];
                for (int i = 0; i < graph.operator(node).arity(); i++) {
                    multipliers[graph.operand(node, i)] += multipliers[node] * factor(graph, constants, node, i);
                }
            }
            int[] leaves = graph.variablesAmong(nodes);
            double[] coefficients =
                    Arrays.stream(leaves).mapToDouble(node -> multipliers[node]).toArray();
            parts.add(new LinearPart(
                    Arrays.stream(leaves).map(node -> graph.operand(node, 0)).toArray(),
                    coefficients,
                    !isUndefined(constants, root) && Arrays.stream(coefficients).allMatch(Double::isFinite)));
        }
        return parts;
    }

    /** The constant by which a node multiplies an operand, or NaN if it is not affine in it. */
    private static double factor(Graph graph, Constants constants, int node, int position) {
        Operator operator = graph.operator(node);
        if (operator.arity() != 2) {
            return operator == Operator.NEGATE ? -1 : Double.NaN;
        }
        int other = graph.operand(node, 1 - position);
        if (isUndefined(constants, other)) {
            return Double.NaN;
        }
        double value = constants.value(other);
        boolean first = position == 0;
        return switch (operator) {
            case ADD -> 1;
            case SUBTRACT -> first ? 1 : -1;
            case MULTIPLY -> value;
            case DIVIDE -> first ? Functions.divide(1, value) : Double.NaN;
            case POWER -> first && (value == 0 || value == 1) ? value : Double.NaN;
            case SIGNPOW -> first && value == 1 ? 1 : Double.NaN;
            default -> Double.NaN;
        };
    }

    private static boolean isUndefined(Constants constants, int node) {
        return constants.contains(node) && !Double.isFinite(constants.value(node));
    }

    /** The output's variables in rising order, without the fixed ones. The array is shared. */
    int[] variables() {
        return variables;
    }

    /** One for each of the {@link #variables}; not finite where it enters otherwise too. The array is shared. */
    double[] coefficients() {
        return coefficients;
    }

    /** As in {@link #coefficients}, and 0 for a variable that the output does not have. */
    double coefficientOf(int variable) {
        int place = Arrays.binarySearch(variables, variable);
        return place < 0 ? 0 : coefficients[place];
    }

    /** Whether the output is affine. */
    boolean isWholeOutput() {
        return whole;
    }
}
