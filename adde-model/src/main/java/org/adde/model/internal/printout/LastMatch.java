package org.adde.model.internal.printout;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the last match of a pattern, which may span lines. It searches a window that slides over the text. */
final class LastMatch implements Finder {
    /** The windows overlap by this many characters, so no shorter match is missed. */
    private static final int OVERLAP = 100_000;

    private final Pattern pattern;
    private final boolean wantsLine;
    private final NumberPicker picker;
    private final StringBuilder window = new StringBuilder();
    private int searchFrom;
    private @Nullable String text;
    private String line = "";
    private boolean overflowed;

    /** The picker gets the first group that took part. Without one it gets the match or, if asked, its whole line. */
    LastMatch(Pattern pattern, boolean wantsLine, NumberPicker picker) {
        this.pattern = pattern;
        this.wantsLine = wantsLine;
        this.picker = picker;
    }

    @Override
    public void accept(String next) {
        window.append(next).append('\n');
        if (window.length() > 8 * OVERLAP) {
            int cut = window.indexOf("\n", window.length() - OVERLAP - 1) + 1;
            search(cut);
            window.delete(0, cut);
            searchFrom = Math.max(0, searchFrom - cut);
        }
    }

    @Override
    public Reading finish() {
        search(window.length());
        if (overflowed) {
            return Reading.failed("the pattern repeats a group too often; for any text, write (?s:.*?)", "");
        }
        return text == null ? Reading.failed("nothing matches '" + pattern + "'", "") : picker.pick(text, line);
    }

    /** Looks at the matches that begin before a place. */
    private void search(int before) {
        String all = window.toString();
        Matcher matcher = pattern.matcher(all);
        MatchResult last = null;
        try {
            for (boolean found = matcher.find(searchFrom); found && matcher.start() < before; found = matcher.find()) {
                last = matcher.end() > matcher.start() ? matcher.toMatchResult() : last;
            }
        } catch (StackOverflowError e) {
            overflowed = true;
        }
        if (last != null) {
            int group = firstGroup(last);
            int end = Math.max(last.start(group), last.end(group) - 1);
            int lineEnd = all.indexOf('\n', end);
            line = all.substring(all.lastIndexOf('\n', end - 1) + 1, lineEnd < 0 ? all.length() : lineEnd);
            text = group == 0 && wantsLine ? line : last.group(group);
            searchFrom = last.end();
        }
    }

    private static int firstGroup(MatchResult match) {
        for (int group = 1; group <= match.groupCount(); group++) {
            if (match.start(group) >= 0) {
                return group;
            }
        }
        return 0;
    }
}
