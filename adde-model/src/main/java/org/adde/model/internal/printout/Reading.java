package org.adde.model.internal.printout;

import org.jspecify.annotations.Nullable;

/**
 * What was found for one output.
 *
 * @param excerpt the line that it comes from, or nothing
 * @param fault why there is no value. It quotes nothing of the excerpt, so that like faults are summarised together.
 */
public record Reading(
        double value, String excerpt, @Nullable String fault) {

    public static Reading failed(String fault, String excerpt) {
        return new Reading(Double.NaN, excerpt, fault);
    }

    static Reading of(double value, String excerpt) {
        return new Reading(value, excerpt, null);
    }
}
