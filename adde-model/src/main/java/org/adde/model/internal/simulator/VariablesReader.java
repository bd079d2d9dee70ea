package org.adde.model.internal.simulator;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.adde.api.Variable;
import org.adde.api.internal.Suggestions;

/** Reads {@code [variables]}. */
final class VariablesReader {
    private static final List<String> KEYS = List.of("min", "max", "integer", "log", "values", "choices", "start");

    private VariablesReader() {}

    static List<Variable> read(Section top) {
        List<Variable> variables = new ArrayList<>();
        top.entries("variables", "{ min = 0, max = 1 }").forEach((name, entry) -> {
            entry.allowOnly(KEYS);
            variables.add(
                    entry.has("choices")
                            ? choices(name, entry)
                            : entry.has("values") ? values(name, entry) : range(name, entry));
        });
        if (variables.isEmpty()) {
            throw top.error("variables", "there are no variables; list them under [variables]");
        }
        return List.copyOf(variables);
    }

    private static Variable range(String name, Section entry) {
        double lower = entry.number("min").orElse(Double.NEGATIVE_INFINITY);
        double upper = entry.number("max").orElse(Double.POSITIVE_INFINITY);
        boolean integer = entry.flag("integer");
        boolean log = entry.flag("log");
        OptionalDouble start = entry.number("start");
        return entry.make(() -> new Variable(name, lower, upper, integer, start, log, List.of(), List.of()));
    }

    private static Variable values(String name, Section entry) {
        requireListAlone(name, entry, "values");
        double[] values = entry.numbers("values", "[0.5, 0.8, 1.0]; for texts, use 'choices'");
        OptionalDouble start = entry.number("start");
        return entry.make(() -> {
            Variable variable = Variable.values(name, values);
            return start.isPresent() ? variable.startingAt(start.getAsDouble()) : variable;
        });
    }

    private static Variable choices(String name, Section entry) {
        requireListAlone(name, entry, "choices");
        List<String> choices = entry.strings("choices", "[\"steel\", \"6061\"]; for ordered numbers, use 'values'");
        Variable variable = entry.make(() -> Variable.choices(name, choices.toArray(String[]::new)));
        Optional<String> start = entry.get("start", String.class, "one of the choices, in quotes");
        if (start.isPresent() && !choices.contains(start.get())) {
            throw entry.error(
                    "start",
                    "'" + start.get() + "' is not a choice of " + name + Suggestions.didYouMean(start.get(), choices));
        }
        return start.map(text -> variable.startingAt(choices.indexOf(text))).orElse(variable);
    }

    private static void requireListAlone(String name, Section entry, String list) {
        for (String key : entry.keys()) {
            if (!key.equals(list) && !key.equals("start")) {
                throw entry.error(key, "variable '" + name + "' has '" + list + "', so it takes no '" + key + "'");
            }
        }
    }
}
