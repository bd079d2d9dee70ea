package org.adde.model.internal.text;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.adde.api.InputException;

/** The one place where a user's file becomes text. Every failure is an {@link InputException} that names the file. */
public final class TextFiles {
    private static final int MAX_MEGABYTES = 64;
    public static final int MAX_BYTES = MAX_MEGABYTES << 20;

    private static final char BYTE_ORDER_MARK = '\uFEFF';
    private static final String DOS_END_OF_FILE = "\u001A";

    private TextFiles() {}

    /** Reads a file in whatever encoding it has. The text has no byte-order mark, and its lines end in {@code \n}. */
    public static String read(Path file) {
        return decode(bytes(file), file.toString());
    }

    /** Reads a file, or a pipe, of at most {@link #MAX_BYTES}. */
    public static byte[] bytes(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file + ": this is a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            byte[] bytes = in.readNBytes(MAX_BYTES + 1);
            if (bytes.length > MAX_BYTES) {
                throw new InputException(file + ": the file is larger than the limit of " + MAX_MEGABYTES + " MB");
            }
            return bytes;
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": no such file", e);
        } catch (AccessDeniedException e) {
            throw new InputException(file + ": no permission to read the file", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot read the file: " + e.getMessage(), e);
        }
    }

    /** The encoding that some bytes seem to have. It treats a byte-order mark as a character. */
    public static Charset charset(byte[] bytes) {
        return Encodings.of(bytes);
    }

    /** Decodes bytes as {@link #read} does; {@code origin} names them in a message. */
    public static String decode(byte[] bytes, String origin) {
        String text = Encodings.decode(bytes);
        if (text.indexOf('\0') >= 0) {
            throw new InputException(origin + ": this is not a text file; save it as plain text");
        }
        int start = 0;
        while (start < text.length() && text.charAt(start) == BYTE_ORDER_MARK) {
            start++;
        }
        int end = text.length() - (text.endsWith(DOS_END_OF_FILE) ? 1 : 0);
        return text.substring(start, end).replace("\r\n", "\n").replace('\r', '\n');
    }
}
