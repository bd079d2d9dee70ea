package org.adde.numerics.internal.regression;

import java.util.function.BiFunction;
import java.util.function.DoubleConsumer;
import java.util.function.UnaryOperator;

/**
 * Fits one output again and again, under the {@link Smoothness} that has the most evidence (MacKay, 1992). Each trial of
 * another costs a fit, so it looks the more rarely the longer the answer has stayed the same.
 */
final class EvidenceSearch {
    private static final double STRIDE = 4;
    private static final int SHORTEST_PAUSE = 2;
    private static final int LONGEST_PAUSE = 32;

    /** The evidence that a change must gain, and that a change to fewer terms must. */
    private static final double MIN_GAIN = 0.5;

    private static final double MIN_GAIN_OF_FEWER_TERMS = 2;

    private final DoubleConsumer operations;
    private Smoothness smoothness = Smoothness.FIRST;
    private int pause;
    private int sinceSearch;

    EvidenceSearch(DoubleConsumer operations) {
        this.operations = operations;
    }

    /** Brings the next search forward, as after a poor prediction. */
    void doubt() {
        pause = Math.min(pause, SHORTEST_PAUSE);
    }

    Fit fit(Sample sample) {
        Fit best = fit(sample, smoothness);
        if (++sinceSearch < pause) {
            return best;
        }
        best = climb(sample, climb(sample, bestShape(sample, best), Smoothness::rougher), Smoothness::moreCurved);
        pause = best.smoothness.equals(smoothness)
                ? Math.min(LONGEST_PAUSE, 2 * pause + SHORTEST_PAUSE)
                : SHORTEST_PAUSE;
        sinceSearch = 0;
        smoothness = best.smoothness;
        return best;
    }

    private Fit bestShape(Sample sample, Fit present) {
        Fit best = present;
        for (Design.Shape shape : Design.Shape.values()) {
            Fit other = shape == smoothness.shape() ? present : fit(sample, smoothness.withShape(shape));
            double needed = shape.compareTo(best.smoothness.shape()) < 0 ? MIN_GAIN_OF_FEWER_TERMS : 0;
            best = other.evidence > best.evidence + needed ? other : best;
        }
        return best;
    }

    private Fit climb(Sample sample, Fit from, BiFunction<Smoothness, Double, Smoothness> change) {
        Fit up = further(sample, from, assumed -> change.apply(assumed, STRIDE));
        return up.equals(from) ? further(sample, from, assumed -> change.apply(assumed, 1 / STRIDE)) : up;
    }

    private Fit further(Sample sample, Fit from, UnaryOperator<Smoothness> change) {
        Smoothness other = change.apply(from.smoothness);
        Fit next = other.equals(from.smoothness) ? from : fit(sample, other);
        return next.evidence > from.evidence + MIN_GAIN ? further(sample, next, change) : from;
    }

    private Fit fit(Sample sample, Smoothness assumed) {
        Fit fit = new Fit(sample, assumed);
        operations.accept(fit.operations());
        return fit;
    }
}
