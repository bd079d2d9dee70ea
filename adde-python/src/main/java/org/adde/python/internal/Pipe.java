package org.adde.python.internal;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/**
 * Carries messages to and from Python, and throws {@link UncheckedIOException} once that is gone.
 *
 * <p>The JVM writes to the same stream whenever it likes: warnings, or logs that the user has asked for. So a reply
 * travels in marked packets, each short enough to be written atomically, and Python skips what lies between them.
 */
final class Pipe {
    private static final byte[] MARK = {0, (byte) 0xFF, 'a', 'd', 'd', 'e'};

    /** The least {@code PIPE_BUF} that POSIX allows. */
    private static final int LONGEST_PACKET = 512;

    private final DataInputStream in;
    private final OutputStream out;
    private final ByteBuffer packet = ByteBuffer.allocate(LONGEST_PACKET);

    Pipe(InputStream in, OutputStream out) {
        this.in = new DataInputStream(in);
        this.out = out;
    }

    Request receive() {
        try {
            byte[] bytes = new byte[in.readInt()];
            in.readFully(bytes);
            return new Request(bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A packet is the mark, whether it is the reply's last, a length, and that many bytes. */
    void send(Reply reply) {
        ByteBuffer rest = reply.bytes();
        while (rest.hasRemaining()) {
            packet.clear().put(MARK);
            int length = Math.min(rest.remaining(), packet.remaining() - Byte.BYTES - Short.BYTES);
            packet.put((byte) (length == rest.remaining() ? 1 : 0)).putShort((short) length);
            packet.put(rest.slice().limit(length));
            rest.position(rest.position() + length);
            try {
                out.write(packet.array(), 0, packet.position());
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
