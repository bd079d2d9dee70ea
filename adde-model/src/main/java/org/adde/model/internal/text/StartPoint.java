package org.adde.model.internal.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.adde.api.InputException;
import org.adde.api.Variable;
import org.adde.api.internal.Suggestions;

/** Reads values by name, such as {@code width=0.5,x[1,2]=3,alloy="steel, cast"}. */
public final class StartPoint {
    private final String origin;
    private final List<Variable> variables;
    private final ColumnNames names;
    private final Choices choices;
    private final Map<String, Double> values = new LinkedHashMap<>();

    private StartPoint(String origin, List<Variable> variables) {
        this.origin = origin;
        this.variables = variables;
        names = ColumnNames.of(variables);
        choices = new Choices(variables);
    }

    /** The value of each variable that the texts name; that of a choice is its index. {@code origin} names them. */
    public static Map<String, Double> parse(List<String> texts, String origin, List<Variable> variables) {
        StartPoint point = new StartPoint(origin, variables);
        for (String text : texts) {
            List<String> pairs = Row.split(Row.plain(text).replaceFirst(",\\s*$", ""), ",");
            pairs.forEach(pair -> point.add(pair.strip()));
        }
        return point.values;
    }

    /** Whether a text gives its values by name. An equals sign may also belong to a choice. */
    static boolean hasNames(String text, List<Variable> variables) {
        int sign = text.indexOf('=');
        return sign >= 0
                && (ColumnNames.of(variables).contains(unquoted(text.substring(0, sign)))
                        || variables.stream()
                                .flatMap(variable -> variable.choices().stream())
                                .noneMatch(choice -> choice.contains("=")));
    }

    /** A whole point. A variable that is left out must be fixed, or have a start value. */
    static double[] parseWhole(String text, String origin, List<Variable> variables) {
        Map<String, Double> given = new HashMap<>(parse(List.of(text), origin, variables));
        List<String> missing = new ArrayList<>();
        for (Variable variable : variables) {
            if (variable.start().isPresent() || variable.lower() == variable.upper()) {
                given.putIfAbsent(variable.name(), variable.start().orElse(variable.lower()));
            } else if (!given.containsKey(variable.name())) {
                missing.add(variable.name());
            }
        }
        if (!missing.isEmpty()) {
            throw new InputException(origin + ": give a value for " + ColumnNames.listed(missing) + " too");
        }
        return variables.stream().map(Variable::name).mapToDouble(given::get).toArray();
    }

    private void add(String pair) {
        String label = Row.split(pair, "=").get(0);
        if (label.isBlank() || label.equals(pair)) {
            boolean isFraction = !values.isEmpty() && pair.matches("\\d+");
            throw new InputException(origin + ": expected NAME=VALUE, such as " + names.get(0) + "=..., but found '"
                    + pair + "'" + (isFraction ? "; write numbers with a decimal point and no separator" : ""));
        }
        int variable = variable(unquoted(label));
        String name = names.get(variable);
        String cell = unquoted(pair.substring(label.length() + 1));
        String subject = origin + ": the value of " + name;
        double value = choices.has(variable)
                ? choices.read(variable, cell, subject)
                : Notation.ofOption().read(cell, subject);
        if (values.put(name, value) != null) {
            throw new InputException(origin + ": " + name + " is given twice");
        }
    }

    private int variable(String label) {
        if (!names.contains(label)) {
            String near = Suggestions.didYouMean(
                    label, variables.stream().map(Variable::name).toList());
            throw new InputException(origin + ": there is no variable '" + label + "'"
                    + (near.isEmpty() ? "; the variables are " + names.listed() : near));
        }
        return names.indexOf(label);
    }

    private static String unquoted(String text) {
        return String.join("", Row.trimmed(List.of(text)));
    }
}
