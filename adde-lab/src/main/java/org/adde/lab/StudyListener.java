package org.adde.lab;

import org.adde.lab.run.RunRow;

/** Hears how a study goes. The calls come one at a time, though not always on the same thread. */
@FunctionalInterface
public interface StudyListener {

    /**
     * A problem has this among its {@link org.adde.api.Problem#warnings}, or the folder makes an algorithm go on as a black
     * box. It comes before all other calls.
     */
    default void warned(String warning) {}

    /** So many runs had a row but no trace, and will be made again. It comes before {@link #started}, or not at all. */
    default void redoing(int runs) {}

    /** The folder is open, and {@code done} of the study's {@code total} runs are in it already. */
    default void started(int done, int total) {}

    /** One more run is on record. */
    void recorded(RunRow row);
}
