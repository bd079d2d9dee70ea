package org.adde.model.internal.simulator;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.adde.api.InputException;
import org.adde.api.Variable;

/** How a point is put to the program. Thread-safe. */
final class Requests {
    static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]+)}");

    /** CalculiX and its like read no more of a number than this. */
    private static final int NARROW_FIELD = 20;

    private final Definition definition;
    private final List<Variable> variables;
    private final List<String> keys;
    private final Map<String, Integer> indices = new HashMap<>();
    private final BitSet whole = new BitSet();

    /** The variables that an argument or a template names. */
    private final BitSet placed = new BitSet();

    Requests(Definition definition) {
        this.definition = definition;
        variables = definition.variables();
        keys = variables.stream().map(variable -> quoted(variable.name())).toList();
        for (Variable variable : variables) {
            whole.set(indices.size(), isWhole(variable));
            indices.put(variable.name(), indices.size());
        }
        definition.inputs().templates().forEach(template -> template.variables().forEach(placed::set));
        definition.command().stream()
                .flatMap(argument -> PLACEHOLDER.matcher(argument).results())
                .map(found -> indices.getOrDefault(found.group(1), -1))
                .filter(j -> j >= 0)
                .forEach(placed::set);
    }

    /** A string as JSON writes it. */
    static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    /** The variables that the program seems not to get, as it shows no sign of reading JSON. */
    List<String> forgotten() {
        boolean usesPlaceholders = !definition.inputs().templates().isEmpty()
                || (!definition.outputs().areJson() && !placed.isEmpty());
        return IntStream.range(0, variables.size())
                .filter(j -> usesPlaceholders && !placed.get(j))
                .mapToObj(j -> variables.get(j).name())
                .toList();
    }

    /** Whether there is no template, and no variable in an argument. */
    boolean placesNothing() {
        return placed.isEmpty() && definition.inputs().templates().isEmpty();
    }

    /** The line for stdin, without its ending. It is empty for a program that has no use for JSON, and may choke on it. */
    String line(double[] x) {
        if (!definition.outputs().areJson() && placed.cardinality() == keys.size()) {
            return "";
        }
        StringBuilder line = new StringBuilder("{");
        for (int j = 0; j < keys.size(); j++) {
            String value = variables.get(j).choices().isEmpty() ? value(x, j) : quoted(value(x, j));
            line.append(j == 0 ? "" : ",").append(keys.get(j)).append(':').append(value);
        }
        return line.append('}').toString();
    }

    /** The command, with each {@code {name}} of a variable replaced by its value. */
    List<String> command(double[] x) {
        return definition.command().stream()
                .map(argument -> PLACEHOLDER.matcher(argument).replaceAll(found -> {
                    Integer j = indices.get(found.group(1));
                    return Matcher.quoteReplacement(j == null ? found.group() : value(x, j));
                }))
                .toList();
    }

    /** A value for a template. Cut to a narrow field, a number loses its last digits rather than its exponent. */
    String inTemplate(double[] x, int j) {
        String text = value(x, j);
        boolean isLongNumber =
                text.length() > NARROW_FIELD && variables.get(j).choices().isEmpty();
        double size = Math.abs(x[j]);
        return isLongNumber && size >= 1e-12 && size < 1e18 ? new BigDecimal(text).toPlainString() : text;
    }

    private String value(double[] x, int j) {
        Variable variable = variables.get(j);
        if (!variable.choices().isEmpty()) {
            return variable.choice(x[j])
                    .orElseThrow(() -> new InputException(
                            definition.file() + ": " + x[j] + " is not the index of a choice of " + variable.name()));
        }
        return whole.get(j) && x[j] % 1 == 0 ? new BigDecimal(x[j]).toPlainString() : NumberOutput.toString(x[j], true);
    }

    private static boolean isWhole(Variable variable) {
        return variable.values().isEmpty()
                ? variable.integer()
                : variable.values().stream().allMatch(value -> value % 1 == 0 && Math.abs(value) < 1e15);
    }
}
