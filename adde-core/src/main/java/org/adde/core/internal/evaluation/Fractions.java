package org.adde.core.internal.evaluation;

import org.adde.api.search.Space;

/** Points whose integer variables need not be whole, as a relaxation has them. */
public final class Fractions {
    private Fractions() {}

    /** As {@link Space#admit}, but without rounding. */
    public static void admit(Space space, double[] proposal, double[] x) {
        space.admit(proposal, x);
        for (int j = 0; j < x.length; j++) {
            if (space.isInteger(j)
                    && proposal[j] > Math.ceil(space.lower(j))
                    && proposal[j] < Math.floor(space.upper(j))) {
                x[j] = proposal[j] + 0.0; // Adding zero turns -0.0 into 0.0.
            }
        }
    }

    /** How far the integer variables are from whole numbers, summed. It counts as violation. */
    public static double of(Space space, double[] x) {
        double sum = 0;
        for (int j = 0; j < x.length; j++) {
            sum += space.isInteger(j) ? Math.abs(x[j] - Math.rint(x[j])) : 0;
        }
        return sum;
    }
}
