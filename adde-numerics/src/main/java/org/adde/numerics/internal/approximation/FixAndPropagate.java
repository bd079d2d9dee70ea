package org.adde.numerics.internal.approximation;

import java.util.Optional;
import org.adde.api.search.Rng;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.linear.Propagation;

/**
 * Repairs a move of some integers that breaks a linear constraint (Achterberg, 2007): fixes those that were
 * moved and then the others, each as near to its value as the constraints still allow. Where one of several things is
 * chosen, that turns a single change into an exchange.
 */
public final class FixAndPropagate {
    private FixAndPropagate() {}

    /** The repaired point, with the reals as they were; empty if the fixings led to a dead end. */
    public static Optional<double[]> repair(
            double[] moved, double[] origin, int[] integers, Box box, Propagation propagation, Rng random) {
        double[] x = moved.clone();
        int[] order = order(moved, origin, integers, random);
        for (int j : order) {
            boolean decided = box.isFixed(j);
            x[j] = box.clamp(j, Math.rint(x[j]));
            box.fix(j, x[j]);
            if (!decided && !propagation.narrow(box, j)) {
                return Optional.empty();
            }
        }
        return Optional.of(x);
    }

    /** At random, with the moved ones first. */
    private static int[] order(double[] moved, double[] origin, int[] integers, Rng random) {
        int[] order = integers.clone();
        for (int place = order.length - 1; place > 0; place--) {
            swap(order, place, random.nextInt(place + 1));
        }
        for (int place = 0, first = 0; place < order.length; place++) {
            if (Math.rint(moved[order[place]]) != Math.rint(origin[order[place]])) {
                swap(order, place, first++);
            }
        }
        return order;
    }

    private static void swap(int[] order, int a, int b) {
        int kept = order[a];
        order[a] = order[b];
        order[b] = kept;
    }
}
