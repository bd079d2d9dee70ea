package org.adde.core.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.adde.api.Problem;
import org.adde.core.internal.evaluation.Outcome;
import org.adde.core.internal.evaluation.Point;

/**
 * The rows of one problem's journal. Each is one line of CSV, in which only a choice and the last cell can need quotes.
 * Jackson converts the numbers, several times as fast as Java 17 does.
 */
final class Format {
    static final String VERSION_KEY = "adde-journal";
    static final String BLACK_BOX_VERSION = "1";

    /** It adds the rows of derivatives and of fractional integers. */
    static final String STRUCTURE_VERSION = "2";

    /** It is version 1 with logarithmic ranges and lists, and has a choice as its text. */
    static final String LISTS_VERSION = "3";

    static final List<String> VERSIONS = List.of(BLACK_BOX_VERSION, STRUCTURE_VERSION, LISTS_VERSION);

    private static final String RUN = ",run,";
    private static final String LEG = ",leg,";
    private static final String OK = "ok";
    private static final String FAILED = "failed";
    private static final String RELAXED = "relaxed";
    private static final String DERIVATIVES = "derivatives";
    private static final int LONGEST_REASON = 100_000;
    private static final int LONGEST_NUMBER = 32;

    /** One call for derivatives. Their values are recorded only for an expensive problem. */
    @SuppressWarnings("ArrayRecordComponent") // Entries are never compared.
    record DerivativesEntry(long number, Point point, double[] values) {}

    /** For each variable, the cells of its choices. */
    private final List<List<String>> choiceCells;

    private final int dimension;
    private final int constraintCount;
    private final String header;
    private final String noValues;

    Format(Problem problem) {
        choiceCells = problem.variables().stream()
                .map(variable ->
                        variable.choices().stream().map(Format::choiceCell).toList())
                .toList();
        dimension = problem.variables().size();
        constraintCount = problem.constraints().size();
        noValues = ",".repeat(2 + dimension + constraintCount);
        List<String> columns = new ArrayList<>(List.of("evaluation", "status", "objective", "violation"));
        Set<String> taken = new HashSet<>(columns);
        taken.add("note");
        problem.variables().forEach(variable -> columns.add(unique(variable.name(), taken)));
        problem.constraints().forEach(constraint -> columns.add(unique(constraint.name(), taken)));
        columns.add("note");
        header = columns.stream().map(Format::cell).collect(joining(","));
    }

    String header() {
        return header;
    }

    /** No line that this class writes has more bytes. */
    int longestLine() {
        long numbers = noValues.length() + dimension * (1L + constraintCount);
        long text = header.length()
                + LONGEST_REASON
                + choiceCells.stream()
                        .flatMap(List::stream)
                        .mapToLong(String::length)
                        .sum();
        return (int) Math.min(Integer.MAX_VALUE / 2, 4 * text + LONGEST_NUMBER * numbers);
    }

    String runRow(Map<String, String> description) {
        return RUN + noValues + note(description) + "\n";
    }

    String legRow(Leg leg) {
        return LEG + noValues + "from=" + leg.from() + " budget=" + leg.budget() + " may-converge=" + leg.mayConverge()
                + "\n";
    }

    String evaluationRow(long number, Outcome outcome, double violation, boolean fractional) {
        StringBuilder row = new StringBuilder().append(number).append(',');
        String failure = outcome.failure();
        if (failure == null) {
            append(row.append(fractional ? RELAXED : OK).append(','), outcome.objective(), violation);
            appendPoint(row, outcome.point());
            append(row, outcome.constraints());
        } else {
            appendPoint(row.append(FAILED).append(",,,"), outcome.point());
            row.append(",".repeat(constraintCount));
            row.append(cell(failure.substring(0, Math.min(failure.length(), LONGEST_REASON))));
        }
        return row.append('\n').toString();
    }

    String derivativesRow(DerivativesEntry entry) {
        StringBuilder row = new StringBuilder().append(entry.number()).append(',');
        append(row.append(DERIVATIVES).append(",,,"), entry.point().values());
        String values = Arrays.stream(entry.values())
                .mapToObj(value -> NumberOutput.toString(value, true))
                .collect(joining(" "));
        return row + ",".repeat(constraintCount) + cell(values) + "\n";
    }

    static boolean isDerivatives(String row) {
        return row.startsWith(DERIVATIVES + ",", row.indexOf(',') + 1);
    }

    DerivativesEntry parseDerivatives(String row) {
        Cells cells = new Cells(row);
        long number = Long.parseLong(cells.next());
        cells.skip(3);
        Point point = new Point(cells.numbers(dimension));
        cells.skip(constraintCount);
        String note = text(cells.rest());
        double[] values = note.isEmpty()
                ? new double[0]
                : Arrays.stream(note.split(" ", -1))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
        return new DerivativesEntry(number, point, values);
    }

    static boolean isRun(String row) {
        return row.startsWith(RUN);
    }

    static boolean isLeg(String row) {
        return row.startsWith(LEG);
    }

