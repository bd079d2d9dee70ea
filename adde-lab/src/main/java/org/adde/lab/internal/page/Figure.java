package org.adde.lab.internal.page;

/** A drawing. The page holds it as JSON, from which a script draws it. */
public sealed interface Figure permits Chart, Scatter {

    /** Whether there is nothing to draw. */
    boolean blank();
}
