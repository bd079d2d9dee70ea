package org.adde.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.core.Solver;
import org.adde.model.internal.text.KnownPoints;
import org.adde.model.internal.text.StartPoint;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user knows before a run: where to start, and earlier evaluations. */
final class PriorOptions {
    @Option(
            names = "--start",
            paramLabel = "NAME=VALUE,...",
            description = "Start values, for some variables or all. A choice is given by its text. May repeat.")
    List<String> start = new ArrayList<>();

    @Option(
            names = "--known",
            paramLabel = "FILE",
            description = "Earlier evaluations, which cost nothing: a CSV whose header names the variables and"
                    + " outputs, or another run's journal. May repeat.")
    List<Path> known = new ArrayList<>();

    /** Refuses an option that would write into one of the files of evaluations. */
    void refuseAsOutput(String option, @Nullable Path output) {
        if (output != null && known.stream().anyMatch(file -> isSameFile(file, output))) {
            throw new InputException(option + " " + output + ": --known reads this file; name another");
        }
    }

    /** The solver, with what the options tell of a problem. */
    Solver applyTo(Solver solver, Problem problem, Terminal terminal) {
        if (start.isEmpty() && known.isEmpty()) {
            return solver;
        }
        Problem.validate(problem);
        Solver.Builder informed = solver.toBuilder();
        StartPoint.parse(start, "--start", problem.variables()).forEach(informed::start);
        for (Path file : known) {
            List<KnownPoints.Point> points = KnownPoints.read(file, problem, note -> terminal.note("adde: " + note));
            points.forEach(point -> informed.known(point.x(), point.objective(), point.constraints()));
            terminal.note("adde: read " + Text.count(points.size(), "known point") + " from " + file);
        }
        return informed.build();
    }

    private static boolean isSameFile(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException oneIsMissing) {
            return false;
        }
    }
}
