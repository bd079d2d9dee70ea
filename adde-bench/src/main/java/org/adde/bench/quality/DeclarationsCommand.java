package org.adde.bench.quality;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.adde.api.Problem;
import org.adde.api.search.Rng;
import org.adde.bench.common.Commands;
import org.adde.bench.common.Solvers;
import org.adde.bench.common.TargetRun;
import org.adde.core.Catalog;
import org.adde.core.Solver;
import org.adde.numerics.internal.tuning.Feature;
import org.hipparchus.stat.StatUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** What {@code auto} gains from each of the {@link Declarations}, and from its method for that. */
@Command(name = "declarations", description = "CEC 2006 with formulas, choices and known points.")
final class DeclarationsCommand implements Callable<Integer> {
    private static final int BUDGET = 5000;

    /** A choice of the optimum's value may leave a single feasible point. */
    private static final double TOLERANCE_WITH_CHOICES = 1e-6;

    @Option(names = "--runs", paramLabel = "N", description = "Runs of each problem.")
    int runs = 10;

    @Option(names = "--no-ablation", description = "Only the rows that have a bar.")
    boolean barsOnly;

    private record Setup(Solver solver, Problem problem) {}

    private interface Treatment {
        Setup apply(Solver solver, Problem problem, Rng random);
    }

    @Override
    public Integer call() throws IOException {
        Commands.requireAtLeast("--runs", runs, 1);
        List<Case> cases = Suite.cec().cases().stream()
                .filter(task -> !task.name().matches("g[02]2"))
                .toList();
        System.out.println("| given | without | runs that succeed | evaluations |\n|---|---|--:|--:|");
        ablate("nothing", null, cases, (solver, problem, random) -> new Setup(solver, problem));
        Treatment formulas = (solver, problem, random) -> new Setup(solver, Declarations.withFormulas(problem));
        boolean met = judge("every other constraint as a formula", cases, formulas, Bar.FORMULAS);
        ablate("the same", Feature.PROJECTION, cases, formulas);
        met &= judge("20 known points for each variable", cases, knowing(20), Bar.KNOWN);
        ablate("the same", Feature.SURROGATE, cases, knowing(20));
        ablate("4 known points for each variable", null, cases, knowing(4));
        ablate("the same", Feature.SURROGATE, cases, knowing(4));
        met &= judge("shuffled values as choices", cases, shuffled(true), Bar.CHOICES);
        ablate("the same", Feature.EXTENDED_POLL, cases, shuffled(true));
        ablate("shuffled values as integers", null, cases, shuffled(false));
        return met ? 0 : 1;
    }

    private static Treatment knowing(int pointsPerVariable) {
        return (solver, problem, random) ->
                new Setup(Declarations.knowing(solver, problem, pointsPerVariable, random), problem);
    }

    private static Treatment shuffled(boolean asChoices) {
        return (solver, problem, random) -> new Setup(
                solver.toBuilder().inequalityTolerance(TOLERANCE_WITH_CHOICES).build(),
                Declarations.withShuffledValues(problem, asChoices, random));
    }

    private boolean judge(String given, List<Case> cases, Treatment treatment, Bar bar) {
        List<TargetRun> results = printRow(given, null, cases, treatment);
        return bar.isMetBy(100 * successes(results) / results.size(), evaluations(results));
    }

    private void ablate(String given, @Nullable Feature without, List<Case> cases, Treatment treatment) {
        if (!barsOnly) {
            printRow(given, without, cases, treatment);
        }
    }

    private List<TargetRun> printRow(String given, @Nullable Feature without, List<Case> cases, Treatment treatment) {
        Solver solver = Solvers.autoWithout(without);
        List<TargetRun> results = cases.parallelStream()
                .flatMap(task -> IntStream.rangeClosed(1, runs).mapToObj(seed -> {
                    Setup setup = treatment.apply(solver, Catalog.builtIn().problem(task.source()), new Rng(-seed));
                    return TargetRun.of(setup.solver(), setup.problem(), task.target(), BUDGET, seed);
                }))
                .toList();
        String feature =
                without == null ? "" : without.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %d of %d | %.0f |%n",
                given,
                feature,
                successes(results),
                results.size(),
                evaluations(results));
        return results;
    }

    private static long successes(List<TargetRun> results) {
        return results.stream().filter(TargetRun::success).count();
    }

    /** The geometric mean, in which a miss counts as twice the budget. */
    private static double evaluations(List<TargetRun> results) {
        return StatUtils.geometricMean(results.stream()
                .mapToDouble(run -> run.success() ? (double) run.evaluations() : 2 * BUDGET)
                .toArray());
    }
}
