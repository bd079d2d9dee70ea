package org.adde.numerics.internal.regression;

import java.util.Arrays;
import org.adde.numerics.internal.algebra.Vectors;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/**
 * A quadratic model of one output by Bayesian linear regression (MacKay, 1992). A point counts the less, the larger its
 * noise and the error that a quadratic has at its distance, which grows with the cube of that.
 */
final class Fit {
    /** The prior deviation of a slope, in the sample's, and of a product's coefficient, in that of a square's. */
    private static final double SLOPE_PRIOR = 10;

    private static final double PRODUCT_PRIOR = 0.5;

    /** Less than this share of the slope is lost in the normal equations, and no point is nearer than this for them. */
    private static final double PRECISION = 1e-7;

    private static final double LEAST_DISTANCE = 0.01;
    private static final double JITTER = 1e-14;

    final Smoothness smoothness;
    final Quadratic model;

    /** Twice the logarithm of how likely the sample is under this smoothness, up to a constant. */
    final double evidence;

    private final Sample sample;
    private final Design design;
    private final int terms;
    private final DMatrixRMaj factor;

    Fit(Sample sample, Smoothness smoothness) {
        this.sample = sample;
        this.smoothness = smoothness;
        design = sample.design();
        terms = design.termCount(smoothness.shape());
        factor = new DMatrixRMaj(terms, terms);
        double[] weights = new double[design.distances.length];
        Arrays.setAll(weights, this::weight);
        double[] coefficients = formNormalEquations(weights);
        boolean solved = new CholeskyDecompositionInner_DDRM(true).decompose(factor);
        TriangularSolver_DDRM.solveL(factor.data, coefficients, terms);
        TriangularSolver_DDRM.solveTranL(factor.data, coefficients, terms);
        double found = solved ? evidence(weights, coefficients) : Double.NaN;
        evidence = Double.isFinite(found) ? found : Double.NEGATIVE_INFINITY;
        model = design.quadratic(Double.isFinite(found) ? coefficients : new double[0], sample.offset());
    }

    /** How far a quadratic is from the output at a distance. */
    double error(double distance) {
        double cubic = smoothness.roughness() * distance * distance * distance;
        return sample.slope() * (cubic + PRECISION * (distance + LEAST_DISTANCE));
    }

    /** The standard error of the model at the centre. */
    double uncertainty() {
        return deviationOf(design.terms(new double[design.variables]));
    }

    /** That of its change over a step. */
    double uncertainty(double[] step) {
        double[] change = design.terms(step);
        change[0] = 0;
        return deviationOf(change);
    }

    /** About how many multiplications it took. */
    double operations() {
        return square(terms) * (design.distances.length + terms / 3.0) / 2;
    }

    /** A quadratic misses near points alike, so many of them must not count as many: each counts less by its rank. */
    private double weight(int rank) {
        double error = error(design.distances[rank]) * (1 + rank / (design.variables + 1.0));
        return 1 / (square(sample.noise()[rank]) + square(error));
    }

    /** Writes the matrix, and returns the right-hand side. */
    private double[] formNormalEquations(double[] weights) {
        double[] side = new double[terms];
        double[] weighted = new double[weights.length];
        for (int a = 0; a < terms; a++) {
            double[] column = design.columns[a];
            for (int p = 0; p < weighted.length; p++) {
                weighted[p] = weights[p] * column[p];
            }
            for (int b = 0; b <= a; b++) {
                factor.set(a, b, Vectors.dot(weighted, design.columns[b]));
                factor.set(b, a, factor.get(a, b));
            }
            factor.add(a, a, JITTER * factor.get(a, a) + priorWeight(a));
            side[a] = Vectors.dot(weighted, sample.values());
        }
        return side;
    }

    private double evidence(double[] weights, double[] coefficients) {
        double[] residuals = sample.values().clone();
        double sum = 0;
        for (int a = 0; a < terms; a++) {
            Vectors.addScaled(residuals, -coefficients[a], design.columns[a]);
            sum += StrictMath.log(priorWeight(a) / square(factor.get(a, a))) - priorWeight(a) * square(coefficients[a]);
        }
        for (int p = 0; p < residuals.length; p++) {
            sum += StrictMath.log(weights[p]) - weights[p] * square(residuals[p]);
        }
        return sum;
    }

    private double deviationOf(double[] combination) {
        double[] solved = Arrays.copyOf(combination, terms);
        TriangularSolver_DDRM.solveL(factor.data, solved, terms);
        return Double.isFinite(evidence) ? Vectors.norm(solved) : sample.slope();
    }

    private double priorWeight(int term) {
        double curvature = smoothness.curvature() * (term <= 2 * design.variables ? 1 : PRODUCT_PRIOR);
        return 1 / square(sample.slope() * (term <= design.variables ? SLOPE_PRIOR : curvature));
    }

    private static double square(double value) {
        return value * value;
    }
}
