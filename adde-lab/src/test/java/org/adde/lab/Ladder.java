package org.adde.lab;

import java.util.List;
import java.util.Map;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.plugin.ProblemProvider;

/** A suite of parabolas, of which those in {@code budgets} recommend one. */
record Ladder(String name, List<String> problemNames, Map<String, Long> budgets) implements ProblemProvider {
    static final Ladder STANDARD = new Ladder("ladder", List.of("short", "long"), Map.of("short", 200L, "long", 6000L));

    @Override
    public Problem create(String problem) {
        ProblemBuilder parabola = Problem.builder(problem)
                .variable("x", -1, 1)
                .minimize(x -> x[0] * x[0])
                .bestKnown(0);
        Long budget = budgets.get(problem);
        return (budget == null ? parabola : parabola.recommendedBudget(budget)).build();
    }
}
