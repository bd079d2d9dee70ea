package org.adde.numerics.internal.approximation;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.linear.Box;

/**
 * The pairs of variables of which one changes the other's slope in a nonconvex output: the graph of its Hessian. With a
 * vertex cover of that graph fixed, a product is exactly linear in what is left (Berthold and Gleixner, 2014).
 */
public final class Interactions {
    /** A real variable is moved by this share of its size. */
    private static final double SHIFT = 0.1;

    private final Space space;
    private final Tangents tangents;
    private final Function<EvaluatedPoint, Coroutine<Linearisation>> linearise;
    private final Linearisation base;
    private final BitSet curved;
    private final BitSet[] neighbours;
    private final Proposal probe;

    private Interactions(
            Space space,
            Tangents tangents,
            Function<EvaluatedPoint, Coroutine<Linearisation>> linearise,
            Linearisation base) {
        this.space = space;
        this.tangents = tangents;
        this.linearise = linearise;
        this.base = base;
        curved = tangents.nonconvexVariables();
        neighbours = new BitSet[space.dimension()];
        Arrays.setAll(neighbours, j -> new BitSet());
        probe = Proposal.exactly(new Batch(space), "differences");
    }

    /** Takes one more linearisation for each variable in which a nonconvex output is curved. */
    public static Coroutine<Interactions> measure(
            Space space,
            Tangents tangents,
            Function<EvaluatedPoint, Coroutine<Linearisation>> linearise,
            Linearisation base) {
        Interactions interactions = new Interactions(space, tangents, linearise, base);
        return interactions.measureFrom(interactions.curved.nextSetBit(0));
    }

    /** A random cover to which no variable belongs without need. */
    public BitSet cover(Rng random) {
        int[] order = curved.stream().toArray();
        BitSet cover = new BitSet();
        for (int left = order.length; left > 0; left--) {
            int place = random.nextInt(left);
            int j = order[place];
            order[place] = order[left - 1];
            if (!cover.get(j)) {
                cover.or(neighbours[j]);
            }
        }
        return cover;
    }

    /** Whether any two variables interact. */
    public boolean exist() {
        return Arrays.stream(neighbours).anyMatch(others -> !others.isEmpty());
    }

    private Coroutine<Interactions> measureFrom(int j) {
        if (j < 0) {
            return Coroutine.done(this);
        }
        Box box = Box.of(space);
        double[] x = base.x().clone();
        double step = space.isInteger(j) ? 1 : SHIFT * Math.max(1, Math.abs(x[j]));
        x[j] = box.clamp(j, box.upper()[j] - x[j] >= x[j] - box.lower()[j] ? x[j] + step : x[j] - step);
        return EvaluatedPoint.evaluate(x, probe)
                .then(shifted -> shifted.isFailed() ? Coroutine.done(base) : linearise.apply(shifted))
                .then(shifted -> {
                    connect(j, shifted, base);
                    connect(j, base, shifted);
                    return measureFrom(curved.nextSetBit(j + 1));
                });
    }

    private void connect(int j, Linearisation one, Linearisation other) {
        for (int output = 0; output < one.gradients().size(); output++) {
            SparseVector slopes = one.gradients().get(output);
            for (int p = 0; p < slopes.size() && tangents.isNonconvex(output); p++) {
                int i = slopes.indices()[p];
                if (i != j
                        && Tangents.differ(
                                slopes.values()[p],
                                other.gradients().get(output).get(i))) {
                    neighbours[i].set(j);
                    neighbours[j].set(i);
                }
            }
        }
    }
}
