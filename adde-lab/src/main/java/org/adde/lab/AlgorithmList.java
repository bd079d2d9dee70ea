package org.adde.lab;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.adde.api.InputException;
import org.adde.api.internal.Suggestions;
import org.adde.api.plugin.Setting;
import org.adde.core.Catalog;
import org.adde.core.Solver;
import org.adde.lab.internal.folder.AlgorithmEntry;
import org.adde.lab.internal.io.TextFiles;

/** The algorithms of a study as its caller names them, and the entries that they come to. */
final class AlgorithmList {
    /** Not a setting of any algorithm: it gives one of them a budget of its own. */
    private static final String BUDGET = "max-evaluations";

    /** Nor is this: it lets a study compare an algorithm with and without the structure of its problems. */
    private static final String BLACK_BOX = "black-box";

    private record Item(String label, String name, Map<String, String> settings) {}

    private final List<Item> items = new ArrayList<>();
    private final Map<String, String> shared = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

    /** Adds {@code [LABEL=]NAME[:KEY=VALUE]...}. */
    void add(String text) {
        List<String> parts = List.of(text.strip().split(":", -1));
        int equals = parts.get(0).lastIndexOf('=');
        Map<String, String> settings = new LinkedHashMap<>();
        for (String setting : parts.subList(1, parts.size())) {
            int sign = setting.indexOf('=');
            if (sign < 1) {
                throw new InputException(
                        "algorithm '" + text + "': expected KEY=VALUE after a colon, not '" + setting + "'");
            }
            settings.put(
                    setting.substring(0, sign).strip(),
                    setting.substring(sign + 1).strip());
        }
        add(
                parts.get(0).substring(0, Math.max(0, equals)),
                parts.get(0).substring(equals + 1).strip(),
                settings);
    }

    void add(String label, String name, Map<String, ?> settings) {
        Map<String, String> values = new LinkedHashMap<>();
        settings.forEach((key, value) -> values.put(key, String.valueOf(value)));
        items.add(new Item(TextFiles.oneLine(label), name, values));
    }

    void set(String key, String value) {
        shared.put(key, value);
    }

    /** The entries, and the labels of those that have no budget of their own and of those that use structure. */
    record Resolved(List<AlgorithmEntry> entries, List<String> withoutOwnBudget, List<String> usingStructure) {}

    Resolved resolve(Catalog catalog, long budget, boolean blackBox) {
        Resolved resolved = new Resolved(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
        Set<String> declared = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (Item item : items.isEmpty() ? List.of(new Item("", Solver.DEFAULT_ALGORITHM, Map.of())) : items) {
            Map<String, String> own = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            own.putAll(item.settings);
            String ownBudget = own.remove(BUDGET);
            String ownChoice = own.remove(BLACK_BOX);
            Solver solver = solver(item.name, own, catalog)
                    .blackBox(ownChoice == null ? blackBox : isTrue(item, ownChoice))
                    .build();
            AlgorithmEntry entry = AlgorithmEntry.of(
                    label(item, solver), solver, ownBudget == null ? budget : count(item, ownBudget), catalog);
            declared.addAll(entry.settings().keySet());
            resolved.entries.add(entry);
            if (ownBudget == null) {
                resolved.withoutOwnBudget.add(entry.label());
            }
            if (!solver.isBlackBox()) {
                resolved.usingStructure.add(entry.label());
            }
        }
        for (String key : shared.keySet()) {
            if (!declared.contains(key)) {
                throw new InputException("no algorithm of the study has the setting '" + key + "'"
                        + Suggestions.didYouMean(key, declared));
            }
        }
        return resolved;
    }

    private Solver.Builder solver(String name, Map<String, String> own, Catalog catalog) {
        Map<String, String> all = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        all.putAll(shared);
        all.putAll(own);
        Solver.Builder builder = Solver.builder().catalog(catalog).algorithm(name);
        for (Setting setting : catalog.algorithm(name, all).settings()) {
            String value = shared.get(setting.name());
            if (value != null) {
                builder.set(setting.name(), value);
            }
        }
        own.forEach(builder::set);
        return builder;
    }

    private static String label(Item item, Solver solver) {
        StringBuilder label = new StringBuilder(solver.algorithm());
        item.settings.forEach(
                (key, value) -> label.append(':').append(key).append('=').append(value));
        return item.label.isEmpty() ? TextFiles.oneLine(label.toString()) : item.label;
    }

    private static boolean isTrue(Item item, String text) {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "true", "1" -> true;
            case "false", "0" -> false;
            default ->
                throw new InputException(
                        "algorithm '" + item.name + "': " + BLACK_BOX + " must be true or false, not '" + text + "'");
        };
    }

    private static long count(Item item, String text) {
        try {
            return new BigDecimal(text).longValueExact();
        } catch (NumberFormatException | ArithmeticException e) {
            throw new InputException(
                    "algorithm '" + item.name + "': " + BUDGET + " must be a whole number, not '" + text + "'", e);
        }
    }
}
