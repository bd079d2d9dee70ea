package org.adde.model.internal.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import org.adde.api.InputException;
import org.adde.api.internal.Suggestions;

/** Which of a header's labels stands for each name that is wanted. */
final class Columns {
    private static final int NONE = ColumnNames.NONE;

    private final List<String> labels;
    private final ColumnNames names;
    private final int[] columns;

    Columns(List<String> labels, ColumnNames names) {
        this.labels = labels;
        this.names = names;
        columns = new int[names.count()];
        Arrays.fill(columns, NONE);
        for (int column = 0; column < labels.size(); column++) {
            int name = names.indexIgnoringUnit(labels.get(column));
            if (name != NONE && (columns[name] == NONE || rank(column) < rank(columns[name]))) {
                columns[name] = column;
            }
        }
    }

    /** The column of a name, or {@link ColumnNames#NONE}. */
    int of(int name) {
        return columns[name];
    }

    boolean has(int name) {
        return columns[name] != NONE;
    }

    /** Says that a name has no column, and which label may have been meant. */
    String lacks(int name) {
        List<String> spare = labels.stream()
                .filter(label -> !label.isEmpty() && names.indexIgnoringUnit(label) == NONE)
                .toList();
        List<String> near = Suggestions.nearest(names.get(name), spare);
        return "the header has no column '" + names.get(name) + "'"
                + (near.isEmpty() ? "" : ", but has '" + near.get(0) + "'");
    }

    /** Refuses two labels with an equal claim to one of the given names. */
    void refuseTwins(String place, IntPredicate among) {
        for (int column = 0; column < labels.size(); column++) {
            int name = names.indexIgnoringUnit(labels.get(column));
            if (name != NONE && columns[name] != column && rank(column) == rank(columns[name]) && among.test(name)) {
                throw new InputException(place + ": the header has two columns for " + names.get(name) + ", '"
                        + labels.get(columns[name]) + "' and '" + labels.get(column) + "'");
            }
        }
    }

    /** Of {@code width}, {@code Width} and {@code width (error)}, the first has the best claim. */
    private int rank(int column) {
        String label = labels.get(column);
        return (names.containsExactly(label) ? 0 : 1) + (names.contains(label) ? 0 : 1);
    }
}
