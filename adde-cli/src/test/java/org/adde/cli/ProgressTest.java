package org.adde.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class ProgressTest {
    private static final String ERASE = "\r\u001b[K";
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private Progress progress(int columns) {
        return new Progress(new Terminal(OutputStream.nullOutputStream(), new PrintStream(err), columns), "g07", 200);
    }

    @Test
    @Timeout(120)
    void fitsTheTerminalAndLeavesNothingBehind() throws InterruptedException {
        try (Progress progress = progress(70)) {
            progress.update(50, "best 24.5");
            // The bar draws on a thread of its own, so its first frame may be from before the update.
            while (err.toString(UTF_8).lines().noneMatch(frame -> frame.matches(".*25%.*best 24.5.*"))) {
                Thread.sleep(20);
            }
        }
        String shown = err.toString(UTF_8);
        assertThat(shown).contains("g07", "25%").endsWith(ERASE).doesNotContain("\n");
        assertThat(shown.replace(ERASE, "\n").lines()).allMatch(line -> line.length() < 70);
    }

    @Test
    @Timeout(120)
    void followsTheClockWhereThatIsTheNearerLimit() throws InterruptedException {
        LimitOptions limits = new LimitOptions();
        limits.maxEvaluations = 200L;
        limits.maxTime = Duration.ofMinutes(5);
        assertThat(limits.share(150, Duration.ofMinutes(1))).isEqualTo(0.75);

        try (Progress progress = progress(80)) {
            double share = limits.share(7, Duration.ofSeconds(150));
            progress.update(7, share, Optional.of(Duration.ofSeconds(150)), "best 24.5");
            while (err.toString(UTF_8).lines().noneMatch(frame -> frame.matches(".*50%.*best 24.5.*"))) {
                Thread.sleep(20);
            }
        }
        assertThat(err.toString(UTF_8)).contains(" 7/200 ", "2m30s left, best 24.5");
    }

    @Test
    void showsNothingElsewhere() {
        try (Progress progress = progress(0)) {
            progress.update(50, "best 24.5");
        }
        assertThat(err.size()).isZero();
    }
}
