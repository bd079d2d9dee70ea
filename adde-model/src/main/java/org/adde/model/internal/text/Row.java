package org.adde.model.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One line of a table of numbers. Both lists lack quotes, and the empty entries at the end.
 *
 * @param place what names the line in a message
 * @param text the line without a comment or, if it is one, without the comment's mark
 * @param cells the line split at commas and white space alike, as people type numbers
 * @param fields the line split at its delimiter alone, as programs write it, so that a field may hold spaces
 * @param delimiter a semicolon, tab or comma, or else a space
 * @param isComment whether the whole line is a comment
 */
record Row(String place, String text, List<String> cells, List<String> fields, char delimiter, boolean isComment) {
    /** What a spreadsheet writes for a failed cell. It must not pass for a comment, which would lose the point. */
    static final Pattern FAILED_CELL = Pattern.compile("#(N/[AD]\\b|NV\\b|NAME\\?|[A-Z/0]+!)");

    /** The label of a row that sums up those above it. */
    static final Pattern TOTAL = Pattern.compile("(?i)((grand |sub)?totals?|sum|mean|average):?");

    private static final Pattern DECIMAL_COMMA = Pattern.compile("[-+]?\\d+(,\\d+)?([eE][-+]?\\d+)?");
    /** The mark of a comment, and a word that announces the columns. */
    private static final Pattern COMMENT =
            Pattern.compile("(?i)\\s*(#+|%+|//) *((columns?|fields|header|names|order|variables) *:)?");

    private static final String BLANKS = " \t";

    static Row of(String place, String line) {
        String plain = plain(line);
        Matcher mark = COMMENT.matcher(plain);
        boolean isComment =
                mark.lookingAt() && !FAILED_CELL.matcher(plain.strip()).lookingAt();
        String whole = withoutComment(isComment ? plain.substring(mark.end()) : plain);
        String text = withoutEnclosingBrackets(whole.strip());
        if (split(text, ";").size() > 1 && text.indexOf(';') < text.length() - 1) {
            List<String> cells = trimmed(split(text, ";"));
            return new Row(place, text, cells, cells, ';', isComment);
        }
        String body = text.endsWith(";") ? text.substring(0, text.length() - 1) : text;
        List<String> words = words(body);
        boolean decimalCommas = words.size() > 1
                && words.stream().allMatch(word -> DECIMAL_COMMA.matcher(word).matches());
        List<String> cells = decimalCommas ? words : cells(body);
        if (split(body, "\t").size() > 1 && !body.contains(",\t")) {
            return new Row(place, text, cells, trimmed(split(whole, "\t")), '\t', isComment);
        }
        List<String> fields = split(body, ",");
        return fields.size() > 1 && !decimalCommas
                ? new Row(place, text, cells, trimmed(fields), ',', isComment)
                : new Row(place, text, cells, cells, ' ', isComment);
    }

    boolean isDelimited() {
        return delimiter != ' ';
    }

    /** Undoes what word processors do to spaces, minus signs and quotes. */
    static String plain(String line) {
        if (line.chars().allMatch(c -> c < 0x80)) {
            return line;
        }
        return line.replaceAll("[\u00A0\u2009\u202F\u3000\uFEFF\u200B]", " ")
                .replaceAll("[\u2212\u2013]", "-")
                .replaceAll("[\u201C\u201D]", "\"");
    }

    private static String withoutComment(String line) {
        String before = split(line, "#").get(0);
        return FAILED_CELL.matcher(line).region(before.length(), line.length()).lookingAt() ? line : before;
    }

    /** The brackets of {@code [1, 2]} enclose the line, and those of {@code [mm], [kg]} do not. */
    private static String withoutEnclosingBrackets(String text) {
        boolean enclosed = (text.startsWith("[") && text.endsWith("]")) || (text.startsWith("(") && text.endsWith(")"));
        return enclosed && split(text, ",;" + BLANKS).size() == 1 ? text.substring(1, text.length() - 1) : text;
    }

    private static List<String> cells(String text) {
        List<String> cells = new ArrayList<>();
        for (String field : split(text, ",")) {
            cells.addAll(field.isBlank() ? List.of("") : words(field));
        }
        return trimmed(cells);
    }

    static List<String> words(String text) {
        return split(text, BLANKS).stream().filter(word -> !word.isEmpty()).toList();
    }

    /** Splits outside quotes and brackets, so that {@code x[1,2]} and {@code (kg m)} stay whole. */
    static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        boolean quoted = false;
        int depth = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"') {
                quoted = !quoted;
            } else if (!quoted && (c == '[' || c == '(')) {
                depth++;
            } else if (!quoted && (c == ']' || c == ')')) {
                depth = Math.max(0, depth - 1);
            } else if (!quoted && depth == 0 && separators.indexOf(c) >= 0) {
                parts.add(text.substring(start, i));
                start = i + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    static List<String> trimmed(List<String> cells) {
        List<String> plain = new ArrayList<>();
        for (String cell : cells) {
            String text = cell.strip();
            boolean quoted = text.length() > 1
                    && (text.charAt(0) == '"' || text.charAt(0) == '\'')
                    && text.charAt(text.length() - 1) == text.charAt(0);
            plain.add(quoted ? text.substring(1, text.length() - 1).strip() : text);
        }
        while (!plain.isEmpty() && plain.get(plain.size() - 1).isEmpty()) {
            plain.remove(plain.size() - 1);
        }
        return plain;
    }
}
