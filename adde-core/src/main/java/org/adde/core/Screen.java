package org.adde.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.Consumer;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.Lattice;
import org.adde.numerics.internal.formulas.APrioriConstraints;

/** Keeps the points that break a formula from the evaluator, for every algorithm. They cost nothing, and rank last. */
final class Screen implements APrioriConstraints {
    /** A search that computes the formulas this often without one allowed point is not going to find any. */
    private static final long PATIENCE = 1_000_000;

    /** One that moves its points onto the formulas has failed sooner, if it has tried so many and none has been allowed. */
    private static final long PATIENCE_WITH_PROJECTION = 50_000;

    private static final long PROJECTIONS = 200;

    /** Puts a forbidden point behind all that were evaluated, and keeps the order among the forbidden. */
    private static final double HANDICAP = 1e60;

    private final Frame frame;
    private final Formulas formulas;
    private final int[] indices;
    private final Batch allowed;
    private final long[] timesBroken;
    private int[] places = new int[0];
    private boolean failsForbidden;
    private long idleCalls;
    private long forbidden;
    private boolean anyAllowed;

    Screen(Frame frame, Formulas formulas) {
        this.frame = frame;
        this.formulas = formulas;
        indices = formulas.indices();
        timesBroken = new long[frame.space().constraintCount()];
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
                anyAllowed = true;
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
        boolean projects =
                failsForbidden && !anyAllowed && forbidden > PROJECTIONS && Lattice.of(frame.space()) == null;
        return idleCalls > (projects ? PATIENCE_WITH_PROJECTION : PATIENCE);
    }

    /** A warning for a search that is hopeless, or has seen every point. */
    String finding(boolean certain) {
        String found = certain
                ? "the formulas allow no point at all"
                : "the search found no " + (anyAllowed ? "further " : "") + "point that the formulas allow";
        return found + "; '" + mostBroken() + "' forbade the most";
    }

    /** A warning if the first point of the first batch was forbidden. */
    Optional<String> findingOfStart() {
        return places[0] >= 0
                ? Optional.empty()
                : Optional.of("the start point breaks the formula '" + mostBroken() + "', and so is not evaluated");
    }

    private String mostBroken() {
        return formulas.nameOf(Arrays.stream(indices)
                .boxed()
                .max(Comparator.comparingLong(k -> timesBroken[k]))
                .orElseThrow());
    }

    private void rankLast(Batch batch, int i) {
        Space space = frame.space();
        forbidden++;
        double[] values = batch.constraints(i);
        for (int k = 0; k < values.length; k++) {
            double lower = space.constraintLower(k);
            double upper = space.constraintUpper(k);
            if (Arrays.binarySearch(indices, k) < 0) {
                values[k] = Vectors.clamp(0, lower, upper);
            } else if (lower < upper) {
                timesBroken[k] += space.violation(k, values[k]) == 0 ? 0 : 1;
                values[k] += Math.copySign(HANDICAP * space.violation(k, values[k]), values[k] - upper);
            }
        }
        batch.score(i, failsForbidden ? Double.NaN : HANDICAP);
    }
}
