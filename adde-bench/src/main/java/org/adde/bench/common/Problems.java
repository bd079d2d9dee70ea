package org.adde.bench.common;

import org.adde.api.Problem;
import org.adde.core.Catalog;

/** The problems of the speed benchmarks. */
public final class Problems {
    private Problems() {}

    /** A problem of the catalog, or a {@link Sphere} or {@link Chain} of N variables: {@code sphere-N}, {@code chain-N}. */
    public static Problem named(String name) {
        if (name.matches(Chain.PREFIX + "\\d{1,6}")) {
            return new Chain(Integer.parseInt(name.substring(Chain.PREFIX.length())));
        }
        return name.matches(Sphere.PREFIX + "\\d{1,6}")
                ? new Sphere(Integer.parseInt(name.substring(Sphere.PREFIX.length())))
                : Catalog.builtIn().problem(name);
    }
}
