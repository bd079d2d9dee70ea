package org.adde.model.internal.printout;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;

/**
 * The line of a table that names its columns.
 *
 * @param separator what stands between the cells of this line, and so of the rows
 * @param index the column that is wanted
 */
record TableHeader(String line, String separator, List<String> names, int index) {
    private static final String BLANK = " ";

    /** Where names hold a blank, wider gaps part them. */
    private static final String GAP = "  ";

    private static final String FOOTER_HINT = "; if it is a footer, select the rows, as by match = '^\\s*[-+.\\d]'";

    private static final List<String> SEPARATORS = List.of(";", ",", "\t", "|", BLANK, GAP);
    private static final Pattern COMMENT_MARK = Pattern.compile("\\s*(#(?!N/A|[A-Z/0]+[!?])|%|//)[#%]* *");

    /** Empty unless one of the line's cells is that name. */
    static Optional<TableHeader> of(String line, String column) {
        if (!line.contains(column)) {
            return Optional.empty();
        }
        return of(line, column, SEPARATORS);
    }

    private static Optional<TableHeader> of(String line, String column, List<String> separators) {
        for (String separator : separators) {
            List<String> names = cells(withoutCommentMark(line, separator, column), separator);
            if (names.contains(column) && (names.size() > 1 || separator.startsWith(BLANK))) {
                return Optional.of(new TableHeader(line, separator, names, names.indexOf(column)));
            }
        }
        return Optional.empty();
    }

    static boolean isComment(String line) {
        return COMMENT_MARK.matcher(line).lookingAt();
    }

    /** Whether this may rather be a row with the column's name in a cell. */
    boolean hasNumber() {
        return names.stream().anyMatch(PrintedNumbers::isNumber);
    }

    /**
     * The wanted cell of the last row. A row of another width was cut short, or is split in the wrong places. One with a
     * word below a number may be a footer, or may tell why the rows above are no result.
     */
    Reading read(String row, Collection<String> above) {
        List<String> cells = cellsOfRow(row);
        if (!hasWidth(cells)) {
            return of(line, names.get(index), separator.equals(BLANK) ? List.of(GAP) : List.of())
                    .filter(wider -> wider.names().size() == cells(row, GAP).size())
                    .map(wider -> wider.read(row, above))
                    .orElse(Reading.failed(
                            "the last row does not have the header's " + filled(names) + " cells" + FOOTER_HINT, row));
        }
        Reading reading = PrintedNumbers.only(cells.get(index), row, separator.equals(";"));
        boolean isUnlike = above.stream()
                .map(this::cellsOfRow)
                .anyMatch(earlier -> hasWidth(earlier) && lacksNumberOf(earlier, cells));
        return isUnlike && reading.fault() == null
                ? Reading.failed("the last row lacks a number where the rows above have one" + FOOTER_HINT, row)
                : reading;
    }

    /** A cell may be empty, but for the first, as it is in a row of totals. */
    private boolean lacksNumberOf(List<String> earlier, List<String> cells) {
        return IntStream.range(0, filled(names))
                .filter(i -> PrintedNumbers.isNumber(earlier.get(i)))
                .anyMatch(i -> cells.get(i).isEmpty() ? i == 0 : !PrintedNumbers.isValue(cells.get(i)));
    }

    private boolean hasWidth(List<String> cells) {
        return cells.size() >= filled(names) && filled(cells) <= names.size();
    }

    private List<String> cellsOfRow(String row) {
        boolean aligned = separator.startsWith(BLANK);
        // In Fortran's fixed columns, a minus sign may take the place of the blank.
        List<String> cells = aligned ? cells(row, BLANK) : cells(row, separator);
        if (aligned && cells.size() < names.size()) {
            cells = cells(row.replaceAll("(?<=\\d)-(?=\\d*\\.)", " -"), BLANK);
        }
        return cells;
    }

    /** The number of cells, without the empty ones at the end. */
    private static int filled(List<String> cells) {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return count;
    }

    /** A mark before a tab is no cell of its own. */
    private static String withoutCommentMark(String line, String separator, String column) {
        if (!isComment(line) || isComment(column)) {
            return line;
        }
        String rest = COMMENT_MARK.matcher(line).replaceFirst("");
        return separator.equals("\t") ? rest.stripLeading() : rest;
    }

    private static List<String> cells(String line, String separator) {
        String text = switch (separator) {
            case BLANK -> line.strip().replaceAll("\\s+", BLANK);
            case GAP -> line.strip().replaceAll("\\s{2,}|\t", GAP);
            default -> line;
        };
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(!separator.isBlank())
                .setTrim(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.stream().findFirst().map(record -> record.toList()).orElse(List.of());
        } catch (IOException | UncheckedIOException strayQuote) {
            return List.of();
        }
    }
}
