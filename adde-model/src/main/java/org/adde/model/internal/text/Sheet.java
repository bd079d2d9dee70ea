package org.adde.model.internal.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import org.adde.api.InputException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The text of a table, split at one delimiter throughout. Unlike in a {@link Row}, a quoted cell may hold line breaks.
 *
 * @param origin names the text in a message
 * @param delimiter a space stands for any run of white space
 */
record Sheet(String origin, String text, char delimiter) {
    static final String DELIMITERS = ",;\t| ";

    /**
     * One row, without the empty cells at its end.
     *
     * @param line where it begins, from 1
     * @param written in a last row that no line break ends, how many cells there are; else the greatest int
     */
    record Line(long line, List<String> cells, int written) {
        /** Whether the text stops within the row, as when the process that wrote it was killed. */
        boolean isTorn(int width) {
            return written < width;
        }

        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    /** Takes a row as it was split, and returns whether to go on. */
    private interface Rows {
        boolean take(long line, List<String> cells);
    }

    String place(Line row) {
        return origin + ":" + row.line();
    }

    /** Passes on the rows that are not empty, for as long as the reader returns true. */
    void read(Predicate<Line> reader) {
        long unended = text.endsWith("\n") ? 0 : text.lines().count();
        Rows rows = (line, cells) -> {
            List<String> filled = tidied(cells);
            return filled.isEmpty()
                    || reader.test(new Line(line, filled, line == unended ? cells.size() : Integer.MAX_VALUE));
        };
        if (delimiter == ' ') {
            readWords(rows);
        } else {
            readRecords(unended, rows);
        }
    }

    /** The same for the first lines, up to a length. The delimiter may be the wrong one, so it only stops at an open quotation. */
    void readHead(int lines, int characters, Predicate<Line> reader) {
        int end = 0;
        for (int line = 0; line < lines && end < text.length(); line++) {
            int lineBreak = text.indexOf('\n', end);
            end = lineBreak < 0 ? text.length() : lineBreak + 1;
        }
        try {
            new Sheet(origin, text.substring(0, Math.min(end, characters)), delimiter).read(reader);
        } catch (InputException openQuotation) {
            return;
        }
    }

    private void readWords(Rows rows) {
        Iterator<String> lines = text.lines().iterator();
        boolean goOn = true;
        for (long line = 1; goOn && lines.hasNext(); line++) {
            goOn = rows.take(line, Row.trimmed(Row.words(Row.plain(lines.next()))));
        }
    }

    private void readRecords(long unended, Rows rows) {
        long line = 1;
        try (CSVParser parser = parser(text)) {
            for (CSVRecord record : parser) {
                if (!rows.take(line, cells(record.toList()))) {
                    return;
                }
                line = parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            if (line != unended) {
                throw new InputException(origin + ":" + line + ": a quotation mark is not closed", e);
            }
            rows.take(line, List.of(text.substring(text.lastIndexOf('\n') + 1)));
        }
    }

    /** A spreadsheet that expects another delimiter puts each whole line in one cell, and saves that in quotes. */
    private List<String> cells(List<String> record) {
        if (record.size() == 1 && record.get(0).indexOf(delimiter) >= 0) {
            try (CSVParser parser = parser(record.get(0))) {
                return parser.iterator().next().toList();
            } catch (IOException | UncheckedIOException e) {
                return record;
            }
        }
        return record;
    }

    private static List<String> tidied(List<String> cells) {
        List<String> plain = cells.stream().map(cell -> Row.plain(cell).strip()).toList();
        int end = plain.size();
        while (end > 0 && plain.get(end - 1).isEmpty()) {
            end--;
        }
        return plain.subList(0, end);
    }

    private CSVParser parser(String records) throws IOException {
        return CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get()
                .parse(new StringReader(records));
    }
}
