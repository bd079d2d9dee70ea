package org.adde.model.internal.simulator;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The lines that show an exchange, for whoever has asked to see them. Thread-safe. */
final class Trace {
    private volatile @Nullable Consumer<String> reader;

    void sendTo(Consumer<String> lines) {
        reader = lines;
    }

    /** Whether a line is worth making. */
    boolean isOn() {
        return reader != null;
    }

    void accept(String line) {
        Consumer<String> lines = reader;
        if (lines != null) {
            lines.accept(line);
        }
    }
}
