package org.adde.bench.common;

import org.adde.api.Problem;
import org.adde.core.Result;
import org.adde.core.Solver;

/**
 * One run to a target. {@code bench compare} loads this class beside older revisions of the product, so it may call only
 * what release 1.0 has.
 *
 * @param success whether the run ended with a feasible point that is at least as good as the target
 * @param nanoseconds the processor time of the solving thread
 */
public record TargetRun(boolean success, long evaluations, long nanoseconds) {
    /** How near the optimum a success is, as the CEC 2006 protocol has it. */
    public static final double ACCURACY = 1e-4;

    /** The target of a problem that is minimised and has a best known value. */
    public static double nearBestKnown(Problem problem) {
        return problem.bestKnown().orElseThrow().objective() + ACCURACY;
    }

    /** The same for CEC 2020, whose values range from 0 to millions. */
    public static double relativeToBestKnown(Problem problem) {
        double best = problem.bestKnown().orElseThrow().objective();
        return best + ACCURACY * Math.max(1e-3, Math.abs(best));
    }

    /** Runs until the first success, or until the budget is spent. */
    public static TargetRun of(Solver solver, Problem problem, double target, long budget, int seed) {
        return stoppingByItself(
                solver.toBuilder().target(target).maxEvaluations(budget).build(), problem, target, seed);
    }

    /** Does not tell the solver the target, and judges the point at which it stops. */
    public static TargetRun stoppingByItself(Solver solver, Problem problem, double target, int seed) {
        Solver seeded = solver.toBuilder().seed(seed).build();
        long began = Meter.nanoseconds();
        Result result = seeded.solve(problem);
        long nanoseconds = Meter.nanoseconds() - began;
        boolean success = result.feasible() && problem.goal().minimized(result.objective() - target) <= 0;
        return new TargetRun(success, result.evaluations(), nanoseconds);
    }
}
