package org.adde.core.internal.auto;

import java.util.Objects;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.kinks.KinkTest;
import org.adde.numerics.internal.kinks.ProximalBundle;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;

/** Tests whether a new incumbent lies in a kink, where local solves stall, and goes on by a {@link ProximalBundle}. */
final class KinkDescent implements SearchStrategy {
    record Constants(
            // Each turn in a row that gains nothing raises the price by this factor.
            @Constant(value = 4, off = 1) double priceGrowth) {}

    /** The subproblem is dense, and a solve takes about as many of them as there are variables. */
    private static final int MAX_VARIABLES = 39;

    private final Constants constants;
    private final SearchState state;
    private final Runnable checkpoint;
    private final ScaledVariables reals;
    private long gainsSeen;
    private double price = 1;

    KinkDescent(SearchState state, Runnable checkpoint) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        this.checkpoint = checkpoint;
        reals = ScaledVariables.reals(state.space(), state.tuning());
    }

    @Override
    public String name() {
        return "bundle";
    }

    @Override
    public boolean isReady() {
        return state.tuning().uses(Feature.BUNDLE)
                && !state.regression().isActive()
                && reals.count() > 1
                && reals.count() <= MAX_VARIABLES
                && state.incumbent().isFeasible()
                && state.incumbent().gains() != gainsSeen;
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        EvaluatedPoint best = Objects.requireNonNull(state.incumbent().point());
        gainsSeen = state.incumbent().gains();
        return KinkTest.at(best, reals, state.space())
                .counted((kinked, cost) -> {
                    state.effort().discount(kinked ? 0 : cost);
                    return kinked;
                })
                .then(kinked -> kinked ? descend(best) : Coroutine.done(best))
                .map(end -> {
                    price = end.clearlyBeats(best) ? 1 : price * constants.priceGrowth();
                    return end;
                });
    }

    @Override
    public boolean refined() {
        return true;
    }

    @Override
    public double price() {
        return price;
    }

    private Coroutine<EvaluatedPoint> descend(EvaluatedPoint from) {
        return new ProximalBundle(from, reals, state.space(), state.random(), state.tuning(), checkpoint)
                .solve()
                .then(end ->
                        end.isFeasible() ? Coroutine.done(end) : state.local().solve(end, from));
    }
}
