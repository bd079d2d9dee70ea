package org.adde.api;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.adde.api.internal.Sizes;

/** What must hold for a problem as a whole. */
final class ProblemChecks {
    private ProblemChecks() {}

    static void check(Problem problem) {
        String subject = "problem '" + problem.name() + "'";
        if (problem.variables().isEmpty()) {
            throw new InputException(subject + " has no variables");
        }
        check(
                subject,
                "variables",
                problem.variables().stream().map(Variable::name).toList(),
                Sizes.MAX_VARIABLES);
        check(
                subject,
                "constraints",
                problem.constraints().stream().map(Constraint::name).toList(),
                Sizes.MAX_CONSTRAINTS);
        Set<String> strays = new HashSet<>(problem.formulas().keySet());
        if (!strays.isEmpty()) {
            problem.constraints().forEach(constraint -> strays.remove(constraint.name()));
        }
        if (!strays.isEmpty()) {
            throw new InputException(
                    subject + " has a formula for '" + Collections.min(strays) + "', which is not a constraint");
        }
        long budget = problem.recommendedBudget().orElse(1);
        if (budget < 1) {
            throw new InputException(subject + " must recommend a budget of at least 1 evaluation, not " + budget);
        }
    }

    private static void check(String subject, String kind, List<String> names, int limit) {
        if (names.size() > limit) {
            throw new InputException(subject + " has " + names.size() + " " + kind + "; the limit is " + limit);
        }
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (!seen.add(name)) {
                throw new InputException(subject + " has two " + kind + " named '" + name + "'");
            }
        }
    }
}
