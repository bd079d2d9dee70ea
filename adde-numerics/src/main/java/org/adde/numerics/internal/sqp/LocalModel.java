package org.adde.numerics.internal.sqp;

import static org.adde.numerics.internal.algebra.Vectors.addScaled;
import static org.adde.numerics.internal.algebra.Vectors.norm;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.numerics.internal.derivatives.Jacobian;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.qp.Hessian;
import org.adde.numerics.internal.qp.QuadraticProgram;

/** A {@link QuadraticModel} of each output, in scaled steps from the current point. Every evaluation corrects it. */
final class LocalModel {
    private static final int MAX_WIDE_TERMS = 48;
    private static final double MIN_COSINE = 1e-3;

    final QuadraticModel[] outputs;
    final double[] scales;
    final Jacobian jacobian;
    final double[] gradientNorms;

    private final double shortStep;
    private final double[] offset;
    private final List<double[]> steps = new ArrayList<>();
    private double drift;

    /** Starts as the linear model of a Jacobian, whose own errors outweigh the curvature over a short step. */
    LocalModel(ScaledVariables variables, Jacobian jacobian, int[][] supports, double shortStep) {
        this.jacobian = jacobian;
        this.shortStep = shortStep;
        int n = variables.count();
        scales = new double[n];
        for (int i = 0; i < n; i++) {
            scales[i] = variables.scale(i, jacobian.at());
        }
        offset = new double[n];
        outputs = new QuadraticModel[jacobian.at().outputs().length];
        gradientNorms = new double[outputs.length];
        for (int output = 0; output < outputs.length; output++) {
            int[] support = supports[output];
            double[] gradient = new double[support.length];
            for (int k = 0; k < support.length; k++) {
                int i = support[k];
                gradient[k] = variables.isHeld(i) ? 0 : jacobian.derivative(output, i) * scales[i];
            }
            outputs[output] = new QuadraticModel(support, jacobian.at().outputs()[output], gradient);
            gradientNorms[output] = norm(gradient);
        }
    }

    /** A forward difference is the derivative half a step further on. The curvature, once known, tells what it is here. */
    void removeTruncationError() {
        for (QuadraticModel output : outputs) {
            for (int k = 0; k < output.support.length; k++) {
                int i = output.support[k];
                if (jacobian.offset(i) != 0) {
                    output.gradient[k] -= output.curvatureAlong(k) * jacobian.offset(i) / scales[i];
                }
            }
        }
    }

    /** Whether the centre is still the point of the Jacobian. */
    boolean isFresh() {
        return drift == 0;
    }

    /** How far the centre has moved from that point. */
    double drift() {
        return drift;
    }

    boolean isLinear() {
        for (QuadraticModel output : outputs) {
            if (output.isCurved()) {
                return false;
            }
        }
        return true;
    }

    double[] values() {
        double[] values = new double[outputs.length];
        for (int output = 0; output < outputs.length; output++) {
            values[output] = outputs[output].value;
        }
        return values;
    }

    double[] predict(double[] step) {
        double[] values = new double[outputs.length];
        for (int output = 0; output < outputs.length; output++) {
            values[output] = outputs[output].predict(step);
        }
        return values;
    }

    /** Notes a step along which the curvature was measured. */
    void noteSecant(double[] step) {
        steps.add(step);
    }

    /**
     * Writes the weighted sum of the outputs' Hessians. If their wide terms are too many for the subproblem, it gets a few
     * that have the same product with every step that the model has learnt from.
     */
    void writeHessian(double[] weights, QuadraticProgram program) {
        Hessian sum = program.hessian;
        sum.clear();
        int wideTerms = 0;
        for (int output = 0; output < outputs.length; output++) {
            wideTerms += weights[output] != 0 && outputs[output].isWide() ? outputs[output].terms() : 0;
        }
        boolean compresses = program.isLarge() && wideTerms > Math.max(MAX_WIDE_TERMS, steps.size());
        for (int output = 0; output < outputs.length; output++) {
            if (weights[output] != 0) {
                outputs[output].addDiagonalTo(sum, weights[output]);
                if (!compresses || !outputs[output].isWide()) {
                    outputs[output].addTermsTo(sum, weights[output]);
                }
            }
        }
        if (compresses) {
            compressWideTerms(weights).addTermsTo(sum, 1);
        }
    }

    private QuadraticModel compressWideTerms(double[] weights) {
        int n = scales.length;
        QuadraticModel compressed = new QuadraticModel(IntStream.range(0, n).toArray(), 0, new double[n]);
        for (double[] step : steps) {
            double[] product = new double[n];
            for (int output = 0; output < outputs.length; output++) {
                if (weights[output] != 0 && outputs[output].isWide()) {
                    outputs[output].addTermsTimes(step, weights[output], product);
                }
            }
            compressed.update(step, product, MIN_COSINE);
        }
        return compressed;
    }

    /** Corrects each output's model to the value that a step really led to. */
    void interpolate(double[] step, EvaluatedPoint found) {
        steps.add(step);
        double gradientError = norm(step) < shortStep ? Math.max(drift, shortStep) : drift;
        for (int output = 0; output < outputs.length; output++) {
            double error = found.outputs()[output] - outputs[output].predict(step);
            if (Math.abs(error) > jacobian.roundingError(output)) {
                outputs[output].interpolate(step, error, gradientError);
            }
        }
    }

    void recentre(double[] step, EvaluatedPoint found) {
        for (int output = 0; output < outputs.length; output++) {
            outputs[output].recentre(step, found.outputs()[output]);
        }
        addScaled(offset, 1, step);
        drift = Math.max(Double.MIN_NORMAL, norm(offset));
    }
}
