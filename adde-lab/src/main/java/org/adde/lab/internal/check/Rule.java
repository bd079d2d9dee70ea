package org.adde.lab.internal.check;

import java.util.Locale;

/** The parts of the contracts. docs/plugins.md explains each. */
public enum Rule {
    DECLARED,
    COMPLETES,
    DETERMINISTIC,
    NO_SHARED_STATE,
    THREAD_SAFE,
    EVERY_VALUE_WRITTEN,
    TRUE_STRUCTURE,
    IN_RANGE,
    READ_ONLY,
    TOTAL_PREORDER,
    USES_SEARCH_RIGHTLY;

    public String key() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    BreachException broken(String detail) {
        return new BreachException(this, detail);
    }
}
