package org.adde.core.internal.auto;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.approximation.FixAndPropagate;
import org.adde.numerics.internal.approximation.Tangents;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.linear.Propagation;
import org.adde.numerics.internal.local.LocalProblem.Aim;
import org.adde.numerics.internal.local.LocalSearch;
import org.jspecify.annotations.Nullable;

/** Solves for the real variables under an assignment of the integers, and remembers which have had their turn. */
final class Assignments {
    /** Past this many it forgets all and begins again. */
    private static final int MAX_REMEMBERED = 200_000;

    private static final long MIXER = 0x9E3779B97F4A7C15L;

    private final Space space;
    private final Tangents tangents;
    private final LocalSearch local;
    private final Effort effort;
    private final Rng random;
    private final Box bounds;
    private final int[] discrete;
    private final int[] integers;
    private final Proposal trial;
    private final Set<Long> hashes = new HashSet<>();
    private @Nullable EvaluatedPoint bestRough;

    Assignments(Space space, Tangents tangents, LocalSearch local, Effort effort, Rng random) {
        this.effort = effort;
        this.random = random;
        bounds = Box.of(space);
        this.space = space;
        this.tangents = tangents;
        this.local = local;
        discrete = IntStream.range(0, space.dimension())
                .filter(j -> space.isInteger(j) && space.upper(j) - space.lower(j) > 1)
                .toArray();
        integers = Arrays.stream(discrete).filter(j -> !space.isCategorical(j)).toArray();
        trial = new Proposal(new Batch(space), "move");
    }

    /** The integer variables that have an order and are not fixed, to read only. */
    int[] integers() {
        return integers;
    }

    void add(double[] x) {
        if (hashes.size() >= MAX_REMEMBERED) {
            hashes.clear();
        }
        hashes.add(hash(x));
    }

    boolean isNew(double[] x) {
        return !hashes.contains(hash(x));
    }

    /**
     * A point that differs from an origin in some integers, with more of them changed if the linear constraints ask for
     * that, as far as those are known; empty if that fails, or leads back to the origin.
     */
    Optional<double[]> repaired(double[] moved, double[] origin) {
        if (integers.length == 0 || implied(moved).isPresent()) {
            return Optional.of(moved);
        }
        Propagation propagation = tangents.propagation();
        Optional<double[]> repaired =
                FixAndPropagate.repair(moved, origin, integers, bounds.copy(), propagation, random);
        effort.addOperations(propagation.takeOperations());
        return repaired.filter(x -> hash(x) != hash(origin));
    }

    /** Solves roughly from a point. The reals that its integers switch off are held, since no solver gets them exactly to 0. */
    Coroutine<EvaluatedPoint> solve(double[] x, @Nullable EvaluatedPoint rival) {
        add(x);
        Held held = held(x);
        return EvaluatedPoint.evaluate(held.start(), trial)
                .then(start -> local.solveHolding(start, rival, held.variables(), Aim.ROUGH_OPTIMUM))
                .map(end -> {
                    bestRough = bestRough == null || end.beats(bestRough) ? end : bestRough;
                    return end;
                });
    }

    /** Whether a point is the best that {@link #solve} has given, and has not been polished. */
    boolean isRough(EvaluatedPoint point) {
        return point.equals(bestRough);
    }

    Coroutine<EvaluatedPoint> polish(EvaluatedPoint point) {
        bestRough = null;
        return local.solveHolding(point, null, held(point.x()).variables(), Aim.OPTIMUM);
    }

    /** Evaluates a vertex of a linear model, and moves it inside if rounding has left it just outside. */
    Coroutine<EvaluatedPoint> settle(double[] vertex) {
        add(vertex);
        Held held = held(vertex);
        return EvaluatedPoint.evaluate(held.start(), trial).then(start -> local.restore(start, held.variables()));
    }

    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    private record Held(double[] start, BitSet variables) {}

    private Held held(double[] x) {
        Held held = new Held(new double[x.length], new BitSet());
        space.admit(x, held.start());
        implied(x).ifPresent(box -> {
            for (int j = 0; j < x.length; j++) {
                if (!space.isInteger(j) && box.isFixed(j)) {
                    held.start()[j] = box.lower()[j];
                    held.variables().set(j);
                }
            }
        });
        return held;
    }

    private Optional<Box> implied(double[] x) {
        Box box = bounds.copy();
        for (int j : integers) {
            box.fix(j, Math.rint(x[j]));
        }
        boolean possible = tangents.propagation().narrow(box);
        effort.addOperations(tangents.propagation().takeOperations());
        return possible ? Optional.of(box) : Optional.empty();
    }

    private long hash(double[] x) {
        return Arrays.stream(discrete)
                .mapToLong(j -> Math.round(x[j]))
                .reduce(0, (hash, value) -> Long.rotateLeft((hash + value + 1) * MIXER, Integer.SIZE));
    }
}
