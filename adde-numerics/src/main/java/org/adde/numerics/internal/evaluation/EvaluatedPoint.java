package org.adde.numerics.internal.evaluation;

import java.util.Comparator;
import org.adde.api.search.Batch;
import org.adde.api.search.FeasibilityRules;

/** A point with its outputs. Nobody changes its arrays. */
public final class EvaluatedPoint {
    /** What the manual calls a clear gain. These define progress for every method, and are not tuned. */
    public static final double CLEAR_RELATIVE_GAIN = 1e-5;

    /** By violation, and then by objective. */
    public static final Comparator<EvaluatedPoint> BEST_FIRST =
            Comparator.comparingDouble(EvaluatedPoint::violation).thenComparingDouble(EvaluatedPoint::objective);

    private static final double CLEAR_ABSOLUTE_GAIN = 1e-12;
    private static final double CLEARLY_LESS_VIOLATED = 0.99;

    private final double[] x;
    private final double[] outputs;
    private final double violation;

    /** Copies point {@code i} of a batch. */
    public EvaluatedPoint(Batch batch, int i) {
        x = batch.point(i).clone();
        double[] constraints = batch.constraints(i);
        outputs = new double[1 + constraints.length];
        outputs[0] = batch.objective(i);
        System.arraycopy(constraints, 0, outputs, 1, constraints.length);
        violation = batch.violation(i);
    }

    /** The best point of a batch that is not empty, by the feasibility rules. */
    public static EvaluatedPoint bestOf(Batch batch) {
        int best = 0;
        for (int i = 1; i < batch.size(); i++) {
            best = FeasibilityRules.compare(batch, i, batch, best) < 0 ? i : best;
        }
        return new EvaluatedPoint(batch, best);
    }

    /** Has one point evaluated, in the batch of a proposal that the caller may use again. */
    public static Coroutine<EvaluatedPoint> evaluate(double[] x, Proposal proposal) {
        proposal.batch().clear();
        System.arraycopy(x, 0, proposal.batch().add(), 0, x.length);
        return Coroutine.evaluate(proposal).map(EvaluatedPoint::bestOf);
    }

    /** One output of point {@code i} of a batch. */
    public static double output(Batch batch, int i, int output) {
        return output == 0 ? batch.objective(i) : batch.constraints(i)[output - 1];
    }

    /** Appends this point and its values to a batch. */
    public void addTo(Batch batch) {
        int i = batch.size();
        System.arraycopy(x, 0, batch.add(), 0, x.length);
        score(batch, i, outputs);
    }

    /** Gives point {@code i} of a batch these {@link #outputs}. */
    public static void score(Batch batch, int i, double[] outputs) {
        System.arraycopy(outputs, 1, batch.constraints(i), 0, outputs.length - 1);
        batch.score(i, outputs[0]);
    }

    public double[] x() {
        return x;
    }

    /** The objective, and then the constraints. */
    public double[] outputs() {
        return outputs;
    }

    public double objective() {
        return outputs[0];
    }

    public double violation() {
        return violation;
    }

    public boolean isFeasible() {
        return violation == 0;
    }

    public boolean isFailed() {
        return violation == Double.POSITIVE_INFINITY;
    }

    /** Whether this point ranks above another by the feasibility rules (Deb, 2000). */
    public boolean beats(EvaluatedPoint other) {
        return (isFeasible() && other.isFeasible()) ? objective() < other.objective() : violation < other.violation;
    }

    /** The objective below which a feasible point {@link #clearlyBeats} this one. */
    public double objectiveToBeat() {
        return isFeasible()
                ? objective() - CLEAR_RELATIVE_GAIN * Math.abs(objective()) - CLEAR_ABSOLUTE_GAIN
                : Double.POSITIVE_INFINITY;
    }

    /** Whether it ranks above by more than the last digits. */
    public boolean clearlyBeats(EvaluatedPoint other) {
        if (isFeasible() && other.isFeasible()) {
            return objective() < other.objectiveToBeat();
        }
        return violation < CLEARLY_LESS_VIOLATED * other.violation;
    }
}
