package org.adde.model.internal.expression;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.adde.api.InputException;

/**
 * All formulas of one model. A node is a number that is greater than those of its operands, so one pass in order
 * evaluates the graph and nothing needs recursion. Equal subexpressions are one node, and constants are folded.
 */
public final class Graph {
    private static final Operator[] OPERATORS = Operator.values();
    /** The operator and three operands. A constant keeps its bits in the first two, a variable its index. */
    private static final int WIDTH = 4;

    private static final int HIGHEST_MULTIPLIED_POWER = 8;

    private final Function<String, InputException> refusal;
    private int[] nodes = new int[WIDTH * 256];
    private int size;
    /** An open-addressed set of the nodes, each plus one. */
    private int[] known = new int[512];

    /** Starts an empty graph; {@code refusal} adds the reader's place to the message that it has grown too large. */
    public Graph(Function<String, InputException> refusal) {
        this.refusal = refusal;
    }

    public int constant(double value) {
        long bits = Double.doubleToLongBits(value);
        return intern(Operator.CONSTANT, (int) (bits >> 32), (int) bits, 0);
    }

    public int variable(int index) {
        return intern(Operator.VARIABLE, index, 0, 0);
    }

    public int apply(Operator operator, int a) {
        return isConstant(a) ? constant(operator.apply(value(a))) : intern(operator, a, 0, 0);
    }

    public int apply(Operator operator, int a, int b) {
        if (isConstant(a) && isConstant(b)) {
            return constant(operator.apply(value(a), value(b)));
        }
        return switch (operator) {
            case ADD -> is(a, 0) ? b : is(b, 0) ? a : intern(operator, Math.min(a, b), Math.max(a, b), 0);
            case MULTIPLY -> is(a, 1) ? b : is(b, 1) ? a : intern(operator, Math.min(a, b), Math.max(a, b), 0);
            case SUBTRACT -> is(b, 0) ? a : intern(operator, a, b, 0);
            case POWER -> power(a, b);
            default -> intern(operator, a, b, 0);
        };
    }

    public int select(int condition, int then, int otherwise) {
        if (isConstant(condition) && !Double.isNaN(value(condition))) {
            return is(condition, 0) ? otherwise : then;
        }
        return intern(Operator.SELECT, condition, then, otherwise);
    }

    /** The continuous function of {@code a} that is 0 at {@code zero} and has one more slope than breakpoints. */
    public int piecewise(double[] breakpoints, double[] slopes, int a, double zero) {
        int sum = constant(0);
        for (int i = 0; i < slopes.length; i++) {
            double from = i == 0 ? Double.NEGATIVE_INFINITY : breakpoints[i - 1];
            double to = i == breakpoints.length ? Double.POSITIVE_INFINITY : breakpoints[i];
            int within = apply(Operator.MIN, apply(Operator.MAX, a, constant(from)), constant(to));
            int run = apply(Operator.SUBTRACT, within, constant(Math.min(Math.max(zero, from), to)));
            sum = apply(Operator.ADD, sum, apply(Operator.MULTIPLY, constant(slopes[i]), run));
        }
        return sum;
    }

    public boolean isConstant(int node) {
        return operator(node) == Operator.CONSTANT;
    }

    /** The value of a constant. */
    public double value(int node) {
        return Double.longBitsToDouble(((long) operand(node, 0) << 32) | (operand(node, 1) & 0xFFFFFFFFL));
    }

    int size() {
        return size;
    }

    public Operator operator(int node) {
        return OPERATORS[nodes[WIDTH * node]];
    }

    /** An operand's node. The first operand of a variable is its index. */
    public int operand(int node, int position) {
        return nodes[WIDTH * node + 1 + position];
    }

    IntStream operands(int node) {
        return Arrays.stream(
                nodes, WIDTH * node + 1, WIDTH * node + 1 + operator(node).arity());
    }

    /** Those of some nodes that are variables, in the order of their indexes. */
    int[] variablesAmong(int[] some) {
        return Arrays.stream(some)
                .filter(node -> operator(node) == Operator.VARIABLE)
                .mapToLong(node -> ((long) operand(node, 0) << 32) + node)
                .sorted()
                .mapToInt(indexAndNode -> (int) indexAndNode)
                .toArray();
    }

    /** Computes a node other than a variable from the values of its operands, as the compiled model does. */
    double compute(int node, double[] values) {
        Operator operator = operator(node);
        return switch (operator.arity()) {
            case 0 -> value(node);
            case 1 -> operator.apply(values[operand(node, 0)]);
            case 2 -> operator.apply(values[operand(node, 0)], values[operand(node, 1)]);
            default -> Functions.select(values[operand(node, 0)], values[operand(node, 1)], values[operand(node, 2)]);
        };
    }

    private boolean is(int node, double value) {
        return isConstant(node) && value(node) == value;
    }

    /** A few multiplications cost a tenth of {@code Math.pow}. */
    private int power(int base, int exponent) {
        if (is(exponent, 0.5)) {
            return apply(Operator.SQRT, base);
        }
        double value = isConstant(exponent) ? value(exponent) : 0;
        if (value == 0 || value != Math.rint(value) || Math.abs(value) > HIGHEST_MULTIPLIED_POWER) {
            return intern(Operator.POWER, base, exponent, 0);
        }
        int product = multiplied(base, (int) Math.abs(value));
        return value > 0 ? product : apply(Operator.DIVIDE, constant(1), product);
    }

    private int multiplied(int base, int times) {
        if (times == 1) {
            return base;
        }
        int root = multiplied(base, times / 2);
        int square = apply(Operator.MULTIPLY, root, root);
        return times % 2 == 0 ? square : apply(Operator.MULTIPLY, square, base);
    }

    @SuppressWarnings("EnumOrdinal") // The code never leaves this object.
    private int intern(Operator operator, int a, int b, int c) {
        int code = operator.ordinal();
        int slot = slot(code, a, b, c);
        if (known[slot] != 0) {
            return known[slot] - 1;
        }
        if (size == Limits.NODES) {
            throw refusal.apply(Limits.tooManyNodes());
        }
        int at = WIDTH * size;
        if (at == nodes.length) {
            nodes = Arrays.copyOf(nodes, WIDTH * Math.min(2 * size, Limits.NODES));
        }
        nodes[at] = code;
        nodes[at + 1] = a;
        nodes[at + 2] = b;
        nodes[at + 3] = c;
        known[slot] = ++size;
        if (3L * size > 2L * known.length) {
            rehash();
        }
        return size - 1;
    }

    /** Where the node is, or where it belongs. */
    private int slot(int code, int a, int b, int c) {
        long hash = mix(mix(((long) a << 32) + b) + ((long) c << 8) + code);
        int mask = known.length - 1;
        for (int slot = (int) hash & mask; ; slot = (slot + 1) & mask) {
            int at = WIDTH * (known[slot] - 1);
            if (at < 0 || (nodes[at] == code && nodes[at + 1] == a && nodes[at + 2] == b && nodes[at + 3] == c)) {
                return slot;
            }
        }
    }

    private static long mix(long bits) {
        long product = (bits ^ (bits >>> 32)) * 0x9E3779B97F4A7C15L;
        return product ^ (product >>> 32);
    }

    private void rehash() {
        known = new int[2 * known.length];
        for (int node = 0; node < size; node++) {
            known[slot(nodes[WIDTH * node], operand(node, 0), operand(node, 1), operand(node, 2))] = node + 1;
        }
    }
}
