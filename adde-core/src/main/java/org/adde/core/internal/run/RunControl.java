package org.adde.core.internal.run;

import java.util.Optional;
import org.adde.api.Structure;
import org.adde.api.internal.presolve.Presolve;
import org.adde.api.search.Batch;
import org.adde.api.search.Search;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.formulas.APrioriConstraints;

/** What our own algorithms may ask of a run beyond {@link Search}. A search that wraps a run need offer none of it. */
public interface RunControl {

    static RunControl of(Search search) {
        return search instanceof RunControl control ? control : new RunControl() {};
    }

    /** Promises that every point of this batch is finite and within the box whenever it is evaluated, to spare a test. */
    default void trust(Batch batch) {}

    /** Ends the run as {@link Search#evaluate} would, if the time is up or it has been interrupted. */
    default void checkLimits() {}

    /** Says that every point of the space has been evaluated. The algorithm is to return. */
    default void exhausted() {}

    /** Says that the best point is the optimum of a linear model, which was solved exactly. It does not return. */
    default void optimal() {
        throw new UnsupportedOperationException();
    }

    /** What the problem declares and this run may use. Derivatives are to be had from {@link #differentiate} alone. */
    default Structure structure() {
        return Structure.NONE;
    }

    /** The problem's presolve, if it has one and this run may use it. */
    default Optional<Presolve> presolve() {
        return Optional.empty();
    }

    /** The constraints that are formulas, if there are any. From this call on, a point that they forbid simply fails. */
    default Optional<APrioriConstraints> takeFormulas() {
        return Optional.empty();
    }

    /** The caller's earlier evaluations, to read only, if there are any. Their values may be rounded, or wrong. */
    default Optional<Batch> known() {
        return Optional.empty();
    }

    /** As {@link Search#evaluate} without rounding, where the structure allows. A fraction is never the result. */
    default void evaluateRelaxed(Batch batch) {
        throw new UnsupportedOperationException();
    }

    /** Gets the declared derivatives, for one evaluation, at the one point of a batch, which has its values. */
    default void differentiate(Batch point, double[][] gradients) {
        throw new UnsupportedOperationException();
    }

    /** Gives the slopes at the best point where a local solve has converged, from which the multipliers follow. */
    default void noteOptimum(Linearisation optimum) {}

    /** Whether the problem says that an evaluation costs far more than the algorithm's own work. */
    default boolean isExpensive() {
        return false;
    }

    /** Whether one point can give different values, as the problem says or a {@link #repeat} has shown. */
    default boolean isRandom() {
        return false;
    }

    /** Evaluates the one point of a batch again, past any cache, and compares the values with those that it has. */
    default void repeat(Batch point) {}

    /** Names the evaluated point that is best by the algorithm's own estimates. A random function's run confirms it. */
    default void recommend(double[] x) {}

    /** Adds a warning to the result. */
    default void warn(String warning) {}

    /** Says for the trace what proposed the next batch, and in a trust region of which radius, or NaN. */
    default void describeNextBatch(String strategy, String method, double radius) {}
}
