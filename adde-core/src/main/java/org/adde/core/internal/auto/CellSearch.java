package org.adde.core.internal.auto;

import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.adde.api.search.Batch;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.steps.Cell;
import org.adde.numerics.internal.steps.ObliqueEdges;
import org.adde.numerics.internal.steps.SeparableModel;
import org.adde.numerics.internal.steps.Survey;
import org.adde.numerics.internal.tuning.Constant;
import org.jspecify.annotations.Nullable;

/**
 * For outputs that jump as a real variable moves. The edges of the steps cut the box into cells, within which the
 * function is smooth. A turn makes a {@link SeparableModel} of the cells around a centre, and solves the most promising
 * ones with their edges as bounds. It begins at each new incumbent. Where that gains nothing it widens the model, and
 * then walks on through the cells that promised most, since variables that act together mislead a model from afar.
 */
final class CellSearch implements SearchStrategy {
    record Constants(
            // A model spans this many steps to each side at first, and twice as many each time it finds nothing.
            @Constant(value = 2, off = 1) double firstSteps,
            // But no more than this.
            @Constant(value = 16, off = 2) double maxSteps,
            // So many cells are tried for each of those steps.
            @Constant(value = 2, off = 0.5) double cellsPerStep,
            // Each model since the last gain that has found nothing adds this to the price.
            @Constant(value = 1, off = 0) double pricePerFailure,
            // Each model of the run that has met an oblique edge adds this.
            @Constant(value = 2, off = 0) double pricePerObliqueTurn) {}

    private final Constants constants;
    private final SearchState state;
    private final Survey survey;
    private final Proposal trial;
    private final Set<Cell> tried = new HashSet<>();
    private long gainsSeen;
    private int failures;
    private int obliqueTurns;
    private int steps;
    private @Nullable EvaluatedPoint centre;
    private @Nullable EvaluatedPoint firstTry;

    CellSearch(SearchState state, Survey survey) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        this.survey = survey;
        trial = new Proposal(new Batch(state.space()), "move");
    }

    @Override
    public String name() {
        return "cells";
    }

    @Override
    public boolean isReady() {
        return survey.hasSeenJump() && (centre != null || state.incumbent().gains() != gainsSeen);
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        EvaluatedPoint best = Objects.requireNonNull(state.incumbent().point());
        if (state.incumbent().gains() != gainsSeen) {
            gainsSeen = state.incumbent().gains();
            failures = 0;
            steps = best.equals(centre) ? steps : (int) constants.firstSteps();
            centre = best;
        }
        EvaluatedPoint from = Objects.requireNonNull(centre);
        firstTry = null;
        return survey.around(from, steps)
                .then(model -> improve(model).map(end -> {
                    if (end.clearlyBeats(from)) {
                        centre = end;
                    } else {
                        failures++;
                        boolean widens =
                                !best.clearlyBeats(from) && !model.spansAllSteps() && steps < constants.maxSteps();
                        centre = widens ? from : firstTry;
                        steps = widens ? 2 * steps : (int) constants.firstSteps();
                    }
                    return end;
                }));
    }

    /** Among oblique edges the model is a poor guide, and its gains are those of a polish. */
    @Override
    public boolean refined() {
        return obliqueTurns > 0;
    }

    @Override
    public double price() {
        return 1 + constants.pricePerFailure() * failures + constants.pricePerObliqueTurn() * obliqueTurns;
    }

    private Coroutine<EvaluatedPoint> improve(SeparableModel model) {
        return tryCells(model, model.bestNode(), constants.cellsPerStep() * steps, false)
                .then(end -> alongObliqueEdges(model, end));
    }

    private Coroutine<EvaluatedPoint> tryCells(SeparableModel model, EvaluatedPoint best, double left, boolean strict) {
        Optional<Cell> next = left > 0 ? model.bestCell(tried, strict) : Optional.empty();
        if (next.isEmpty()) {
            return Coroutine.done(best);
        }
        tried.add(next.get());
        return solve(next.get(), best).then(end -> {
            firstTry = firstTry != null || end.isFailed() ? firstTry : end;
            // Many cells may miss an inequality by the last bit, which only a strict choice avoids.
            return end.clearlyBeats(best)
                    ? Coroutine.done(end)
                    : tryCells(model, end.beats(best) ? end : best, left - 1, !strict && !end.isFeasible());
        });
    }

    private Coroutine<EvaluatedPoint> alongObliqueEdges(SeparableModel model, EvaluatedPoint best) {
        return survey.obliqueEdges(model).then(found -> {
            if (found.isEmpty()) {
                return Coroutine.done(best);
            }
            obliqueTurns++;
            ObliqueEdges edges = found.get();
            return edges.along(solve(edges.cell(), null))
                    .then(end -> EvaluatedPoint.evaluate(edges.project(end.x().clone()), trial))
                    .map(end -> end.beats(best) ? end : best);
        });
    }

    private Coroutine<EvaluatedPoint> solve(Cell cell, @Nullable EvaluatedPoint toBeat) {
        return EvaluatedPoint.evaluate(cell.start(), trial)
                .then(start -> state.local().solveWithin(start, toBeat, cell.lower(), cell.upper()));
    }
}
