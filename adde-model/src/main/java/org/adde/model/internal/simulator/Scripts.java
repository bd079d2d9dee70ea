package org.adde.model.internal.simulator;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the user's own code in a command. Any other argument may name a log, which changes with each point. */
final class Scripts {
    private static final Pattern SCRIPT = Pattern.compile(
            "(?i).+\\.(py[cwz]?|(ba|z|k|c)?sh|r|jl|[cm]?js|ts|pl|rb|m|lua|tcl|awk|php|sc[ei]|wls|java|jar|groovy|ps1|bat|cmd|exe)");

    /** Their script need have no extension. */
    private static final Pattern INTERPRETER =
            Pattern.compile("(.*/)?(python[\\d.]*|(ba|da|z|k)?sh|Rscript|julia|node|perl|ruby|octave|lua|tclsh)");

    private static final Pattern BETWEEN_WORDS = Pattern.compile("[\\s;|&<>()'\"]+");

    private Scripts() {}

    /** The scripts, and the programs such as {@code ./sim}. What is installed on the system is not among them. */
    static List<Path> of(Path toml, List<String> command) {
        List<String> words = words(command);
        return IntStream.range(0, words.size())
                .mapToObj(i -> file(toml, words.get(i)).filter(file -> isCode(toml, words, i, file)))
                .flatMap(Optional::stream)
                .distinct()
                .toList();
    }

    /** The arguments, with the line of {@code sh -c} taken apart. */
    static List<String> words(List<String> command) {
        return IntStream.range(0, command.size())
                .boxed()
                .flatMap(i -> i > 0 && command.get(i - 1).matches("-[a-z]?c")
                        ? BETWEEN_WORDS.splitAsStream(command.get(i))
                        : Stream.of(command.get(i)))
                .toList();
    }

    /** The file that an argument names, if there is one. */
    static Optional<Path> file(Path toml, String argument) {
        try {
            return Optional.of(toml.resolveSibling(argument)).filter(Files::isRegularFile);
        } catch (InvalidPathException notAName) {
            return Optional.empty();
        }
    }

    private static boolean isCode(Path toml, List<String> command, int index, Path file) {
        String argument = command.get(index);
        if (index == 0) {
            boolean isOwn = !Path.of(argument).isAbsolute() || Files.exists(toml.resolveSibling(file.getFileName()));
            return argument.contains("/")
                    && isOwn
                    && !INTERPRETER.matcher(argument).matches();
        }
        return SCRIPT.matcher(argument).matches()
                || INTERPRETER.matcher(command.get(index - 1)).matches()
                || (argument.startsWith("./") && Files.isExecutable(file));
    }
}
