package org.adde.model.internal.text;

import java.text.Normalizer;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adde.api.InputException;

/**
 * How a text writes its numbers. Most cells speak for themselves. What {@code 1,234} and {@code 1.234} mean follows from
 * the other cells, and where it does not, they are refused.
 */
final class Notation {
    /** A number with either decimal mark, and no thousands separator. */
    static final Pattern NUMBER = Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eEdD][-+]?\\d+)?");

    private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** More groups are what a spreadsheet makes of a long fraction whose decimal mark it does not know. */
    private static final Pattern GROUPED =
            Pattern.compile("[-+]?[1-9]\\d{0,2}([., '\u2019])\\d{3}(?:\\1\\d{3}){0,3}(?:(?!\\1)[.,]\\d+)?");

    private static final Pattern CURRENCY = Pattern.compile(" ?\\p{Sc} ?");
    /** Digits and signs as an East Asian keyboard types them. */
    private static final Pattern FULL_WIDTH = Pattern.compile("[\uFF0B-\uFF19]");

    private static final int LONGEST_NUMBER = 400;

    private final boolean formatted;
    private final Mark point = new Mark();
    private final Mark comma = new Mark();

    /** What a point or a comma is known to be. */
    private static final class Mark {
        /** Whether it is the decimal mark unless a cell shows otherwise. */
        private boolean presumedDecimal;

        private boolean decimal;
        private boolean groups;
    }

    private Notation(char delimiter, boolean formatted) {
        this.formatted = formatted;
        point.presumedDecimal = true;
        comma.presumedDecimal = delimiter == ';';
    }

    /** That of a line which a person has typed. */
    static Notation ofLine(Row row) {
        Notation notation = new Notation(row.delimiter(), false);
        notation.point.presumedDecimal = row.cells().stream()
                .noneMatch(
                        cell -> cell.indexOf(',') >= 0 && NUMBER.matcher(cell).matches());
        return notation;
    }

    /** That of an option's value, where a point is always the decimal mark. */
    static Notation ofOption() {
        return new Notation(',', false);
    }

    /** That of a spreadsheet, whose formats add separators, currencies and percent. It must first {@link #learn}. */
    static Notation ofSheet(char delimiter) {
        return new Notation(delimiter, true);
    }

    /** The value of a number that has no thousands separator. */
    static OptionalDouble plain(String text) {
        if (text.length() > LONGEST_NUMBER || !NUMBER.matcher(text).matches()) {
            return OptionalDouble.empty();
        }
        return OptionalDouble.of(
                Double.parseDouble(text.replace(',', '.').replace('d', 'e').replace('D', 'e')));
    }

    /** Whether a cell of a spreadsheet is a number in some notation. */
    static boolean isNumber(String cell) {
        if (cell.length() > LONGEST_NUMBER) {
            return false;
        }
        String digits = withoutFormat(cell);
        return NUMBER.matcher(digits).matches() || GROUPED.matcher(digits).matches();
    }

    /** Notes what a cell shows of the marks. */
    void learn(String cell) {
        boolean isNothingNew = point.decimal && cell.indexOf(',') < 0 && cell.indexOf('.') == cell.lastIndexOf('.');
        if (isNothingNew || !isNumber(cell)) {
            return;
        }
        String digits = withoutFormat(cell);
        if (AMBIGUOUS.matcher(digits).matches()) {
            return;
        }
        Matcher grouped = GROUPED.matcher(digits);
        String separator = grouped.matches() ? grouped.group(1) : "";
        point.groups |= separator.equals(".");
        comma.groups |= separator.equals(",");
        point.decimal |= !separator.equals(".") && digits.contains(".");
        comma.decimal |= !separator.equals(",") && digits.contains(",");
    }

    /** Reads a cell, or refuses it with a message that begins with the subject. */
    double read(String cell, String subject) {
        if (cell.isEmpty() || cell.length() > LONGEST_NUMBER) {
            throw new InputException(subject + (cell.isEmpty() ? " is missing" : " is too long"));
        }
        String digits = formatted ? withoutFormat(cell) : cell;
        Matcher grouped = GROUPED.matcher(digits);
        boolean hasSeparator = AMBIGUOUS.matcher(digits).matches()
                ? separatesThousands(digits, subject + ", '" + cell + "',")
                : formatted;
        if (hasSeparator && grouped.matches()) {
            digits = digits.replace(grouped.group(1), "");
        }
        double value =
                plain(digits).orElseThrow(() -> new InputException(subject + ", '" + cell + "', is not a number"));
        if (!Double.isFinite(value)) {
            throw new InputException(subject + ", '" + cell + "', is too large");
        }
        return cell.endsWith("%") ? value / 100 : value;
    }

    private boolean separatesThousands(String digits, String subject) {
        Mark mark = digits.contains(",") ? comma : point;
        Mark other = digits.contains(",") ? point : comma;
        if (mark.decimal != mark.groups) {
            return mark.groups;
        }
        // A file that was typed or joined may have both decimal marks, so one that is presumed is not overruled.
        boolean contradicted = other.decimal && !other.groups;
        if (mark.decimal || mark.presumedDecimal == contradicted) {
            throw new InputException(subject
                    + " may have a thousands separator; write all numbers with a decimal point and no separator");
        }
        return contradicted;
    }

    /** Takes off a currency, a percent sign, and the brackets in which accountants write a loss. */
    private static String withoutFormat(String cell) {
        if (NUMBER.matcher(cell).matches()) {
            return cell;
        }
        String narrow =
                FULL_WIDTH.matcher(cell).replaceAll(wide -> Normalizer.normalize(wide.group(), Normalizer.Form.NFKC));
        String bare = CURRENCY.matcher(narrow).replaceFirst("");
        if (bare.startsWith("(") && bare.endsWith(")")) {
            return "-" + bare.substring(1, bare.length() - 1);
        }
        return bare.endsWith("%") ? bare.substring(0, bare.length() - 1).strip() : bare;
    }
}
