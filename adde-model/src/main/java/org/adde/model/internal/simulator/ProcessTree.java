package org.adde.model.internal.simulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;

/**
 * A process and all that it starts. On Linux it leads a session of its own. That keeps a terminal's Ctrl-C from it, and
 * marks its descendants even after their parents have gone.
 */
final class ProcessTree {
    private static final Optional<Path> SETSID = Stream.of("/usr/bin/setsid", "/bin/setsid")
            .map(Path::of)
            .filter(path -> Files.isExecutable(path) && Files.exists(Path.of("/proc/self/stat")))
            .findFirst();
    private static final long GRACE_MILLIS = 200;
    private static final long MILLIS_BETWEEN_SWEEPS = 2;
    private static final int MOST_SWEEPS = 500;

    /** A process that is starting holds all our open files for a moment, and Linux runs none that is open to write. */
    private static final ReadWriteLock STARTS = new ReentrantReadWriteLock();

    private final Process root;
    private final List<ProcessHandle> known = new ArrayList<>();
    private boolean ended;

    ProcessTree(ProcessBuilder builder) throws IOException {
        List<String> command = new ArrayList<>(builder.command());
        SETSID.ifPresent(setsid -> command.addAll(0, List.of(setsid.toString(), "--")));
        STARTS.readLock().lock();
        try {
            root = builder.command(command).start();
        } finally {
            STARTS.readLock().unlock();
        }
    }

    /** Writes a file that is to be run. */
    static void whileNoneStarts(Writing writing) throws IOException {
        STARTS.writeLock().lock();
        try {
            writing.run();
        } finally {
            STARTS.writeLock().unlock();
        }
    }

    /** Whether Ctrl-C at the terminal passes the process by. */
    static boolean isDetached() {
        return SETSID.isPresent();
    }

    /** Why the command did not start, if that is what its exit status and the tail of its stderr mean. */
    static Optional<String> whyNotStarted(int status, String stderr) {
        boolean notStarted = isDetached() && (status == 126 || status == 127) && stderr.contains(": setsid: ");
        return notStarted ? Optional.of(stderr.substring(stderr.lastIndexOf(": ") + 2)) : Optional.empty();
    }

    Process root() {
        return root;
    }

    /** Notes the descendants, while they can still be found through their parents. */
    synchronized void recordDescendants() {
        if (root.isAlive()) {
            root.descendants().forEach(known::add);
        }
    }

    /** Asks every process to end, and kills those that have not when the root has, or soon after. */
    synchronized void end() {
        if (ended) {
            return;
        }
        ended = true;
        boolean interrupted = Thread.interrupted();
        recordDescendants();
        // Process.destroy would also close the streams, which can block, and loses the last output.
        root.toHandle().destroy();
        known.forEach(ProcessHandle::destroy);
        interrupted |= pause(() -> root.waitFor(GRACE_MILLIS, TimeUnit.MILLISECONDS));
        recordDescendants();
        root.toHandle().destroyForcibly();
        known.forEach(ProcessHandle::destroyForcibly);
        for (int sweep = 0; sweep < MOST_SWEEPS && (killSession() || root.isAlive()); sweep++) {
            interrupted |= pause(() -> Thread.sleep(MILLIS_BETWEEN_SWEEPS));
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Tells whether there was any process left to kill. */
    private boolean killSession() {
        if (!isDetached()) {
            return false;
        }
        boolean found = false;
        for (String name : Objects.requireNonNullElse(new File("/proc").list(), new String[0])) {
            if (Character.isDigit(name.charAt(0)) && livesInSession(name)) {
                found |= ProcessHandle.of(Long.parseLong(name))
                        .map(ProcessHandle::destroyForcibly)
                        .orElse(false);
            }
        }
        return found;
    }

    /** The fields after the name in brackets are the state, the parent, the group and the session: see proc(5). */
    private boolean livesInSession(String pid) {
        try (InputStream in = new FileInputStream("/proc/" + pid + "/stat")) {
            String stat = new String(in.readNBytes(256), ISO_8859_1);
            String[] fields = stat.substring(stat.lastIndexOf(')') + 1).strip().split(" ", 5);
            return fields.length == 5 && !fields[0].equals("Z") && fields[3].equals(Long.toString(root.pid()));
        } catch (IOException gone) {
            return false;
        }
    }

    /** Tells whether the wait was interrupted, which must not keep a process alive. */
    private static boolean pause(Wait wait) {
        try {
            wait.run();
            return false;
        } catch (InterruptedException e) {
            return true;
        }
    }

    interface Writing {
        void run() throws IOException;
    }

    private interface Wait {
        void run() throws InterruptedException;
    }
}
