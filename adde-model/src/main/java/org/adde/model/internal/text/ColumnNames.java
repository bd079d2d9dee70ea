package org.adde.model.internal.text;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.adde.api.Variable;
import org.adde.api.internal.Suggestions;

/** Finds the variable or output that the label of a column names. */
final class ColumnNames {
    static final int NONE = -1;

    /** Any short word is within two slips of any other. */
    private static final int SHORTEST_MISSPELLING = 4;

    private static final int MOST_LISTED = 6;

    private final List<String> names;
    private final Map<String, Integer> exact = new HashMap<>();
    private final Map<String, Integer> loose = new HashMap<>();

    ColumnNames(List<String> names) {
        this.names = names;
        for (int i = 0; i < names.size(); i++) {
            exact.put(names.get(i), i);
            loose.merge(loose(names.get(i)), i, (first, second) -> NONE);
        }
    }

    static ColumnNames of(List<Variable> variables) {
        return new ColumnNames(variables.stream().map(Variable::name).toList());
    }

    int count() {
        return names.size();
    }

    String get(int variable) {
        return names.get(variable);
    }

    /** The variable that a label without a unit names, or {@link #NONE}. */
    int indexOf(String label) {
        Integer variable = exact.get(label);
        return variable != null ? variable : loose.getOrDefault(loose(label), NONE);
    }

    boolean contains(String label) {
        return indexOf(label) != NONE;
    }

    boolean containsExactly(String label) {
        return exact.containsKey(label);
    }

    /** The same for a label that may have a unit. The whole label is tried first, since {@code x[1]} has none. */
    int indexIgnoringUnit(String label) {
        return indexOf(
                contains(label) ? label : Units.nameIn(label, this::contains).orElse(label));
    }

    /** Whether a label names a variable, begins with such a name, or misspells one. */
    boolean resembles(String label) {
        String word = label.split("[\\s_\\[(/.:-]", 2)[0];
        return indexIgnoringUnit(label) != NONE
                || contains(word)
                || (word.length() >= SHORTEST_MISSPELLING
                        && Suggestions.nearest(word, names).stream()
                                .anyMatch(name -> name.length() >= SHORTEST_MISSPELLING));
    }

    boolean occurIn(String text) {
        return Stream.of("[\\s,;:=.]+", "[\\s,;:=._-]+")
                .flatMap(separators -> Arrays.stream(text.split(separators)))
                .anyMatch(word -> indexIgnoringUnit(word) != NONE);
    }

    /** The first few, for a message. */
    String listed() {
        return listed(names);
    }

    static String listed(List<String> names) {
        return String.join(", ", names.subList(0, Math.min(names.size(), MOST_LISTED)))
                + (names.size() > MOST_LISTED ? ", ..." : "");
    }

    /** Lets {@code X1} and {@code x_1} stand for {@code x[1]}. */
    private static String loose(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[\\[\\]()'\"_ ]", "");
    }
}
