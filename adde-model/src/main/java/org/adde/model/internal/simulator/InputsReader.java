package org.adde.model.internal.simulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.adde.api.InputException;
import org.adde.api.Variable;

/** Reads {@code templates} and {@code files}, and decides where each goes in a point's folder. */
final class InputsReader {
    private static final int MOST_IN_A_FOLDER = 10_000;

    private static final Set<String> KEYS_OF_RELEASE_1_0 = Set.of(
            "command minimize maximize timeout persistent files variables constraints min max integer start equals"
                    .split(" ", -1));

    private final Path toml;
    private final Path folder;
    private final Set<Path> outputFiles;
    private final boolean freshFolder;
    private final Map<Path, Path> sources = new HashMap<>();
    private final List<Template> templates = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final Map<Path, Path> copies = new LinkedHashMap<>();
    private final List<String> warnings = new ArrayList<>();

    private InputsReader(Path toml, Set<Path> outputFiles, boolean freshFolder) {
        this.toml = toml;
        this.outputFiles = outputFiles;
        this.freshFolder = freshFolder;
        folder = Objects.requireNonNull(whole(toml).getParent());
    }

    static Inputs read(Path toml, Section top, List<String> command, List<Variable> variables, Set<Path> outputFiles) {
        InputsReader reader = new InputsReader(toml, outputFiles, top.has("templates") || !outputFiles.isEmpty());
        for (String name : top.strings("templates", "[\"amp.cir\"]")) {
            top.at("templates", () -> reader.addTemplate(name, variables));
        }
        for (String name : top.strings("files", "[\"beam.py\", \"mesh.dat\"]")) {
            top.at("files", () -> reader.addListed(name));
        }
        reader.addScript(command);
        return new Inputs(
                reader.freshFolder,
                reader.templates,
                reader.files,
                reader.copies,
                reader.unlistedScripts(command),
                !top.usesOnly(KEYS_OF_RELEASE_1_0),
                reader.warnings);
    }

    static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is not a file's name: " + e.getReason(), e);
        }
    }

    private void addTemplate(String name, List<Variable> variables) {
        Path file = existing(name);
        Path place = place(name);
        if (outputFiles.contains(place)) {
            throw new InputException("'" + name + "' is an output's file too, so its old text could pass for a result");
        }
        if (claim(place, file)) {
            templates.add(new Template(file, place, variables));
        }
    }

    private void addListed(String name) {
        Path place = place(name);
        if (outputFiles.contains(place)) {
            warnings.add("'" + name + "' is an output's file, so it is not copied; take it out of 'files'");
            return;
        }
        Path listed = existing(name);
        for (Path file : Files.isDirectory(listed) ? contents(name, listed) : List.of(listed)) {
            Path inner = place.resolve(listed.relativize(file)).normalize();
            boolean wanted = !freshFolder || (!outputFiles.contains(inner) && claim(inner, file));
            if (wanted && Files.isRegularFile(file)) {
                files.add(file);
            }
            if (wanted && freshFolder) {
                copies.put(inner, file);
            }
        }
    }

    /** As in {@code python3 -u sim.py}. A later argument may name an old result, which must stay behind. */
    private void addScript(List<String> command) {
        String name = command.stream()
                .skip(1)
                .filter(argument -> !argument.startsWith("-"))
                .findFirst()
                .orElse("");
        if (freshFolder && isBesideToml(name)) {
            Path place = place(name);
            if (!outputFiles.contains(place) && !sources.containsKey(place)) {
                copies.put(place, toml.resolveSibling(name));
            }
        }
    }

    private boolean isBesideToml(String name) {
        return Scripts.file(toml, name).isPresent() && !path(name).isAbsolute();
    }

    /** What is copied without being listed is the command's script or its input, and counts as either. */
    private List<Path> unlistedScripts(List<String> command) {
        Set<Path> seen = new HashSet<>();
        files.forEach(file -> seen.add(whole(file)));
        templates.forEach(template -> seen.add(whole(template.file())));
        outputFiles.forEach(place -> seen.add(folder.resolve(place)));
        return Stream.concat(Scripts.of(toml, command).stream(), copies.values().stream())
                .filter(file -> Files.isRegularFile(file) && seen.add(whole(file)))
                .toList();
    }

    private Path existing(String name) {
        Path file = toml.resolveSibling(path(name));
        if (Files.isRegularFile(file) || Files.isDirectory(file)) {
            return file;
        }
        throw new InputException("'" + name + "' " + (Files.exists(file) ? "is not a file" : "does not exist"));
    }

    /** A relative name holds in the new folder as it did in the old. What is named from the root goes beside the rest. */
    private Path place(String name) {
        Path file = folder.resolve(path(name)).normalize();
        return !path(name).isAbsolute() || file.startsWith(folder)
                ? folder.relativize(file)
                : Objects.requireNonNullElse(file.getFileName(), file);
    }

    /** Returns false if the file has its place already. */
    private boolean claim(Path place, Path file) {
        Path other = sources.putIfAbsent(place, file);
        if (other != null && !whole(other).equals(whole(file))) {
            throw new InputException(other + " and " + file + " would both become '" + place + "'");
        }
        return other == null;
    }

    private List<Path> contents(String name, Path listed) {
        if (folder.startsWith(whole(listed))) {
            throw new InputException("'" + name + "' holds this file, and would hold journals too; name what is in it");
        }
        try (Stream<Path> walk = Files.walk(listed, FileVisitOption.FOLLOW_LINKS)) {
            List<Path> contents = walk.limit(MOST_IN_A_FOLDER + 1L).sorted().toList();
            if (contents.size() > MOST_IN_A_FOLDER) {
                throw new InputException("'" + name + "' holds more than the limit of 10,000 files");
            }
            return contents.stream()
                    .filter(path -> Files.isRegularFile(path) || Files.isDirectory(path))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            throw new InputException("cannot read the folder '" + name + "': " + e.getMessage(), e);
        }
    }

    private static Path whole(Path path) {
        return path.toAbsolutePath().normalize();
    }
}