    /** The pairs in the note of a run or a leg. Like the other parsers, it throws if the row is damaged. */
    static Map<String, String> parseNote(String row) {
        Map<String, String> pairs = new LinkedHashMap<>();
        for (String pair : row.substring(row.lastIndexOf(',') + 1).split(" ", -1)) {
            int equals = pair.indexOf('=');
            pairs.put(
                    URLDecoder.decode(pair.substring(0, equals), UTF_8),
                    URLDecoder.decode(pair.substring(equals + 1), UTF_8));
        }
        return pairs;
    }

    static Leg parseLeg(String row) {
        Map<String, String> note = parseNote(row);
        String mayConverge = note.getOrDefault("may-converge", "");
        require(mayConverge.equals("true") || mayConverge.equals("false"));
        return new Leg(
                Long.parseLong(note.getOrDefault("from", "")),
                Long.parseLong(note.getOrDefault("budget", "")),
                Boolean.parseBoolean(mayConverge));
    }

    Entry parseEvaluation(String row) {
        Cells cells = new Cells(row);
        long number = Long.parseLong(cells.next());
        String status = cells.next();
        if (status.equals(OK) || status.equals(RELAXED)) {
            double objective = cells.number();
            cells.skip(1);
            Outcome outcome = Outcome.of(parsePoint(cells), objective, cells.numbers(constraintCount));
            require(cells.rest().isEmpty());
            return new Entry(number, outcome);
        }
        require(status.equals(FAILED));
        cells.skip(2);
        Point point = parsePoint(cells);
        cells.skip(constraintCount);
        return new Entry(number, Outcome.failed(point, text(cells.rest())));
    }

    /** Whether a point that was parsed has only this problem's choices. */
    boolean knowsChoicesOf(Point point) {
        for (int j = 0; j < dimension; j++) {
            if (point.values()[j] < 0 && !choiceCells.get(j).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private Point parsePoint(Cells cells) {
        double[] x = new double[dimension];
        for (int j = 0; j < dimension; j++) {
            List<String> choices = choiceCells.get(j);
            x[j] = choices.isEmpty() ? cells.number() : choices.indexOf(cells.quoted());
        }
        return new Point(x);
    }

    private void appendPoint(StringBuilder row, Point point) {
        for (int j = 0; j < dimension; j++) {
            List<String> choices = choiceCells.get(j);
            double value = point.values()[j];
            row.append(choices.isEmpty() ? NumberOutput.toString(value, true) : choices.get((int) value))
                    .append(',');
        }
    }

    static void require(boolean wellFormed) {
        if (!wellFormed) {
            throw new IllegalArgumentException("the row is damaged");
        }
    }

    private static String unique(String name, Set<String> taken) {
        StringBuilder column = new StringBuilder(name);
        while (!taken.add(column.toString())) {
            column.append('_');
        }
        return column.toString();
    }

    private static void append(StringBuilder row, double... values) {
        for (double value : values) {
            row.append(NumberOutput.toString(value, true)).append(',');
        }
    }

    private static String note(Map<String, String> pairs) {
        return pairs.entrySet().stream()
                .map(pair -> URLEncoder.encode(pair.getKey(), UTF_8) + "=" + URLEncoder.encode(pair.getValue(), UTF_8))
                .collect(joining(" "));
    }

    /** A spreadsheet shows a short whole number as it is, so the alloy 6061 needs no apostrophe. */
    private static String choiceCell(String choice) {
        return choice.matches("[1-9]\\d{0,10}") ? choice : cell(choice);
    }

    /** Text on one line. An apostrophe keeps a spreadsheet from taking it for a formula or a number. */
    private static String cell(String text) {
        if (text.matches("[A-Za-z_][\\w.]*")) {
            return text;
        }
        String escaped = text.replace("\\", "\\\\")
                .replace("\n", "\\n")
                .replace("\r", "\\r")
                .replace("\0", "\\000")
                .replace("\"", "\"\"");
        boolean harmless = text.isEmpty() || Character.isLetter(text.charAt(0));
        return (harmless ? "\"" : "\"'") + escaped + '"';
    }

    private static String text(String cell) {
        if (!cell.startsWith("\"")) {
            return cell;
        }
        require(cell.length() > 1 && cell.endsWith("\""));
        return cell.substring(cell.startsWith("\"'") ? 2 : 1, cell.length() - 1)
                .replace("\"\"", "\"")
                .translateEscapes();
    }

    /** Walks along a row. */
    private static final class Cells {
        private final String row;
        private int position;

        Cells(String row) {
            this.row = row;
        }

        String next() {
            int comma = row.indexOf(',', position);
            require(comma >= 0);
            String cell = row.substring(position, comma);
            position = comma + 1;
            return cell;
        }

        double number() {
            return NumberInput.parseDouble(next(), true);
        }

        /** The next cell with its quotes, within which a comma ends nothing. */
        String quoted() {
            int start = position;
            for (boolean inside = false; inside || row.charAt(position) != ','; position++) {
                inside ^= row.charAt(position) == '"';
            }
            return row.substring(start, position++);
        }

        double[] numbers(int count) {
            double[] values = new double[count];
            for (int k = 0; k < count; k++) {
                values[k] = number();
            }
            return values;
        }

        void skip(int count) {
            for (int k = 0; k < count; k++) {
                next();
            }
        }

        String rest() {
            return row.substring(position);
        }
    }
}
