package org.adde.model.internal.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.model.internal.text.KnownRows.Omission;

/** Reads earlier evaluations of a problem, from a table with a header or from another run's journal. */
public final class KnownPoints {
    private static final int MOST_POINTS = 1_000_000;

    /** In place of a number, a word or a spreadsheet's error code says that a run has failed. {@code 1.5x} is a slip. */
    private static final Pattern NO_RESULT = Pattern.compile("(?s)\\D*|[#\\p{L}]{3}.*|#.*|.*#(?:IND|INF|QNAN)\\d*");

    /**
     * One evaluation.
     *
     * @param x the variables, with a choice as its index
     * @param constraints NaN for a formula that the table lacks
     */
    @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
    public record Point(double[] x, double objective, double[] constraints) {}

    /** The first of the rows that were left out for one reason. */
    private record Omitted(String place, String detail, long rows) {}

    private final Quantities quantities;
    private final FailureLimits limits;
    private final Choices choices;
    private final KnownRows rows;
    private final Notation notation;
    private final List<Point> points = new ArrayList<>();
    private final Map<Omission, Omitted> omitted = new LinkedHashMap<>();

    private KnownPoints(Path file, Problem problem) {
        quantities = new Quantities(problem);
        limits = problem instanceof FailureLimits own ? own : output -> Double.POSITIVE_INFINITY;
        choices = new Choices(problem.variables());
        rows = new KnownRows(file.toString(), TextFiles.read(file), quantities, choices);
        notation = Notation.ofSheet(rows.delimiter());
    }

    /**
     * Reads a file with at least one evaluation that has values.
     *
     * @param notes is told of the rows that are left out, once for each reason
     */
    public static List<Point> read(Path file, Problem problem, Consumer<String> notes) {
        KnownPoints table = new KnownPoints(file, problem);
        table.rows.visit(table.new Survey());
        table.rows.visit(table.new Reader());
        List<String> remarks = table.remarks();
        if (table.points.isEmpty()) {
            throw new InputException(file + ": the file holds no evaluation with values"
                    + (remarks.isEmpty() ? "" : "; " + remarks.get(0)));
        }
        remarks.forEach(notes);
        return table.points;
    }

    private List<String> remarks() {
        List<String> remarks = new ArrayList<>();
        omitted.forEach((reason, first) -> remarks.add(first.place() + ": skipped " + reason.of(first.rows())
                + (first.detail().isEmpty() ? "" : " (" + first.detail() + ")")));
        return remarks;
    }

    /** The first pass, which learns how the numbers are written. */
    private final class Survey implements KnownRows.Visitor {
        private int count;

        @Override
        public void evaluation(String place, List<String> cells) {
            if (++count > MOST_POINTS) {
                throw new InputException(place + ": the file has more than the limit of 1,000,000 evaluations");
            }
            IntStream.range(0, cells.size()).filter(i -> !choices.has(i)).forEach(i -> notation.learn(cells.get(i)));
        }
    }

    /** The second pass. */
    private final class Reader implements KnownRows.Visitor {
        private int beforeThisTable;

        @Override
        public void evaluation(String place, List<String> cells) {
            double[] values = new double[cells.size()];
            // The outputs come first, because a failed run may lack anything.
            for (int i = cells.size() - 1; i >= 0; i--) {
                if (!read(place, i, cells.get(i), values)) {
                    return;
                }
            }
            int objective = quantities.objective();
            points.add(new Point(
                    Arrays.copyOf(values, quantities.variables()),
                    quantities.isNeeded(objective) ? values[objective] : 0,
                    Arrays.copyOfRange(values, quantities.variables(), objective)));
        }

        /** Returns whether the row is still of use. */
        private boolean read(String place, int quantity, String cell, double[] values) {
            String name = quantities.name(quantity);
            if (choices.has(quantity)) {
                OptionalInt index = choices.find(quantity, cell);
                if (index.isEmpty() && !cell.isEmpty()) {
                    omitted(place, Omission.OTHER_CHOICE, "the value of " + name + choices.unknown(quantity, cell));
                    return false;
                }
                values[quantity] = choices.read(quantity, cell, place + ": the value of " + name);
            } else if (quantities.isOutput(quantity)
                    && !Notation.isNumber(cell)
                    && NO_RESULT.matcher(cell).matches()) {
                if (quantities.isNeeded(quantity)) {
                    omitted(place, Omission.FAILED, name + (cell.isEmpty() ? " is blank" : " is '" + cell + "'"));
                    return false;
                }
                values[quantity] = Double.NaN;
            } else {
                values[quantity] = notation.read(cell, place + ": the value of " + name);
                if (quantities.isOutput(quantity) && values[quantity] >= limits.failedAbove(name)) {
                    omitted(place, Omission.FAILED, name + " has reached 'failed_above'");
                    return false;
                }
            }
            return true;
        }

        @Override
        public void omitted(String place, Omission reason, String detail) {
            omitted.merge(
                    reason,
                    new Omitted(place, detail, 1),
                    (first, next) -> new Omitted(first.place(), first.detail(), first.rows() + 1));
        }

        @Override
        public void began() {
            beforeThisTable = points.size();
        }

        @Override
        public void restarted() {
            points.subList(beforeThisTable, points.size()).clear();
        }
    }
}
