package org.adde.model.internal.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MICROSECONDS;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.NANOSECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.adde.model.internal.simulator.AnswerGuard.Verdict;

/** One process of a simulator. Other threads see to its pipes, so that nothing it does can block whoever waits for it. */
final class SimulatorProcess {
    static final long NANOS_TO_EXIT = SECONDS.toNanos(1);

    /** A process that left the tree may hold a pipe open for ever. */
    private static final long MILLIS_FOR_LAST_OUTPUT = 2000;

    /** An empty pipe takes this much without blocking. */
    private static final int PIPE_BYTES = 4096;

    private static final long SHORTEST_POLL = MICROSECONDS.toNanos(10);
    private static final long LONGEST_POLL = MILLISECONDS.toNanos(20);

    private final ProcessTree tree;
    private final Worker.Shared shared;
    private final Exchange exchange;
    private final AnswerGuard guard;
    private final Output stdout;
    private final Output stderr;
    private final CountDownLatch drained = new CountDownLatch(2);
    private final AtomicBoolean settling = new AtomicBoolean();
    private final CountDownLatch settled = new CountDownLatch(1);
    private boolean reading;
    private volatile BooleanSupplier pastDeadline = () -> false;
    private volatile boolean sent;
    private volatile boolean brokenPipe;

    SimulatorProcess(ProcessTree tree, Worker.Shared shared) {
        this.tree = tree;
        this.shared = shared;
        Process root = tree.root();
        exchange = new Exchange(shared.definition().persistent());
        guard = new AnswerGuard(root.toHandle(), shared.definition().timeout());
        Outputs outputs = shared.definition().outputs();
        stdout = outputs.areJson()
                ? new Output("stdout", root.getInputStream(), Output.MAX_LINE_BYTES, this::onLine, exchange::onOverflow)
                : log("stdout", root.getInputStream(), "< ");
        stderr = log("stderr", root.getErrorStream(), "! ");
    }

    /** A stream whose lines are only shown. */
    private Output log(String name, InputStream stream, String mark) {
        return new Output(
                name, stream, 4 * Output.SHOWN_LENGTH, line -> shared.trace().accept(mark + line), () -> {});
    }

    /** Sends a point, and forgets what was said of the one before. Returns false if the process takes no more. */
    boolean send(String line, BooleanSupplier isPastDeadline) {
        sent = false;
        if (!exchange.begin(line)) {
            return false;
        }
        pastDeadline = isPastDeadline;
        if (!line.isEmpty()) {
            shared.trace().accept("> " + line);
        }
        stdout.clear();
        stderr.clear();
        byte[] bytes = line.isEmpty() ? new byte[0] : (line + "\n").getBytes(UTF_8);
        if (reading && exchange.isVerified() && bytes.length <= PIPE_BYTES) {
            write(bytes, false); // The process was seen at its read, so the pipe is empty.
        } else {
            shared.threads().execute(() -> write(bytes, !shared.definition().persistent()));
        }
        if (!reading) {
            reading = true; // Only now, because a program that takes its point as arguments answers unasked.
            startReading();
        }
        return true;
    }

    /** Asks a persistent program to exit. */
    void closeStdin() {
        tree.recordDescendants();
        shared.threads().execute(() -> write(new byte[0], true));
    }

    /** Begins to end the process in a way that brings out any answer too many. An open request is finished first. */
    void beginSettling() {
        if (settling.compareAndSet(false, true)) {
            try {
                shared.threads().execute(this::settle);
            } catch (RejectedExecutionException poolClosed) {
                settled.countDown();
            }
        }
    }

    /** Waits for what {@link #beginSettling} began, for a limited time. */
    void awaitSettled(long nanos) throws InterruptedException {
        settled.await(nanos, NANOSECONDS);
    }

    /** Ends the process and all that it started. */
    void kill() {
        tree.end();
    }

    /** Kills the process, and waits until its last output has been read. */
    void finish() throws InterruptedException {
        kill();
        exchange.awaitEnd(MILLISECONDS.toNanos(2 * MILLIS_FOR_LAST_OUTPUT));
    }

    Exchange exchange() {
        return exchange;
    }

    Output stdout() {
        return stdout;
    }

    Output stderr() {
        return stderr;
    }

    Activity activity() {
        return sent ? Activity.of(tree.root().toHandle()) : Activity.UNKNOWN;
    }

    boolean isAlive() {
        return tree.root().isAlive();
    }

    /** Whether stdin was closed before a point could be sent. */
    boolean hasBrokenPipe() {
        return brokenPipe;
    }

    /** The exit status of a process that has ended. */
    int status() {
        return tree.root().exitValue();
    }

    private void startReading() {
        shared.threads().execute(() -> {
            try (guard) {
                while (stdout.read()) {
                    holdBackAnswer();
                }
                holdBackAnswer(); // The end of the stream also ends a line.
            }
            drained.countDown();
        });
        shared.threads().execute(() -> {
            stderr.readAll();
            drained.countDown();
        });
        shared.threads().execute(this::watch);
    }

    /** Runs on the thread that reads stdout, which alone can know that nothing is between the pipe and the exchange. */
    private void holdBackAnswer() {
        Answer answer = exchange.answer();
        if (!exchange.isHeldBack() || answer == null) {
            return;
        }
        if (!answer.complete()) {
            exchange.accept(exchange.isVerified()); // The point fails, and the process is ended.
            return;
        }
        guard.begin(answer, exchange.answerNanos());
        long began = System.nanoTime();
        while (exchange.isHeldBack() && isAlive()) {
            long waited = System.nanoTime() - began;
            Verdict verdict = guard.check(waited, sent, pastDeadline.getAsBoolean());
            boolean wrote = stdout.readAvailable();
            if (verdict != Verdict.WAIT) {
                exchange.accept(verdict == Verdict.VERIFIED);
                return;
            }
            if (!wrote) {
                LockSupport.parkNanos(Math.min(LONGEST_POLL, SHORTEST_POLL + waited / 8));
            }
        }
    }

    private void write(byte[] bytes, boolean last) {
        OutputStream stdin = tree.root().getOutputStream();
        try {
            stdin.write(bytes);
            stdin.flush();
            if (last) {
                stdin.close();
            }
        } catch (IOException e) {
            brokenPipe = true;
        }
        sent = true;
    }

    private void onLine(String line) {
        shared.trace().accept("< " + line);
        shared.answers().read(line).ifPresent(answer -> exchange.onAnswer(answer, line));
    }

    private void settle() {
        try {
            exchange.close();
            // Some programs drop the work under way when stdin closes, so the pause comes first.
            long pause = AnswerGuard.pauseAfter(exchange.slowestNanos());
            if (!exchange.awaitOver(pause)) {
                if (pause > 2 * exchange.slowestNanos()
                        && activity().waitsForInput()
                        && !exchange.awaitOver(LONGEST_POLL)) {
                    exchange.balance(); // It owes nothing, so a summary that it prints at its exit is no answer.
                }
                closeStdin();
                exchange.awaitOver(NANOS_TO_EXIT + 2 * exchange.slowestNanos());
            }
            finish();
            exchange.balance();
        } catch (InterruptedException | RejectedExecutionException poolClosed) {
            kill();
        } finally {
            settled.countDown();
        }
    }

    private void watch() {
        try {
            tree.root().waitFor();
            tree.end();
            boolean waiting = true;
            while (waiting) { // A slow search must see the last lines too, or an earlier match would pass for the last.
                waiting = !drained.await(MILLIS_FOR_LAST_OUTPUT, MILLISECONDS) && stdout.isBusy();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        exchange.onEnd();
    }
}
