package org.adde.python.internal;

import java.io.BufferedInputStream;
import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.adde.api.InputException;
import org.adde.core.SolveException;

/** Serves one search after another on the standard streams, for as long as Python is there. */
public final class Bridge {
    private static final long NANOS_BETWEEN_LOOKS_AT_THE_PARENT = TimeUnit.MILLISECONDS.toNanos(200);

    private Bridge() {}

    public static void main(String[] arguments) {
        Thread watch = new Thread(Bridge::dieWithParent, "adde-parent-watch");
        watch.setDaemon(true);
        watch.start();
        Pipe pipe = new Pipe(
                new BufferedInputStream(new FileInputStream(FileDescriptor.in)),
                new FileOutputStream(FileDescriptor.out));
        try {
            pipe.send(new Reply(Reply.Kind.READY));
            while (true) {
                serve(pipe);
            }
        } catch (UncheckedIOException pythonIsGone) {
            System.exit(0);
        }
    }

    private static void serve(Pipe pipe) {
        try {
            new Session(pipe, pipe.receive()).run();
        } catch (InputException e) {
            pipe.send(new Reply(Reply.Kind.REFUSED).text(String.valueOf(e.getMessage())));
        } catch (SolveException e) {
            pipe.send(new Reply(Reply.Kind.FAILED).text(String.valueOf(e.getMessage())));
        }
    }

    /** A closed pipe is not enough: it goes unnoticed during a long computation. A journal survives the halt. */
    private static void dieWithParent() {
        Optional<Long> first = parent();
        do {
            LockSupport.parkNanos(NANOS_BETWEEN_LOOKS_AT_THE_PARENT);
        } while (parent().equals(first));
        Runtime.getRuntime().halt(1);
    }

    private static Optional<Long> parent() {
        return ProcessHandle.current().parent().map(ProcessHandle::pid);
    }
}
