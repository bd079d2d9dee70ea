package org.adde.bench.quality;

import com.google.errorprone.annotations.FormatMethod;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adde.bench.common.Commands;
import org.adde.bench.common.Problems;
import org.adde.bench.common.Solvers;
import org.adde.bench.common.TargetRun;
import org.adde.bench.minlp.MinlpCommand;
import org.adde.core.Result;
import org.adde.core.Solver;
import org.adde.core.StopReason;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the tables of {@code docs/auto.md}. The status is 1 if {@code auto} misses a {@link Bar}. */
@Command(
        name = "quality",
        description = "How well auto searches.",
        subcommands = {MinlpCommand.class, DeclarationsCommand.class, ImperfectCommand.class})
public final class QualityCommand {
    private static final Path EXAMPLES = Commands.root().resolve("examples/models");
    private static final Path EQUALITIES = Commands.root().resolve("adde-bench/equalities");

    private static final Path STEPS = Commands.root().resolve("adde-bench/steps");
    private static final int LARGE_BUDGET = 10_000;
    private static final int QUICK_RUNS = 3;
    private static final Pattern QUICK_PROBLEMS = Pattern.compile("rc(?!2[46]|3[46-9]|4[2-79])");
    private static final Pattern SMALL_PROBLEMS = Pattern.compile("rc([0-2].|3[0-3])");
    private static final String SLSQP_OPTION = "Run the baseline in place of auto. It needs python3-nlopt.";

    @Command(description = "The CEC 2006 protocol.")
    int cec(@Option(names = "--slsqp", description = SLSQP_OPTION) boolean slsqp)
            throws IOException, InterruptedException {
        List<Score> scores = Score.of(Suite.cec(), solver(slsqp), false);
        print("| problem | successes of 25 | median | success performance | SLSQP's median |%n|---|--:|--:|--:|--:|");
        for (Score score : scores) {
            print(
                    "| %s | %d | %,.0f | %,.0f | %s |",
                    score.problem().name(),
                    score.successes(),
                    score.median(),
                    score.performance(),
                    whole(score.baseline()));
        }
        List<Score> but22 = scores.stream()
                .filter(score -> !score.problem().name().equals("g22"))
                .toList();
        List<Score> but2And22 = but22.stream()
                .filter(score -> !score.problem().name().equals("g02"))
                .toList();
        double performance = Score.geometricMean(but22, Score::performance);
        print(
                "%nSolved in every run: %d of %d (SLSQP: %d)",
                Score.solved(scores), scores.size(), solvedBySlsqp(scores));
        print("Success performance, geometric mean without g22: %.0f", performance);
        print(
                "Median, geometric mean without g02 and g22: %.0f (SLSQP: %.0f)",
                Score.geometricMean(but2And22, Score::median), Score.geometricMean(but2And22, Score::baseline));
        return status(slsqp || Bar.CEC.isMetBy(Score.solved(scores), performance));
    }

    @Command(description = "The CEC 2020 protocol, beside the entrants. All of it takes most of an hour.")
    int cec2020(
            @Option(
                            names = "--only",
                            paramLabel = "REGEX",
                            defaultValue = "",
                            description = "The problems whose names hold this.")
                    Pattern only,
            @Option(names = "--runs", paramLabel = "N", defaultValue = "25", description = "Runs of each problem.")
                    int runs,
            @Option(names = "--quick", description = "3 runs of those that take seconds, against a bar.") boolean quick,
            @Option(
                            names = "--without",
                            paramLabel = "FEATURE",
                            description = "Leave this out of auto: ${COMPLETION-CANDIDATES}.")
                    @Nullable
                    Feature without)
            throws IOException {
        Commands.requireAtLeast("--runs", runs, 1);
        Solver solver = Solvers.autoWithout(without);
        RealWorldReport report =
                new RealWorldReport(solver, quick ? QUICK_RUNS : runs, Suite.reference("cec2020-entrants.tsv"));
        for (Case task : Suite.realWorld(quick ? QUICK_PROBLEMS : only).cases()) {
            report.run(task);
            System.err.println(task.name() + " done");
        }
        System.out.println(report);
        return status(!quick || Bar.CEC_2020.isMetBy(report.solved(), report.evaluations()));
    }

