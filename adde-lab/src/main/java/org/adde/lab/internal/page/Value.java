package org.adde.lab.internal.page;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import org.adde.lab.internal.io.TextFiles;

/**
 * What stands in one place of a table.
 *
 * @param text what people read
 * @param exact what a program reads: a number has all its digits here
 * @param numeric whether it is a number, or stands in for one. Only text that is not can come from a user.
 * @param strong whether it is set in bold
 * @param gauge whether a page draws it as a mark on a scale
 */
public record Value(String text, String exact, boolean numeric, boolean strong, boolean gauge) {
    /** There is no such number. */
    public static final Value NONE = new Value("-", "", true, false);

    public Value(String text, String exact, boolean numeric, boolean strong) {
        this(text, exact, numeric, strong, false);
    }

    public static Value text(String text) {
        String line = TextFiles.oneLine(text);
        return new Value(line, line, false, false);
    }

    /** A number that is written already, or a word of ours in place of one. */
    public static Value figure(String text) {
        return new Value(text, text, true, false);
    }

    /** Rounded to a whole number, with its thousands marked. */
    public static Value count(double value) {
        return Double.isFinite(value) && value == Math.rint(value)
                ? new Value(format("%,.0f", value), format("%.0f", value), true, false)
                : of(value, "%,.0f");
    }

    /** To ten digits. */
    public static Value number(double value) {
        return Double.isFinite(value) && !isPlain(value) ? of(value, "%.6e") : rounded(value, 10);
    }

    /** To at most so many significant digits. */
    public static Value rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return NONE;
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        String text = isPlain(value) ? rounded.toPlainString() : format("%." + (rounded.precision() - 1) + "e", value);
        return new Value(text, Double.toString(value), true, false);
    }

    /** To three digits, with an exponent. */
    public static Value small(double value) {
        return value == 0 ? figure("0") : of(value, "%.2e");
    }

    public static Value fixed(double value, int decimals) {
        return of(value, "%." + decimals + "f");
    }

    /** A share as a percentage; exactly, it is from 0 to 1. */
    public static Value percent(double share) {
        if (!Double.isFinite(share)) {
            return NONE;
        }
        String text = format(share == 0 || share == 1 ? "%.0f%%" : "%.1f%%", 100 * share);
        return new Value(text, Double.toString(share), true, false);
    }

    /** A place from 0 to 1 within some range. */
    public static Value gauge(double share) {
        Value percent = percent(share);
        return Double.isFinite(share) ? new Value(percent.text, percent.exact, true, false, true) : figure("");
    }

    public static Value probability(double p) {
        return p < 0.001 ? small(p) : fixed(p, 3);
    }

    public Value strongIf(boolean condition) {
        return new Value(text, exact, numeric, condition, gauge);
    }

    private static boolean isPlain(double value) {
        return value == 0 || (Math.abs(value) >= 1e-4 && Math.abs(value) < 1e10);
    }

    private static Value of(double value, String pattern) {
        return Double.isFinite(value) ? new Value(format(pattern, value), Double.toString(value), true, false) : NONE;
    }

    private static String format(String pattern, double value) {
        return String.format(Locale.ROOT, pattern, value);
    }
}
