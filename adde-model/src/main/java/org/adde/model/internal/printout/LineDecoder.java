package org.adde.model.internal.printout;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.adde.model.internal.text.TextFiles;

/** Turns bytes, as they come, into lines of plain text: in any encoding, with any line end, and without colours. */
final class LineDecoder {
    static final int MAX_LINE_MEGABYTES = 4;

    /** This many bytes tell UTF-16 and UTF-32 from the encodings that extend ASCII. */
    private static final int HEAD = 256;

    /** A terminal's control sequences (ECMA-48), byte-order marks, padding and DOS's end of a file. */
    private static final Pattern INVISIBLE =
            Pattern.compile("\\e(?:\\[[0-?]*[ -/]*[@-~]|][^\\a\\e]*(?:\\a|\\e\\\\)|[ -/]*[0-~])|[\\uFEFF\\x00\\x1A]");

    private final Consumer<String> lines;
    private final Runnable tooLong;
    private final boolean guessesCodePage;
    private Charset charset = UTF_8;
    private byte[] lineFeed = {};
    private byte[] carriageReturn = {};
    private byte[] line = new byte[HEAD];
    private int length;
    private boolean afterReturn;
    private boolean skipping;

    /** A line past the limit is dropped, after {@code tooLong}. Guessing is slow, and ASCII needs none. */
    LineDecoder(Consumer<String> lines, Runnable tooLong, boolean guessesCodePage) {
        this.lines = lines;
        this.tooLong = tooLong;
        this.guessesCodePage = guessesCodePage;
    }

    void write(byte[] bytes, int count) {
        for (int i = 0; i < count; i++) {
            if (length == line.length) {
                makeRoom();
            }
            line[length++] = bytes[i];
            if (lineFeed.length == 0) {
                if (length == HEAD) {
                    decideEncoding();
                }
            } else if (endsWith(lineFeed) || endsWith(carriageReturn)) {
                endLine();
            }
        }
    }

    void finish() {
        if (lineFeed.length == 0) {
            decideEncoding();
        }
        if (length > 0) {
            emit();
        }
    }

    private void decideEncoding() {
        byte[] head = Arrays.copyOf(line, length);
        Charset found = TextFiles.charset(head);
        charset = "\n".getBytes(found).length > 1 ? found : UTF_8;
        lineFeed = "\n".getBytes(charset);
        carriageReturn = "\r".getBytes(charset);
        length = 0;
        write(head, head.length);
    }

    private void makeRoom() {
        if (length < MAX_LINE_MEGABYTES << 20) {
            line = Arrays.copyOf(line, 2 * length);
        } else {
            tooLong.run();
            skipping = true;
            length = 0;
        }
    }

    private boolean endsWith(byte[] unit) {
        return line[length - 1] == unit[unit.length - 1]
                && length % unit.length == 0
                && Arrays.equals(line, length - unit.length, length, unit, 0, unit.length);
    }

    private void endLine() {
        boolean isReturn = endsWith(carriageReturn);
        length -= lineFeed.length;
        if (isReturn || !afterReturn || length > 0) {
            emit();
        }
        afterReturn = isReturn;
    }

    private void emit() {
        if (!skipping) {
            String text = new String(line, 0, length, charset);
            if (guessesCodePage && charset.equals(UTF_8) && text.indexOf('\uFFFD') >= 0) {
                byte[] bytes = Arrays.copyOf(line, length);
                text = new String(bytes, TextFiles.charset(bytes));
            }
            lines.accept(isPlain(text) ? text : INVISIBLE.matcher(text).replaceAll(""));
        }
        skipping = false;
        length = 0;
    }

    private static boolean isPlain(String text) {
        return text.indexOf(0x1B) < 0 && text.indexOf(0xFEFF) < 0 && text.indexOf(0) < 0 && text.indexOf(0x1A) < 0;
    }
}
