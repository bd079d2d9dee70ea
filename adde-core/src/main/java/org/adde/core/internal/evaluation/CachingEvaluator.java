package org.adde.core.internal.evaluation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.adde.api.search.Evaluator;
import org.adde.api.search.Work;

/** Has each point evaluated once, unless {@link Freshness} is wanted. A repeat gets the first outcome, and waits for it if that is still to come. */
public final class CachingEvaluator extends LookupEvaluator {
    private final Map<Point, Outcome> known = new HashMap<>();
    private final Map<Point, List<Integer>> awaited = new HashMap<>();

    public CachingEvaluator(Evaluator evaluator, int dimension, List<Outcome> earlier) {
        super(evaluator, dimension);
        earlier.forEach(outcome -> known.putIfAbsent(outcome.point(), outcome));
    }

    @Override
    protected boolean intercept(Work work, int i, Point point) {
        if (Freshness.isWanted(work)) {
            return false;
        }
        Outcome outcome = known.get(point);
        if (outcome != null) {
            outcome.report(work, i);
            return true;
        }
        List<Integer> waiting = awaited.computeIfAbsent(point, first -> new ArrayList<>());
        waiting.add(i);
        return waiting.size() > 1;
    }

    @Override
    protected void learn(Work work, int i, Outcome outcome) {
        if (Freshness.isWanted(work)) {
            outcome.report(work, i);
            return;
        }
        known.put(outcome.point(), outcome);
        for (int waiting : Objects.requireNonNull(awaited.remove(outcome.point()), "a point was reported twice")) {
            outcome.report(work, waiting);
        }
    }
}
