package org.adde.bench.quality;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adde.bench.common.Commands;
import org.adde.bench.common.Solvers;
import org.adde.core.Catalog;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Runs {@code auto} on {@link Imperfect} problems with a small budget, and judges its answers by the true functions. */
@Command(name = "imperfect", description = "CEC 2006 with rounded, noisy and failing outputs.")
final class ImperfectCommand implements Callable<Integer> {
    private static final List<String> PROBLEMS =
            List.of("g01", "g04", "g06", "g07", "g08", "g09", "g10", "g12", "g16", "g18", "g19", "g24");
    private static final int BUDGET_PER_VARIABLE = 100;
    private static final double TOLERANCE = 1e-6;
    private static final double TOLERATED_ERRORS = 3;

    @Option(names = "--seeds", paramLabel = "N", description = "Runs of each problem.")
    int seeds = 5;

    @Option(names = "--first-seed", paramLabel = "N", description = "The seed of the first.")
    int firstSeed = 1;

    @Option(
            names = "--level",
            paramLabel = "E",
            description = "The size of the errors, and the gap that counts as solved.")
    double level = 1e-3;

    @Option(names = "--only", paramLabel = "CONDITION", split = ",", description = "Of ${COMPLETION-CANDIDATES}.")
    List<Imperfect.Condition> conditions = List.of(Imperfect.Condition.values());

    @Option(names = "--without", paramLabel = "FEATURE", description = "Leave this out of auto.")
    @Nullable
    Feature without;

    @Option(names = "--at-least", paramLabel = "N", description = "Fail unless so many runs in all are solved.")
    int atLeast;

    private record Judgement(String problem, boolean solved, boolean strictlyFeasible) {}

    @Override
    public Integer call() {
        Commands.requireAtLeast("--seeds", seeds, 1);
        List<Truth> truths = PROBLEMS.stream()
                .map(Catalog.builtIn()::problem)
                .map(Truth::new)
                .toList();
        System.out.println("| outputs | solved | strictly feasible | missed |\n|---|--:|--:|---|");
        long solved = 0;
        for (Imperfect.Condition condition : conditions) {
            List<Judgement> runs = IntStream.range(0, truths.size() * seeds)
                    .parallel()
                    .mapToObj(run -> run(truths.get(run % truths.size()), condition, firstSeed + run / truths.size()))
                    .toList();
            solved += printRow(condition, runs);
        }
        return solved >= atLeast ? 0 : 1;
    }

    private Judgement run(Truth truth, Imperfect.Condition condition, int seed) {
        double[] x = Solvers.autoWithout(without).toBuilder()
                .seed(seed)
                .maxEvaluations(BUDGET_PER_VARIABLE * (truth.problem.variables().size() + 1L))
                .build()
                .solve(new Imperfect(truth, condition, level, seed))
                .best()
                .point();
        double worst = truth.worstConstraint(x);
        double tolerance = condition.hasErrors() ? TOLERATED_ERRORS * level * Imperfect.LEAST_SIZE : TOLERANCE;
        return new Judgement(truth.problem.name(), worst <= tolerance && truth.gap(x) <= level, worst <= 0);
    }

    private static long printRow(Imperfect.Condition condition, List<Judgement> runs) {
        long solved = runs.stream().filter(Judgement::solved).count();
        Map<String, Long> misses = runs.stream()
                .filter(run -> !run.solved())
                .collect(Collectors.groupingBy(Judgement::problem, TreeMap::new, Collectors.counting()));
        System.out.printf(
                Locale.ROOT,
                "| %s | %d | %d | %s |%n",
                condition.label,
                solved,
                runs.stream().filter(Judgement::strictlyFeasible).count(),
                misses.entrySet().stream()
                        .map(miss -> miss.getKey() + " (" + miss.getValue() + ")")
                        .collect(Collectors.joining(", ")));
        return solved;
    }
}
