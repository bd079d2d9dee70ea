package org.adde.python.internal;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.Consumer;
import org.adde.api.InputException;
import org.adde.core.Solver;

/** Reads a solver's options, which come as text under the names that they have in Python. */
final class Options {
    private Options() {}

    static Solver.Builder read(Request request, Consumer<String> notices) {
        Solver.Builder solver = Solver.builder();
        for (int left = request.count(); left > 0; left--) {
            String name = request.text();
            try {
                set(solver, name, request.text(), notices);
            } catch (InputException | InvalidPathException e) {
                throw new InputException(name + ": " + e.getMessage(), e);
            }
        }
        for (int left = request.count(); left > 0; left--) {
            solver.set(request.text(), request.text());
        }
        return solver;
    }

    private static void set(Solver.Builder solver, String name, String value, Consumer<String> notices) {
        switch (name) {
            case "algorithm" -> solver.algorithm(value);
            case "seed" -> solver.seed(Long.parseLong(value));
            case "max_evaluations" -> solver.maxEvaluations(Long.parseLong(value));
            case "target" -> solver.target(Double.parseDouble(value));
            case "max_time" -> solver.maxTime(Duration.ofNanos((long) Math.ceil(1e9 * Double.parseDouble(value))));
            case "equality_tolerance" -> solver.equalityTolerance(Double.parseDouble(value));
            case "inequality_tolerance" -> solver.inequalityTolerance(Double.parseDouble(value));
            case "journal" -> solver.journal(Path.of(value), notices);
            default -> throw new IllegalArgumentException("unknown option " + name);
        }
    }
}
