package org.adde.numerics.internal.evaluation;

import org.adde.api.search.Batch;
import org.jspecify.annotations.Nullable;

/**
 * Points that a method wants evaluated, or one at which it wants the problem's own derivatives.
 *
 * @param batch the points; whoever drives the method writes their values into it
 * @param method what proposed them, for the trace
 * @param radius the trust region's radius, or NaN if the method has none
 * @param relaxed whether the integer variables are to stay as they are, and not be rounded
 * @param gradients receives the derivatives, if those are wanted; the batch's one point then has its values already
 */
@SuppressWarnings("ArrayRecordComponent") // Proposals are never compared.
public record Proposal(Batch batch, String method, double radius, boolean relaxed, double @Nullable [][] gradients) {
    public Proposal(Batch batch, String method) {
        this(batch, method, Double.NaN);
    }

    public Proposal(Batch batch, String method, double radius) {
        this(batch, method, radius, false, null);
    }

    public static Proposal derivatives(Batch point, double[][] gradients) {
        return new Proposal(point, "derivatives", Double.NaN, false, gradients);
    }

    Proposal withoutRounding() {
        return new Proposal(batch, method, radius, true, gradients);
    }
}
