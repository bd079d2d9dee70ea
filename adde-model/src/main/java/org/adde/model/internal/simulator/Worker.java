package org.adde.model.internal.simulator;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import org.adde.api.FailedEvaluationException;
import org.adde.api.InputException;
import org.adde.model.internal.printout.Printout;
import org.jspecify.annotations.Nullable;

/** Evaluates one point at a time, in a new process or a persistent one. Any thread may close it. */
final class Worker {
    /** The statuses after SIGHUP, SIGINT and SIGTERM. */
    private static final Set<Integer> SIGNAL_STATUSES = Set.of(129, 130, 143);

    private static final String OUTPUTS_HINT =
            "if the program prints no JSON, say under [outputs] where its values stand";

    private static final long MILLIS_FOR_A_LIKELY_SIGNAL = 1000;
    private static final long MILLIS_FOR_A_POSSIBLE_SIGNAL = 100;

    /** What the workers of a simulator have in common. */
    record Shared(
            Definition definition,
            Requests requests,
            Answers answers,
            Watchdog watchdog,
            Executor threads,
            Trace trace,
            FailedFolders failed) {}

    private final Shared shared;
    private final Definition definition;
    private final int number;
    private final Path scratch;
    private final PointFolders folders;
    private @Nullable SimulatorProcess current;
    private boolean closed;

    Worker(Shared shared, int number, Path scratch) {
        this.shared = shared;
        this.number = number;
        this.scratch = scratch;
        definition = shared.definition();
        folders = new PointFolders(definition, shared.trace(), scratch);
    }

    /**
     * Returns an answer that has all values.
     *
     * @throws FailedEvaluationException if the program gave none
     * @throws InputException if it does not start, or has given an answer too many
     */
    Answer evaluate(double[] x, SimulatorRun run) throws InterruptedException {
        try {
            return evaluateInItsFolder(x, run);
        } catch (FailedEvaluationException failure) {
            String hint = new Hints(definition, shared.requests()).afterFailure();
            throw hint.isEmpty() ? failure : new FailedEvaluationException(failure.getMessage() + hint);
        }
    }

    private Answer evaluateInItsFolder(double[] x, SimulatorRun run) throws InterruptedException {
        if (!definition.inputs().freshFolder()) {
            return evaluateIn(definition.folder(), x, run);
        }
        try {
            return evaluateIn(folders.create(j -> shared.requests().inTemplate(x, j)), x, run);
        } catch (FailedEvaluationException failure) {
            throw isClosed() ? failure : shared.failed().keep(folders, failure);
        } finally {
            folders.delete();
        }
    }

    private Answer evaluateIn(Path folder, double[] x, SimulatorRun run) throws InterruptedException {
        return definition.outputs().areJson() ? exchangeJson(folder, x, run) : readOutputs(folder, x, run);
    }

    private Answer readOutputs(Path folder, double[] x, SimulatorRun run) throws InterruptedException {
        SimulatorProcess process = start(folder, x);
        Printout stdout = definition.outputs().newStdout();
        process.stdout().copyTo(stdout::write);
        send(process, x, run);
        if (!await(process, run)) {
            process.finish();
            throw failure(timedOut(), process);
        }
        if (process.status() != 0) {
            RuntimeException failure = exitFailure(process);
            boolean gaveAll = failure instanceof FailedEvaluationException
                    && definition.outputs().read(stdout, folder, shared.trace()).failure() == null;
            throw gaveAll ? new FailedEvaluationException(failure.getMessage() + statusHint()) : failure;
        }
        Answer answer = definition.outputs().read(stdout, folder, shared.trace());
        if (answer.failure() != null) {
            throw failure(answer.failure(), process);
        }
        return answer;
    }

    private String statusHint() {
        return "\n  all outputs were found, but they count only after status 0"
                + (definition.command().get(0).endsWith("ngspice") ? "; end the .control section with 'quit'" : "");
    }

    private Answer exchangeJson(Path folder, double[] x, SimulatorRun run) throws InterruptedException {
        SimulatorProcess reused = definition.persistent() ? current().orElse(null) : null;
        if (reused != null) {
            if (reused.isAlive() && send(reused, x, run)) {
                boolean inTime = await(reused, run);
                if (!inTime || !exitedBetweenPoints(reused)) {
                    return outcome(reused, inTime);
                }
            } else {
                reused.beginSettling();
                reused.awaitSettled(Long.MAX_VALUE);
                requireNoExtraAnswer(reused);
            }
        }
        SimulatorProcess started = start(folder, x);
        send(started, x, run);
        return outcome(started, await(started, run));
    }

    /** Lets no further process start, and asks the present one to leave. */
    synchronized Optional<SimulatorProcess> close() {
        closed = true;
        current().ifPresent(SimulatorProcess::closeStdin);
        return current();
    }

    private synchronized boolean isClosed() {
        return closed;
    }

    private synchronized Optional<SimulatorProcess> current() {
        return Optional.ofNullable(current);
    }

    private boolean send(SimulatorProcess process, double[] x, SimulatorRun run) {
        if (definition.persistent()) {
            run.use(process);
        }
        return process.send(shared.requests().line(x), run::isPastDeadline);
    }

