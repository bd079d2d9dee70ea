package org.adde.model.internal.expression;

import java.util.function.IntFunction;

/** An {@link Interval} for each node of a graph, by forward interval arithmetic. For one thread. */
final class Ranges {
    private static final Interval TRUTH = new Interval(0, 1);
    private static final Interval UNIT = new Interval(-1, 1);
    private static final Interval ANGLE = new Interval(-Math.PI, Math.PI);

    private final Graph graph;
    private final Constants constants;
    private final Interval[] ranges;

    /** Starts with the ranges within the model's own bounds. */
    Ranges(Model model, Constants constants) {
        this.graph = model.graph();
        this.constants = constants;
        ranges = new Interval[graph.size()];
        IntFunction<Interval> box = index -> Interval.of(model.variables().get(index));
        for (int node = 0; node < ranges.length; node++) {
            recompute(node, box);
        }
    }

    Interval of(int node) {
        return ranges[node];
    }

    /** Forgets what is known of a node, and takes its range from its operands or, if it is a variable, from a box. */
    void recompute(int node, IntFunction<Interval> box) {
        boolean free = graph.operator(node) == Operator.VARIABLE && !constants.contains(node);
        ranges[node] = free ? box.apply(graph.operand(node, 0)) : image(node);
    }

    /** Intersects a node's range with another. Returns false, and changes nothing, if no value would be left. */
    boolean narrow(int node, Interval other) {
        Interval narrowed = ranges[node].intersection(other);
        if (narrowed.isEmpty()) {
            return false;
        }
        ranges[node] = narrowed;
        return true;
    }

    /** What a node can be, other than NaN, if its operands are within their ranges. It is never empty. */
    Interval image(int node) {
        if (constants.contains(node)) {
            return Interval.of(constants.value(node));
        }
        Operator operator = graph.operator(node);
        int a = graph.operand(node, 0);
        int b = graph.operand(node, 1);
        return switch (operator.arity()) {
            case 0 -> Interval.ALL;
            case 1 -> unary(operator, ranges[a]);
            case 2 ->
                operator == Operator.MULTIPLY && a == b
                        ? ranges[a].abs().map(size -> size * size)
                        : binary(operator, ranges[a], ranges[b]);
            default -> ranges[b].hull(ranges[graph.operand(node, 2)]);
        };
    }

    private static Interval unary(Operator operator, Interval a) {
        return switch (operator) {
            case NEGATE -> a.negated();
            case ABS -> a.abs();
            case FLOOR, CEIL, EXP, LOG, LOG10 -> a.map(operator::apply);
            case SQRT -> withoutNegatives(a).map(Math::sqrt);
            case SINH, ASINH -> a.map(operator::apply).widened();
            case SIN, COS, TANH -> UNIT;
            case ASIN, ACOS, ATAN -> ANGLE;
            case COSH, ACOSH -> Interval.NONNEGATIVE;
            case LOGISTIC, NOT -> TRUTH;
            default -> Interval.ALL;
        };
    }

    private static Interval binary(Operator operator, Interval a, Interval b) {
        return switch (operator) {
            case ADD -> a.plus(b);
            case SUBTRACT -> a.minus(b);
            case MULTIPLY -> a.times(b);
            case DIVIDE -> a.dividedBy(b);
            case EXCESS -> withoutNegatives(a.minus(b));
            case MIN, MAX -> a.corners(operator::apply, b);
            case POWER -> power(a, b);
            case SIGNPOW -> b.isPoint() && b.lower() > 0 ? signedPower(a, b.lower()) : Interval.ALL;
            case ATAN2 -> ANGLE;
            case BELOW, ATMOST, EQUAL, AND, OR -> TRUTH;
            default -> Interval.ALL;
        };
    }

    private static Interval power(Interval base, Interval exponent) {
        if (base.lower() >= 0) {
            return base.corners(Math::pow, exponent);
        }
        if (!exponent.isPoint()) {
            return Interval.ALL;
        }
        double value = exponent.lower();
        if (value != Math.rint(value)) {
            return withoutNegatives(base).corners(Math::pow, exponent);
        }
        if (value % 2 == 0) {
            return base.abs().corners(Math::pow, exponent);
        }
        return value > 0 ? signedPower(base, value) : Interval.ALL;
    }

    static Interval signedPower(Interval base, double positiveExponent) {
        return base.map(end -> Functions.signpow(end, positiveExponent));
    }

    private static Interval withoutNegatives(Interval a) {
        return a.map(end -> Math.max(end, 0));
    }
}