    @Command(description = "The public models, from their own start points and from random ones.")
    int models(
            @Parameters(paramLabel = "FOLDER", description = "See adde-bench/reference/README.md.") Path folder,
            @Option(names = "--slsqp", description = SLSQP_OPTION) boolean slsqp)
            throws IOException, InterruptedException {
        Suite nl = Suite.models(folder, ".nl");
        Solver solver = solver(slsqp);
        print("| form | start | models solved in every run | evaluations | runs that failed |%n|---|---|--:|--:|---|");
        List<Score> given = printModels("`.nl` | the model's", nl, solver);
        List<Score> random = printModels("`.nl` | random", nl.with(Variation.RANDOM_START), solver);
        boolean met = slsqp
                || Stream.of(
                                meets(Bar.MODELS_NL, given),
                                meets(Bar.MODELS_RANDOM_STARTS, random),
                                meets(
                                        Bar.MODELS_MOD,
                                        printModels("`.mod` | the model's", Suite.models(folder, ".mod"), solver)),
                                meets(
                                        Bar.MODELS_STRUCTURE,
                                        printModels(
                                                "`.nl`, with its structure | the model's", nl.withStructure(), solver)))
                        .allMatch(Boolean::booleanValue);
        print(
                "%nOn record for SLSQP, as in the first row: %d solved, %.1f evaluations; it needs fewer on %d models",
                solvedBySlsqp(given),
                Score.geometricMean(given, Score::baseline),
                given.stream()
                        .filter(score -> score.median() > score.baseline())
                        .count());
        return status(met);
    }

    @Command(description = "A folder of rough models with rough.tsv, and the examples, beside a-dde.")
    int rough(@Parameters(paramLabel = "FOLDER") Path folder) throws IOException {
        Suite suite = Suite.rough(folder).withExamples(EXAMPLES);
        List<Score> ours = Score.of(suite, auto(), false);
        List<Score> papers = Score.of(suite, Solvers.named("a-dde"), false);
        List<Score> structured = Score.of(suite.withStructure(), auto(), false);
        print(
                "| model | black box: successes of 10 | median | with structure | median | `a-dde` | median |%n|---|--:|--:|--:|--:|--:|--:|");
        for (int i = 0; i < ours.size(); i++) {
            Score our = ours.get(i);
            print(
                    "| %s | %d | %,.0f | %d | %,.0f | %d | %,.0f |",
                    our.problem().name(),
                    our.successes(),
                    our.median(),
                    structured.get(i).successes(),
                    structured.get(i).median(),
                    papers.get(i).successes(),
                    papers.get(i).median());
        }
        print(
                "%nMedian of `auto`, geometric mean: %.1f as a black box, %.1f with structure",
                Score.geometricMean(ours, Score::median), Score.geometricMean(structured, Score::median));
        return status(meets(Bar.ROUGH, ours));
    }

    @Command(description = "The models with steps, kinks or integers in adde-bench, as black boxes.")
    int steps() throws IOException {
        print(
                "| folder | start | models solved in every run | evaluations | runs that failed |%n|---|---|--:|--:|---|");
        boolean equalities =
                meets(Bar.EQUALITIES, printModels("equalities | the model's", Suite.rough(EQUALITIES), auto()));
        return status(meets(Bar.STEPS, printModels("steps | the model's", Suite.rough(STEPS), auto())) && equalities);
    }

    @Command(description = "auto without each of its features and constants in turn.")
    void ablation(
            @Parameters(paramLabel = "MODELS") Path models,
            @Parameters(paramLabel = "ROUGH") Path rough,
            @Option(
                            names = "--only",
                            paramLabel = "REGEX",
                            defaultValue = "",
                            description = "The variants whose names hold this.")
                    Pattern only,
            @Option(names = "--repeats", paramLabel = "N", defaultValue = "1", description = "So many times the runs.")
                    int repeats)
            throws IOException {
        Commands.requireAtLeast("--repeats", repeats, 1);
        // The budgets are small, so that a slower search shows as misses.
        Suite nl = Suite.models(models, ".nl").withBudget(5000).withRuns(repeats);
        Map<String, Suite> suites = new LinkedHashMap<>();
        suites.put("CEC 2006", Suite.cec().withRuns(5 * repeats).withBudget(100_000));
        suites.put("models", nl.withRuns(1));
        suites.put("structure", nl.withRuns(1).withStructure());
        suites.put("random starts", nl.with(Variation.RANDOM_START));
        suites.put("wide bounds", nl.with(Variation.WIDE_BOUNDS));
        suites.put("small units", nl.with(Variation.SMALL_UNITS));
        suites.put(
                "rough",
                Suite.rough(rough).withExamples(EXAMPLES).withRuns(8 * repeats).withBudget(20_000));
        suites.put("equalities", Suite.rough(EQUALITIES).withRuns(4 * repeats).withBudget(100_000));
        suites.put(
                "CEC 2020",
                Suite.realWorld(SMALL_PROBLEMS).withRuns(2 * repeats).withBudget(10_000));
        Ablation ablation = new Ablation(suites);
        System.out.println(ablation.head());
        ablation.variants(only).forEach((name, tuning) -> System.out.println(ablation.row(name, tuning)));
    }

