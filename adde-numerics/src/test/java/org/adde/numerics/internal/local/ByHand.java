package org.adde.numerics.internal.local;

import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.regression.RegressionSearch;
import org.adde.numerics.internal.sqp.SqpSolver;
import org.adde.numerics.internal.tuning.Tuning;

/** Drives local solves with no engine: it gives each proposal its values. */
final class ByHand {
    final Archive archive;
    final LocalSearch local;

    private final Problem problem;
    private final Space space;
    private EvaluatedPoint best;
    private long evaluations;

    ByHand(Problem problem, Tuning tuning) {
        this.problem = problem;
        space = new Space(problem, problem.tolerances());
        archive = new Archive(space);
        Rng random = new Rng(1);
        RegressionSearch regression =
                new RegressionSearch(space, archive, random, problem.isExpensive(), tuning, () -> {});
        local = new LocalSearch(
                space, Structure.NONE, random, archive, new SqpSolver(space, tuning, () -> {}), regression, tuning);
    }

    void solveFrom(double... x) {
        best = finish(local.solve(evaluate(x), null));
    }

    EvaluatedPoint evaluate(double... x) {
        return finish(EvaluatedPoint.evaluate(x, new Proposal(new Batch(space), "start")));
    }

    <T> Coroutine<T> step(Coroutine<T> coroutine) {
        if (coroutine.isDone()) {
            return coroutine;
        }
        Batch batch = coroutine.proposal().batch();
        for (int i = 0; i < batch.size(); i++) {
            batch.score(i, problem.evaluate(batch.point(i), batch.constraints(i)));
        }
        evaluations += batch.size();
        archive.add(batch);
        return coroutine.resume();
    }

    EvaluatedPoint best() {
        return best;
    }

    long evaluations() {
        return evaluations;
    }

    <T> T finish(Coroutine<T> coroutine) {
        Coroutine<T> rest = coroutine;
        while (!rest.isDone()) {
            rest = step(rest);
        }
        return rest.result();
    }
}
