package org.adde.core;

/**
 * Hears how a run goes. The calls of one run come one at a time and in order, though not always on the same thread.
 * Objectives have their own sign. An exception from a listener ends the run.
 */
public interface Listener {

    /** The run is about to make its first evaluation. */
    default void started(Running run) {}

    /**
     * An evaluation has counted. Numbers start at 1, and a failed evaluation has an infinite violation. A call for the
     * problem's derivatives counts too, and repeats the values of its point. Where integer variables are at fractions,
     * their distances from whole numbers are added to the violation, so such a point is never feasible.
     */
    default void evaluated(long number, double objective, double violation) {}

    /** The evaluation just reported is the best so far. */
    default void improved(long number, double objective, double violation) {}

    /**
     * A generation is complete. Under {@code auto} there is none until evolution begins, which a short run may never
     * reach, so watch {@link #improved} for progress.
     */
    default void generation(Generation generation) {}
}
