package org.adde.numerics.internal.derivatives;

import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/**
 * The tangent of every output at one point, in the numbering of the problem's own variables.
 *
 * @param x the point as the problem saw it, with its integers rounded unless they were relaxed
 */
@SuppressWarnings("ArrayRecordComponent") // Linearisations are never compared.
public record Linearisation(EvaluatedPoint at, double[] x, List<SparseVector> gradients) {
    private static final double NEARLY = 1e-5;

    /** Whether each constraint is missed by no more than a small share of its terms. */
    public boolean isNearlyFeasible(Space space) {
        return IntStream.range(0, space.constraintCount())
                .allMatch(k -> space.violation(k, at.outputs()[k + 1])
                        <= NEARLY * Math.max(1, gradients.get(k + 1).absoluteDot(x)));
    }

    /** The same slopes at another point, where they hold if all outputs are linear. */
    public Linearisation movedTo(EvaluatedPoint point) {
        return new Linearisation(point, point.x(), gradients);
    }

    /** What an output's tangent is at the origin. */
    public double constant(int output) {
        return at.outputs()[output] - gradients.get(output).dot(x);
    }
}
