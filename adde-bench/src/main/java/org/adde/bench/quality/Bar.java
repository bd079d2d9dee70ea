package org.adde.bench.quality;

import java.util.Locale;

/**
 * What {@code auto} must reach on each benchmark. The seeds are fixed and no clock is read, so a figure moves only when
 * the search does. Keep each bar within a quarter of its figure in {@code docs/auto.md}.
 */
enum Bar {
    CEC(23, 110),
    CEC_2020(42, 200),
    MODELS_NL(157, 38),
    MODELS_MOD(156, 38),
    MODELS_RANDOM_STARTS(157, 70),
    MODELS_STRUCTURE(157, 17),
    ROUGH(14, 68),
    EQUALITIES(5, 850),
    STEPS(21, 1_000),
    LARGE(1, 1_650),
    FORMULAS(99, 62),
    KNOWN(99, 46),
    CHOICES(88, 310);

    /** The fewest problems to solve: in every run, or for CEC 2020 in the median one. For the last three, a percentage of the runs. */
    private final int solved;

    /** The most evaluations, by the benchmark's own summary. */
    private final double evaluations;

    Bar(int solved, double evaluations) {
        this.solved = solved;
        this.evaluations = evaluations;
    }

    /** Whether the figures meet this bar. A miss is explained on stderr. */
    boolean isMetBy(long measuredSolved, double measuredEvaluations) {
        boolean met = measuredSolved >= solved && measuredEvaluations <= evaluations;
        if (!met) {
            System.err.printf(
                    Locale.ROOT,
                    "The bar %s is missed: %d solved in %.1f evaluations, where it asks for %d in at most %.1f%n",
                    this,
                    measuredSolved,
                    measuredEvaluations,
                    solved,
                    evaluations);
        }
        return met;
    }
}
