package org.adde.core.internal.journal;

import java.util.List;

/** Follows a run through its legs. A leg gives way to the next exactly where it once ended the run. */
public final class Legs {
    private final List<Leg> legs;
    private int current;

    public Legs(List<Leg> legs) {
        this.legs = List.copyOf(legs);
    }

    public long budget() {
        return legs.get(current).budget();
    }

    public boolean mayConverge() {
        return legs.get(current).mayConverge();
    }

    /** Moves on to the leg that holds this evaluation. */
    public void reach(long number) {
        while (hasNext() && legs.get(current + 1).from() <= number) {
            current++;
        }
    }

    /** Ends the legs that end when the algorithm has converged, and tells whether the last was among them. */
    public boolean converge() {
        while (legs.get(current).mayConverge() && hasNext()) {
            current++;
        }
        return legs.get(current).mayConverge();
    }

    private boolean hasNext() {
        return current + 1 < legs.size();
    }
}
