package org.adde.lab.internal.check;

import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.adde.api.Constraint;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.internal.coordinates.Coordinates;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.core.Evaluation;
import org.adde.core.Result;
import org.adde.core.Solver;

/** Draws points that a run could hand to a problem: in the user's values, and allowed by its formulas. */
final class AllowedPoints {
    private static final int DRAWS = 200;
    private static final int SEARCH_BUDGET = 20_000;

    private final Space space;
    private final Coordinates coordinates;
    private final Problem formulas;
    private final Rng random = new Rng(1);

    AllowedPoints(Problem problem) {
        space = new Space(problem, problem.tolerances());
        coordinates = new Coordinates(problem.variables());
        formulas = formulasOf(problem);
    }

    /** A random point. Where the formulas allow too few for chance, a search finds one. */
    double[] any() {
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] x = valuesOf(sample());
            if (isAllowed(x)) {
                return x;
            }
        }
        Result found = Solver.builder()
                .seed(random.nextInt(Integer.MAX_VALUE))
                .maxEvaluations(SEARCH_BUDGET)
                .target(0)
                .build()
                .solve(formulas);
        if (!found.feasible()) {
            throw Rule.COMPLETES.broken("no point was found that its formulas allow");
        }
        return found.best().point();
    }

    /** The lowest or the highest corner of the box or, if that is forbidden, any point. */
    double[] corner(boolean low) {
        double[] corner = sample();
        for (int j = 0; j < corner.length; j++) {
            if (space.isBounded(j)) {
                corner[j] = low ? space.lower(j) : space.upper(j);
            }
        }
        double[] x = valuesOf(corner);
        return isAllowed(x) ? x : any();
    }

    private double[] sample() {
        double[] point = new double[space.dimension()];
        space.sample(point, random);
        return point;
    }

    private double[] valuesOf(double[] point) {
        space.admit(point, point);
        coordinates.decode(point);
        return point;
    }

    private boolean isAllowed(double[] x) {
        try {
            return formulas.constraints().isEmpty()
                    || Evaluation.of(formulas, formulas.tolerances(), x).feasible();
        } catch (FailedEvaluationException noValue) {
            return false;
        }
    }

    /** The problem of meeting the formulas. An equality among them asks only that it has a value. */
    private static Problem formulasOf(Problem problem) {
        ProblemBuilder outline = Problem.builder(problem.name()).minimize(x -> 0);
        problem.variables().forEach(outline::variable);
        Map<String, ToDoubleFunction<double[]>> declared = problem.formulas();
        for (Constraint constraint : problem.constraints()) {
            ToDoubleFunction<double[]> formula = declared.get(constraint.name());
            if (formula != null && constraint.isEquality()) {
                outline.atMost(constraint.name(), formula, Double.MAX_VALUE);
            } else if (formula != null) {
                outline.between(constraint.name(), formula, constraint.lower(), constraint.upper());
            }
        }
        return outline.tolerances(problem.tolerances()).build();
    }
}
