package org.adde.lab.internal.folder;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.adde.api.InputException;

/**
 * The budgets that a study takes from its problems.
 *
 * @param budgets the evaluations of a run, by the name of the problem that recommends them
 * @param algorithms the labels of the algorithms that were given no budget, and so take these
 */
public record Recommendations(Map<String, Long> budgets, List<String> algorithms) {
    public static final Recommendations NONE = new Recommendations(Map.of(), List.of());

    public Recommendations {
        budgets = Collections.unmodifiableMap(new TreeMap<>(Map.copyOf(budgets)));
        algorithms = List.copyOf(algorithms);
        budgets.forEach((problem, budget) -> {
            if (budget < 1) {
                throw new InputException(
                        "the budget of '" + problem + "' must be at least 1 evaluation, not " + budget);
            }
        });
    }

    /** Whether any run has a recommended budget. */
    public boolean applyToAnyRun() {
        return !budgets.isEmpty() && !algorithms.isEmpty();
    }

    long budget(ProblemEntry problem, AlgorithmEntry algorithm) {
        return algorithms.contains(algorithm.label())
                ? budgets.getOrDefault(problem.name(), algorithm.maxEvaluations())
                : algorithm.maxEvaluations();
    }
}
