package org.adde.numerics.internal.qp;

/**
 * Where a solve of a {@link QuadraticProgram} ended.
 *
 * @param x a point within the box
 * @param multipliers of each row: positive at its upper side, negative at its lower
 * @param positions of each variable, and then of each row
 */
@SuppressWarnings("ArrayRecordComponent") // Solutions are never compared.
public record QpSolution(Status status, double[] x, double[] multipliers, Position[] positions) {

    /** Why the method ended. */
    public enum Status {
        SOLVED,
        /** Rounding kept it from converging. Neither the point nor the multipliers are optimal. */
        ITERATION_LIMIT
    }

    /** Where a value lies in its range. Only a row can lie outside, and its multiplier is then the penalty. */
    public enum Position {
        BELOW,
        AT_LOWER,
        INSIDE,
        AT_UPPER,
        ABOVE;

        boolean isActive() {
            return this == AT_LOWER || this == AT_UPPER;
        }

        /** The multiplier of what is not active. */
        double force(double penalty) {
            return this == BELOW ? -penalty : this == ABOVE ? penalty : 0;
        }
    }

    public boolean isSolved() {
        return status == Status.SOLVED;
    }
}