    @Command(description = "The three suites with no budget and no target, so that auto stops by itself.")
    void stopping(@Parameters(paramLabel = "MODELS") Path models, @Parameters(paramLabel = "ROUGH") Path rough)
            throws IOException {
        List<Suite> suites = List.of(
                Suite.cec().withRuns(5),
                Suite.models(models, ".nl").withRuns(1),
                Suite.rough(rough).withExamples(EXAMPLES));
        print("| | CEC 2006 | models | rough and examples |%n|---|--:|--:|--:|");
        printRow("stopping by itself", suites, auto(), true);
    }

    @Command(description = "A dense smooth problem with 100 and with 1,000 variables and constraints.")
    int large(
            @Parameters(paramLabel = "SECONDS", defaultValue = "60", description = "The limit for 1,000.") int limit) {
        print(
                "| variables and constraints | objective (the optimum is 0) | violation | evaluations | seconds | stop |%n|--:|--:|--:|--:|--:|---|");
        // The run that is judged has no limit of time, so that its verdict is the same on every machine.
        Result judged = printChain(100, auto().toBuilder().maxEvaluations(LARGE_BUDGET));
        printChain(1000, auto().toBuilder().maxTime(Duration.ofSeconds(limit)));
        return status(
                Bar.LARGE.isMetBy(judged.stopReason() == StopReason.TARGET ? 1 : 0, (double) judged.evaluations()));
    }

    private static Solver auto() {
        return Solvers.named("auto");
    }

    private static Solver solver(boolean slsqp) throws InterruptedException {
        return slsqp ? Solvers.of(new Slsqp()) : auto();
    }

    private static Result printChain(int size, Solver.Builder solver) {
        long began = System.nanoTime();
        Result result = solver.seed(1).target(TargetRun.ACCURACY).build().solve(Problems.named("chain-" + size));
        print(
                "| %,d | %.2g | %.2g | %,d | %.1f | %s |",
                size,
                result.objective(),
                result.best().violation(),
                result.evaluations(),
                (System.nanoTime() - began) / 1e9,
                result.stopReason().key());
        return result;
    }

    private static List<Score> printModels(String heading, Suite suite, Solver solver) {
        List<Score> scores = Score.of(suite, solver, false);
        print(
                "| %s | %d of %d | %.1f | %s |",
                heading,
                Score.solved(scores),
                scores.size(),
                Score.geometricMean(scores, Score::median),
                failures(scores));
        return scores;
    }

    private static boolean meets(Bar bar, List<Score> scores) {
        return bar.isMetBy(Score.solved(scores), Score.geometricMean(scores, Score::median));
    }

    private static int status(boolean met) {
        return met ? 0 : 1;
    }

    private static long solvedBySlsqp(List<Score> scores) {
        return scores.stream()
                .filter(score -> score.problem().baseline().solved())
                .count();
    }

    private static void printRow(String name, List<Suite> suites, Solver solver, boolean stopsByItself) {
        List<String> cells = new ArrayList<>();
        for (Suite suite : suites) {
            List<Score> scores = Score.of(suite, solver, stopsByItself);
            cells.add(whole(Score.geometricMean(scores, Score::median)) + " (" + Score.successes(scores) + ")");
        }
        print("| %s | %s |", name, String.join(" | ", cells));
    }

    private static String failures(List<Score> scores) {
        return scores.stream()
                .filter(score -> !score.isPerfect())
                .map(score -> score.problem().name() + " (" + (score.runs() - score.successes()) + ")")
                .collect(Collectors.joining(", "));
    }

    private static String whole(double value) {
        return Double.isNaN(value) ? "" : String.format(Locale.ROOT, "%,.0f", value);
    }

    @FormatMethod
    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
