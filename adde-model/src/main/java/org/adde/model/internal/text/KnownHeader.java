package org.adde.model.internal.text;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.InputException;

/**
 * A row of a table of evaluations, read as the labels of its columns. It may turn out to be a title. The quantities
 * are numbered as in {@link Quantities}.
 */
final class KnownHeader {
    private static final int NONE = ColumnNames.NONE;
    private static final int MOST_SUBSCRIPTS = 20;

    private final String place;
    private final Quantities quantities;
    private final List<String> labels;
    private final boolean isJournal;
    private final ColumnNames names;
    private final Columns found;
    private final int[] columns;

    KnownHeader(Sheet sheet, Sheet.Line row, Quantities quantities) {
        place = sheet.place(row);
        this.quantities = quantities;
        labels = labels(row.cells(), sheet.delimiter(), quantities.inTable());
        isJournal = JournalText.isHeader(labels);
        names = isJournal ? quantities.inJournal() : quantities.inTable();
        found = new Columns(
                isJournal ? labels.stream().map(KnownHeader::inJournal).toList() : labels, names);
        columns = IntStream.range(0, quantities.count()).map(this::find).toArray();
    }

    /** The column of a quantity, or a negative number. */
    int column(int quantity) {
        return columns[quantity];
    }

    int width() {
        return labels.size();
    }

    boolean isJournal() {
        return isJournal;
    }

    /** What a journal says that a row is; nothing in any other table. */
    String status(Sheet.Line row) {
        return isJournal ? row.cell(labels.indexOf(JournalText.STATUS)) : "";
    }

    /** How many of the quantities it names. */
    long score() {
        return IntStream.of(columns).filter(column -> column != NONE).count();
    }

    boolean isComplete() {
        return missing().findAny().isEmpty();
    }

    /** Refuses a header unless each quantity that is needed has exactly one column. */
    KnownHeader checked() {
        missing().findFirst().ifPresent(quantity -> {
            throw new InputException(place + ": " + found.lacks(nameOf(quantity)) + "; "
                    + (isJournal ? "this is the journal of another problem" : quantities.wanted()));
        });
        found.refuseTwins(place, name -> !quantities.isShared(names.get(name)));
        return this;
    }

    private IntStream missing() {
        return IntStream.range(0, columns.length).filter(i -> columns[i] == NONE && quantities.isNeeded(i));
    }

    private int nameOf(int quantity) {
        return isJournal ? quantity : names.indexOf(quantities.name(quantity));
    }

    private int find(int quantity) {
        int column = found.of(nameOf(quantity));
        if (isJournal) {
            return column;
        }
        if (column == NONE) {
            boolean mayBeUnnamed = quantity == quantities.objective() && quantities.hasPlainAlias();
            return mayBeUnnamed ? found.of(names.indexOf(JournalText.OBJECTIVE)) : NONE;
        }
        // A name that a variable and an output share may have a column for each.
        boolean isSecond = quantities.isOutput(quantity) && quantities.isShared(quantities.name(quantity));
        return isSecond ? labels.lastIndexOf(labels.get(column)) : column;
    }

    private static String inJournal(String label) {
        return JournalText.isBookkeeping(label) ? "" : JournalText.text(label);
    }

    /** The header may be a comment, as {@code numpy.savetxt} writes it. */
    private static List<String> labels(List<String> cells, char delimiter, ColumnNames names) {
        List<String> labels = new ArrayList<>();
        cells.forEach(cell -> labels.add(cell.replaceAll("\\s+", " ")));
        if (!names.contains(labels.get(0))) {
            labels.set(0, labels.get(0).replaceFirst("^(#+|%+|//) ?", ""));
        }
        if (delimiter == ' ') {
            labels.remove("");
            return Units.attach(labels, names::contains);
        }
        return delimiter == ',' ? withSubscriptsWhole(labels) : labels;
    }

    /** People write {@code x[1,2]} without quotes. */
    private static List<String> withSubscriptsWhole(List<String> pieces) {
        List<String> labels = new ArrayList<>();
        int next = 0;
        while (next < pieces.size()) {
            int last = closing(pieces, next);
            labels.add(String.join(",", pieces.subList(next, last + 1)));
            next = last + 1;
        }
        return labels;
    }

    /** The piece that closes the brackets which one opens, or that one itself. */
    private static int closing(List<String> pieces, int first) {
        int depth = 0;
        for (int i = first; i < Math.min(pieces.size(), first + MOST_SUBSCRIPTS); i++) {
            depth += pieces.get(i)
                    .chars()
                    .map(c -> "[(".indexOf(c) >= 0 ? 1 : "])".indexOf(c) >= 0 ? -1 : 0)
                    .sum();
            if (depth <= 0) {
                return i;
            }
        }
        return first;
    }
}
