package org.adde.core.internal.auto;

import org.adde.api.Problem;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/** Evaluated points of which only the objective matters. */
final class Points {
    private Points() {}

    static EvaluatedPoint at(double objective) {
        Problem problem =
                Problem.builder("p").variable("x", 0, 1).minimize(x -> 0).build();
        Batch batch = new Batch(new Space(problem, problem.tolerances()));
        batch.add();
        batch.score(0, objective);
        return new EvaluatedPoint(batch, 0);
    }
}
