package org.adde.cli;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.Locale;
import org.adde.api.Variable;

/** Numbers and names as people read them, whatever the locale. */
final class Text {
    private static final int LONGEST_LIST = 1000;
    private static final int SHORTENED_LIST = 20;

    private Text() {}

    /** Digits that read back as the same double, with an exponent only if the number is very small or large. */
    static String number(double value) {
        String digits = Double.toString(value);
        if (!Double.isFinite(value)) {
            return digits;
        }
        double size = Math.abs(value);
        return size == 0 || (size >= 1e-4 && size < 1e15)
                ? new BigDecimal(digits).stripTrailingZeros().toPlainString()
                : digits.replace(".0E", "E").replace('E', 'e');
    }

    /** A variable's value as its user knows it: a number, or the text of a choice. */
    static String value(Variable variable, double value) {
        return variable.choice(value).orElseGet(() -> number(value));
    }

    /** How many entries of a list to show: all, unless they would bury what else is said. */
    static int shown(int entries) {
        return entries > LONGEST_LIST ? SHORTENED_LIST : entries;
    }

    /** A finite number, to so many significant digits. */
    static String rounded(double value, int digits) {
        return number(new BigDecimal(value).round(new MathContext(digits)).doubleValue());
    }

    /** A count with its thousands marked. */
    static String count(long count) {
        StringBuilder digits = new StringBuilder(Long.toString(count));
        for (int at = digits.length() - 3; at > 0; at -= 3) {
            digits.insert(at, ',');
        }
        return digits.toString();
    }

    /** Such as "1 run" or "1,000 runs". */
    static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    /** A time in its two largest units, as {@code --max-time} takes it: 42s, 3m05s or 2h10m. */
    static String time(Duration time) {
        long seconds = time.isNegative() ? 0 : time.plusMillis(500).toSeconds();
        if (seconds < 60) {
            return seconds + "s";
        }
        return seconds < 3600
                ? String.format(Locale.ROOT, "%dm%02ds", seconds / 60, seconds % 60)
                : String.format(Locale.ROOT, "%dh%02dm", seconds / 3600, seconds / 60 % 60);
    }

    /** The text on one line, with each character that could steer a terminal spelt out. */
    static String printable(String text) {
        return printableLines(text).replace("\n", "\\n");
    }

    /** As {@link #printable}, but newlines stay. */
    static String printableLines(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\t') {
                safe.append(' ');
            } else if (c != '\n' && (Character.isISOControl(c) || reordersText(c))) {
                safe.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }

    private static boolean reordersText(char c) {
        return (c >= 0x202a && c <= 0x202e) || (c >= 0x2066 && c <= 0x2069);
    }
}
