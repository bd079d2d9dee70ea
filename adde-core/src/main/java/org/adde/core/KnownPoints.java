package org.adde.core;

import java.util.List;
import java.util.function.Consumer;
import org.adde.api.Goal;
import org.adde.api.Variable;
import org.adde.api.internal.coordinates.Coordinates;
import org.adde.api.search.Batch;
import org.adde.core.internal.evaluation.Outcome;

/** Brings the caller's earlier evaluations into the box that a run searches. */
final class KnownPoints {
    /** Rounding may have put a value this far from one that its variable takes, as a share of its size. */
    private static final double ROUNDING = 1e-3;

    private KnownPoints() {}

    /** Those that have values, with the formulas computed anew. A warning counts those that lie outside the box. */
    static Batch of(List<Outcome> known, Frame frame, Formulas formulas, Goal goal, Consumer<String> warnings) {
        Batch kept = new Batch(frame.space());
        Batch one = new Batch(frame.space());
        double[] x = one.add();
        int outside = 0;
        for (Outcome outcome : known) {
            boolean inside = admit(outcome.point().values(), frame.variables(), x);
            System.arraycopy(outcome.constraints(), 0, one.constraints(0), 0, outcome.constraints().length);
            if (inside) {
                formulas.compute(x, one.constraints(0));
                frame.coordinates().encode(x);
                one.score(0, goal == Goal.SATISFY ? 0 : goal.minimized(outcome.objective()));
            }
            if (inside && !one.isFailed(0)) {
                kept.add(one, 0);
            }
            outside += inside ? 0 : 1;
        }
        if (outside > 0) {
            warnings.accept("left out " + Plurals.count(outside, "known point") + " of " + known.size()
                    + ", at values that the variables do not take");
        }
        return kept;
    }

    private static boolean admit(double[] given, List<Variable> variables, double[] x) {
        for (int j = 0; j < x.length; j++) {
            x[j] = Coordinates.nearest(variables.get(j), given[j]);
            if (!Double.isFinite(given[j]) || Math.abs(x[j] - given[j]) > ROUNDING * Math.abs(x[j])) {
                return false;
            }
        }
        return true;
    }
}
