package org.adde.core;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.adde.api.Variable;
import org.adde.api.internal.presolve.Presolve;
import org.adde.api.search.Batch;
import org.adde.api.search.FeasibilityRules;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/** Where a run begins: at its start point, or at the best of the known points if that turns out to be better. */
final class Start {
    private final Frame frame;
    private final Batch known;
    private final Batch point;
    private boolean due = true;

    Start(Frame frame, Batch known) {
        this.frame = frame;
        this.known = known;
        point = new Batch(frame.space());
    }

    /** The point as a batch of one, which the first call has evaluated; empty if there is none. */
    Batch evaluatedBy(Consumer<Batch> evaluator) {
        if (due) {
            due = false;
            Batch candidates = candidates();
            if (candidates.size() > 0) {
                evaluator.accept(candidates);
                boolean second = candidates.size() > 1 && FeasibilityRules.compare(candidates, 1, candidates, 0) < 0;
                point.add(candidates, second ? 1 : 0);
            }
        }
        return point;
    }

    /** A model's presolve knows only the model's own start values, so it gets those of the run's point, if any. */
    static Presolve of(Presolve presolve, Batch point) {
        if (point.size() == 0) {
            return presolve;
        }
        List<Variable> variables = IntStream.range(0, presolve.variables().size())
                .mapToObj(j -> presolve.variables().get(j).startingAt(point.point(0)[j]))
                .toList();
        return new Presolve(variables, presolve.definitions(), presolve.completion());
    }

    Optional<Batch> known() {
        return Optional.of(known).filter(points -> points.size() > 0);
    }

    boolean isDue() {
        return due;
    }

    private Batch candidates() {
        Batch candidates = new Batch(frame.space());
        for (Variable variable : frame.variables()) {
            if (variable.start().isPresent()) {
                Arrays.setAll(candidates.add(), frame.space()::origin);
                break;
            }
        }
        if (known.size() > 0) {
            EvaluatedPoint best = EvaluatedPoint.bestOf(known);
            if (candidates.size() == 0 || !Arrays.equals(candidates.point(0), best.x())) {
                best.addTo(candidates);
            }
        }
        return candidates;
    }
}
