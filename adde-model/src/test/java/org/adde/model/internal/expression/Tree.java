package org.adde.model.internal.expression;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** A formula that knows nothing of graphs. A leaf's number is its value or its variable. */
record Tree(Operator operator, double number, List<Tree> operands) {
    static final int VARIABLES = 5;
    private static final List<Operator> OPERATORS = List.of(Operator.values());

    static Tree random(Random random, int depth) {
        Operator operator = OPERATORS.get(random.nextInt(depth == 0 ? 2 : OPERATORS.size()));
        double number = operator == Operator.VARIABLE ? random.nextInt(VARIABLES) : random.nextGaussian();
        // A whole exponent is multiplied out, which may change the last bit; the readers' tests cover it.
        return new Tree(
                operator,
                number,
                IntStream.range(0, operator.arity())
                        .mapToObj(i -> random(random, operator == Operator.POWER && i == 1 ? 0 : depth - 1))
                        .toList());
    }

    double walk(double[] x) {
        double[] a = operands.stream().mapToDouble(operand -> operand.walk(x)).toArray();
        return switch (operator) {
            case CONSTANT -> number;
            case VARIABLE -> x[(int) number];
            case SELECT -> Double.isNaN(a[0]) ? Double.NaN : a[0] != 0 ? a[1] : a[2];
            default -> a.length == 1 ? operator.apply(a[0]) : operator.apply(a[0], a[1]);
        };
    }

    int build(Graph graph) {
        int[] a = operands.stream().mapToInt(operand -> operand.build(graph)).toArray();
        return switch (operator) {
            case CONSTANT -> graph.constant(number);
            case VARIABLE -> graph.variable((int) number);
            case SELECT -> graph.select(a[0], a[1], a[2]);
            default -> a.length == 1 ? graph.apply(operator, a[0]) : graph.apply(operator, a[0], a[1]);
        };
    }
}
