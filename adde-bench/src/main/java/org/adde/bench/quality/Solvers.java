package org.adde.bench.quality;

import org.adde.api.plugin.Plugin;
import org.adde.core.Catalog;
import org.adde.core.Solver;

/** The solvers under measurement. */
final class Solvers {
    private Solvers() {}

    static Solver named(String algorithm) {
        return Solver.builder().algorithm(algorithm).build();
    }

    /** A solver with an algorithm that the built-in catalog does not have. */
    static Solver of(Plugin algorithm) {
        Catalog catalog = Catalog.builtIn().with(algorithm);
        return Solver.builder().catalog(catalog).algorithm(algorithm.name()).build();
    }
}
