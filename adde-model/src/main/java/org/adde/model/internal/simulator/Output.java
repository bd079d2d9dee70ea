package org.adde.model.internal.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;

/**
 * One of a program's two output streams. One thread reads it as fast as it is written, and any may look at its last
 * lines, which are all that is kept.
 */
final class Output {
    static final int MAX_LINE_MEGABYTES = 16;
    static final int MAX_LINE_BYTES = MAX_LINE_MEGABYTES << 20;
    static final int SHOWN_LENGTH = 400;

    private static final int TAIL_LINES = 10;

    private final String name;
    private final InputStream stream;
    private final int longest;
    private final Consumer<String> lines;
    private final Runnable tooLong;
    private final byte[] buffer = new byte[8192];
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private final Deque<String> tail = new ArrayDeque<>();
    private ObjIntConsumer<byte[]> copy = (bytes, count) -> {};
    private volatile boolean busy;
    private volatile long changedAt = System.nanoTime();

    /** Passes on each line. One of more than {@code longest} bytes is cut, after {@code tooLong}. */
    Output(String name, InputStream stream, int longest, Consumer<String> lines, Runnable tooLong) {
        this.name = name;
        this.stream = stream;
        this.longest = longest;
        this.lines = lines;
        this.tooLong = tooLong;
    }

    static String shortened(String line) {
        if (line.length() <= SHOWN_LENGTH) {
            return line;
        }
        return line.substring(0, line.offsetByCodePoints(SHOWN_LENGTH, -1)) + "...";
    }

    /** Passes on the bytes as well. Call it before reading begins. */
    void copyTo(ObjIntConsumer<byte[]> reader) {
        copy = reader;
    }

    /** Whether the reading thread is at work on bytes that it has, rather than waiting for more. */
    boolean isBusy() {
        return busy;
    }

    /** Waits for more output and reads it. Returns false at the end of the stream. */
    boolean read() {
        try {
            int count = stream.read(buffer);
            if (count >= 0) {
                split(count);
                return true;
            }
            stream.close();
        } catch (IOException closed) {
            // The process is gone, which ends its output as well as any end of file.
        }
        endLine();
        return false;
    }

    void readAll() {
        boolean more = true;
        while (more) {
            more = read();
        }
    }

    /** Reads all that has been written by now, without waiting, and tells whether there was any. */
    boolean readAvailable() {
        try {
            int available = stream.available();
            for (int left = available, count = 0; left > 0 && count >= 0; left -= count) {
                count = stream.read(buffer, 0, Math.min(left, buffer.length));
                split(count);
            }
            return available > 0;
        } catch (IOException closed) {
            return false;
        }
    }

    synchronized void clear() {
        tail.clear();
        changedAt = System.nanoTime();
    }

    /** How long ago the last output came, or the stream was cleared. */
    long quietNanos() {
        return System.nanoTime() - changedAt;
    }

    synchronized List<String> lastLines() {
        return List.copyOf(tail);
    }

    /** What follows the last line ending. */
    String unfinishedLine() {
        return line.toString(UTF_8);
    }

    /** The last lines, as further lines of a message. */
    synchronized String tail() {
        StringBuilder text = new StringBuilder();
        tail.forEach(last -> text.append("\n  ").append(name).append(": ").append(last));
        return text.toString();
    }

    private void split(int count) {
        changedAt = System.nanoTime();
        busy = true;
        try {
            copy.accept(buffer, count);
        } finally {
            busy = false;
        }
        for (int start = 0, end = 0; start < count; start = ++end) {
            while (end < count && buffer[end] != '\n' && buffer[end] != '\r') {
                end++;
            }
            int room = longest - line.size();
            line.write(buffer, start, Math.min(end - start, room));
            if (end - start > room) {
                tooLong.run();
            }
            if (end < count) {
                endLine();
            }
        }
    }

    private void endLine() {
        String text = line.toString(UTF_8);
        line.reset();
        if (!text.isBlank()) {
            remember(shortened(text));
            lines.accept(text);
        }
    }

    private synchronized void remember(String text) {
        if (tail.size() == TAIL_LINES) {
            tail.remove();
        }
        tail.add(text);
    }
}
