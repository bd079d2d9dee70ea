package org.adde.lab.internal.folder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Collections;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.adde.api.InputException;
import org.adde.lab.internal.io.TextFiles;
import org.adde.lab.run.RunOutcome;
import org.adde.lab.run.RunRow;
import org.adde.lab.run.RunTask;
import org.jspecify.annotations.Nullable;

/**
 * A study's folder, held by one process for writing. A run is on record once its trace and then its row are appended,
 * so a process that is killed loses only the runs in progress. Thread-safe.
 */
public final class StudyFolder implements AutoCloseable {
    public static final String REPORT = "report.html";
    public static final String TABLES = "tables";
    public static final String IOH = "iohanalyzer.zip";

    private static final String MANIFEST = "study.json";
    private static final String RUNS = "runs.csv";
    private static final String TRACES = "traces.jsonl";
    private static final String LOCK = ".lock";

    private final Path folder;
    private final RunNumbers numbers;
    private final TraceFile traces;
    private final NavigableMap<Integer, RunRow> rows = new TreeMap<>();
    private Manifest manifest;
    private int untraced;
    private List<String> keptBlackBoxes = List.of();
    private @Nullable FileChannel lock;

    private StudyFolder(Path folder, Manifest manifest) {
        this.folder = folder;
        this.manifest = manifest;
        numbers = new RunNumbers(manifest);
        traces = new TraceFile(folder.resolve(TRACES), manifest.size());
    }

    /**
     * Reads a folder, and changes nothing.
     *
     * @throws InputException that names the file and the line, if the folder is damaged
     */
    public static Records read(Path folder) {
        if (!Files.exists(folder.resolve(MANIFEST))) {
            throw new InputException(folder
                    + (Files.exists(folder) ? ": not a study's folder: it has no " + MANIFEST : ": no such folder"));
        }
        StudyFolder study = new StudyFolder(folder, ManifestFile.read(folder.resolve(MANIFEST)));
        String runs = TextFiles.read(folder.resolve(RUNS));
        if (Files.notExists(folder.resolve(TRACES))) {
            throw new InputException(
                    folder.resolve(TRACES) + ": no such file; restore it, or run the study again to redo its runs");
        }
        study.traces.scan(study.numbers, false);
        study.readRows(runs, false);
        return study.records();
    }

    /**
     * Begins a study in a folder, or takes up the one that is there.
     *
     * @throws InputException if the folder holds something else, is damaged or is in use
     */
    public static StudyFolder open(Path folder, Manifest manifest) {
        StudyFolder study = new StudyFolder(folder, manifest);
        study.checkOwner();
        try {
            study.lock();
            study.checkOwner(); // Another process may have come and gone in between.
            study.resume();
            return study;
        } catch (RuntimeException e) {
            study.unlock();
            throw e;
        }
    }

    /** The tasks that have no row yet. */
    public synchronized List<RunTask> pending() {
        return IntStream.range(0, manifest.size())
                .filter(run -> !rows.containsKey(run))
                .mapToObj(manifest::task)
                .toList();
    }

    /** How many rows were dropped on opening, because their traces are missing. */
    public int untraced() {
        return untraced;
    }

    /** The labels of the algorithms that go on as black boxes, unasked, so that all their runs are alike. */
    public List<String> keptBlackBoxes() {
        return keptBlackBoxes;
    }

    /** Puts a run on record, and tells whether it is new. */
    public synchronized boolean add(RunOutcome outcome) {
        int run = numbers.of(outcome.row());
        if (lock == null || rows.containsKey(run)) {
            return false;
        }
        traces.append(run, outcome.trace());
        append(folder.resolve(RUNS), RunsCsv.line(outcome.row()).getBytes(UTF_8));
        rows.put(run, outcome.row());
        return true;
    }

    /** What is on record. Ask once no more is added. */
    public synchronized Records records() {
        return new Records(manifest, Collections.unmodifiableNavigableMap(rows), traces::read);
    }

    /** Sorts the files, so that they do not depend on the order in which the runs ended. */
    public synchronized void sort() {
        TextFiles.replace(folder.resolve(RUNS), out -> {
            out.write(RunsCsv.HEADER.getBytes(UTF_8));
            for (RunRow row : rows.values()) {
                out.write(RunsCsv.line(row).getBytes(UTF_8));
            }
        });
        traces.keep(rows::containsKey);
    }

    @Override
    public void close() {
        unlock();
    }

    /** Appends in one write, through a stream because an interrupt would close a channel. */
    static void append(Path file, byte[] line) {
        try (OutputStream out = new FileOutputStream(file.toFile(), true)) {
            out.write(line);
        } catch (IOException e) {
            throw TextFiles.unwritable(file, e);
        }
    }

    private void checkOwner() {
        if (Files.exists(folder.resolve(MANIFEST))) {
            Manifest held = ManifestFile.read(folder.resolve(MANIFEST));
            held.obstacle(manifest.withBlackBoxes(held.blackBoxesUnlike(manifest)))
                    .ifPresent(obstacle -> {
                        throw new InputException(
                                folder + " holds a different study: " + obstacle + "; choose another folder");
                    });
            return;
        }
        for (String name : List.of(RUNS, TRACES, REPORT, TABLES, IOH)) {
            if (Files.exists(folder.resolve(name))) {
                throw new InputException(folder + " is not a study's folder, and its " + name
                        + " would be overwritten; choose another folder");
            }
        }
    }

    private void resume() {
        if (Files.exists(folder.resolve(TRACES))) {
            traces.scan(numbers, true);
        }
        if (Files.exists(folder.resolve(RUNS))) {
            String text = TextFiles.read(folder.resolve(RUNS));
            String whole = text.substring(0, Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
            if (!whole.isBlank()) {
                readRows(whole, true);
            }
        }
        if (!rows.isEmpty()) {
            Manifest held = ManifestFile.read(folder.resolve(MANIFEST));
            keptBlackBoxes = held.blackBoxesUnlike(manifest);
            manifest = manifest.withBlackBoxes(keptBlackBoxes).after(held, rows.size() < manifest.size());
        }
        ManifestFile.write(folder.resolve(MANIFEST), manifest);
        sort();
    }

    private void readRows(String text, boolean canRedo) {
        RunsCsv.read(folder.resolve(RUNS), text, row -> {
            int run = numbers.of(row);
            if (!traces.has(run) && !canRedo) {
                throw new InputException("this run has no line in " + TRACES + "; run the study again to redo it");
            }
            if (!traces.has(run)) {
                untraced++;
            } else if (rows.put(run, row) != null) {
                throw new InputException("this run has a row already");
            }
        });
    }

    private synchronized void lock() {
        String inUse = folder + " is in use by another study that is still running";
        try {
            Files.createDirectories(folder);
            lock = FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (lock.tryLock() == null) {
                throw new InputException(inUse);
            }
        } catch (OverlappingFileLockException e) {
            throw new InputException(inUse, e);
        } catch (IOException e) {
            throw new InputException(folder + ": cannot be a study's folder: " + TextFiles.reason(e), e);
        }
    }

    private synchronized void unlock() {
        try {
            if (lock != null) {
                lock.close();
            }
        } catch (IOException e) {
            throw TextFiles.unwritable(folder.resolve(LOCK), e);
        } finally {
            lock = null;
        }
    }
}
