package org.adde.numerics.internal.steps;

/**
 * The link function of an additive model of one output. Changes a and b by two variables alone make the change
 * {@code a + b + interaction * a * b} together. That is exact for a sum, and for a product such as a volume, whose
 * logarithm is then what adds up.
 */
record Link(double interaction) {
    static final Link IDENTITY = new Link(0);

    /** A product that has fallen below this share of its value at the centre is as good as 0. */
    private static final double MIN_FACTOR = 1e-4;

    private static final double ROUNDING = 1e-9;
    private static final int NEWTON_STEPS = 60;

    /** How an output changed when each variable was moved alone, and when all were together. */
    @SuppressWarnings("ArrayRecordComponent") // Moves are never compared.
    record Move(double[] alone, double together) {}

    /** The link that explains one move, if it also explains a second far better than a sum does. */
    static Link fitted(Move first, Move second) {
        double additiveError = Math.abs(IDENTITY.error(second));
        if (!(additiveError > ROUNDING * Math.abs(second.together()))) {
            return IDENTITY;
        }
        Link link = IDENTITY;
        for (int step = 0; step < NEWTON_STEPS; step++) {
            link = link.newtonStep(first);
        }
        return Math.abs(link.error(second)) < additiveError / 4 ? link : IDENTITY;
    }

    /** A change of the output, in the terms in which changes add up. */
    double of(double change) {
        return interaction == 0
                ? change
                : StrictMath.log1p(Math.max(MIN_FACTOR - 1, interaction * change)) / interaction;
    }

    /** The same for a change that is allowed at most, or at least. A product does not reach what lies past 0. */
    double ofLimit(double change) {
        return interaction * change <= -1 ? Math.copySign(Double.POSITIVE_INFINITY, change) : of(change);
    }

    private double error(Move move) {
        double sum = 0;
        for (double change : move.alone()) {
            sum += change + interaction * sum * change;
        }
        return sum - move.together();
    }

    private Link newtonStep(Move move) {
        double sum = 0;
        double derivative = 0;
        for (double change : move.alone()) {
            derivative += (sum + interaction * derivative) * change;
            sum += change + interaction * sum * change;
        }
        return new Link(interaction - (sum - move.together()) / derivative);
    }
}
