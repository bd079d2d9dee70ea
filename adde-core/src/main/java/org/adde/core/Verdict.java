package org.adde.core;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.core.internal.run.ToleranceCheck;
import org.jspecify.annotations.Nullable;

/** What ends a run from the values alone: a point that is good enough, or an objective with no bottom. */
final class Verdict {
    private static final double ROUNDING = 1e-11;

    private final Problem problem;
    private final Space space;
    private final double goodEnough;
    private final ToleranceCheck toleranceCheck;
    private final UnboundednessTest unboundedness;
    private final BooleanSupplier random;
    private boolean refining;

    /** A feasible point whose minimised objective is at most {@code goodEnough} meets the target, unless it is random. */
    Verdict(Problem problem, Space space, double goodEnough, BooleanSupplier random) {
        this.random = random;
        this.problem = problem;
        this.space = space;
        this.goodEnough = goodEnough;
        toleranceCheck = new ToleranceCheck(problem, space);
        unboundedness = new UnboundednessTest(space);
    }

    /** Sees each evaluation in order, and returns why the run ends with it, if it does. */
    @Nullable
    StopReason observe(Batch batch, int i, boolean improved, long number) {
        toleranceCheck.observe(batch.constraints(i));
        if (meetsTarget(batch, i)) {
            return StopReason.TARGET;
        }
        boolean notable = improved || batch.objective(i) < UnboundednessTest.FAR_OBJECTIVE;
        // A caller who names a target wants it reached, however far off it is.
        boolean unbounded = notable && unboundedness.observe(batch, i, number) && !Double.isFinite(goodEnough);
        return unbounded ? StopReason.UNBOUNDED : null;
    }

    /** May be asked before a point's turn. A yes then still holds when its turn has come. */
    boolean meetsTarget(Batch batch, int i) {
        return batch.objective(i) <= goodEnough
                && batch.isFeasible(i)
                && !random.getAsBoolean()
                && (problem.goal() != Goal.SATISFY || (!refining && isReallyFeasible(batch, i)));
    }

    /** Leaves it to a {@link Refinement} to say when a point is good enough. */
    ToleranceCheck beginRefinement() {
        refining = true;
        return toleranceCheck;
    }

    boolean isRefining() {
        return refining;
    }

    /** The result of a run that has ended, with the reason and the warnings that its values call for. */
    Result conclude(Result result, List<String> earlierWarnings) {
        StopReason reason = result.stopReason();
        boolean atLimit = reason == StopReason.MAX_EVALUATIONS || reason == StopReason.MAX_TIME;
        if (atLimit && problem.goal() == Goal.SATISFY && result.feasible()) {
            reason = StopReason.TARGET;
        } else if (atLimit && unboundedness.wasStillGrowing(result.evaluations())) {
            reason = StopReason.UNBOUNDED;
        }
        List<String> warnings = new ArrayList<>(earlierWarnings);
        if (reason == StopReason.UNBOUNDED || (reason != StopReason.TARGET && unboundedness.isSuspicious())) {
            warnings.add(unboundedness.warning(problem, reason == StopReason.UNBOUNDED));
        }
        if (result.feasible()) {
            double[] values = result.best().constraints().stream()
                    .mapToDouble(ConstraintValue::value)
                    .toArray();
            warnings.addAll(toleranceCheck.warnings(result.best().point(), values));
        } else if (result.best().violation() < ROUNDING
                && result.best().constraints().stream().allMatch(Verdict::isMetOrInequality)) {
            warnings.add("the best point misses its inequalities only in the last digits; if some of them together make"
                    + " an equality, set an inequality tolerance such as 1e-9");
        }
        for (Failure failure : result.failures()) {
            warnings.add(Plurals.count(failure.count(), "evaluation") + " failed: " + failure.reason());
        }
        return result.with(reason, warnings);
    }

    private static boolean isMetOrInequality(ConstraintValue value) {
        return value.violation() == 0 || !value.constraint().isEquality();
    }

    private boolean isReallyFeasible(Batch batch, int i) {
        double[] x = new double[space.dimension()];
        space.admit(batch.point(i), x);
        return !toleranceCheck.isWorthRefining(x, batch.constraints(i));
    }
}
