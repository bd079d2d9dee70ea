package org.adde.core.internal.auto;

import org.adde.api.search.Batch;
import org.adde.numerics.internal.derivatives.MeasuredHessian;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Population basin hopping (Wales and Doye, 1997; Grosso, Locatelli and Schoen, 2007): a local solve from a
 * {@link Perturbation} of one of the best optima, whose result may join them. Good optima tend to differ in only a few
 * variables.
 */
final class BasinHopping implements SearchStrategy {
    record Constants(
            // It begins again from a random point after this many hops without a gain, for each variable.
            @Constant(value = 8, off = Constant.NO_LIMIT) double patience,
            // A new optimum's Hessian is measured once the solves since the last have cost this many times as much.
            @Constant(value = 2, off = 0) double solvesPerHessian) {}

    private final Constants constants;
    private final SearchState state;
    private final Perturbation perturbation;
    private final Proposal trial;
    private final ElitePool pool;
    private @Nullable EvaluatedPoint leadSeen;
    private int idleHops;
    private @Nullable MeasuredHessian hessian;
    private boolean hessianIsCurrent;
    private double spentSinceHessian;

    BasinHopping(SearchState state) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        perturbation = new Perturbation(state);
        trial = new Proposal(new Batch(state.space()), "move");
        pool = new ElitePool(state.tuning());
    }

    @Override
    public String name() {
        return "hopping";
    }

    /** There are basins only where local solves converge. */
    @Override
    public boolean isReady() {
        return state.tuning().uses(Feature.BASIN_HOPPING)
                && !state.archive().localOptima().isEmpty()
                && state.overheadLimit().allowsLocalSolves();
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        adoptLeadingOptimum();
        if (pool.isEmpty() || idleHops > constants.patience() * state.space().dimension()) {
            pool.clear();
            return solve(state.randomPoint(), null);
        }
        if (!hessianIsCurrent
                && spentSinceHessian
                        > constants.solvesPerHessian() * state.local().costOfHessian()) {
            return measureHessian(pool.best());
        }
        idleHops++;
        return solve(perturbation.of(pool.pick().x()), pool.worst());
    }

    /** Only where a local solve found it. A hop from another search's point would take the credit for polishing it. */
    private void adoptLeadingOptimum() {
        EvaluatedPoint leading = state.lead().point();
        if (leading != null
                && !leading.equals(leadSeen)
                && state.archive().localOptima().contains(leading)) {
            offer(leading);
        }
        leadSeen = leading;
    }

    private Coroutine<EvaluatedPoint> solve(double[] x, @Nullable EvaluatedPoint toBeat) {
        return EvaluatedPoint.evaluate(x, trial)
                .then(start -> state.local().solve(start, toBeat, hessian))
                .counted((end, cost) -> {
                    spentSinceHessian += (double) cost;
                    offer(end);
                    return end;
                });
    }

    private void offer(EvaluatedPoint optimum) {
        if (pool.offer(optimum)) {
            idleHops = 0;
            hessianIsCurrent = false;
        }
    }

    private Coroutine<EvaluatedPoint> measureHessian(EvaluatedPoint optimum) {
        return state.local().hessianAt(optimum).map(measured -> {
            hessian = measured.orElse(null);
            hessianIsCurrent = true;
            spentSinceHessian = 0;
            return optimum;
        });
    }
}
