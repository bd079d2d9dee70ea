package org.adde.core.internal.auto;

import java.util.Objects;
import java.util.stream.IntStream;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Feature;

/**
 * A coordinate search on the integer variables, with a step that doubles while it gains (Liuzzi, Lucidi and Rinaldi,
 * 2012). The real variables are solved again for each move. It goes round after each gain until a round gains nothing.
 */
final class IntegerNeighbourhood implements SearchStrategy {
    private final SearchState state;
    private final Incumbent incumbent;
    private final int[] integers;
    private long gainsSeen;
    private int untriedMoves;
    private int move;
    private double step;

    IntegerNeighbourhood(SearchState state) {
        this.state = state;
        incumbent = state.incumbent();
        boolean enabled = state.tuning().uses(Feature.INTEGER_NEIGHBOURHOOD);
        integers = IntStream.range(0, state.space().dimension())
                .filter(j ->
                        enabled && state.space().isInteger(j) && !state.space().isCategorical(j))
                .toArray();
    }

    @Override
    public String name() {
        return "neighbourhood";
    }

    /** Passes over the moves that would leave the box. */
    @Override
    public boolean isReady() {
        if (incumbent.gains() != gainsSeen) {
            gainsSeen = incumbent.gains();
            untriedMoves = 2 * integers.length;
        }
        while (!canStep() && untriedMoves > 0) {
            untriedMoves--;
            move = (move + 1) % (2 * integers.length);
            step = move % 2 == 0 ? 1 : -1;
        }
        return canStep();
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        EvaluatedPoint best = Objects.requireNonNull(incumbent.point());
        return state.assignments()
                .repaired(moved(best), best.x())
                .map(x -> state.assignments().solve(x, best))
                .orElse(Coroutine.done(best))
                .map(end -> {
                    step = end.clearlyBeats(best) ? 2 * step : 0;
                    return end;
                });
    }

    @Override
    public boolean refined() {
        return true;
    }

    private boolean canStep() {
        EvaluatedPoint best = incumbent.point();
        return step != 0 && best != null && state.space().contains(variable(), destination(best));
    }

    private double[] moved(EvaluatedPoint from) {
        double[] x = from.x().clone();
        x[variable()] = destination(from);
        return x;
    }

    private int variable() {
        return integers[move / 2];
    }

    private double destination(EvaluatedPoint from) {
        return Math.rint(from.x()[variable()]) + step;
    }
}
