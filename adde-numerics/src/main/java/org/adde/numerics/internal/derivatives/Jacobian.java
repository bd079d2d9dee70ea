package org.adde.numerics.internal.derivatives;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.numerics.internal.algebra.Decimals;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/** The gradient of every output at one point, with what rounding may have done to it. Only its source writes to it. */
public final class Jacobian {
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    /** How the derivatives were found. */
    public enum Kind {
        /** By a forward difference for each variable. */
        FORWARD,
        /** By forward differences, with the constant derivatives reused from an earlier point. */
        SPARSE_FORWARD,
        /** By a central difference for each variable. */
        CENTRAL,
        /** By the problem itself. */
        EXACT
    }

    final double[][] gradients;
    final double[] differenceSteps;

    private final EvaluatedPoint at;
    private final Kind kind;
    private final double[] roundingErrors;

    Jacobian(EvaluatedPoint at, int variables, Kind kind) {
        this.at = at;
        this.kind = kind;
        gradients = new double[at.outputs().length][variables];
        differenceSteps = new double[variables];
        roundingErrors = new double[at.outputs().length];
    }

    public EvaluatedPoint at() {
        return at;
    }

    /** Whether every derivative was measured here, and none reused. */
    public boolean isComplete() {
        return kind != Kind.SPARSE_FORWARD;
    }

    public double derivative(int output, int i) {
        return gradients[output][i];
    }

    /** Rising variables, with those added by which an output's derivative is not 0. */
    public int[] widened(int[] support, int output) {
        return Vectors.widened(support, gradients[output]);
    }

    /** How far from the point the derivatives by variable {@code i} really hold: half of a forward difference's step. */
    public double offset(int i) {
        return kind == Kind.CENTRAL || kind == Kind.EXACT ? 0 : differenceSteps[i] / 2;
    }

    /** How much of an output's value may be rounding, judged by the size of its terms. */
    public double roundingError(int output) {
        return roundingErrors[output];
    }

    /** How much a derivative has changed since an earlier Jacobian; 0 if rounding could explain it. */
    public double changeSince(Jacobian earlier, int output, int i) {
        double change = gradients[output][i] - earlier.gradients[output][i];
        return Math.abs(change) > error(output, i) + earlier.error(output, i) ? change : 0;
    }

    /** The same derivatives as sparse vectors, each as the shortest decimal that rounding allows. */
    public Linearisation linearisation(ScaledVariables variables) {
        int[] indices =
                IntStream.range(0, variables.count()).map(variables::index).toArray();
        List<SparseVector> sparse = new ArrayList<>();
        double[] gradient = new double[indices.length];
        for (int output = 0; output < gradients.length; output++) {
            for (int i = 0; i < gradient.length; i++) {
                double slope = gradients[output][i];
                gradient[i] = slope == 0 || kind == Kind.EXACT ? slope : Decimals.shortest(slope, error(output, i));
            }
            sparse.add(SparseVector.of(indices, gradient));
        }
        return new Linearisation(at, variables.asEvaluated(at), sparse);
    }

    private double error(int output, int i) {
        return kind == Kind.EXACT
                ? ROUNDING * Math.abs(gradients[output][i])
                : roundingErrors[output] / Math.abs(differenceSteps[i]);
    }

    /** Once the gradients are written: puts 0 for what is not finite, and estimates the rounding errors. */
    Jacobian finish(ScaledVariables variables) {
        for (int output = 0; output < gradients.length; output++) {
            double[] gradient = gradients[output];
            double terms = Math.abs(at.outputs()[output]);
            for (int i = 0; i < gradient.length; i++) {
                gradient[i] = Double.isFinite(gradient[i]) ? gradient[i] : 0;
                terms += Math.abs(gradient[i] * variables.position(i, at));
            }
            roundingErrors[output] = ROUNDING * terms;
        }
        return this;
    }
}
