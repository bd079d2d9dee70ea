package org.adde.model.internal.printout;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a column in the last row of a table. Titles and earlier tables may stand above its header. */
final class LastRow implements Finder {
    /** What a blank line, a rule and a row of empty cells all lack. */
    private static final Pattern CONTENT = Pattern.compile("[\\p{L}\\p{N}*]");

    /** Enough to see past a footer of several lines. */
    private static final int ROWS_COMPARED = 20;

    private final String column;
    private final Deque<String> above = new ArrayDeque<>();
    private final Optional<Pattern> filter;
    private @Nullable TableHeader header;
    private @Nullable Row row;
    private String firstLine = "";

    private record Row(TableHeader header, String text) {}

    LastRow(String column, Optional<Pattern> filter) {
        this.column = column;
        this.filter = filter;
    }

    @Override
    public void accept(String line) {
        firstLine = firstLine.isBlank() ? line : firstLine;
        boolean isComment = TableHeader.isComment(line);
        Optional<TableHeader> next = TableHeader.of(line, column).filter(found -> header == null || !found.hasNumber());
        if (next.isPresent()) {
            header = next.get();
            row = isComment ? row : null; // A closing remark may name the column too.
        } else if (header != null && !isComment && isRow(line)) {
            passOn(header);
            row = new Row(header, line);
        }
    }

    /** Keeps the present row to compare the next ones with. Rows that the user has selected need no such test. */
    private void passOn(TableHeader next) {
        if (row == null || !row.header().equals(next)) {
            above.clear();
        } else if (filter.isEmpty()) {
            above.add(row.text());
        }
        if (above.size() > ROWS_COMPARED) {
            above.remove();
        }
    }

    @Override
    public Reading finish() {
        if (row != null) {
            return row.header().read(row.text(), above);
        }
        if (header == null) {
            return Reading.failed("no header names the column '" + column + "'", firstLine);
        }
        String which = filter.map(pattern -> " that matches '" + pattern + "'").orElse("");
        return Reading.failed("the table has no row" + which, "");
    }

    private boolean isRow(String line) {
        return CONTENT.matcher(line).find()
                && filter.map(pattern -> pattern.matcher(line).find()).orElse(true);
    }
}
