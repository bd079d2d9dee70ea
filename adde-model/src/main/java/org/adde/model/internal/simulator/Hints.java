package org.adde.model.internal.simulator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.adde.api.InputException;
import org.adde.model.internal.printout.OutputRule;

/** Notices what a simulator's file is allowed to say, but hardly means. */
final class Hints {
    private static final Pattern SHELL_SYNTAX = Pattern.compile("[<|]|[12&]?>>?|2>&1|&&|\\|\\|");
    private static final int MOST_FILES_SEARCHED = 100;
    private static final long LARGEST_FILE_SEARCHED = 4 << 20;

    private final Definition definition;
    private final Requests requests;

    Hints(Definition definition, Requests requests) {
        this.definition = definition;
        this.requests = requests;
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (String name : requests.forgotten()) {
            warnings.add("the variable '" + name + "' is in no template or argument; write {" + name
                    + "} where its value goes");
        }
        // A wrapper that speaks JSON may well fill in a listed file by itself.
        if (!definition.outputs().areJson() && requests.placesNothing()) {
            unfilled(Stream.concat(arguments(), definition.inputs().files().stream()))
                    .ifPresent(warnings::add);
        }
        definition.outputs().rules().stream()
                .map(OutputRule::name)
                .filter(name -> !definition.outputs().wanted().contains(name))
                .forEach(name -> warnings.add("the output '" + name
                        + "' is neither the objective nor a constraint, so the search ignores it; bound it under"
                        + " [constraints]"));
        definition.command().stream()
                .filter(SHELL_SYNTAX.asMatchPredicate())
                .findFirst()
                .ifPresent(sign -> warnings.add("no shell reads the command, so the program gets '" + sign
                        + "' as an argument; for a shell, write command = [\"sh\", \"-c\", "
                        + Requests.quoted(String.join(" ", definition.command())) + "]"));
        return warnings;
    }

    /** A further line for the message of a failed point, if the program may never have seen that point. */
    String afterFailure() {
        if (definition.persistent() || !requests.placesNothing()) {
            return "";
        }
        if (definition.outputs().areJson()) {
            return unfilled(arguments()).map(hint -> "\n  " + hint).orElse("");
        }
        return "\n  the point went to stdin as JSON; if the program reads it from a file, list that in 'templates'";
    }

    private Stream<Path> arguments() {
        return Scripts.words(definition.command()).stream()
                .skip(1)
                .flatMap(word -> Scripts.file(definition.file(), word).stream());
    }

    /** Tells of a file with placeholders that is no template. Braces in a script may be its own. */
    private Optional<String> unfilled(Stream<Path> files) {
        List<Path> scripts = Scripts.of(definition.file(), definition.command());
        return files.limit(MOST_FILES_SEARCHED)
                .filter(file -> !scripts.contains(file) && file.toFile().length() <= LARGEST_FILE_SEARCHED)
                .flatMap(file -> firstVariable(file).stream()
                        .map(name -> "'" + file.getFileName() + "' holds {" + name
                                + "}, which is filled in only if the file is listed in 'templates'"))
                .findFirst();
    }

    private Optional<String> firstVariable(Path file) {
        try {
            return new Template(file, file, definition.variables())
                    .variables()
                    .mapToObj(j -> definition.variables().get(j).name())
                    .findFirst();
        } catch (InputException unreadable) {
            return Optional.empty();
        }
    }
}
