package org.adde.python.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** A message from Python, whose fields are read in order. What has a length begins with it. */
final class Request {
    private final ByteBuffer bytes;

    Request(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes);
    }

    long integer() {
        return bytes.getLong();
    }

    int count() {
        return Math.toIntExact(integer());
    }

    boolean flag() {
        return integer() != 0;
    }

    double number() {
        return bytes.getDouble();
    }

    double[] numbers() {
        double[] numbers = new double[count()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = number();
        }
        return numbers;
    }

    String text() {
        byte[] text = new byte[count()];
        bytes.get(text);
        return new String(text, UTF_8);
    }

    <T> List<T> list(Supplier<T> element) {
        List<T> list = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            list.add(element.get());
        }
        return list;
    }
}
