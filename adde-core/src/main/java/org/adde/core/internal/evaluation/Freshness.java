package org.adde.core.internal.evaluation;

import org.adde.api.search.Work;

/** What a {@link Work} also implements if its function may be random, so that no remembered value will do. */
public interface Freshness {

    static boolean isWanted(Work work) {
        return work instanceof Freshness freshness && freshness.wantsFreshValues();
    }

    /** It stays the same throughout a batch. */
    boolean wantsFreshValues();
}
