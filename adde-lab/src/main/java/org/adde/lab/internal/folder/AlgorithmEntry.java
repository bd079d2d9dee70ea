package org.adde.lab.internal.folder;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.adde.api.InputException;
import org.adde.api.plugin.Plugin;
import org.adde.core.Catalog;
import org.adde.core.Solver;

/**
 * An algorithm of a study.
 *
 * @param settings the value of every setting, defaults included
 * @param maxEvaluations the budget where no recommended one applies; {@link Manifest#budget} knows which does
 * @param digest changes with the code of the third party's plugins that it names; empty if it names none
 */
public record AlgorithmEntry(
        String label, String name, Map<String, String> settings, long maxEvaluations, String digest) {

    public AlgorithmEntry {
        Stream.of(label, name, digest).forEach(Objects::requireNonNull);
        settings = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(settings)));
        if (maxEvaluations < 1) {
            throw new InputException("the budget must be at least 1 evaluation, not " + maxEvaluations);
        }
    }

    /** Describes a solver's algorithm. */
    public static AlgorithmEntry of(String label, Solver solver, long maxEvaluations, Catalog catalog) {
        Set<String> names = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        names.add(solver.algorithm());
        names.addAll(solver.settings().values());
        // The release stands for our own code. A researcher's plugin changes from one command to the next.
        List<Plugin> plugins = catalog.plugins(Plugin.class).stream()
                .filter(plugin -> !isBuiltIn(plugin) && names.contains(plugin.name()))
                .toList();
        return new AlgorithmEntry(
                label, solver.algorithm(), solver.settings(), maxEvaluations, PluginCode.digest(plugins));
    }

    /** How an algorithm of the same label differs from this one, if it does, budgets aside. */
    Optional<String> difference(AlgorithmEntry other) {
        if (!name.equals(other.name)) {
            return Optional.of("its '" + label + "' is the algorithm " + name);
        }
        if (!digest.equals(other.digest)) {
            return Optional.of("the code of '" + label + "' has changed since");
        }
        return settings.entrySet().stream()
                .filter(setting -> !isSame(setting.getValue(), other.settings.getOrDefault(setting.getKey(), "")))
                .map(setting -> "it ran '" + label + "' with " + setting.getKey() + "=" + setting.getValue())
                .findFirst();
    }

    /** The prefix alone would take in the example plugin, and every copy that a researcher makes of it. */
    private static boolean isBuiltIn(Plugin plugin) {
        return plugin.getClass().getName().matches("org\\.adde\\..*\\.internal\\..*");
    }

    private static boolean isSame(String value, String other) {
        try {
            return new BigDecimal(value).compareTo(new BigDecimal(other)) == 0;
        } catch (NumberFormatException word) {
            return value.equalsIgnoreCase(other);
        }
    }
}
