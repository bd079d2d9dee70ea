package org.adde.model.internal.simulator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.adde.api.internal.Suggestions;
import org.adde.model.internal.printout.OutputRule;

/** Reads {@code [outputs]} and {@code failed_above}. */
final class OutputsReader {
    private static final String FAILED_ABOVE = "failed_above";
    private static final List<String> PLACES = List.of("match", "file", "column", "field");
    private static final List<String> KEYS = List.of("match", "file", "column", "field", FAILED_ABOVE);

    private OutputsReader() {}

    static Outputs read(Section top, Set<String> wanted) {
        Map<String, Double> failedAbove = new TreeMap<>();
        limit(top).ifPresent(limit -> wanted.forEach(name -> failedAbove.put(name, limit)));
        List<OutputRule> rules = new ArrayList<>();
        top.entries("outputs", "{ match = 'cost = (\\S+)' }").forEach((name, entry) -> {
            rules.add(rule(name, entry));
            limit(entry).ifPresent(limit -> failedAbove.put(name, limit));
        });
        List<String> names = rules.stream().map(OutputRule::name).toList();
        for (String name : rules.isEmpty() ? Set.<String>of() : wanted) {
            if (!names.contains(name)) {
                List<String> spare =
                        names.stream().filter(other -> !wanted.contains(other)).toList();
                throw top.error(
                        "outputs",
                        "[outputs] does not say where '" + name + "' is printed" + Suggestions.didYouMean(name, spare));
            }
        }
        return new Outputs(Collections.unmodifiableSet(wanted), List.copyOf(rules), failedAbove);
    }

    private static OutputRule rule(String name, Section entry) {
        entry.allowOnly(KEYS);
        if (PLACES.stream().noneMatch(entry::has)) {
            throw entry.error("output '" + name + "' needs 'match', 'file', 'column' or 'field'");
        }
        if (entry.has("column") && entry.has("field")) {
            throw entry.error("field", "give 'column' or 'field', not both");
        }
        Optional<String> column = entry.text("column", "a name in the header; to count, use 'field'");
        return new OutputRule(name, file(entry), match(entry), column.map(String::strip), field(entry));
    }

    private static Optional<Path> file(Section entry) {
        return entry.text("file", "a file's name").map(name -> {
            Path file = entry.make(() -> InputsReader.path(name)).normalize();
            if (file.getRoot() != null
                    || file.startsWith("..")
                    || file.toString().isEmpty()) {
                throw entry.error(
                        "file",
                        "'" + name + "' must lie within the folder in which the program runs, which is new for each"
                                + " point, or one point could read another's file");
            }
            return file;
        });
    }

    private static Optional<Pattern> match(Section entry) {
        try {
            return entry.text("match", "a regular expression, such as 'cost = (\\S+)'")
                    .map(text -> Pattern.compile(text, Pattern.MULTILINE | Pattern.UNIX_LINES));
        } catch (PatternSyntaxException e) {
            throw entry.error("match", "'" + e.getPattern() + "' is not a regular expression: " + e.getDescription());
        }
    }

    private static OptionalInt field(Section entry) {
        String expected = "a whole number, counted from 1";
        Optional<Long> field = entry.get("field", Long.class, expected);
        if (field.isPresent() && (field.get() < 1 || field.get() > Integer.MAX_VALUE)) {
            throw entry.error("field", "'field' must be " + expected);
        }
        return field.map(number -> OptionalInt.of(number.intValue())).orElse(OptionalInt.empty());
    }

    private static OptionalDouble limit(Section section) {
        OptionalDouble limit = section.number(FAILED_ABOVE);
        if (!(limit.orElse(0) > Double.NEGATIVE_INFINITY)) {
            throw section.error(FAILED_ABOVE, "'" + FAILED_ABOVE + "' must be a number, such as 1e19");
        }
        return limit;
    }
}
