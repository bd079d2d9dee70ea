package org.adde.numerics.internal.regression;

import java.util.Arrays;
import org.adde.numerics.internal.algebra.Vectors;

/** A quadratic function of a scaled step. */
@SuppressWarnings("ArrayRecordComponent") // Models are never compared.
record Quadratic(double value, double[] gradient, double[][] hessian) {

    double at(double[] step) {
        double sum = value;
        for (int i = 0; i < step.length; i++) {
            sum += step[i] * (gradient[i] + Vectors.dot(hessian[i], step) / 2);
        }
        return sum;
    }

    Quadratic withValue(double other) {
        return new Quadratic(other, gradient, hessian);
    }

    double[] gradientAt(double[] step) {
        double[] slopes = new double[step.length];
        Arrays.setAll(slopes, i -> gradient[i] + Vectors.dot(hessian[i], step));
        return slopes;
    }

    /** About how much it changes over a step of this length. */
    double variation(double radius) {
        double curvature =
                Arrays.stream(hessian).mapToDouble(Vectors::norm).max().orElse(0);
        return radius * (Vectors.norm(gradient) + radius * curvature / 2);
    }
}
