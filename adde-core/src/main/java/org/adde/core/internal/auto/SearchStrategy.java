package org.adde.core.internal.auto;

import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/** One way of spending evaluations. It works in short turns, so that the budget can go to whatever is gaining. */
interface SearchStrategy {

    /** Its name in the trace. */
    String name();

    /** Whether it has something to propose now. */
    boolean isReady();

    /** Whether it is ready, and is to go before all others now, free of charge. */
    default boolean isUrgent() {
        return false;
    }

    /** One turn, which returns the best point that it found. Called only right after {@link #isReady} said yes. */
    Coroutine<EvaluatedPoint> turn();

    /** Whether the last turn only went on from the incumbent, so that a gain says nothing for this strategy. */
    default boolean refined() {
        return false;
    }

    /** Whether its turns build on each other. If they do not, its lead is luck, and earns it no more of the budget. */
    default boolean learns() {
        return true;
    }

    /** Whether it knows that the search has not converged, however long there has been no gain. */
    default boolean isUnfinished() {
        return false;
    }

    /** Whether it now has a proof that no point beats this one. */
    default boolean provesOptimal(EvaluatedPoint best) {
        return false;
    }

    /** What each point of the last turn is charged: more than 1 if its outlook is poor. */
    default double price() {
        return 1;
    }
}
