package org.adde.core;

import java.util.List;
import org.adde.core.internal.run.PointListener;

/** Passes each call on to several listeners. */
final class Listeners implements Listener, PointListener {
    private final Listener[] all;
    private final PointListener[] ofPoints;

    Listeners(List<Listener> listeners) {
        all = listeners.toArray(new Listener[0]);
        ofPoints = listeners.stream()
                .filter(PointListener.class::isInstance)
                .map(PointListener.class::cast)
                .toArray(PointListener[]::new);
    }

    boolean wantPoints() {
        return ofPoints.length > 0;
    }

    boolean isEmpty() {
        return all.length == 0;
    }

    @Override
    public void started(Running run) {
        for (Listener listener : all) {
            listener.started(run);
        }
    }

    @Override
    public void evaluated(long number, double objective, double violation) {
        for (Listener listener : all) {
            listener.evaluated(number, objective, violation);
        }
    }

    @Override
    public void point(long number, double[] x, double objective, double[] constraints, double violation) {
        for (PointListener listener : ofPoints) {
            listener.point(number, x, objective, constraints, violation);
        }
    }

    @Override
    public void improved(long number, double objective, double violation) {
        for (Listener listener : all) {
            listener.improved(number, objective, violation);
        }
    }

    @Override
    public void generation(Generation generation) {
        for (Listener listener : all) {
            listener.generation(generation);
        }
    }
}
