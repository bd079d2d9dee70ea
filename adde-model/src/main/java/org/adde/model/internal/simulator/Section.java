package org.adde.model.internal.simulator;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.adde.api.InputException;
import org.adde.api.internal.Suggestions;
import org.adde.model.internal.text.TextFiles;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A table of a TOML file. Whatever is wrong with it becomes an {@link InputException} that names the line. */
final class Section {
    private final Path file;
    private final TomlTable table;

    /** How a message about the whole table begins. */
    private final String heading;

    private Section(Path file, TomlTable table, String heading) {
        this.file = file;
        this.table = table;
        this.heading = heading;
    }

    static Section read(Path file) {
        TomlParseResult parsed;
        try {
            parsed = Toml.parse(TextFiles.read(file));
        } catch (StackOverflowError e) {
            throw new InputException(file + ": the values are nested too deeply", e);
        }
        if (parsed.hasErrors()) {
            TomlParseError first = parsed.errors().get(0);
            String cause = String.valueOf(first.getMessage());
            String hint = cause.contains("escape sequence") ? "; put a text with backslashes in single quotes" : "";
            throw new InputException(place(file, first.position()) + "this is not TOML: " + cause + hint, first);
        }
        return new Section(file, parsed, file + ": ");
    }

    /** The keys, in the order in which they are written. */
    List<String> keys() {
        return table.keySet().stream()
                .sorted(Comparator.comparing(
                        this::position,
                        Comparator.comparingInt(TomlPosition::line).thenComparingInt(TomlPosition::column)))
                .toList();
    }

    void allowOnly(List<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                throw error(
                        key,
                        "unknown key '" + key + "' (known: " + String.join(", ", known) + ")"
                                + Suggestions.didYouMean(key, known));
            }
        }
    }

    /** Whether this table, and each table within it, has none but these keys. Names of entries are no keys. */
    boolean usesOnly(Set<String> known) {
        return table.keyPathSet(true).stream()
                .allMatch(path -> path.size() == 2 || known.contains(path.get(path.size() - 1)));
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    <T> Optional<T> get(String key, Class<T> type, String expected) {
        Object value = table.get(List.of(key));
        if (value != null && !type.isInstance(value)) {
            throw error(key, "'" + key + "' must be " + expected);
        }
        return Optional.ofNullable(type.cast(value));
    }

    OptionalDouble number(String key) {
        return get(key, Number.class, "a number, without quotes")
                .map(number -> OptionalDouble.of(number.doubleValue()))
                .orElse(OptionalDouble.empty());
    }

    boolean flag(String key) {
        return get(key, Boolean.class, "true or false, without quotes").orElse(false);
    }

    /** A string that is not blank. */
    Optional<String> text(String key, String expected) {
        Optional<String> text = get(key, String.class, expected);
        if (text.filter(String::isBlank).isPresent()) {
            throw error(key, "'" + key + "' must be " + expected);
        }
        return text;
    }

    List<String> strings(String key, String example) {
        return list(key, "strings, such as " + example, item -> item instanceof String text && text.indexOf('\0') < 0)
                .stream()
                .map(String.class::cast)
                .toList();
    }

    double[] numbers(String key, String example) {
        return list(key, "numbers, such as " + example, Number.class::isInstance).stream()
                .mapToDouble(item -> ((Number) item).doubleValue())
                .toArray();
    }

    /** The tables within a table, by name and in their order. */
    Map<String, Section> entries(String key, String example) {
        Map<String, Section> entries = new LinkedHashMap<>();
        section(key, "a table, [" + key + "]").ifPresent(all -> {
            for (String name : all.keys()) {
                String expected =
                        SimulatorReader.KEYS.contains(name) ? "above the first [table]" : "a table, such as " + example;
                entries.put(name, all.section(name, expected).orElseThrow());
            }
        });
        return entries;
    }

    /** Makes something from the whole table, and adds the table's line to a refusal. */
    <T> T make(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (InputException e) {
            throw error(String.valueOf(e.getMessage()));
        }
    }

    /** Acts on a key's value, and adds the key's line to a refusal. */
    void at(String key, Runnable action) {
        try {
            action.run();
        } catch (InputException e) {
            throw error(key, String.valueOf(e.getMessage()));
        }
    }

    InputException error(String cause) {
        return new InputException(heading + cause);
    }

    InputException error(String key, String cause) {
        return has(key) ? new InputException(place(file, position(key)) + cause) : error(cause);
    }

    private Optional<Section> section(String key, String expected) {
        return get(key, TomlTable.class, expected).map(inner -> new Section(file, inner, place(file, position(key))));
    }

    private List<Object> list(String key, String ofWhat, Predicate<Object> fits) {
        String expected = "a list of " + ofWhat;
        List<Object> items =
                get(key, TomlArray.class, expected).map(TomlArray::toList).orElse(List.of());
        if (!items.stream().allMatch(fits)) {
            throw error(key, "'" + key + "' must be " + expected);
        }
        return items;
    }

    private TomlPosition position(String key) {
        TomlPosition position = table.inputPositionOf(List.of(key));
        return position == null ? TomlPosition.positionAt(1, 1) : position;
    }

    private static String place(Path file, TomlPosition position) {
        return file + ":" + position.line() + ":" + position.column() + ": ";
    }
}
