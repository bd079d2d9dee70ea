package org.adde.bench.minlp;

import java.io.IOException;

/** A solver with its limits. A run ends early at its instance's target. */
interface Contender {
    String name();

    Outcome run(Instance instance) throws IOException, InterruptedException;
}
