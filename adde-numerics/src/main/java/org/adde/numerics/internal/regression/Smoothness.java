package org.adde.numerics.internal.regression;

import org.adde.numerics.internal.algebra.Vectors;

/**
 * What is assumed of an output before it is fitted: the hyperparameters of its regression.
 *
 * @param roughness the size of its third derivative, in slopes
 * @param curvature that of its second
 */
record Smoothness(Design.Shape shape, double roughness, double curvature) {
    static final Smoothness FIRST = new Smoothness(Design.Shape.FULL, 1, 1);

    private static final double MAX_ROUGHNESS = 1e6;
    private static final double MAX_CURVATURE = 1e4;

    Smoothness withShape(Design.Shape other) {
        return new Smoothness(other, roughness, curvature);
    }

    Smoothness rougher(double factor) {
        return new Smoothness(shape, Vectors.clamp(roughness * factor, 1 / MAX_ROUGHNESS, MAX_ROUGHNESS), curvature);
    }

    Smoothness moreCurved(double factor) {
        double changed = Vectors.clamp(curvature * factor, 1 / MAX_CURVATURE, MAX_CURVATURE);
        return new Smoothness(shape, roughness, shape == Design.Shape.LINEAR ? curvature : changed);
    }
}
