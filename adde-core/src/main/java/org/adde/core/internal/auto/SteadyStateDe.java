package org.adde.core.internal.auto;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;

/**
 * Differential evolution for problems of integers alone, in a steady state (Whitley, 1989): a child takes the place of the
 * worst member. No two members have the same value, so that a wide plateau cannot crowd out a narrow optimum. Many moves
 * add the whole difference of two members, which keeps what both keep, such as a sum or a remainder.
 */
final class SteadyStateDe implements SearchStrategy {
    record Constants(
            // The number of members.
            @Constant(60) double size,
            // The probability that a move is a difference of two members, and not a perturbation.
            @Constant(value = 0.8, off = 1) double differential,
            // The probability that it is then the whole difference, and not a random part of it.
            @Constant(value = 0.5, off = 0) double wholeDifference,
            // It begins again after this many moves for each member that changed nothing in the better half.
            @Constant(value = 50, off = Constant.NO_LIMIT) double patience) {}

    /** The children of one turn, which several workers can share. */
    private static final int BROOD = 16;

    private final Constants constants;
    private final Space space;
    private final Rng random;
    private final Perturbation perturbation;
    private final boolean useful;
    private final Batch children;
    private final List<EvaluatedPoint> members = new ArrayList<>();
    private int samples;
    private int idleMoves;

    SteadyStateDe(SearchState state) {
        constants = state.tuning().constants(Constants.class);
        space = state.space();
        random = state.random();
        perturbation = new Perturbation(state);
        useful = state.tuning().uses(Feature.STEADY_STATE) && state.isAllInteger();
        children = new Batch(space);
    }

    @Override
    public String name() {
        return "steady-state";
    }

    @Override
    public boolean isReady() {
        return useful;
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        if (idleMoves > constants.patience() * constants.size()) {
            members.clear();
            samples = 0;
            idleMoves = 0;
        }
        boolean sampling = samples < constants.size() || members.isEmpty();
        children.clear();
        for (int child = 0; child < BROOD; child++) {
            if (sampling) {
                space.sample(children.add(), random);
                samples++;
            } else {
                space.admit(breed(), children.add());
            }
        }
        return Coroutine.evaluate(new Proposal(children, sampling ? "sample" : "move"))
                .map(this::select);
    }

    private double[] breed() {
        if (!random.flip(constants.differential())) {
            return perturbation.of(anyMember());
        }
        double[] x = anyMember().clone();
        double[] from = anyMember();
        double[] to = anyMember();
        double share = random.flip(constants.wholeDifference()) ? 1 : random.nextDouble();
        for (int j = 0; j < x.length; j++) {
            if (space.isCategorical(j)) {
                x[j] = Math.rint(to[j]) != Math.rint(from[j]) && random.flip(share) ? to[j] : x[j];
                continue;
            }
            double moved = Math.rint(x[j]) + share * (Math.rint(to[j]) - Math.rint(from[j]));
            x[j] = Math.max(space.lower(j), Math.min(space.upper(j), moved));
        }
        return x;
    }

    private double[] anyMember() {
        return members.get(random.nextInt(members.size())).x();
    }

    private EvaluatedPoint select(Batch evaluated) {
        for (int i = 0; i < evaluated.size(); i++) {
            idleMoves++;
            if (!evaluated.isFailed(i)) {
                admit(new EvaluatedPoint(evaluated, i));
            }
        }
        return EvaluatedPoint.bestOf(evaluated);
    }

    /** A child takes the place of its equal, so that the population drifts across a plateau. */
    private void admit(EvaluatedPoint child) {
        int equal = Collections.binarySearch(members, child, EvaluatedPoint.BEST_FIRST);
        if (equal >= 0) {
            members.set(equal, child);
            return;
        }
        int rank = -equal - 1;
        members.add(rank, child);
        idleMoves = 2 * rank < constants.size() ? 0 : idleMoves;
        if (members.size() > constants.size()) {
            members.remove(members.size() - 1);
        }
    }
}
