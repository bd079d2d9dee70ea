package org.adde.numerics.internal.sqp;

import static org.adde.numerics.internal.algebra.Vectors.addScaled;
import static org.adde.numerics.internal.algebra.Vectors.dot;
import static org.adde.numerics.internal.algebra.Vectors.norm;

import java.util.Arrays;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.qp.Hessian;

/**
 * A quadratic model of one output around the current point, in the variables of its support alone. Its Hessian is a
 * diagonal plus terms of rank one. Its own vectors are as long as the support; steps have an entry for every variable.
 */
final class QuadraticModel {
    private static final double ROUNDING = 1e-7;

    /** The variables that the output depends on, in rising order. */
    final int[] support;

    double value;
    final double[] gradient;
    final double[] diagonal;

    private final boolean[] isNonlinear;
    private double[][] directions = new double[4][];
    private double[] weights = new double[4];
    private int terms;

    QuadraticModel(int[] support, double value, double[] gradient) {
        this.support = support;
        this.value = value;
        this.gradient = gradient;
        diagonal = new double[gradient.length];
        isNonlinear = new boolean[gradient.length];
    }

    boolean isCurved() {
        return terms > 0 || norm(diagonal) > 0;
    }

    /** Whether some derivative has been seen to change. */
    boolean isNonlinear() {
        for (boolean changed : isNonlinear) {
            if (changed) {
                return true;
            }
        }
        return false;
    }

    boolean isWide() {
        return support.length > Hessian.MAX_NARROW;
    }

    int terms() {
        return terms;
    }

    /** The Hessian's diagonal entry for the variable at a place of the support. */
    double curvatureAlong(int k) {
        double sum = diagonal[k];
        for (int t = 0; t < terms; t++) {
            sum += weights[t] * directions[t][k] * directions[t][k];
        }
        return sum;
    }

    /** The curvature along a step within the support, times the square of its length. */
    double curvatureAlong(double[] ownStep) {
        double[] product = new double[ownStep.length];
        addHessianTimes(ownStep, 1, product);
        return dot(product, ownStep);
    }

    void scaleTerms(double factor) {
        Vectors.scale(weights, factor);
    }

    /** The value after a step. */
    double predict(double[] step) {
        double[] own = restrict(step);
        double curved = 0;
        for (int k = 0; k < own.length; k++) {
            curved += diagonal[k] * own[k] * own[k];
        }
        for (int t = 0; t < terms; t++) {
            double along = dot(directions[t], own);
            curved += weights[t] * along * along;
        }
        return value + (dot(gradient, own) + curved / 2);
    }

    /** The value after a step. A vector over all variables receives the gradient there, times a factor. */
    double linearise(double[] step, double factor, double[] gradientThere) {
        double[] own = restrict(step);
        double[] there = gradient.clone();
        addHessianTimes(own, 1, there);
        Arrays.fill(gradientThere, 0);
        for (int k = 0; k < there.length; k++) {
            gradientThere[support[k]] = factor * there[k];
        }
        return value + (dot(gradient, own) + dot(there, own)) / 2;
    }

    /**
     * Removes the error of the value after a step by the least change, as in Powell (2004). The further the centre is
     * from where the gradient was measured, the more of the error is laid to the gradient and the less to the Hessian.
     */
    void interpolate(double[] step, double error, double drift) {
        double[] own = nonlinearPart(restrict(step));
        double square = dot(own, own);
        double share = error / (square * (drift * drift + square / 4));
        if (Double.isFinite(share)) {
            addScaled(gradient, share * drift * drift, own);
            addRankOne(own, share / 2);
        }
    }

    /** Moves the model's centre by a step, to a point with this value. */
    void recentre(double[] step, double newValue) {
        addHessianTimes(restrict(step), 1, gradient);
        value = newValue;
    }

    void addDiagonalTo(Hessian sum, double factor) {
        for (int k = 0; k < support.length; k++) {
            sum.addDiagonal(support[k], factor * diagonal[k]);
        }
    }

