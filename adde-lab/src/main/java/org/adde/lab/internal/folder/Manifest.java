package org.adde.lab.internal.folder;

import java.nio.file.Path;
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
import org.adde.lab.internal.io.Json;
import org.adde.lab.internal.io.TextFiles;
import org.adde.lab.run.RunTask;
import org.jspecify.annotations.Nullable;

/**
 * What a study runs: {@code study.json}. Its runs are numbered by problem, then by algorithm, then by seed.
 *
 * @param format the version of the folder's format
 * @param release the releases of adde that made the runs, in order and with commas between
 * @param seed the seed of the first run of each algorithm on each problem
 * @param runs how many runs each algorithm makes on each problem
 * @param recommended the budgets that replace those of the algorithms; format 1 has none
 */
public record Manifest(
        int format,
        String release,
        long seed,
        int runs,
        @Nullable Double target,
        List<ProblemEntry> problems,
        List<AlgorithmEntry> algorithms,
        Recommendations recommended) {

    private static final long MAX_RUNS = 1_000_000;

    /** What any format of the future is bound to have. */
    record Version(int format) {}

    /** The keys of format 1. */
    record Format1(
            int format,
            String release,
            long seed,
            int runs,
            @Nullable Double target,
            List<ProblemEntry> problems,
            List<AlgorithmEntry> algorithms) {

        /** Checks here, so that a refusal of the parser names the file and the line. */
        Format1 {
            check(release, seed, runs, problems, algorithms);
        }

        Manifest manifest() {
            return new Manifest(format, release, seed, runs, target, problems, algorithms, Recommendations.NONE);
        }
    }

    public Manifest {
        Objects.requireNonNull(recommended);
        problems = List.copyOf(problems);
        algorithms = List.copyOf(algorithms);
        check(release, seed, runs, problems, algorithms);
    }

    private static void check(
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

    /** A study of this release, in the oldest format that holds it, so that older releases can read it too. */
    public static Manifest of(
            long seed,
            int runs,
            @Nullable Double target,
            List<ProblemEntry> problems,
            List<AlgorithmEntry> algorithms,
            Recommendations recommended) {
        String release = TextFiles.resource(Manifest.class, "release.txt").strip();
        return recommended.applyToAnyRun()
                ? new Manifest(2, release, seed, runs, target, problems, algorithms, recommended)
                : new Format1(1, release, seed, runs, target, problems, algorithms).manifest();
    }

    static Manifest read(Path file) {
        String text = TextFiles.read(file);
        int format = Json.read(text, Version.class, file, 1).format();
        if (format != 1 && format != 2) {
            long line = 1
                    + text.lines()
                            .takeWhile(each -> !each.contains("\"format\""))
                            .count();
            throw TextFiles.damaged(
                    file, line, "the folder has format " + format + ", and this release reads formats 1 and 2");
        }
        return format == 1
                ? Json.read(text, Format1.class, file, 1).manifest()
                : Json.read(text, Manifest.class, file, 1);
    }

    String json() {
        return Json.indented(format == 1 ? new Format1(1, release, seed, runs, target, problems, algorithms) : this);
    }

    /** This study as the heir to the runs of an earlier one. Its own release counts only if it has runs to add. */
    Manifest after(Manifest earlier, boolean addsRuns) {
        boolean isNew = addsRuns && !List.of(earlier.release.split(", ", -1)).contains(release);
        String releases = isNew ? earlier.release + ", " + release : earlier.release;
        return new Manifest(format, releases, seed, runs, target, problems, algorithms, recommended);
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
                problem.tolerances().inequality());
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
                        (held, match) -> held.difference(match).or(() -> otherBudget(held, wanted, match))));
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
