package org.adde.cli;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.stream.Stream;
import me.tongfei.progressbar.DefaultProgressBarRenderer;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import me.tongfei.progressbar.ProgressState;
import org.jspecify.annotations.Nullable;

/** A progress bar on stderr, if that is a terminal. Nothing is loaded or drawn before the first update. Thread-safe. */
final class Progress implements AutoCloseable {
    private static final int REDRAW_MILLIS = 200;
    private static final int WIDEST = 120;
    private static final int STEPS = 10_000;

    private final Terminal terminal;
    private final String title;
    private final long total;
    private @Nullable ProgressBar bar;
    private long firstUpdate;
    private double firstShare;
    private volatile long done;
    private volatile boolean closed;

    Progress(Terminal terminal, String title, long total) {
        this.terminal = terminal;
        this.title = title;
        this.total = total;
    }

    boolean isVisible() {
        return terminal.columns() > 0;
    }

    /** Shows how much of the total is done, and a remark such as the best value so far. */
    void update(long count, String remark) {
        update(count, (double) count / total, Optional.empty(), remark);
    }

    /** The same for work that a clock may end, so that its share is not that of the count. */
    synchronized void update(long count, double share, Optional<Duration> mostTimeLeft, String remark) {
        if (!isVisible() || closed) {
            return;
        }
        done = Math.min(count, total);
        if (bar == null) {
            firstUpdate = System.nanoTime();
            firstShare = share;
            bar = new ProgressBarBuilder()
                    .setTaskName(Text.printable(title))
                    .setInitialMax(STEPS)
                    .setRenderer(new Renderer())
                    .setUpdateIntervalMillis(REDRAW_MILLIS)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(this::draw, width()))
                    .build();
        }
        String left = Stream.concat(mostTimeLeft.stream(), estimate(share).stream())
                .min(Duration::compareTo)
                .map(time -> Text.time(time) + " left" + (remark.isEmpty() ? "" : ", "))
                .orElse("");
        bar.stepTo((long) (Math.min(1, share) * STEPS)).setExtraMessage(left + Text.printable(remark));
    }

    /** At the pace since the first update, because what was done by then may be from an earlier command. */
    private Optional<Duration> estimate(double share) {
        double nanos = (double) (System.nanoTime() - firstUpdate) * (1 - share) / (share - firstShare);
        return share > firstShare ? Optional.of(Duration.ofNanos((long) nanos)) : Optional.empty();
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (bar != null) {
            bar.close();
            terminal.clearStatus();
        }
    }

    /** Leaves room for the echo of Ctrl-C: a line that wraps could not be erased. */
    private int width() {
        return Math.min(WIDEST, Math.max(1, terminal.columns() - 3));
    }

    /** Runs on the bar's own thread, which {@link #close} waits for, so it must not take the lock. */
    private void draw(String line) {
        if (!closed) {
            terminal.status(line.substring(0, Math.min(line.length(), width())));
        }
    }

    /** The bar moves in steps of its own, and the count beside it is the caller's. */
    private final class Renderer extends DefaultProgressBarRenderer {
        Renderer() {
            super(ProgressBarStyle.ASCII, "", 1, false, null, ChronoUnit.SECONDS, false, state -> Optional.empty());
        }

        @Override
        protected String ratio(ProgressState state) {
            return done + "/" + total;
        }
    }
}
