package org.adde.model.internal.nl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.adde.api.InputException;
import org.adde.api.Problem;

/** The files through which a modelling system talks to a solver: STUB.nl comes in, and STUB.sol goes back. */
public final class Stub {
    private final NlFile nl;

    private Stub(NlFile nl) {
        this.nl = nl;
    }

    /** Opens the .nl file, whose name Pyomo gives with its extension and AMPL without. */
    public static Stub open(String stub) {
        try {
            boolean complete = stub.endsWith(".nl") && !Files.exists(Path.of(stub + ".nl"));
            return new Stub(NlFile.open(Path.of(complete ? stub : stub + ".nl")));
        } catch (InvalidPathException e) {
            throw new InputException("'" + stub + "' is not the name of a file", e);
        }
    }

    /**
     * Reads the problem, once. The answer goes by position, so names left from another model can do no harm.
     *
     * @throws CrossedBoundsException if bounds alone make the problem infeasible
     */
    public Problem problem() {
        return nl.problem(Names.numbered(nl.path()));
    }

    /**
     * Writes the text form of the .sol file, which every reader takes.
     *
     * @param code the {@code solve_result_num}
     * @param point a value for each variable, or none at all
     * @param multipliers a value for each of the problem's constraints, or none at all
     */
    public void answer(String message, int code, double[] point, List<Double> multipliers) {
        Header header = nl.header();
        // The logical constraints come last, and have no dual values.
        List<Double> duals = multipliers.isEmpty() ? multipliers : multipliers.subList(0, header.constraints);
        StringJoiner sol = new StringJoiner("\n", "", "\n");
        // A blank line ends the message.
        message.lines().filter(line -> !line.isBlank()).forEach(sol::add);
        sol.add("");
        if (!header.options.isEmpty()) {
            sol.add("Options").add(String.valueOf(header.options.size() + (header.boundTolerance.isPresent() ? 2 : 0)));
            header.options.forEach(option -> sol.add(option.toString()));
            IntStream.of(header.constraints, duals.size(), header.variables, point.length)
                    .forEach(count -> sol.add(String.valueOf(count)));
            header.boundTolerance.ifPresent(tolerance -> sol.add(String.valueOf(tolerance)));
        } else if (point.length > 0 && duals.isEmpty()) {
            // Without the counts a reader expects every dual value.
            Collections.nCopies(header.constraints, "0").forEach(sol::add);
        }
        duals.forEach(dual -> sol.add(String.valueOf(dual)));
        for (double value : point) {
            sol.add(String.valueOf(value));
        }
        sol.add("objno 0 " + code);
        Path file = Names.sibling(nl.path(), ".sol");
        try {
            Files.writeString(file, sol.toString());
        } catch (IOException e) {
            throw new UncheckedIOException("cannot write " + file + ": " + e, e);
        }
    }
}