    void addTermsTo(Hessian sum, double factor) {
        for (int t = 0; t < terms; t++) {
            sum.addRankOne(support, directions[t], factor * weights[t]);
        }
    }

    /** Adds a multiple of the product of the terms of rank one with a step to a vector over all variables. */
    void addTermsTimes(double[] step, double factor, double[] sum) {
        if (support.length == step.length) {
            addOwnTermsTimes(step, factor, sum);
            return;
        }
        double[] product = new double[support.length];
        addOwnTermsTimes(restrict(step), factor, product);
        for (int k = 0; k < product.length; k++) {
            sum[support[k]] += product[k];
        }
    }

    /**
     * The symmetric rank-one update, after which the Hessian turns a step into this change of the gradient. It is
     * skipped if the cosine between the step and what is unexplained is too small (Nocedal and Wright, equation 6.26).
     */
    void update(double[] ownStep, double[] change, double minCosine) {
        double[] residual = change.clone();
        addHessianTimes(ownStep, -1, residual);
        double along = dot(residual, ownStep);
        double size = norm(residual);
        if (size > ROUNDING * norm(change) && Math.abs(along) > minCosine * size * norm(nonlinearPart(ownStep))) {
            addRankOne(residual, 1 / along);
        }
    }

    /** The update of Broyden, Fletcher, Goldfarb and Shanno with Powell's damping, which keeps a definite Hessian so. */
    void updateDefinite(double[] ownStep, double[] change) {
        double[] expected = new double[change.length];
        addHessianTimes(ownStep, 1, expected);
        double before = dot(expected, ownStep);
        double share = dot(change, ownStep) / before;
        double[] damped = change.clone();
        if (share < 0.2) {
            double trust = 0.8 / (1 - share);
            Vectors.scale(damped, trust);
            addScaled(damped, 1 - trust, expected);
        }
        if (Double.isFinite(share) && Double.isFinite(1 / before)) {
            addRankOne(expected, -1 / before);
            addRankOne(damped, 1 / dot(damped, ownStep));
        }
    }

    /** Adds {@code weight * direction * direction'} to the Hessian, and keeps the array. */
    void addRankOne(double[] direction, double weight) {
        if (terms == weights.length) {
            directions = Arrays.copyOf(directions, 2 * terms);
            weights = Arrays.copyOf(weights, 2 * terms);
        }
        directions[terms] = direction;
        weights[terms++] = weight;
    }

    /** Notes a change of the gradient. From then on, only variables whose derivative has changed are given curvature. */
    void noteChange(double[] change) {
        for (int k = 0; k < change.length; k++) {
            isNonlinear[k] |= change[k] != 0;
        }
    }

    /** Gives every variable whose derivative has changed this curvature. */
    void assumeCurvature(double curvature) {
        for (int k = 0; k < diagonal.length; k++) {
            diagonal[k] = isNonlinear[k] ? curvature : 0;
        }
    }

    /** The part of a step that lies in the support. It may be the step itself. */
    double[] restrict(double[] step) {
        if (support.length == step.length) {
            return step;
        }
        double[] own = new double[support.length];
        for (int k = 0; k < own.length; k++) {
            own[k] = step[support[k]];
        }
        return own;
    }

    /** The whole step where no such variable is known to have moved. */
    private double[] nonlinearPart(double[] own) {
        double[] part = new double[own.length];
        for (int k = 0; k < part.length; k++) {
            part[k] = isNonlinear[k] ? own[k] : 0;
        }
        return dot(part, part) > 0 ? part : own;
    }

    private void addHessianTimes(double[] own, double factor, double[] sum) {
        for (int k = 0; k < own.length; k++) {
            sum[k] += factor * diagonal[k] * own[k];
        }
        addOwnTermsTimes(own, factor, sum);
    }

    private void addOwnTermsTimes(double[] own, double factor, double[] sum) {
        for (int t = 0; t < terms; t++) {
            addScaled(sum, factor * weights[t] * dot(directions[t], own), directions[t]);
        }
    }
}
