package org.adde.model.internal.expression;

import java.util.Arrays;
import java.util.BitSet;
import org.adde.api.Variable;

/**
 * Some nodes of a model, numbered anew as slots, for reverse-mode differentiation (Griewank and Walther, Evaluating
 * Derivatives, chapter 3). Immutable: the numbers of one point are in a {@link Pass}.
 */
final class Tape {
    /** Holds 0, and stands for an operand that an operator does not have. */
    private static final int NO_OPERAND = 0;

    private static final double GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2;

    private final int[] slotOfNode;
    private final Operator[] operators;
    /** The operands' slots. Those of a selection are its branches, and the first of a variable is its index. */
    private final int[] first;

    private final int[] second;
    private final int[] condition;
    private final double[] constantValues;
    private final double[] upperBounds;
    private final boolean hasKinks;

    /** Records nodes, among which must be all their operands that are not constant. */
    Tape(Model model, Constants constants, BitSet nodes) {
        Graph graph = model.graph();
        BitSet recorded = (BitSet) nodes.clone();
        nodes.stream().flatMap(graph::operands).forEach(recorded::set);
        int slots = 1 + recorded.cardinality();
        slotOfNode = new int[graph.size()];
        operators = new Operator[slots];
        first = new int[slots];
        second = new int[slots];
        condition = new int[slots];
        constantValues = new double[slots];
        Arrays.fill(operators, Operator.CONSTANT);
        int slot = NO_OPERAND;
        for (int node : recorded.stream().toArray()) {
            slotOfNode[node] = ++slot;
            if (constants.contains(node)) {
                constantValues[slot] = constants.value(node);
            } else {
                record(graph, node, slot);
            }
        }
        upperBounds = model.variables().stream().mapToDouble(Variable::upper).toArray();
        hasKinks = Arrays.stream(operators).anyMatch(Partials::isKink);
    }

    private void record(Graph graph, int node, int slot) {
        Operator operator = graph.operator(node);
        operators[slot] = operator;
        if (operator == Operator.VARIABLE) {
            first[slot] = graph.operand(node, 0);
        } else if (operator == Operator.SELECT) {
            condition[slot] = slotOfNode[graph.operand(node, 0)];
            first[slot] = slotOfNode[graph.operand(node, 1)];
            second[slot] = slotOfNode[graph.operand(node, 2)];
        } else {
            first[slot] = slotOfNode[graph.operand(node, 0)];
            second[slot] = operator.arity() == 2 ? slotOfNode[graph.operand(node, 1)] : NO_OPERAND;
        }
    }

    int slotOf(int node) {
        return slotOfNode[node];
    }

    /** The numbers of one point, for one thread. It does not refer to its tape, which a thread would keep alive. */
    static final class Pass {
        private final double[] values;
        private final double[] byFirst;
        private final double[] bySecond;
        private final double[] tangents;
        private final double[] adjoints;

        Pass(Tape tape) {
            values = tape.constantValues.clone();
            byFirst = new double[values.length];
            bySecond = new double[values.length];
            tangents = new double[values.length];
            adjoints = new double[values.length];
        }
    }

    /** Computes every slot's value and its derivatives by its operands. */
    void forward(double[] x, Pass pass) {
        double[] values = pass.values;
        for (int slot = 1; slot < operators.length; slot++) {
            Operator operator = operators[slot];
            if (operator == Operator.VARIABLE) {
                values[slot] = x[first[slot]];
            } else if (operator == Operator.SELECT) {
                double truth = values[condition[slot]];
                values[slot] = Functions.select(truth, values[first[slot]], values[second[slot]]);
                pass.byFirst[slot] = truth == 0 ? 0 : 1;
                pass.bySecond[slot] = truth == 0 ? 1 : 0;
            } else if (operator != Operator.CONSTANT) {
                apply(operator, slot, pass);
            }
            if (hasKinks) {
                pass.tangents[slot] = tangent(slot, pass);
            }
        }
    }

    private void apply(Operator operator, int slot, Pass pass) {
        double a = pass.values[first[slot]];
        double b = pass.values[second[slot]];
        double value = operator.arity() == 1 ? operator.apply(a) : operator.apply(a, b);
        boolean above = a == b ? pass.tangents[first[slot]] >= pass.tangents[second[slot]] : a > b;
        pass.values[slot] = value;
        pass.byFirst[slot] = Partials.byFirst(operator, a, b, value, above);
        if (operators[second[slot]] != Operator.CONSTANT) {
            pass.bySecond[slot] = Partials.bySecond(operator, a, b, value, above);
        }
    }

    /**
     * The derivative along one irregular direction into the box. All ties are broken by it, so that the gradient is that
     * of one smooth piece: a rule for each operator would give {@code max(x, 0) - max(-x, 0)} the slope 2 or 0 at 0.
     */
    private double tangent(int slot, Pass pass) {
        if (operators[slot] == Operator.VARIABLE) {
            double length = 1 + (first[slot] + 1) * GOLDEN_RATIO % 1;
            return pass.values[slot] < upperBounds[first[slot]] ? length : -length;
        }
        return product(pass.byFirst[slot], pass.tangents[first[slot]])
                + product(pass.bySecond[slot], pass.tangents[second[slot]]);
    }

    private static double product(double a, double b) {
        return a == 0 || b == 0 ? 0 : a * b;
    }

    /**
     * Computes one gradient, after {@link #forward}.
     *
     * @param operations the slots of the formula's operators in rising order, which ends with its root
     * @param variables the slots of its variables, in the order of {@code gradient}
     */
    void reverse(int[] operations, int[] variables, Pass pass, double[] gradient) {
        double[] adjoints = pass.adjoints;
        adjoints[operations[operations.length - 1]] = 1;
        for (int place = operations.length - 1; place >= 0; place--) {
            int slot = operations[place];
            double adjoint = adjoints[slot];
            if (adjoint == 0) {
                continue; // Such as a branch that is not taken, whose numbers may be NaN.
            }
            adjoints[slot] = 0;
            if (Double.isFinite(adjoint) || isStationary(slot, pass)) {
                adjoints[first[slot]] += adjoint * pass.byFirst[slot];
                adjoints[second[slot]] += adjoint * pass.bySecond[slot];
            } else {
                adjoints[first[slot]] += product(adjoint, pass.byFirst[slot]);
                adjoints[second[slot]] += product(adjoint, pass.bySecond[slot]);
            }
        }
        for (int place = 0; place < variables.length; place++) {
            gradient[place] = adjoints[variables[place]];
            adjoints[variables[place]] = 0;
        }
    }

    /**
     * Whether a slot's derivatives vanish only at this point, as in {@code sqrt(x * x)} at 0. Infinity times such a 0 may
     * be anything, and stays NaN. Any other 0 says that the operand has no effect nearby.
     */
    private boolean isStationary(int slot, Pass pass) {
        Operator operator = operators[slot];
        return pass.byFirst[slot] == 0
                && pass.bySecond[slot] == 0
                && !Partials.isStep(operator)
                && !Partials.isKink(operator);
    }
}
