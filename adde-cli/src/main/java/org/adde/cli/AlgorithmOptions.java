package org.adde.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import org.adde.core.Solver;
import picocli.CommandLine.Option;

/** Which algorithm searches, and with what settings. */
final class AlgorithmOptions {
    static final String BLACK_BOX =
            "Use only a problem's values, and not the derivatives and structure that it declares.";

    @Option(
            names = "--algorithm",
            paramLabel = "NAME",
            description = "An algorithm from 'adde list'; " + Solver.DEFAULT_ALGORITHM + " by default.")
    String name = Solver.DEFAULT_ALGORITHM;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "A setting of that algorithm. May repeat.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(names = "--black-box", description = BLACK_BOX)
    boolean blackBox;

    void applyTo(Solver.Builder solver) {
        solver.algorithm(name).blackBox(blackBox);
        settings.forEach((key, value) -> solver.set(key.strip(), value));
    }
}
