package org.adde.core;

import java.util.Arrays;
import java.util.function.Consumer;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.formulas.APrioriConstraints;

/** Keeps the points that break a formula from the evaluator, for every algorithm. They cost nothing, and rank last. */
final class Screen implements APrioriConstraints {
    /** A search that computes the formulas this often without one allowed point is not going to find any. */
    private static final long PATIENCE = 1_000_000;

    /** Puts a forbidden point behind all that were evaluated, and keeps the order among the forbidden. */
    private static final double HANDICAP = 1e60;

    private final Frame frame;
    private final Formulas formulas;
    private final int[] indices;
    private final Batch allowed;
    private int[] places = new int[0];
    private boolean failsForbidden;
    private long idleCalls;

    Screen(Frame frame, Formulas formulas) {
        this.frame = frame;
        this.formulas = formulas;
        indices = formulas.indices();
        allowed = new Batch(frame.space());
    }

    @Override
    public int[] indices() {
        return indices;
    }

    @Override
    public boolean allows(double[] proposal, double[] constraints) {
        idleCalls++;
        formulas.compute(frame.valuesOf(proposal), constraints);
        return formulas.allow(constraints);
    }

    /** For an algorithm that reads the formulas itself, and whose models made-up values would spoil. */
    void failForbiddenPoints() {
        failsForbidden = true;
    }

    /** Gives every point of a batch its values, and has the allowed ones evaluated for that. */
    void evaluate(Batch batch, Consumer<Batch> evaluator) {
        allowed.clear();
        places = new int[batch.size()];
        for (int i = 0; i < batch.size(); i++) {
            if (allows(batch.point(i), batch.constraints(i))) {
                idleCalls = 0;
                places[i] = allowed.size();
                allowed.add(batch, i);
            } else {
                places[i] = -1;
                rankLast(batch, i);
            }
        }
        evaluator.accept(allowed);
        for (int i = 0; i < batch.size(); i++) {
            if (places[i] >= 0) {
                batch.set(i, allowed, places[i]);
            }
        }
    }

    /** Where point {@code i} of the last batch stood among those that were evaluated. */
    int placeOf(int i) {
        return places[i];
    }

    boolean isHopeless() {
        return idleCalls > PATIENCE;
    }

    private void rankLast(Batch batch, int i) {
        Space space = frame.space();
        double[] values = batch.constraints(i);
        for (int k = 0; k < values.length; k++) {
            double lower = space.constraintLower(k);
            double upper = space.constraintUpper(k);
            if (Arrays.binarySearch(indices, k) < 0) {
                values[k] = Vectors.clamp(0, lower, upper);
            } else if (lower < upper) {
                values[k] += Math.copySign(HANDICAP * space.violation(k, values[k]), values[k] - upper);
            }
        }
        batch.score(i, failsForbidden ? Double.NaN : HANDICAP);
    }
}
