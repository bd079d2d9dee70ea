package org.adde.model.internal.simulator;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardCopyOption.COPY_ATTRIBUTES;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.adde.api.InputException;

/**
 * Makes one worker's fresh folders, one at a time. Files are copied, never linked, since a program may write to them.
 * A large copy that it has left alone moves on to the next folder.
 */
final class PointFolders {
    private static final long LARGE_BYTES = 1 << 20;

    private final Definition definition;
    private final Trace trace;
    private final Path scratch;

    /** The way from a point's folder to where the program runs: deep enough for every {@code ..} to stay inside. */
    private final Path descent;

    private final Map<Path, LargeCopy> largeCopies = new HashMap<>();
    private long count;

    /** How a copy looked when it was made, and where it waits between two points. */
    private record LargeCopy(long size, FileTime modified, Path shelf) {
        boolean isIntact(Path copy) throws IOException {
            BasicFileAttributes now = Files.readAttributes(copy, BasicFileAttributes.class, NOFOLLOW_LINKS);
            return now.isRegularFile()
                    && now.size() == size
                    && now.lastModifiedTime().equals(modified);
        }
    }

    /** {@code scratch} is the stem of the names that this worker may use. */
    PointFolders(Definition definition, Trace trace, Path scratch) {
        this.definition = definition;
        this.trace = trace;
        this.scratch = scratch;
        Path home = definition.folder().normalize();
        Path top = home;
        for (Path place : definition.inputs().places().toList()) {
            while (!home.resolve(place).normalize().startsWith(top) && top.getParent() != null) {
                top = top.getParent();
            }
        }
        descent = top.relativize(home);
    }

    /** Fills a new folder, and returns where the program is to run. */
    Path create(IntFunction<String> values) {
        count++;
        Path folder = root().resolve(descent);
        try {
            Files.createDirectory(root());
            Files.createDirectories(folder);
            for (Map.Entry<Path, Path> copy : definition.inputs().copies().entrySet()) {
                copy(copy.getValue(), copy.getKey());
            }
            for (Template template : definition.inputs().templates()) {
                fill(template, values);
            }
            return folder;
        } catch (IOException e) {
            throw new InputException(definition.file() + ": cannot fill the folder of a point: " + e, e);
        }
    }

    /** Moves the present folder, and returns where the program's files now are. */
    Path moveTo(Path target) throws IOException {
        return Files.move(root(), target).resolve(descent);
    }

    /** Deletes the present folder, if it is still there. */
    void delete() {
        largeCopies.forEach((place, copy) -> {
            try {
                if (copy.isIntact(at(place))) {
                    Files.move(at(place), copy.shelf());
                }
            } catch (IOException gone) {
                // The next point gets a new copy.
            }
        });
        WorkerPool.delete(root());
    }

    private Path root() {
        return scratch.resolveSibling(scratch.getFileName() + "-point-" + count);
    }

    private Path at(Path place) {
        return root().resolve(descent).resolve(place).normalize();
    }

    private Path withParents(Path place) throws IOException {
        Files.createDirectories(Objects.requireNonNull(at(place).getParent()));
        return at(place);
    }

    private void copy(Path source, Path place) throws IOException {
        Path target = withParents(place);
        LargeCopy earlier = largeCopies.get(place);
        if (Files.isDirectory(source)) {
            Files.createDirectories(target);
        } else if (earlier != null && Files.exists(earlier.shelf())) {
            Files.move(earlier.shelf(), target);
        } else {
            write(source, () -> Files.copy(source, target, COPY_ATTRIBUTES));
            if (Files.size(target) >= LARGE_BYTES) {
                Path shelf = earlier != null
                        ? earlier.shelf()
                        : scratch.resolveSibling(scratch.getFileName() + "-copy-" + largeCopies.size());
                largeCopies.put(place, new LargeCopy(Files.size(target), Files.getLastModifiedTime(target), shelf));
            }
        }
    }

    private void fill(Template template, IntFunction<String> values) throws IOException {
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        template.fill(text, values);
        Path target = withParents(template.place());
        write(template.file(), () -> Files.write(target, text.toByteArray()));
        if (Files.isExecutable(template.file())) {
            target.toFile().setExecutable(true);
        }
        if (trace.isOn()) {
            template.show(text.toByteArray(), trace);
        }
    }

    private static void write(Path source, ProcessTree.Writing writing) throws IOException {
        if (Files.isExecutable(source)) {
            ProcessTree.whileNoneStarts(writing);
        } else {
            writing.run();
        }
    }
}
