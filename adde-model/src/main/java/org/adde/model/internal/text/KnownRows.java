package org.adde.model.internal.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.adde.api.InputException;

/** Finds the header of a table of evaluations, and tells the evaluations below it from all its other rows. */
final class KnownRows {
    private static final int MOST_TITLE_ROWS = 100;
    private static final int LONGEST_TITLES = 1 << 20;
    private static final int LONGEST_LABEL = 200;
    private static final Pattern COMMENT = Pattern.compile("(?s)(#+|%+|//)(\\s.*)?");

    /** Why a row is left out. */
    enum Omission {
        FAILED("a failed run", "failed runs"),
        WORDS("no evaluation", "no evaluations"),
        OTHER_CHOICE("a point of another problem", "points of another problem");

        private final String one;
        private final String many;

        Omission(String one, String many) {
            this.one = one;
            this.many = many;
        }

        String of(long rows) {
            return rows == 1 ? "this row as " + one : "this row and " + (rows - 1) + " more as " + many;
        }
    }

    /** Hears the rows in their order. */
    interface Visitor {
        /** The cells are in the order of the quantities. */
        void evaluation(String place, List<String> cells);

        default void omitted(String place, Omission reason, String detail) {}

        /** Another table begins, below a header of its own. */
        default void began() {}

        /** A journal's run has begun again, so its rows so far are void. */
        default void restarted() {}
    }

    private record Candidate(Sheet sheet, long line, KnownHeader header) {}

    private final Quantities quantities;
    private final Choices choices;
    private final Sheet sheet;
    private final long headerLine;
    private final KnownHeader firstHeader;

    KnownRows(String origin, String text, Quantities quantities, Choices choices) {
        this.quantities = quantities;
        this.choices = choices;
        List<Candidate> candidates = new ArrayList<>();
        for (char delimiter : Sheet.DELIMITERS.toCharArray()) {
            if (candidates.stream().noneMatch(candidate -> candidate.header().isComplete())) {
                addCandidates(new Sheet(origin, text, delimiter), candidates);
            }
        }
        Candidate best = candidates.stream()
                .max(Comparator.comparing((Candidate one) -> one.header().isComplete())
                        .thenComparing(one -> one.header().score()))
                .orElseThrow(() -> new InputException(origin + ": there is no header; " + quantities.wanted()));
        sheet = best.sheet();
        headerLine = best.line();
        firstHeader = best.header().checked();
    }

    char delimiter() {
        return sheet.delimiter();
    }

    /** Walks through the table. It may be called again. */
    void visit(Visitor visitor) {
        Walk walk = new Walk(visitor);
        sheet.read(row -> {
            if (row.line() > headerLine) {
                walk.read(row);
            }
            return true;
        });
    }

    private void addCandidates(Sheet reading, List<Candidate> candidates) {
        reading.readHead(MOST_TITLE_ROWS, LONGEST_TITLES + LONGEST_LABEL * quantities.count(), row -> {
            if (row.cells().stream().allMatch(Notation::isNumber)) {
                return true;
            }
            KnownHeader header = new KnownHeader(reading, row, quantities);
            if (header.score() > 0) {
                candidates.add(new Candidate(reading, row.line(), header));
            }
            return !header.isComplete();
        });
    }

    /** One pass through the rows. */
    private final class Walk {
        private final Visitor visitor;
        private KnownHeader header = firstHeader;
        private boolean hasRun;

        Walk(Visitor visitor) {
            this.visitor = visitor;
        }

        void read(Sheet.Line row) {
            String place = sheet.place(row);
            switch (header.status(row)) {
                case "run" -> begin(row, place);
                case "failed" -> visitor.omitted(place, Omission.FAILED, "");
                case "leg", "relaxed", "derivatives" -> {}
                default -> classify(row, place);
            }
        }

        /** The first such row voids nothing, wherever a spreadsheet has sorted it to. */
        private void begin(Sheet.Line row, String place) {
            JournalText.checkVersion(row.cells(), place);
            if (hasRun) {
                visitor.restarted();
            }
            hasRun = true;
        }

        private void classify(Sheet.Line row, String place) {
            List<String> cells = IntStream.range(0, quantities.count())
                    .mapToObj(quantity -> cell(row, quantity))
                    .toList();
            boolean isComment = COMMENT.matcher(row.cell(0)).matches();
            if (header.isJournal() && row.isTorn(header.width())) {
                visitor.omitted(place, Omission.WORDS, "the journal ends within it");
            } else if (isComment || IntStream.range(0, cells.size()).noneMatch(i -> isValue(i, cells.get(i)))) {
                readWords(row, place, isComment);
            } else if (isSummary(row, cells)) {
                visitor.omitted(place, Omission.WORDS, "it looks like a total");
            } else {
                checkWidth(row, place);
                visitor.evaluation(place, cells);
            }
        }

        private String cell(Sheet.Line row, int quantity) {
            String cell = row.cell(header.column(quantity));
            return header.isJournal() && choices.has(quantity) ? JournalText.text(cell) : cell;
        }

        private boolean isValue(int quantity, String cell) {
            return choices.has(quantity) ? choices.find(quantity, cell).isPresent() : Notation.isNumber(cell);
        }

        /** Files that were joined have a header each, and a journal's run voids no other journal's. */
        private void readWords(Sheet.Line row, String place, boolean isComment) {
            KnownHeader next = new KnownHeader(sheet, row, quantities);
            if (next.isComplete() || (!isComment && next.score() > 1)) {
                header = next.checked();
                hasRun = false;
                visitor.began();
            } else if (!isComment) {
                visitor.omitted(place, Omission.WORDS, "it holds no value");
            }
        }

        private boolean isSummary(Sheet.Line row, List<String> cells) {
            String label = row.cells().stream()
                    .filter(cell -> !cell.isEmpty())
                    .findFirst()
                    .orElse("");
            List<String> point = cells.subList(0, quantities.variables());
            boolean isChosen =
                    IntStream.range(0, point.size()).anyMatch(j -> point.get(j).equals(label) && isValue(j, label));
            return point.stream().allMatch(String::isEmpty)
                    || (Row.TOTAL.matcher(label).matches() && !isChosen);
        }

        /** Without a delimiter, nothing tells which cell a short row lacks. */
        private void checkWidth(Sheet.Line row, String place) {
            int found = row.cells().size();
            // A remark may stand beside the table, but a number there means that the cells have shifted.
            boolean isShifted = row.cells().stream().skip(header.width()).anyMatch(Notation::isNumber);
            if (isShifted || (sheet.delimiter() == ' ' && found < header.width())) {
                throw new InputException(place + ": the header has " + header.width() + " columns, but this row has "
                        + found + (sheet.delimiter() == ',' ? "; put a number with a comma in quotes" : ""));
            }
        }
    }
}
