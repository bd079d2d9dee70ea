package org.adde.numerics.internal.regression;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.Observation;

/** Points as scaled steps from a centre, the nearest first, and the terms of a quadratic at each: the design matrix of a regression. */
final class Design {
    /** With more variables, the products of two would be too many to fit. */
    private static final int MAX_VARIABLES_WITH_PRODUCTS = 20;

    /** Which terms a model has. */
    enum Shape {
        LINEAR,
        SEPARABLE,
        FULL
    }

    final int variables;
    final List<Observation> points;
    final double[] distances;

    /** For each term, its value at each point: 1, the variables, half their squares, and their products. */
    final double[][] columns;

    Design(List<Observation> points, Function<Observation, double[]> steps, int variables) {
        this.points = points;
        this.variables = variables;
        distances = new double[points.size()];
        columns = new double[termCount(Shape.FULL)][points.size()];
        for (int p = 0; p < distances.length; p++) {
            double[] step = steps.apply(points.get(p));
            distances[p] = Vectors.norm(step);
            double[] terms = terms(step);
            for (int term = 0; term < terms.length; term++) {
                columns[term][p] = terms[term];
            }
        }
    }

    double[] terms(double[] step) {
        double[] terms = new double[columns.length];
        terms[0] = 1;
        int product = 1 + 2 * variables;
        for (int i = 0; i < variables; i++) {
            terms[1 + i] = step[i];
            terms[1 + variables + i] = step[i] * step[i] / 2;
            for (int other = 0; other < i && hasProducts(); other++) {
                terms[product++] = step[i] * step[other];
            }
        }
        return terms;
    }

    Quadratic quadratic(double[] first, double offset) {
        double[] coefficients = Arrays.copyOf(first, columns.length);
        double[][] hessian = new double[variables][variables];
        int product = 1 + 2 * variables;
        for (int i = 0; i < variables; i++) {
            hessian[i][i] = coefficients[1 + variables + i];
            for (int other = 0; other < i && hasProducts(); other++) {
                hessian[i][other] = coefficients[product++];
                hessian[other][i] = hessian[i][other];
            }
        }
        return new Quadratic(offset + coefficients[0], Arrays.copyOfRange(coefficients, 1, 1 + variables), hessian);
    }

    private boolean hasProducts() {
        return variables <= MAX_VARIABLES_WITH_PRODUCTS;
    }

    /** How many of the first terms make up a shape. */
    int termCount(Shape shape) {
        int products = hasProducts() ? variables * (variables - 1) / 2 : 0;
        return 1 + variables + (shape == Shape.LINEAR ? 0 : variables) + (shape == Shape.FULL ? products : 0);
    }
}
