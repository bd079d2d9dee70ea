package org.adde.model.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.InputException;

/** A line of words, read as the labels of the columns below it. It may turn out to be a title or a remark. */
final class Header {
    private final Row row;
    private final List<String> labels;
    private final ColumnNames names;
    private final boolean fitsPoint;
    private final Columns columns;

    private Header(Row row, List<String> labels, ColumnNames names, Row point) {
        this.row = row;
        this.labels = labels;
        this.names = names;
        fitsPoint = labels.size() == point.cells().size()
                || labels.size() == point.fields().size();
        columns = new Columns(labels, names);
    }

    /** Splits the line in the way that best suits the variables and the point below it. */
    static Header of(Row row, ColumnNames names, Row point) {
        List<Header> readings = new ArrayList<>(List.of(new Header(row, row.fields(), names, point)));
        for (List<String> labels : List.of(row.cells(), Units.attach(row.cells(), names::contains))) {
            // Splitting the field "run id" would shift the columns after it.
            if (!row.isDelimited() || labels.size() == names.count()) {
                readings.add(new Header(row, labels, names, point));
            }
        }
        return readings.stream()
                .min(Comparator.comparing((Header header) -> !header.isComplete())
                        .thenComparing(header -> !header.fitsPoint))
                .orElseThrow();
    }

    Row row() {
        return row;
    }

    boolean isComplete() {
        return IntStream.range(0, names.count()).allMatch(columns::has);
    }

    /** A sentence in a comment may name every variable too, but seldom has a word for each column. */
    boolean givesOrder() {
        return isComplete() && (fitsPoint || row.isDelimited() || !row.isComment());
    }

    /** Whether the line is surely meant as a header, though it may lack a variable. */
    boolean isMeantAsOne() {
        if (!row.isComment()) {
            return (fitsPoint || row.isDelimited()) && labels.stream().anyMatch(names::resembles);
        }
        return fitsPoint
                && (isList()
                        || labels.stream().allMatch(label -> isOneName(label) && names.resembles(label))
                        || IntStream.range(0, names.count()).anyMatch(i -> columns.has(i) && columns.of(i) != i));
    }

    /** Whether the line is a delimited list of names, which no remark looks like, and has a variable among them. */
    boolean isList() {
        return fitsPoint
                && row.isDelimited()
                && labels.stream().allMatch(this::isOneName)
                && labels.stream().anyMatch(names::resembles);
    }

    /** The layout that the header gives. It is refused unless each variable has exactly one column. */
    Layout layout() {
        for (int variable = 0; variable < names.count(); variable++) {
            if (!columns.has(variable)) {
                throw new InputException(row.place() + ": " + columns.lacks(variable) + "; name every variable ("
                        + names.listed() + "), or delete the line to take the columns in that order");
            }
        }
        columns.refuseTwins(row.place(), variable -> true);
        int[] order = IntStream.range(0, names.count()).map(columns::of).toArray();
        return new Layout(order, labels.size(), row.delimiter());
    }

    private boolean isOneName(String label) {
        return Units.attach(List.of(label.split("\\s+")), names::contains).size() == 1;
    }
}
