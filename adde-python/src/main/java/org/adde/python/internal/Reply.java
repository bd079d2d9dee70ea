package org.adde.python.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;

/** A message to Python: its kind, then fields as a {@link Request} has them. */
final class Reply {
    /** Python knows these by their order. */
    enum Kind {
        /** The process has started. */
        READY,
        /** Points to evaluate, perhaps none. It is Python's turn. */
        POINTS,
        /** The search is over, with this result. */
        RESULT,
        /** The result so far. More follows. */
        PROGRESS,
        /** A line about the journal. More follows. */
        NOTICE,
        /** Python is to answer with the values of its formulas at this point. */
        FORMULAS,
        /** The input is wrong. */
        REFUSED,
        /** The search cannot go on. */
        FAILED
    }

    private ByteBuffer bytes = ByteBuffer.allocate(256);

    @SuppressWarnings("EnumOrdinal") // Both ends ship together.
    Reply(Kind kind) {
        integer(kind.ordinal());
    }

    Reply integer(long value) {
        withRoom(Long.BYTES).putLong(value);
        return this;
    }

    Reply flag(boolean value) {
        return integer(value ? 1 : 0);
    }

    Reply number(double value) {
        withRoom(Double.BYTES).putDouble(value);
        return this;
    }

    Reply numbers(double[] values) {
        integer(values.length);
        for (double value : values) {
            number(value);
        }
        return this;
    }

    Reply text(String value) {
        byte[] text = value.getBytes(UTF_8);
        integer(text.length);
        withRoom(text.length).put(text);
        return this;
    }

    ByteBuffer bytes() {
        return bytes.duplicate().flip();
    }

    private ByteBuffer withRoom(int length) {
        if (bytes.remaining() < length) {
            bytes = ByteBuffer.allocate(2 * bytes.capacity() + length).put(bytes.flip());
        }
        return bytes;
    }
}
