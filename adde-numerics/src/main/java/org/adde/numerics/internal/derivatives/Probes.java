package org.adde.numerics.internal.derivatives;

import static org.adde.numerics.internal.algebra.Vectors.clamp;

import java.util.function.IntToDoubleFunction;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;

/** The points of a finite difference around one point. They stay within the bounds, and go out as one batch. */
final class Probes {
    /** A step of fewer units in the last place would be mostly rounding. */
    private static final int MIN_ULPS = 1024;

    private final EvaluatedPoint at;
    private final ScaledVariables variables;
    private final Batch batch;

    Probes(Space space, EvaluatedPoint at, ScaledVariables variables) {
        this.at = at;
        this.variables = variables;
        batch = new Batch(space);
    }

    /** A step of about this length in variable {@code i}: upward if there is room, and one that adds up exactly. */
    double step(int i, double length) {
        double x = variables.position(i, at);
        double wanted = Math.max(length, MIN_ULPS * Math.ulp(x));
        wanted = variables.isInteger(i) ? Math.ceil(wanted) : wanted;
        double above = variables.upper(i) - x;
        double below = x - variables.lower(i);
        double step = wanted <= above || above >= below ? Math.min(wanted, above) : -Math.min(wanted, below);
        return (x + step) - x;
    }

    /** Adds a probe at the point itself, for {@link #shift} to move. */
    Probes add() {
        double[] x = batch.add();
        System.arraycopy(at.x(), 0, x, 0, x.length);
        for (int i = 0; i < variables.count(); i++) {
            x[variables.index(i)] = variables.position(i, at);
        }
        return this;
    }

    /** Adds so many probes on a line, each at a multiple of the direction that its number gives. */
    Probes along(double[] direction, int count, IntToDoubleFunction multiples) {
        for (int probe = 0; probe < count; probe++) {
            add();
            for (int i = 0; i < direction.length; i++) {
                shift(i, multiples.applyAsDouble(probe) * direction[i]);
            }
        }
        return this;
    }

    /** Moves the latest probe in variable {@code i}. */
    void shift(int i, double step) {
        double[] x = batch.point(batch.size() - 1);
        int j = variables.index(i);
        x[j] = clamp(x[j] + step, variables.lower(i), variables.upper(i));
    }

    Coroutine<Batch> evaluate(String method) {
        return Coroutine.evaluate(Proposal.stencil(batch, method, at));
    }
}
