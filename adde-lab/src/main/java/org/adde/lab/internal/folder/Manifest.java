package org.adde.lab.internal.folder;

import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.adde.api.InputException;
import org.adde.lab.internal.io.TextFiles;
import org.adde.lab.run.RunTask;
import org.jspecify.annotations.Nullable;

/**
 * What a study runs. Its runs are numbered by problem, then by algorithm, then by seed.
 *
 * @param release the releases of adde that made the runs, in order and with commas between
 * @param seed the seed of the first run of each algorithm on each problem
 * @param runs how many runs each algorithm makes on each problem
 * @param recommended the budgets that replace those of the algorithms
 * @param structure which runs use their problem's structure
 */
public record Manifest(
        String release,
        long seed,
        int runs,
        @Nullable Double target,
        List<ProblemEntry> problems,
        List<AlgorithmEntry> algorithms,
        Recommendations recommended,
        StructureUse structure) {

    private static final long MAX_RUNS = 1_000_000;

    public Manifest {
        Objects.requireNonNull(recommended);
        Objects.requireNonNull(structure);
        problems = List.copyOf(problems);
        algorithms = List.copyOf(algorithms);
        check(release, seed, runs, problems, algorithms);
    }

    static void check(
            String release, long seed, int runs, List<ProblemEntry> problems, List<AlgorithmEntry> algorithms) {
        Objects.requireNonNull(release);
        checkNames("problem", problems.stream().map(ProblemEntry::name).toList());
        checkNames("algorithm", algorithms.stream().map(AlgorithmEntry::label).toList());
        if (runs < 1) {
            throw new InputException("the number of runs must be at least 1, not " + runs);
        }
        long total = (long) runs * problems.size() * algorithms.size();
        if (total > MAX_RUNS) {
            throw new InputException("a study can have " + MAX_RUNS + " runs in all, and this one has " + total);
        }
        if (seed > Long.MAX_VALUE - (runs - 1)) {
            throw new InputException("the seed " + seed + " leaves no room for " + runs + " runs");
        }
    }

    /** A study of this release. */
    public static Manifest of(
            long seed,
            int runs,
            @Nullable Double target,
            List<ProblemEntry> problems,
            List<AlgorithmEntry> algorithms,
            Recommendations recommended,
            StructureUse structure) {
        return new Manifest(
                TextFiles.resource(Manifest.class, "release.txt").strip(),
                seed,
                runs,
                target,
                problems,
                algorithms,
                recommended.applyToAnyRun() ? recommended : Recommendations.NONE,
                structure);
    }

    /** This study as the heir to the runs of an earlier one. Its own release counts only if it has runs to add. */
    Manifest after(Manifest earlier, boolean addsRuns) {
        boolean isNew = addsRuns && !List.of(earlier.release.split(", ", -1)).contains(release);
        String releases = isNew ? earlier.release + ", " + release : earlier.release;
        return new Manifest(releases, seed, runs, target, problems, algorithms, recommended, structure);
    }

    /** The labels of the algorithms that ran as black boxes here, on a problem whose structure they are now to use. */
    List<String> blackBoxesUnlike(Manifest wanted) {
        return algorithms.stream()
                .filter(algorithm -> problems.stream().noneMatch(problem -> structure.appliesTo(problem, algorithm)))
                .filter(algorithm ->
                        problems.stream().anyMatch(problem -> wanted.structure.appliesTo(problem, algorithm)))
                .map(AlgorithmEntry::label)
                .toList();
    }

    /** This study with these algorithms as black boxes. */
    Manifest withBlackBoxes(List<String> labels) {
        return new Manifest(release, seed, runs, target, problems, algorithms, recommended, structure.without(labels));
    }

    /** The number of runs in all. */
    public int size() {
        return runs * problems.size() * algorithms.size();
    }

    /** The number of the first run of an algorithm on a problem. */
    public int firstRun(int problem, int algorithm) {
        return (problem * algorithms.size() + algorithm) * runs;
    }

    /** The budget of each run of an algorithm on a problem. */
    public long budget(ProblemEntry problem, AlgorithmEntry algorithm) {
        return recommended.budget(problem, algorithm);
    }

    /** The budgets of an algorithm over all problems. */
    public LongSummaryStatistics budgets(AlgorithmEntry algorithm) {
        return problems.stream()
                .mapToLong(problem -> budget(problem, algorithm))
                .summaryStatistics();
    }

    /** The task of a run. */
    public RunTask task(int run) {
        ProblemEntry problem = problems.get(run / runs / algorithms.size());
        AlgorithmEntry algorithm = algorithms.get(run / runs % algorithms.size());
        return new RunTask(
                problem.name(),
                problem.source(),
                problem.data(),
                algorithm.label(),
                algorithm.name(),
                algorithm.settings(),
                seed + run % runs,
                budget(problem, algorithm),
                target,
                problem.tolerances().equality(),
                problem.tolerances().inequality(),
                !structure.appliesTo(problem, algorithm));
    }

    /** Why the runs of this study are not all runs of the wanted one too, if they are not. */
    Optional<String> obstacle(Manifest wanted) {
        if (seed != wanted.seed) {
            return Optional.of("its first seed is " + seed + ", not " + wanted.seed);
        }
        if (!Objects.equals(target, wanted.target)) {
            return Optional.of(target == null ? "it has no target" : "its target is " + target);
        }
        if (runs > wanted.runs) {
            return Optional.of("it has " + runs + " runs, not " + wanted.runs);
        }
        return obstacle("problem", problems, wanted.problems, ProblemEntry::name, ProblemEntry::difference)
                .or(() -> obstacle(
                        "algorithm",
                        algorithms,
                        wanted.algorithms,
                        AlgorithmEntry::label,
                        (held, match) -> held.difference(match)
                                .or(() -> otherBudget(held, wanted, match))
                                .or(() -> otherUseOfStructure(held, wanted))));
    }

    /** Only the number must agree, whether it was given or recommended. */
    private Optional<String> otherBudget(AlgorithmEntry algorithm, Manifest wanted, AlgorithmEntry match) {
        boolean byProblem = recommended.applyToAnyRun() || wanted.recommended.applyToAnyRun();
        return problems.stream()
                .filter(problem -> budget(problem, algorithm) != wanted.budget(problem, match))
                .map(problem -> "it gave '" + algorithm.label() + "' " + budget(problem, algorithm) + " evaluations"
                        + (byProblem ? " on '" + problem.name() + "'" : "") + ", not " + wanted.budget(problem, match))
                .findFirst();
    }

    private Optional<String> otherUseOfStructure(AlgorithmEntry algorithm, Manifest wanted) {
        return problems.stream()
                .filter(problem ->
                        structure.appliesTo(problem, algorithm) != wanted.structure.appliesTo(problem, algorithm))
                .map(problem -> "it ran '" + algorithm.label() + "' on '" + problem.name() + "' "
                        + (structure.appliesTo(problem, algorithm)
                                ? "with the problem's structure, not as a black box"
                                : "as a black box"))
                .findFirst();
    }

    private static <T> Optional<String> obstacle(
            String kind,
            List<T> held,
            List<T> wanted,
            Function<T, String> name,
            BiFunction<T, T, Optional<String>> difference) {
        Map<String, T> byName = wanted.stream().collect(Collectors.toMap(name, entry -> entry));
        for (T entry : held) {
            T match = byName.get(name.apply(entry));
            Optional<String> found = match == null
                    ? Optional.of("it has the " + kind + " '" + name.apply(entry)
                            + "', which this one lacks (listing it as well would extend the study)")
                    : difference.apply(entry, match);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    private static void checkNames(String kind, List<String> names) {
        if (names.isEmpty()) {
            throw new InputException("a study needs at least one " + kind);
        }
        Set<String> seen = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException("the " + kind + " '" + name + "' is listed twice");
            }
        }
    }
}