    /** Returns false after a time-out. */
    private boolean await(SimulatorProcess process, SimulatorRun run) throws InterruptedException {
        long nanos = definition.timeout().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        try {
            return definition.persistent()
                    ? shared.watchdog().await(process, nanos, run::isPastDeadline)
                    : process.exchange().awaitOver(nanos);
        } catch (InterruptedException e) {
            process.kill();
            throw e;
        }
    }

    /** A process may leave between two points. That is not the fault of the second. */
    private static boolean exitedBetweenPoints(SimulatorProcess reused) {
        return reused.exchange().answer() == null
                && !reused.isAlive()
                && (reused.hasBrokenPipe() || reused.status() == 0);
    }

    private Answer outcome(SimulatorProcess process, boolean inTime) throws InterruptedException {
        Exchange exchange = process.exchange();
        if (!inTime) {
            String hint = definition.persistent() ? shared.watchdog().hint(process) : "";
            process.finish();
            throw hint.isEmpty() ? failure(timedOut(), process) : new FailedEvaluationException(timedOut() + hint);
        }
        if (exchange.hasOverflowed()) {
            process.finish();
            throw failure("the simulator wrote a line past the limit of " + Output.MAX_LINE_MEGABYTES + " MB", process);
        }
        requireNoExtraAnswer(process);
        Answer answer = exchange.answer();
        if (answer == null || (!definition.persistent() && process.status() != 0)) {
            throw exitFailure(process);
        }
        if (!answer.complete()) {
            process.finish(); // The rest of this answer must not pass for the next point's.
        } else if (exchange.hasEnded()) {
            exchange.accept(true); // All its output has been read, and the count is right.
        }
        if (answer.failure() != null) {
            throw failure(answer.failure(), process);
        }
        return answer;
    }

    /** Reports an extra answer once. A later point gets a new process, since the program may have been mended. */
    private void requireNoExtraAnswer(SimulatorProcess process) {
        Optional<String> extra = process.exchange().extraAnswer();
        if (extra.isPresent()) {
            process.kill();
            synchronized (this) {
                current = null;
            }
            throw new InputException(definition.file() + ": " + extra.get());
        }
    }

    private RuntimeException exitFailure(SimulatorProcess dead) throws InterruptedException {
        int status = dead.status();
        Optional<String> whyNotStarted =
                ProcessTree.whyNotStarted(status, dead.stderr().tail());
        if (whyNotStarted.isPresent()) {
            return cannotStart(whyNotStarted.get());
        }
        // A signal that is meant for us too can reach the program first. The point is then not to blame.
        if (SIGNAL_STATUSES.contains(status)) {
            Thread.sleep(MILLIS_FOR_A_LIKELY_SIGNAL);
        } else if (!ProcessTree.isDetached()) {
            Thread.sleep(MILLIS_FOR_A_POSSIBLE_SIGNAL);
        }
        return status == 0
                ? failure(
                        "the simulator ended without an answer, "
                                + shared.answers().describe()
                                + (shared.requests().placesNothing() ? "" : "\n  " + OUTPUTS_HINT),
                        dead)
                : new FailedEvaluationException("the simulator ended with exit status " + status
                        + (dead.stderr().tail().isEmpty()
                                ? dead.stdout().tail()
                                : dead.stderr().tail()));
    }

    private String timedOut() {
        BigDecimal seconds =
                BigDecimal.valueOf(definition.timeout().orElseThrow().toNanos(), 9);
        return "the simulator timed out after " + seconds.stripTrailingZeros().toPlainString() + " s";
    }

    private static FailedEvaluationException failure(String reason, SimulatorProcess process) {
        return new FailedEvaluationException(
                reason + process.stdout().tail() + process.stderr().tail());
    }

    private synchronized SimulatorProcess start(Path folder, double[] x) {
        if (closed) {
            throw new CancellationException();
        }
        current().ifPresent(SimulatorProcess::kill);
        List<String> command = new ArrayList<>(shared.requests().command(x));
        shared.trace()
                .accept("$ "
                        + String.join(" ", command.stream().map(Worker::shown).toList()));
        if (command.get(0).contains("/")) {
            Path copy = folder.resolve(command.get(0));
            command.set(0, (Files.exists(copy) ? copy : definition.folder().resolve(command.get(0))).toString());
        }
        ProcessBuilder builder = new ProcessBuilder(command).directory(folder.toFile());
        if (definition.inputs().freshFolder()) {
            builder.environment().put("PWD", folder.toString());
        }
        builder.environment().put("ADDE_SCRATCH", scratch.toString());
        builder.environment().put("ADDE_WORKER", Integer.toString(number));
        builder.environment().putIfAbsent("PYTHONUNBUFFERED", "1"); // Or an answer waits in a buffer for ever.
        try {
            SimulatorProcess started = new SimulatorProcess(new ProcessTree(builder), shared);
            current = started;
            return started;
        } catch (IOException e) {
            throw cannotStart(String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage()));
        }
    }

    private static String shown(String argument) {
        return argument.matches("[^\\s\"]+") ? argument : Requests.quoted(argument);
    }

    private InputException cannotStart(String why) {
        String program = definition.command().get(0);
        String hint = "";
        if (program.contains(" ")) {
            hint = "; no shell splits the command, so give each argument as a string of its own";
        } else if (!program.contains("/")
                && definition.folder().resolve(program).toFile().isFile()) {
            hint = "; for the one beside this file, write \"./" + program + "\"";
        }
        return new InputException(definition.file() + ": cannot start '" + program + "': " + why + hint);
    }
}
