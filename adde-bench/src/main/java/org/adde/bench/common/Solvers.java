package org.adde.bench.common;

import org.adde.api.plugin.Plugin;
import org.adde.core.Catalog;
import org.adde.core.Solver;
import org.adde.core.internal.auto.Auto;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** The solvers under measurement. */
public final class Solvers {
    private Solvers() {}

    public static Solver named(String algorithm) {
        return Solver.builder().algorithm(algorithm).build();
    }

    /** {@code auto}, without a feature if one is given. */
    public static Solver autoWithout(@Nullable Feature feature) {
        return feature == null ? named("auto") : of(new Auto("variant", Tuning.DEFAULT.without(feature)));
    }

    /** A solver with an algorithm that the built-in catalog does not have. */
    public static Solver of(Plugin algorithm) {
        Catalog catalog = Catalog.builtIn().with(algorithm);
        return Solver.builder().catalog(catalog).algorithm(algorithm.name()).build();
    }
}
