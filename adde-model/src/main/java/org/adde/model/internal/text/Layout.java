package org.adde.model.internal.text;

import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.InputException;

/** Which column of a table holds which variable. */
final class Layout {
    private final int[] columns;
    private final int width;
    private final char delimiter;
    private final int lastUsed;

    /**
     * @param columns the column of each variable
     * @param width the number of columns, with those that hold something else
     * @param delimiter that of the header
     */
    Layout(int[] columns, int width, char delimiter) {
        this.columns = columns.clone();
        this.width = width;
        this.delimiter = delimiter;
        lastUsed = IntStream.of(columns).max().orElse(0);
    }

    static Layout positional(int variables) {
        return new Layout(IntStream.range(0, variables).toArray(), variables, ' ');
    }

    /** The cells of the variables, in their order. With {@code hasText}, those may hold spaces. */
    List<String> select(Row row, boolean hasText) {
        // Other columns may hold text with spaces, or nothing.
        boolean byField = width > columns.length && row.isDelimited() && row.delimiter() == delimiter;
        List<String> cells = byField || (hasText && row.fields().size() == width) ? row.fields() : row.cells();
        if (hasText && width == 1 && cells.size() > 1) {
            return List.of(row.text());
        }
        int found = cells.size();
        // Without a delimiter, nothing tells which cell a short row lacks.
        boolean mayBeShort = byField || lastUsed < columns.length;
        if (found > width || found <= lastUsed || (found < width && !mayBeShort)) {
            throw new InputException(
                    row.place() + ": expected " + width + (width == 1 ? " value" : " values") + " but found " + found);
        }
        return IntStream.of(columns).mapToObj(cells::get).toList();
    }
}
