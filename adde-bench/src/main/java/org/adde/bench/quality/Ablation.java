package org.adde.bench.quality;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.adde.bench.common.Solvers;
import org.adde.core.Solver;
import org.adde.core.internal.auto.Auto;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.hipparchus.stat.StatUtils;

/** Runs {@code auto} without each feature and each constant in turn, and compares it with the whole, run by run. */
final class Ablation {
    /** A run that misses its target counts as this many budgets. */
    private static final int MISS = 2;

    private final Map<String, Suite> suites;
    private final Map<String, double[]> baseline;

    /** Measures the whole algorithm on suites, by their names. */
    Ablation(Map<String, Suite> suites) {
        this.suites = suites;
        baseline = costs(Tuning.DEFAULT);
    }

    /** The variants whose names hold a pattern. The constants are those that the runs of the whole algorithm read. */
    Map<String, Tuning> variants(Pattern only) {
        Map<String, Tuning> all = new LinkedHashMap<>();
        for (Feature feature : Feature.values()) {
            all.put(feature.name().toLowerCase(Locale.ROOT).replace('_', ' '), Tuning.DEFAULT.without(feature));
        }
        Tuning.DEFAULT.constantsInUse().forEach((name, constant) -> {
            if (!Double.isNaN(constant.off())) {
                all.put(name, Tuning.DEFAULT.with(name, constant.off()));
            }
        });
        all.keySet().removeIf(name -> !only.matcher(name).find());
        return all;
    }

    /** The head of the table, and the row of the whole algorithm. */
    String head() {
        int runs = baseline.values().stream().mapToInt(costs -> costs.length).sum();
        return String.format(
                Locale.ROOT,
                "| without | evaluations | misses of %,d | most on |%n|---|--:|--:|---|%n| nothing | 1 | %d | |",
                runs,
                misses(baseline));
    }

    /** The geometric mean of the ratios to the whole algorithm with its standard error, and the suite that loses most. */
    String row(String name, Tuning tuning) {
        Map<String, double[]> costs = costs(tuning);
        List<Double> all = new ArrayList<>();
        String worstSuite = "";
        double worst = Double.NEGATIVE_INFINITY;
        for (Map.Entry<String, double[]> suite : costs.entrySet()) {
            double[] before = Objects.requireNonNull(baseline.get(suite.getKey()));
            double[] logRatios = new double[before.length];
            Arrays.setAll(logRatios, run -> Math.log(suite.getValue()[run] / before[run]));
            Arrays.stream(logRatios).forEach(all::add);
            if (StatUtils.mean(logRatios) > worst) {
                worst = StatUtils.mean(logRatios);
                worstSuite = suite.getKey();
            }
        }
        double[] logRatios = all.stream().mapToDouble(Double::doubleValue).toArray();
        return String.format(
                Locale.ROOT,
                "| %s | %.3f ± %.3f | %d | %s, %.2f |",
                name,
                Math.exp(StatUtils.mean(logRatios)),
                Math.sqrt(StatUtils.variance(logRatios) / logRatios.length),
                misses(costs),
                worstSuite,
                Math.exp(worst));
    }

    private long misses(Map<String, double[]> costs) {
        long misses = 0;
        for (Map.Entry<String, Suite> suite : suites.entrySet()) {
            misses += Arrays.stream(Objects.requireNonNull(costs.get(suite.getKey())))
                    .filter(cost -> cost > suite.getValue().budget())
                    .count();
        }
        return misses;
    }

    private Map<String, double[]> costs(Tuning tuning) {
        Solver solver = Solvers.of(new Auto("variant", tuning));
        Map<String, double[]> costs = new LinkedHashMap<>();
        suites.forEach((name, suite) -> costs.put(
                name,
                suite.cases().parallelStream()
                        .flatMap(task -> suite.run(task, solver, false).stream())
                        .mapToDouble(run -> (double) (run.success() ? run.evaluations() : MISS * suite.budget()))
                        .toArray()));
        return costs;
    }
}
