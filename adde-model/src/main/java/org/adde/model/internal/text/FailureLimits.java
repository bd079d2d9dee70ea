package org.adde.model.internal.text;

/** A problem whose program says "could not compute" by a huge number. */
public interface FailureLimits {

    /** The least value of the objective or a constraint that says so; infinite if none does. */
    double failedAbove(String output);
}
