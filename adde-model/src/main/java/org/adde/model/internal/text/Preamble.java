package org.adde.model.internal.text;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** The lines between one point and the next, or above the first: comments, titles, empty rows and a header. */
final class Preamble {
    /** Excel's way to name the delimiter. */
    private static final Pattern DELIMITER_HINT = Pattern.compile("\"?sep=.?\"?");

    private final List<Header> lines;
    private final ColumnNames names;
    private final Consumer<String> notes;

    Preamble(List<Row> rows, Row point, ColumnNames names, Consumer<String> notes) {
        this.lines = rows.stream().map(row -> Header.of(row, names, point)).toList();
        this.names = names;
        this.notes = notes;
    }

    /** The layout of the first point. If no line gives one, it is the problem's order. */
    Layout firstLayout() {
        Optional<Header> header = last(line -> line.givesOrder() && !line.row().isComment())
                .or(() -> last(line -> line.isMeantAsOne() && !line.row().isComment()))
                .or(() -> last(Header::givesOrder))
                .or(() -> last(Header::isMeantAsOne));
        if (header.isPresent()) {
            return layoutOf(header.get());
        }
        String order = "the columns are taken as " + names.listed();
        if (!noteSkippedRows(lines, "; " + order) && names.count() > 1) {
            last(line -> names.occurIn(line.row().text()))
                    .ifPresent(line -> notes.accept(line.row().place() + ": this comment is no header; " + order));
        }
        return Layout.positional(names.count());
    }

    /** The layout of a later point. Files that were joined have a header each. */
    Layout nextLayout(Layout current) {
        Optional<Header> header = last(Header::givesOrder).or(() -> last(Header::isList));
        if (header.isPresent()) {
            return layoutOf(header.get());
        }
        noteSkippedRows(lines, "");
        return current;
    }

    private Layout layoutOf(Header header) {
        Layout layout = header.layout();
        // What stands above a header is a title, but a line below it may have been meant as a point.
        noteSkippedRows(header.row().isComment() ? lines : lines.subList(lines.indexOf(header) + 1, lines.size()), "");
        return layout;
    }

    private boolean noteSkippedRows(List<Header> among, String ending) {
        List<Row> skipped = among.stream()
                .map(Header::row)
                .filter(row ->
                        !row.isComment() && !DELIMITER_HINT.matcher(row.text()).matches())
                .toList();
        if (!skipped.isEmpty()) {
            notes.accept(skipped.get(0).place() + ": skipped this line"
                    + (skipped.size() > 1 ? " and " + (skipped.size() - 1) + " more" : "")
                    + " as neither a point nor a header that names the variables" + ending);
        }
        return !skipped.isEmpty();
    }

    private Optional<Header> last(Predicate<Header> wanted) {
        return lines.stream().filter(wanted).reduce((earlier, later) -> later);
    }
}
