package org.adde.core.internal.auto;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Lattice;
import org.jspecify.annotations.Nullable;

/**
 * Where the variables are all bounded integers, remembers the values of the points that were evaluated, so that none is
 * paid for twice and the search can tell when it has seen them all. In any other space it does nothing.
 */
final class VisitedPoints {
    /** Past this many numbers it forgets all and begins again, so a space that needs more is never exhausted. */
    private static final double MAX_VALUES = 8e6;

    /** What the map and the arrays add to each point, in the room of a number. */
    private static final int OVERHEAD = 16;

    private final Space space;
    private final @Nullable Lattice lattice;
    private final double capacity;
    private final Map<Long, double[]> outputs = new HashMap<>();
    private final Batch unvisited;
    private final double[] admitted;
    private long repeats;

    VisitedPoints(Space space) {
        this.space = space;
        lattice = Lattice.of(space);
        capacity = MAX_VALUES / (space.constraintCount() + OVERHEAD);
        unvisited = new Batch(space);
        admitted = new double[space.dimension()];
    }

    /** The points of a batch that are still to be evaluated, each once. It may be the batch itself. */
    Batch unvisitedOf(Batch batch) {
        if (lattice == null) {
            return batch;
        }
        if (outputs.size() > capacity) {
            outputs.clear();
        }
        unvisited.clear();
        Set<Long> taken = new HashSet<>();
        for (int i = 0; i < batch.size(); i++) {
            long index = index(lattice, batch, i);
            if (!outputs.containsKey(index) && taken.add(index)) {
                unvisited.add(batch, i);
            }
        }
        repeats += batch.size() - unvisited.size();
        return unvisited;
    }

    void add(Batch evaluated) {
        for (int i = 0; lattice != null && i < evaluated.size(); i++) {
            outputs.put(index(lattice, evaluated, i), new EvaluatedPoint(evaluated, i).outputs());
        }
    }

    /** Gives a batch its values, once those of {@link #unvisitedOf} it have been added. */
    void recall(Batch batch) {
        for (int i = 0; lattice != null && i < batch.size(); i++) {
            EvaluatedPoint.score(batch, i, Objects.requireNonNull(outputs.get(index(lattice, batch, i))));
        }
    }

    boolean isEverything() {
        return lattice != null && outputs.size() == lattice.size();
    }

    /** Whether more proposals have been repeats than there are points left, all of which could be remembered. */
    boolean isSaturated() {
        return lattice != null && lattice.size() <= capacity && repeats > lattice.size() - outputs.size();
    }

    /** Adds the unvisited points to a batch, in order from a point's number on, and returns the number to go on from. */
    long addUnvisited(Batch batch, long from, int most) {
        long index = from;
        for (; lattice != null && index < lattice.size() && batch.size() < most; index++) {
            if (!outputs.containsKey(index)) {
                lattice.point(index, batch.add());
            }
        }
        return index;
    }

    private long index(Lattice numbering, Batch batch, int i) {
        space.admit(batch.point(i), admitted);
        return numbering.index(admitted);
    }
}
