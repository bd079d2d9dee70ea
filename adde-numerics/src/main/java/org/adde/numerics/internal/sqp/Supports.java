package org.adde.numerics.internal.sqp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adde.numerics.internal.derivatives.Jacobian;
import org.adde.numerics.internal.qp.Hessian;

/** The variables that each output has been seen to depend on during one solve. */
final class Supports {
    private final int[] all;
    private final boolean full;
    private int[][] supports = new int[0][];

    /** Full supports hold every variable, whatever the Jacobians show. */
    Supports(int variables, boolean full) {
        all = IntStream.range(0, variables).toArray();
        this.full = full;
    }

    /** Takes in one more Jacobian, and returns each output's variables in rising order. */
    int[][] widenedBy(Jacobian jacobian) {
        if (supports.length == 0) {
            supports = new int[jacobian.at().outputs().length][];
            Arrays.fill(supports, full ? all : new int[0]);
        }
        for (int output = 0; output < supports.length; output++) {
            supports[output] = jacobian.widened(supports[output], output);
            // The objective carries the initial Hessian of the wide outputs.
            if (supports[output].length > Hessian.MAX_NARROW) {
                supports[0] = all;
            }
        }
        return supports;
    }
}
