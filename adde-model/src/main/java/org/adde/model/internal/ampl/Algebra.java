package org.adde.model.internal.ampl;

import org.adde.api.InputException;
import org.adde.model.internal.expression.Operator;

/** Computes with the values of scalars: at once where they are numbers, and in the graph where variables take part. */
final class Algebra {
    private Algebra() {}

    /** A value that depends on variables. */
    record Formula(int node) {}

    static Object apply(Context context, Operator operator, Object a, int at) {
        context.work(1);
        if (a instanceof Double number) {
            double result = operator.apply(number);
            if (Double.isNaN(result)) {
                throw undefined(context, operator, new Tuple(a), at);
            }
            return result;
        }
        return of(context, context.graph.apply(operator, node(context, a, at)));
    }

    static Object apply(Context context, Operator operator, Object a, Object b, int at) {
        context.work(1);
        if (operator == Operator.DIVIDE && isZero(b)) {
            throw context.error(at, "division by zero");
        }
        if (a instanceof Double x && b instanceof Double y) {
            double result = context.dialect.apply(context, operator, x, y, at);
            if (Double.isNaN(result)) {
                throw undefined(context, operator, new Tuple(a, b), at);
            }
            return result;
        }
        int left = node(context, a, at);
        int right = node(context, b, at);
        // As in AMPL, a term with a coefficient of zero is no part of the model.
        if (operator == Operator.MULTIPLY && (isZero(a) || isZero(b))) {
            return 0.0;
        }
        return of(context, context.graph.apply(operator, left, right));
    }

    /** Applies {@code BELOW}, {@code ATMOST} or {@code EQUAL}. Every number comes before every string. */
    static Object compare(Context context, Operator operator, Object a, Object b, int at) {
        if (a instanceof Choice choice) {
            return choice.compare(context, operator, b, at);
        }
        if (b instanceof Choice choice) {
            return choice.compare(context, operator, a, at);
        }
        if (a instanceof String x && b instanceof String y) {
            context.work(1 + x.length() / 64);
            return operator.apply(x.compareTo(y), 0);
        }
        if (a instanceof String || b instanceof String) {
            return operator.apply(a instanceof String ? 1 : -1, 0);
        }
        return apply(context, operator, a, b, at);
    }

    /** Whether further operands cannot change the value of an {@code and} or an {@code or}. */
    static boolean settles(Operator operator, Object value) {
        return value instanceof Double truth
                && (operator == Operator.AND ? truth == 0 : operator == Operator.OR && truth != 0);
    }

    static Object of(Context context, int node) {
        return context.graph.isConstant(node) ? (Object) context.graph.value(node) : new Formula(node);
    }

    static Double truth(boolean holds) {
        return holds ? 1.0 : 0.0;
    }

    static int node(Context context, Object value, int at) {
        return value instanceof Formula formula ? formula.node() : context.graph.constant(number(context, value, at));
    }

    static double number(Context context, Object value, int at) {
        if (atom(context, value, at) instanceof Double number) {
            return number;
        }
        throw context.error(at, "expected a number but found the string " + Tuple.quoted(value));
    }

    static Object atom(Context context, Object value, int at) {
        if (value instanceof Choice choice) {
            throw choice.misused(context, at);
        }
        if (value instanceof Formula) {
            throw context.error(at, "a variable is not supported here: the value must be known before solving");
        }
        return value;
    }

    private static boolean isZero(Object value) {
        return value instanceof Double number && number == 0;
    }

    private static InputException undefined(Context context, Operator operator, Tuple operands, int at) {
        return context.error(at, operator.method() + "(" + operands + ") has no value");
    }
}
