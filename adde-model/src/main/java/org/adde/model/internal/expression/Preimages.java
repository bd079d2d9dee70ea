package org.adde.model.internal.expression;

/** Backward interval arithmetic: where an operand must lie if its node is within its range, and so is not NaN. */
final class Preimages {
    /** The graph multiplies out no higher odd power than the seventh, which is four products deep. */
    private static final int DEEPEST_PRODUCT = 4;

    private final Graph graph;
    private final Ranges ranges;

    Preimages(Graph graph, Ranges ranges) {
        this.graph = graph;
        this.ranges = ranges;
    }

    /** Holds every value of the operand that is within its own range and can give the node's. */
    Interval of(int node, int position) {
        Operator operator = graph.operator(node);
        Interval value = ranges.of(node);
        Interval own = ranges.of(graph.operand(node, position));
        if (operator.arity() != 2) {
            return unary(operator, value, own);
        }
        Interval other = ranges.of(graph.operand(node, 1 - position));
        Interval exact = value.widened();
        boolean first = position == 0;
        return switch (operator) {
            case ADD -> exact.minus(other).widened();
            case SUBTRACT -> (first ? exact.plus(other) : other.minus(exact)).widened();
            case MULTIPLY -> {
                int times = timesMultiplied(graph.operand(node, position), node, DEEPEST_PRODUCT);
                Interval factor = factor(exact, other);
                yield times > 1 ? factor.intersection(base(value, times, own)) : factor;
            }
            case DIVIDE -> first ? exact.times(other).widened() : factor(other, exact);
            case POWER -> first && other.isPoint() ? base(value, other.lower(), own) : Interval.ALL;
            case SIGNPOW ->
                first && other.isPoint() && other.lower() > 0 ? signedRoot(value, other.lower()) : Interval.ALL;
            case MIN -> Interval.atLeast(value.lower());
            case MAX -> Interval.atMost(value.upper());
            default -> Interval.ALL;
        };
    }

    private static Interval unary(Operator operator, Interval value, Interval own) {
        return switch (operator) {
            case NEGATE -> value.negated();
            case ABS -> withMagnitude(own, value);
            case SQRT -> base(value, 0.5, own);
            case EXP -> value.widened().map(Math::log).widened();
            case LOG -> value.widened().map(Math::exp).widened().intersection(Interval.NONNEGATIVE);
            case LOG10 ->
                value.widened().map(end -> Math.pow(10, end)).widened().intersection(Interval.NONNEGATIVE);
            default -> Interval.ALL;
        };
    }

    private static Interval factor(Interval product, Interval other) {
        return product.contains(0) && other.contains(0)
                ? Interval.ALL
                : product.dividedBy(other).widened();
    }

    private static Interval base(Interval power, double exponent, Interval own) {
        if (exponent == 0) {
            return Interval.ALL;
        }
        if (exponent % 2 == 1) {
            return signedRoot(power, exponent);
        }
        Interval magnitude = power.widened()
                .abs()
                .corners(Math::pow, Interval.of(1 / exponent))
                .widened()
                .intersection(Interval.NONNEGATIVE);
        return exponent == Math.rint(exponent) ? withMagnitude(own, magnitude) : magnitude;
    }

    private static Interval signedRoot(Interval power, double exponent) {
        return Ranges.signedPower(power.widened(), 1 / exponent).widened();
    }

    private static Interval withMagnitude(Interval own, Interval magnitude) {
        return own.intersection(magnitude).hull(own.intersection(magnitude.negated()));
    }

    /** The exponent, if a node is a product of nothing but {@code base}, and else 0. */
    private int timesMultiplied(int base, int node, int depth) {
        if (node == base) {
            return 1;
        }
        if (depth == 0 || graph.operator(node) != Operator.MULTIPLY) {
            return 0;
        }
        int left = timesMultiplied(base, graph.operand(node, 0), depth - 1);
        int right = left == 0 ? 0 : timesMultiplied(base, graph.operand(node, 1), depth - 1);
        return right == 0 ? 0 : left + right;
    }
}
