package org.adde.model.internal.nl;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.adde.api.InputException;
import org.adde.model.internal.text.TextFiles;

/** The names in the .col and .row files beside a .nl file; without them, x1, x2, ... and c1, c2, .... */
record Names(List<Path> files, List<String> variables, List<String> constraints) {

    static Names numbered(Path nl) {
        return new Names(List.of(nl), List.of(), List.of());
    }

    static Names beside(Path nl, Header header) {
        List<Path> files = new ArrayList<>(List.of(nl));
        int rows = header.constraints + header.logicalConstraints;
        List<String> variables = read(sibling(nl, ".col"), header.variables, header.definedVariables, files);
        List<String> constraints = read(sibling(nl, ".row"), rows, header.objectives, files);
        return new Names(files, variables, constraints);
    }

    /** The file that differs in its last extension alone. */
    static Path sibling(Path nl, String extension) {
        String name = String.valueOf(nl.getFileName());
        int dot = name.lastIndexOf('.');
        return nl.resolveSibling((dot < 0 ? name : name.substring(0, dot)) + extension);
    }

    String variable(int index) {
        return variables.isEmpty() ? "x" + (index + 1) : variables.get(index);
    }

    String constraint(int index) {
        return constraints.isEmpty() ? "c" + (index + 1) : constraints.get(index);
    }

    /** The objectives follow the constraints in the .row file, if they are there at all. */
    Optional<String> objective(int rows) {
        return constraints.stream().skip(rows).findFirst();
    }

    private static List<String> read(Path file, int needed, int optional, List<Path> files) {
        if (!Files.isRegularFile(file)) {
            return List.of();
        }
        files.add(file);
        List<String> names = TextFiles.read(file)
                .lines()
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .limit(needed + optional + 1L)
                .toList();
        if (names.size() < needed || names.size() > needed + optional) {
            throw new InputException(file + ": expected " + needed + " names but found "
                    + (names.size() < needed ? names.size() : "more") + "; the file may belong to another model");
        }
        return names;
    }
}
