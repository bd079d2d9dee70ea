package org.adde.core.internal.journal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.adde.api.InputException;
import org.adde.core.internal.evaluation.Outcome;
import org.adde.core.internal.evaluation.Point;
import org.jspecify.annotations.Nullable;

/** What a journal held when it was opened. */
final class Recording {
    /** Rows are out of order by less than a batch, so a number this far ahead is damage. */
    private static final int WIDEST_GAP = 1 << 24;

    private final Path path;
    private final Format format;
    private final String digest;
    private final List<Leg> legs = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private final List<@Nullable Outcome> byNumber = new ArrayList<>();
    private final Map<Long, Point> differentiated = new HashMap<>();
    private final Map<Point, double[]> derivatives = new HashMap<>();
    private Map<String, String> run = Map.of();
    private boolean sameColumns = true;
    private boolean diverged;
    private long intactBytes;
    private boolean torn;

    /** Reads a journal. Of one with other columns it reads only what describes the run. */
    Recording(Path path, Format format, String digest, Lines lines) throws IOException {
        this.path = path;
        this.format = format;
        this.digest = digest;
        if (readHead(lines) && sameColumns) {
            readRows(lines);
        }
        torn = lines.offset() > intactBytes;
    }

    /** The description of the run; empty in a new journal. */
    Map<String, String> run() {
        return run;
    }

    boolean hasSameColumns() {
        return sameColumns;
    }

    List<Leg> legs() {
        return legs;
    }

    /** Every evaluation, in the order of the rows. */
    List<Entry> entries() {
        return entries;
    }

    /** The highest number of an evaluation. */
    long last() {
        return byNumber.size();
    }

    /** The last evaluation of the latest leg that spent its budget, or 0. */
    long lastOfSpentLeg() {
        long end = last();
        for (int k = legs.size() - 1; k >= 0; k--) {
            if (legs.get(k).budget() == end) {
                return end;
            }
            end = legs.get(k).from() - 1;
        }
        return 0;
    }

    /** The latest outcome under that number. */
    @Nullable
    Outcome outcome(long number) {
        return number <= byNumber.size() ? byNumber.get((int) number - 1) : null;
    }

    /** Where derivatives were asked for, if the latest row of that number is such a call. */
    @Nullable
    Point differentiatedAt(long number) {
        return differentiated.get(number);
    }

    /** The entries of the derivatives, where rows hold them. */
    Map<Point, double[]> derivatives() {
        return derivatives;
    }

    /** How many evaluations of any kind it holds. */
    long count() {
        return entries.size() + (long) differentiated.size();
    }

    /** Whether an earlier replay has diverged, which leaves two rows with one number. */
    boolean hasDiverged() {
        return diverged;
    }

    long intactBytes() {
        return intactBytes;
    }

    boolean isTorn() {
        return torn;
    }

    /** Begins a run, to which nothing before it belongs. */
    void begin(Map<String, String> description) {
        run = description;
        legs.clear();
        entries.clear();
        byNumber.clear();
        differentiated.clear();
        derivatives.clear();
        diverged = false;
    }

    /** Returns false if the file is empty, or was cut off before it described the run. */
    private boolean readHead(Lines lines) throws IOException {
        String header = lines.next();
        if (header == null) {
            requireJournal(format.header().startsWith(lines.rest()));
            return false;
        }
        sameColumns = header.equals(format.header()) || header.equals("\uFEFF" + format.header());
        String row = lines.next();
        if (row == null) {
            requireJournal(sameColumns);
            return false;
        }
        try {
            run = Format.isRun(row) ? Format.parseNote(row) : Map.of();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw damaged(lines.number());
        }
        String version = run.get(Format.VERSION_KEY);
        requireJournal(version != null);
        if (!Format.VERSIONS.contains(version)) {
            throw new InputException(path + ": the journal has version " + version + ", and this release reads "
                    + String.join(", ", Format.VERSIONS));
        }
        intactBytes = lines.offset();
        return true;
    }

    private void readRows(Lines lines) throws IOException {
        long damagedLine = 0;
        for (String row = lines.next(); row != null; row = lines.next()) {
            if (row.isBlank()) {
                continue;
            }
            if (damagedLine > 0) {
                throw damaged(damagedLine);
            }
            try {
                read(row);
                intactBytes = lines.offset();
            } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
                damagedLine = lines.number();
            }
        }
    }

    private void read(String row) {
        if (Format.isRun(row)) {
            begin(Format.parseNote(row));
        } else if (Format.isLeg(row)) {
            legs.add(Format.parseLeg(row));
        } else if (Format.isDerivatives(row)) {
            Format.DerivativesEntry entry = format.parseDerivatives(row);
            place(entry.number(), null);
            differentiated.put(entry.number(), entry.point());
            if (entry.values().length > 0) {
                derivatives.put(entry.point(), entry.values());
            }
        } else {
            Entry entry = format.parseEvaluation(row);
            // The rows of another problem may well have other choices.
            Format.require(format.knowsChoicesOf(entry.outcome().point()) || !digest.equals(run.get(Identity.DIGEST)));
            place(entry.number(), entry.outcome());
            entries.add(entry);
        }
    }

    private void place(long number, @Nullable Outcome outcome) {
        Format.require(!legs.isEmpty() && number >= 1 && number <= last() + WIDEST_GAP);
        while (last() < number) {
            byNumber.add(null);
        }
        diverged |= byNumber.set((int) number - 1, outcome) != null;
        diverged |= !differentiated.isEmpty() && differentiated.remove(number) != null;
    }

    private void requireJournal(boolean plausible) {
        if (!plausible) {
            throw new InputException(path + ": this is not a journal as adde writes it; name a new file");
        }
    }

    private InputException damaged(long line) {
        return new InputException(path + ":" + line + ": this line of the journal is damaged; mend or delete it");
    }
}
