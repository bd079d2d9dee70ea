package org.adde.lab;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.Tolerances;
import org.adde.api.internal.Suggestions;
import org.adde.api.plugin.ProblemProvider;
import org.adde.core.Catalog;
import org.adde.core.internal.plugins.Suites;
import org.adde.lab.internal.folder.ProblemEntry;
import org.adde.lab.internal.io.TextFiles;
import org.jspecify.annotations.Nullable;

/** The problems of a study as its caller names them, and the entries that they come to. */
final class ProblemList {
    private record Item(
            String source, List<Path> data, @Nullable Problem given) {}

    private final List<Item> items = new ArrayList<>();

    void add(String nameOrFile, List<Path> data) {
        items.add(new Item(nameOrFile, List.copyOf(data), null));
    }

    void add(Problem problem) {
        items.add(new Item("", List.of(), problem));
    }

    /** The entries and, by name, the problems that the caller made, their budgets, and those that have a structure. */
    record Resolved(
            List<ProblemEntry> entries,
            Map<String, Problem> given,
            Map<String, Long> budgets,
            List<String> structured,
            List<String> warnings) {

        private void add(ProblemEntry entry, Problem problem, boolean withStructure) {
            entries.add(entry);
            problem.recommendedBudget().ifPresent(budget -> budgets.put(entry.name(), budget));
            warnings.addAll(problem.warnings());
            Structure structure = withStructure ? problem.structure() : Structure.NONE;
            if (!structure.equals(Structure.NONE)) {
                structure.validate(problem);
                structured.add(entry.name());
            }
        }
    }

    /** Makes each problem once, so that a wrong one is refused before any run. */
    Resolved resolve(Catalog catalog, Function<Problem, Tolerances> tolerances, boolean withStructure) {
        Map<String, ProblemEntry> byName = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        Resolved resolved =
                new Resolved(new ArrayList<>(), new HashMap<>(), new HashMap<>(), new ArrayList<>(), new ArrayList<>());
        for (Item item : items.stream().flatMap(item -> expand(item, catalog)).toList()) {
            Problem own = item.given;
            ProblemEntry entry;
            if (own != null) {
                Problem.validate(own);
                entry = ProblemEntry.of(TextFiles.oneLine(own.name()), "", List.of(), own, tolerances.apply(own));
                resolved.given.put(entry.name(), own);
                resolved.add(entry, own, withStructure);
            } else {
                try (Problem problem = catalog.problem(item.source, item.data)) {
                    Problem.validate(problem);
                    List<String> data = item.data.stream().map(Path::toString).toList();
                    entry = ProblemEntry.of(
                            name(item, problem, byName), item.source, data, problem, tolerances.apply(problem));
                    resolved.add(entry, problem, withStructure);
                }
            }
            byName.put(entry.name(), entry);
        }
        return resolved;
    }

    /** The problem's own name, unless another file has taken that. */
    private static String name(Item item, Problem problem, Map<String, ProblemEntry> taken) {
        String data = item.data.stream().map(file -> "+" + file.getFileName()).collect(Collectors.joining());
        String name = TextFiles.oneLine(problem.name() + data);
        ProblemEntry holder = taken.get(name);
        return holder == null || holder.source().equalsIgnoreCase(item.source)
                ? name
                : TextFiles.oneLine(item.source + data);
    }

    /** Turns a suite or {@code g01..g13} into its problems, and {@code model.mod+data.dat} into a file with its data. */
    private static Stream<Item> expand(Item item, Catalog catalog) {
        List<String> known = catalog.problemNames();
        String text = item.source;
        if (item.given != null || !item.data.isEmpty() || indexOf(text, known) >= 0) {
            return Stream.of(item);
        }
        // A suite goes before a file, because a study's own folder is likely to be named after it.
        List<String> suite = Suites.problemNames(text, catalog.plugins(ProblemProvider.class));
        if (!suite.isEmpty()) {
            return suite.stream().map(name -> new Item(name, List.of(), null));
        }
        if (new File(text).exists()) {
            return Stream.of(item);
        }
        List<String> ends = List.of(text.split("\\.\\.", -1));
        if (ends.size() == 2 && (indexOf(ends.get(0), known) >= 0 || indexOf(ends.get(1), known) >= 0)) {
            return range(text, ends, known).stream().map(name -> new Item(name, List.of(), null));
        }
        List<String> files = List.of(text.split("\\+", -1));
        if (files.size() > 1 && new File(files.get(0)).isFile()) {
            return Stream.of(
                    new Item(files.get(0), files.stream().skip(1).map(Path::of).toList(), null));
        }
        return Stream.of(item);
    }

    private static List<String> range(String text, List<String> ends, List<String> known) {
        for (String end : ends) {
            if (indexOf(end, known) < 0) {
                throw new InputException("unknown problem '" + end + "' in the range '" + text + "'"
                        + Suggestions.didYouMean(end, known));
            }
        }
        // With numbers padded, p2 comes before p10.
        Comparator<String> natural = Comparator.comparing(name -> Pattern.compile("\\d+")
                .matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(digits -> "0".repeat(Math.max(0, 20 - digits.group().length())) + digits.group()));
        List<String> sorted = known.stream().sorted(natural).toList();
        int first = indexOf(ends.get(0), sorted);
        int last = indexOf(ends.get(1), sorted);
        if (first > last) {
            throw new InputException("the range '" + text + "' runs backwards");
        }
        return sorted.subList(first, last + 1);
    }

    private static int indexOf(String name, List<String> names) {
        return IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(name))
                .findFirst()
                .orElse(-1);
    }
}
