package org.adde.core.internal.run;

import org.adde.api.search.Batch;
import org.adde.api.search.Search;

/** What our own algorithms may ask of a run beyond {@link Search}. A search that wraps a run need offer none of it. */
public interface RunControl {

    static RunControl of(Search search) {
        return search instanceof RunControl control ? control : new RunControl() {};
    }

    /** Promises that every point of this batch is finite and within the box whenever it is evaluated, to spare a test. */
    default void trust(Batch batch) {}

    /** Ends the run as {@link Search#evaluate} would, if the time is up or it has been interrupted. */
    default void checkLimits() {}

    /** Says that every point of the space has been evaluated. The algorithm is to return. */
    default void exhausted() {}

    /** Whether the problem says that an evaluation costs far more than the algorithm's own work. */
    default boolean isExpensive() {
        return false;
    }

    /** Adds a warning to the result. */
    default void warn(String warning) {}

    /** Says for the trace what proposed the next batch, and in a trust region of which radius, or NaN. */
    default void describeNextBatch(String strategy, String method, double radius) {}
}
