package org.adde.model.internal.text;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import org.mozilla.universalchardet.UniversalDetector;

/** Tells the encoding of a text from its bytes. */
final class Encodings {
    private static final int SAMPLE = 1 << 16;
    private static final int SHORTEST_FOREIGN_WORD = 4;
    private static final char UNDECODABLE = 0xFFFD;
    private static final Charset WESTERN = Charset.forName("windows-1252");

    private Encodings() {}

    static String decode(byte[] bytes) {
        Charset charset = of(bytes);
        return charset.equals(WESTERN) ? decodeByLine(bytes) : new String(bytes, charset);
    }

    /** One line that an old editor saved must not garble the names in all the lines of UTF-8 around it. */
    private static String decodeByLine(byte[] bytes) {
        StringBuilder text = new StringBuilder(bytes.length);
        int start = 0;
        for (int end = 1; end <= bytes.length; end++) {
            if (end == bytes.length || bytes[end - 1] == '\n' || bytes[end - 1] == '\r') {
                String line = new String(bytes, start, end - start, UTF_8);
                text.append(line.indexOf(UNDECODABLE) < 0 ? line : new String(bytes, start, end - start, WESTERN));
                start = end;
            }
        }
        return text.toString();
    }

    static Charset of(byte[] bytes) {
        int[] zeros = new int[4];
        int length = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < length; i++) {
            zeros[i % 4] += bytes[i] == 0 ? 1 : 0;
        }
        int quads = bytes.length % 4 == 0 ? length / 4 : 0;
        if (quads > 0 && zeros[3] >= quads && 2 * zeros[2] > quads) {
            return Charset.forName("UTF-32LE");
        }
        if (quads > 0 && zeros[0] >= quads && 2 * zeros[1] > quads) {
            return Charset.forName("UTF-32BE");
        }
        return narrow(bytes, zeros[0] + zeros[2], zeros[1] + zeros[3], length);
    }

    /** In UTF-16 every ASCII character has a zero byte, and its side gives the byte order. */
    private static Charset narrow(byte[] bytes, int evenZeros, int oddZeros, int length) {
        if (startsWith(bytes, 0xFF, 0xFE)) {
            return UTF_16LE;
        }
        if (startsWith(bytes, 0xFE, 0xFF)) {
            return UTF_16BE;
        }
        int fewest = length / 16;
        if (bytes.length % 2 == 0
                && Math.max(evenZeros, oddZeros) > Math.max(fewest, 4 * Math.min(evenZeros, oddZeros))) {
            return oddZeros > evenZeros ? UTF_16LE : UTF_16BE;
        }
        return startsWith(bytes, 0xEF, 0xBB, 0xBF) || fits(bytes, UTF_8) ? UTF_8 : legacy(bytes);
    }

    /** A detector misjudges a few scattered accents, so it is asked only about whole words of another script. */
    private static Charset legacy(byte[] bytes) {
        int word = foreignWord(bytes);
        if (word >= 0) {
            UniversalDetector detector = new UniversalDetector();
            detector.handleData(bytes, word, Math.min(SAMPLE, bytes.length - word));
            detector.dataEnd();
            String name = detector.getDetectedCharset();
            if (name != null && Charset.isSupported(name) && fits(bytes, Charset.forName(name))) {
                return Charset.forName(name);
            }
        }
        return WESTERN;
    }

    private static int foreignWord(byte[] bytes) {
        int run = 0;
        for (int i = 0; i < bytes.length; i++) {
            run = bytes[i] < 0 ? run + 1 : 0;
            if (run == SHORTEST_FOREIGN_WORD) {
                return i + 1 - run;
            }
        }
        return -1;
    }

    private static boolean fits(byte[] bytes, Charset charset) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(SAMPLE);
        CoderResult result;
        do {
            result = decoder.decode(in, out.clear(), true);
        } while (result.isOverflow());
        return !result.isError();
    }

    private static boolean startsWith(byte[] bytes, int... mark) {
        for (int i = 0; i < mark.length; i++) {
            if (i == bytes.length || bytes[i] != (byte) mark[i]) {
                return false;
            }
        }
        return true;
    }
}
