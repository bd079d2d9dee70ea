package org.adde.model.internal.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adde.api.InputException;

/** What sets a journal apart from any other table of evaluations. docs/journal.md describes the format. */
final class JournalText {
    static final String OBJECTIVE = "objective";
    static final String STATUS = "status";

    private static final List<String> LEADING_COLUMNS = List.of("evaluation", STATUS, OBJECTIVE, "violation");
    private static final String NOTE = "note";
    private static final int LATEST_VERSION = 3;
    private static final Pattern VERSION = Pattern.compile("adde-journal=(\\d{1,9})\\b");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(\\\\|n|r|000)");

    private JournalText() {}

    static boolean isHeader(List<String> labels) {
        return labels.containsAll(LEADING_COLUMNS);
    }

    /** Whether a column holds neither a variable nor an output. */
    static boolean isBookkeeping(String label) {
        return label.equals(NOTE) || (LEADING_COLUMNS.contains(label) && !label.equals(OBJECTIVE));
    }

    /** The labels of the variables and then the constraints. A name that is taken gets an underscore. */
    static List<String> labels(List<String> names) {
        Set<String> taken = new HashSet<>(LEADING_COLUMNS);
        taken.add(NOTE);
        List<String> labels = new ArrayList<>();
        for (String name : names) {
            StringBuilder label = new StringBuilder(name);
            while (!taken.add(label.toString())) {
                label.append('_');
            }
            labels.add(label.toString());
        }
        return labels;
    }

    /** Undoes the apostrophe that keeps a spreadsheet from computing a cell, and the escapes that keep it on a line. */
    static String text(String cell) {
        return ESCAPE.matcher(cell.startsWith("'") ? cell.substring(1) : cell)
                .replaceAll(escape -> Matcher.quoteReplacement(escape.group().translateEscapes()));
    }

    /** Refuses the row that describes a run, if a later release has written it. */
    static void checkVersion(List<String> cells, String place) {
        Matcher version = VERSION.matcher(String.join(" ", cells));
        if (version.find() && Integer.parseInt(version.group(1)) > LATEST_VERSION) {
            throw new InputException(place + ": the journal has version " + version.group(1)
                    + ", and this release reads 1 to " + LATEST_VERSION);
        }
    }
}
