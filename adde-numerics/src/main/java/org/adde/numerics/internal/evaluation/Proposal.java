package org.adde.numerics.internal.evaluation;

import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.jspecify.annotations.Nullable;

/**
 * Points that a method wants evaluated, or one at which it wants the problem's own derivatives.
 *
 * @param batch the points; whoever drives the method writes their values into it
 * @param method what proposed them, for the trace
 * @param radius the trust region's radius, or NaN if the method has none
 * @param relaxed whether the integer variables are to stay as they are, and not be rounded
 * @param gradients receives the derivatives, if those are wanted; the batch's one point then has its values already
 * @param movable what the driver may change in the points, to make them meet the constraints that are formulas
 * @param base the point around which these are the probes of a difference, if they are
 */
@SuppressWarnings("ArrayRecordComponent") // Proposals are never compared.
public record Proposal(
        Batch batch,
        String method,
        double radius,
        boolean relaxed,
        double @Nullable [][] gradients,
        Movable movable,
        @Nullable EvaluatedPoint base) {

    private static final String REPEAT = "repeat";

    /** Which variables of a point may be moved. */
    public enum Movable {
        NOTHING,
        REALS,
        ANYTHING
    }

    /** Trial points, for which near ones will do. */
    public Proposal(Batch batch, String method) {
        this(batch, method, Double.NaN, false, null, Movable.ANYTHING, null);
    }

    /** A step in a trust region. */
    public Proposal(Batch batch, String method, double radius) {
        this(batch, method, radius, false, null, Movable.REALS, null);
    }

    /** Points that are of use only where they are. */
    public static Proposal exactly(Batch batch, String method) {
        return new Proposal(batch, method, Double.NaN, false, null, Movable.NOTHING, null);
    }

    /** A point that is to be evaluated once more, whatever is remembered of it, to see whether its values differ. */
    public static Proposal repeat(EvaluatedPoint point, Space space) {
        Batch batch = new Batch(space);
        point.addTo(batch);
        return exactly(batch, REPEAT);
    }

    public boolean isRepeat() {
        return method.equals(REPEAT);
    }

    public static Proposal stencil(Batch probes, String method, EvaluatedPoint base) {
        return new Proposal(probes, method, Double.NaN, false, null, Movable.NOTHING, base);
    }

    public static Proposal derivatives(Batch point, double[][] gradients) {
        return new Proposal(point, "derivatives", Double.NaN, false, gradients, Movable.NOTHING, null);
    }

    Proposal withoutRounding() {
        return new Proposal(batch, method, radius, true, gradients, movable, base);
    }
}
