package org.adde.model.internal.simulator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A simulator's workers: as many as points are evaluated at once. None outlives the JVM's orderly end. Thread-safe. */
final class WorkerPool {
    private final ExecutorService threads = Executors.newCachedThreadPool(WorkerPool::daemon);
    private final Thread shutdownHook = new Thread(this::shutDown, "adde-simulator-shutdown");
    private final Worker.Shared shared;
    private final List<Worker> all = new ArrayList<>();
    private final Deque<Worker> idle = new ArrayDeque<>();
    private @Nullable Path scratch;
    private volatile boolean closed;
    private volatile boolean shuttingDown;

    WorkerPool(Definition definition, Requests requests, Trace trace, Consumer<String> notices) {
        Answers answers = new Answers(definition.outputs());
        shared = new Worker.Shared(
                definition, requests, answers, new Watchdog(answers, notices), threads, trace, new FailedFolders());
    }

    /** As {@link Worker#evaluate}. The end of the JVM counts as an interrupt, and never as a failure of the point. */
    Answer evaluate(double[] x, SimulatorRun run) throws InterruptedException {
        try {
            Worker worker = acquire();
            try {
                Answer answer = worker.evaluate(x, run);
                requireOpen(); // A program that was told to end may have answered with half its work done.
                return answer;
            } finally {
                release(worker);
            }
        } catch (RuntimeException e) {
            if (shuttingDown) {
                throw new InterruptedException("the JVM is shutting down");
            }
            requireOpen();
            throw e;
        }
    }

    /** Gives idle programs a moment to leave, ends the rest, and deletes the scratch folders. */
    synchronized void close() {
        if (closed) {
            return;
        }
        closed = true;
        List<SimulatorProcess> exiting = new ArrayList<>();
        for (Worker worker : all) {
            worker.close().ifPresent(idle.contains(worker) ? exiting::add : SimulatorProcess::kill);
        }
        long began = System.nanoTime();
        try {
            for (SimulatorProcess process : exiting) {
                process.exchange().awaitEnd(SimulatorProcess.NANOS_TO_EXIT - (System.nanoTime() - began));
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        exiting.forEach(SimulatorProcess::kill);
        threads.shutdown();
        if (scratch != null) {
            delete(scratch);
            removeShutdownHook();
        }
    }

    private synchronized Worker acquire() {
        requireOpen();
        if (!idle.isEmpty()) {
            return idle.pop();
        }
        try {
            if (scratch == null) {
                Runtime.getRuntime().addShutdownHook(shutdownHook);
                scratch = Files.createTempDirectory("adde-").toAbsolutePath();
            }
            int number = all.size() + 1;
            Worker worker = new Worker(shared, number, Files.createDirectory(scratch.resolve("worker-" + number)));
            all.add(worker);
            return worker;
        } catch (IOException e) {
            throw new UncheckedIOException("cannot make a scratch folder: " + e.getMessage(), e);
        }
    }

    private synchronized void release(Worker worker) {
        idle.push(worker);
    }

    private void requireOpen() {
        if (closed) {
            throw new IllegalStateException("the simulator has been closed");
        }
    }

    private void shutDown() {
        shuttingDown = true;
        close();
    }

    private void removeShutdownHook() {
        try {
            Runtime.getRuntime().removeShutdownHook(shutdownHook);
        } catch (IllegalStateException underWay) {
            // The hook is running, and finds nothing left to do.
        }
    }

    /** Deletes a folder with all that is in it. Links are not followed. */
    static void delete(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            paths.sorted(Comparator.reverseOrder())
                    .forEach(path -> path.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // What cannot be deleted stays in the temporary folder, which is no reason to lose a result.
        }
    }

    private static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "adde-simulator");
        thread.setDaemon(true);
        return thread;
    }
}
