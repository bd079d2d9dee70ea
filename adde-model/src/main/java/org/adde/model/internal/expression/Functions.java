package org.adde.model.internal.expression;

import static java.lang.Double.NaN;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/**
 * The operators that {@link Math} lacks or defines otherwise. Compiled models call them by name.
 *
 * <p>A domain error gives NaN, never an infinity that a later {@code exp} or division could turn back into a number.
 * Only a branch that is not taken can hide a NaN.
 */
final class Functions {
    /** The powers of ten that a double holds exactly. */
    private static final double[] TENS =
            DoubleStream.iterate(1, power -> 10 * power).limit(23).toArray();

    private static final int MOST_PLACES = 400;
    private static final int SAFE_DIGITS = 14;
    /** Beyond this, adding 1 to a square changes nothing. */
    private static final double LARGE = 0x1p28;

    private static final double LOG_2 = Math.log(2);

    private Functions() {}

    static double log(double a) {
        return a == 0 ? NaN : Math.log(a);
    }

    static double log10(double a) {
        return a == 0 ? NaN : Math.log10(a);
    }

    static double logistic(double a) {
        return 1 / (1 + Math.exp(-a));
    }

    static double asinh(double a) {
        double size = Math.abs(a);
        return Math.copySign(
                size > LARGE ? Math.log(size) + LOG_2 : Math.log1p(size + a * a / (1 + Math.sqrt(1 + a * a))), a);
    }

    static double acosh(double a) {
        if (a < 1) {
            return NaN;
        }
        return a > LARGE ? Math.log(a) + LOG_2 : Math.log1p(a - 1 + Math.sqrt((a - 1) * (a + 1)));
    }

    static double atanh(double a) {
        double size = Math.abs(a);
        return size < 1 ? Math.copySign(Math.log1p(2 * size / (1 - size)) / 2, a) : NaN;
    }

    static double divide(double a, double b) {
        return b == 0 ? NaN : a / b;
    }

    static double quotient(double a, double b) {
        return towardZero(divide(a, b));
    }

    static double excess(double a, double b) {
        return Math.max(a - b, 0);
    }

    static double power(double a, double b) {
        return Double.isNaN(a) || (a == 0 && b < 0) ? NaN : Math.pow(a, b);
    }

    static double signpow(double a, double b) {
        return a < 0 ? -power(-a, b) : power(a, b);
    }

    /** Rounds the exact binary value to so many decimal places, a tie to the even digit. */
    static double round(double a, double places) {
        if (Double.isNaN(places) || !Double.isFinite(a)) {
            return a + places;
        }
        int whole = (int) Math.max(-MOST_PLACES, Math.min(MOST_PLACES, places));
        if (Math.abs(whole) < TENS.length) {
            double ten = TENS[Math.abs(whole)];
            double scaled = whole < 0 ? a / ten : a * ten;
            if (Math.abs(scaled) < 0x1p52) {
                double nearest = Math.rint(scaled);
                if (Math.abs(scaled - nearest) == 0.5) {
                    // The scaling may have rounded onto the tie; what it lost tells the true side.
                    double lost = whole < 0 ? Math.fma(-scaled, ten, a) : Math.fma(a, ten, -scaled);
                    nearest = lost == 0 ? nearest : scaled + Math.copySign(0.5, lost);
                }
                return (whole < 0 ? nearest * ten : nearest / ten) + 0.0;
            }
            if (Math.abs(scaled) > 0x1p55) {
                return a;
            }
        }
        return new BigDecimal(a).setScale(whole, RoundingMode.HALF_EVEN).doubleValue();
    }

    static double trunc(double a, double places) {
        if (places == 0) {
            return towardZero(a);
        }
        double rounded = round(a, places);
        return Math.abs(rounded) > Math.abs(a)
                ? round(rounded - Math.copySign(Math.pow(10, -towardZero(places)), a), places)
                : rounded;
    }

    /** Rounds to so many significant digits. Fewer than one means all of them. */
    static double precision(double a, double digits) {
        if (Double.isNaN(digits)) {
            return NaN;
        }
        if (a == 0 || !Double.isFinite(a) || keepsAllDigits(digits)) {
            return a;
        }
        if (digits < SAFE_DIGITS) {
            return round(a, Math.floor(digits) - 1 - Math.floor(Math.log10(Math.abs(a))));
        }
        return new BigDecimal(a, new MathContext((int) digits, RoundingMode.HALF_EVEN)).doubleValue();
    }

    static boolean keepsAllDigits(double digits) {
        return digits < 1 || digits >= 17;
    }

    static double below(double a, double b) {
        return a < b ? 1 : a >= b ? 0 : NaN;
    }

    static double atmost(double a, double b) {
        return a <= b ? 1 : a > b ? 0 : NaN;
    }

    static double equal(double a, double b) {
        return a == b ? 1 : a < b || a > b ? 0 : NaN;
    }

    static double not(double a) {
        return select(a, 0, 1);
    }

    static double and(double a, double b) {
        return select(a, select(b, 1, 0), 0);
    }

    static double or(double a, double b) {
        return select(a, 1, select(b, 1, 0));
    }

    static double select(double condition, double then, double otherwise) {
        return condition == 0 ? otherwise : Double.isNaN(condition) ? NaN : then;
    }

    private static double towardZero(double a) {
        return a < 0 ? Math.ceil(a) : Math.floor(a);
    }
}
