package org.adde.model.internal.expression;

/** The derivative of each {@link Operator} by its operands. A step has derivative 0. */
final class Partials {
    private static final double LOG_10 = Math.log(10);

    private Partials() {}

    /** Whether an operator chooses between two smooth branches that meet. */
    static boolean isKink(Operator operator) {
        return switch (operator) {
            case ABS, MIN, MAX, EXCESS -> true;
            default -> false;
        };
    }

    /** Whether an operator's value jumps. */
    static boolean isStep(Operator operator) {
        return switch (operator) {
            case FLOOR, CEIL, ROUND, TRUNC, PRECISION, QUOTIENT, REMAINDER -> true;
            case BELOW, ATMOST, EQUAL, NOT, AND, OR -> true;
            default -> false;
        };
    }

    /**
     * The derivative by the first operand.
     *
     * @param b the second operand, or 0 if there is none
     * @param value the operator's own value
     * @param above at a kink, whether to take the branch on which {@code a > b}
     */
    static double byFirst(Operator operator, double a, double b, double value, boolean above) {
        return switch (operator) {
            case ADD, SUBTRACT, REMAINDER -> 1;
            case MULTIPLY -> b;
            case DIVIDE -> 1 / b;
            case NEGATE -> -1;
            case ABS -> above ? 1 : -1;
            case MAX, EXCESS -> above ? 1 : 0;
            case MIN -> above ? 0 : 1;
            case SQRT -> 0.5 / Math.abs(value);
            case EXP -> value;
            case LOG -> 1 / a;
            case LOG10 -> 1 / (a * LOG_10);
            case LOGISTIC -> value * Functions.logistic(-a);
            case POWER -> byBase(a, b, value);
            case SIGNPOW -> byBase(Math.abs(a), b, Math.abs(value));
            case SIN -> Math.cos(a);
            case COS -> -Math.sin(a);
            case TAN -> 1 + value * value;
            case ASIN -> 1 / Math.sqrt((1 - a) * (1 + a));
            case ACOS -> -1 / Math.sqrt((1 - a) * (1 + a));
            case ATAN -> 1 / (1 + a * a);
            case ATAN2 -> b / (a * a + b * b);
            case SINH -> Math.cosh(a);
            case COSH -> Math.sinh(a);
            case TANH -> 1 / Math.pow(Math.cosh(a), 2);
            case ASINH -> 1 / Math.hypot(1, a);
            case ACOSH -> 1 / (Math.sqrt(a - 1) * Math.sqrt(a + 1));
            case ATANH -> 1 / ((1 - a) * (1 + a));
            case PRECISION -> Functions.keepsAllDigits(b) ? 1 : 0;
            case FLOOR, CEIL, ROUND, TRUNC, QUOTIENT, BELOW, ATMOST, EQUAL, NOT, AND, OR -> 0;
            case CONSTANT, VARIABLE, SELECT -> throw new IllegalStateException(operator + " has no such derivative");
        };
    }

    /** The derivative by the second operand, with the parameters of {@link #byFirst}. */
    static double bySecond(Operator operator, double a, double b, double value, boolean above) {
        return switch (operator) {
            case ADD -> 1;
            case SUBTRACT -> -1;
            case MULTIPLY -> a;
            case DIVIDE -> -value / b;
            case REMAINDER -> Math.rint((value - a) / b);
            case MAX -> above ? 0 : 1;
            case MIN -> above ? 1 : 0;
            case EXCESS -> above ? -1 : 0;
            case POWER -> value == 0 ? 0 : value * Math.log(a);
            case SIGNPOW -> value == 0 ? 0 : value * Math.log(Math.abs(a));
            case ATAN2 -> -a / (a * a + b * b);
            default -> 0;
        };
    }

    private static double byBase(double base, double exponent, double power) {
        if (exponent == 0) {
            return 0;
        }
        // A division costs a tenth of Math.pow, and serves unless the power is 0 or has underflowed.
        return exponent * (Math.abs(power) >= Double.MIN_NORMAL ? power / base : Math.pow(base, exponent - 1));
    }
}
