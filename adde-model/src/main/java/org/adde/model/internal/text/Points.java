package org.adde.model.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.adde.api.InputException;
import org.adde.api.Variable;

/**
 * Reads the points at which a user wants a problem evaluated.
 *
 * <p>A point is a line of numbers, and of the texts of choices, split by commas, semicolons or white space. A header that names the variables, in a
 * comment or not, gives the order of the columns, and further columns are ignored.
 */
public final class Points {
    private static final Pattern MEANT_AS_NUMBER =
            Pattern.compile("(?i)[-+]?([.,]?\\d.*|nan|inf|infinity)|" + Row.FAILED_CELL);
    /** What programs and people write for a value that they do not have. */
    private static final Pattern MISSING = Pattern.compile(
            "(?i)|n[./]?[ad]\\.?|<na>|null|nil|none|missing|unknown|tbd|error|failed|-{1,2}|[?.*\\u2014]+");

    private Points() {}

    /**
     * Reads a file with at least one point. Each point has its values in the order of the variables.
     *
     * @param notes is told of lines that are skipped though they may have been meant as a point or a header
     */
    public static List<double[]> read(Path file, List<Variable> variables, Consumer<String> notes) {
        ColumnNames names = ColumnNames.of(variables);
        Choices choices = new Choices(variables);
        Layout layout = Layout.positional(names.count());
        List<double[]> points = new ArrayList<>();
        List<Row> above = new ArrayList<>();
        Iterator<String> lines = TextFiles.read(file).lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            Row row = Row.of(file + ":" + number, lines.next());
            if (row.text().isEmpty()) {
                continue;
            }
            if (row.isComment() || row.cells().isEmpty() || (points.isEmpty() && isHeading(row, names, choices))) {
                above.add(row);
                continue;
            }
            if (!above.isEmpty()) {
                Preamble preamble = new Preamble(above, row, names, notes);
                layout = points.isEmpty() ? preamble.firstLayout() : preamble.nextLayout(layout);
                above.clear();
            }
            points.add(point(row, layout, names, choices));
            if (Row.TOTAL.matcher(row.fields().get(0)).matches()) {
                notes.accept(row.place() + ": this row looks like a total, and is evaluated as a point");
            }
        }
        if (points.isEmpty()) {
            throw new InputException(file + ": the file holds no point");
        }
        return points;
    }

    /** Reads one point such as {@code 1,2.5} or {@code y=2.5,x=1}; {@code origin} names it in a message. */
    public static double[] parse(String text, String origin, List<Variable> variables) {
        if (StartPoint.hasNames(text, variables)) {
            return StartPoint.parseWhole(text, origin, variables);
        }
        Row row = Row.of(origin, text);
        if (row.isComment()) {
            throw new InputException(origin + ": '" + text + "' is not a point");
        }
        return point(row, Layout.positional(variables.size()), ColumnNames.of(variables), new Choices(variables));
    }

    /** A title may hold a number among its words, but a point with a gap or a typing error must not pass for one. */
    private static boolean isHeading(Row row, ColumnNames names, Choices choices) {
        List<String> cells = row.cells();
        long numbers = count(cells, MEANT_AS_NUMBER);
        if (count(cells, Notation.NUMBER) < cells.size()
                && Header.of(row, names, row).isComplete()) {
            return true;
        }
        if (numbers + count(cells, MISSING) == cells.size() || choices.occurIn(row)) {
            return false;
        }
        return numbers == 0
                || (3 * numbers <= cells.size()
                        && cells.get(0).matches("\\p{L}{4,}:?")
                        && !MEANT_AS_NUMBER.matcher(cells.get(0)).matches());
    }

    private static long count(List<String> cells, Pattern kind) {
        return cells.stream().filter(kind.asMatchPredicate()).count();
    }

    private static double[] point(Row row, Layout layout, ColumnNames names, Choices choices) {
        List<String> cells = layout.select(row, choices.any());
        Notation notation = Notation.ofLine(row);
        double[] point = new double[cells.size()];
        for (int j = 0; j < point.length; j++) {
            String subject = row.place() + ": the value of " + names.get(j);
            point[j] = choices.has(j) ? choices.read(j, cells.get(j), subject) : notation.read(cells.get(j), subject);
        }
        return point;
    }
}
