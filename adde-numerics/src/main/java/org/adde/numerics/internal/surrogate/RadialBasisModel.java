package org.adde.numerics.internal.surrogate;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Cubic radial basis functions with a polynomial tail (Wild, Regis and Shoemaker, 2008), through the outputs of some points. The tail has
 * as high a degree as they can determine, up to 2, so that linear and quadratic outputs are reproduced.
 */
final class RadialBasisModel {
    /** It keeps the system regular where points coincide or lie in a plane, and smooths rounded values a little. */
    private static final double RIDGE = 1e-9;

    /** The tail has at most this many terms for each point. */
    private static final double TERMS_PER_POINT = 0.8;

    private enum Tail {
        QUADRATIC,
        SEPARABLE,
        LINEAR;

        int terms(int variables) {
            return switch (this) {
                case QUADRATIC -> (variables + 1) * (variables + 2) / 2;
                case SEPARABLE -> 2 * variables + 1;
                case LINEAR -> variables + 1;
            };
        }
    }

    private final Metric metric;
    private final List<EvaluatedPoint> points;
    private final int[] varying;
    private final Tail tail;
    private final DMatrixRMaj weights;

    /** The first point is the origin of the tail. */
    RadialBasisModel(Space space, List<EvaluatedPoint> points) {
        this.points = points;
        metric = new Metric(space, points);
        varying = IntStream.range(0, space.dimension())
                .filter(j -> metric.spread(j) > 0 && !space.isCategorical(j))
                .toArray();
        tail = Arrays.stream(Tail.values())
                .filter(degree -> degree.terms(varying.length) <= TERMS_PER_POINT * points.size())
                .findFirst()
                .orElse(Tail.LINEAR);
        weights = interpolate(1 + space.constraintCount());
    }

    /** How many points determine a full quadratic tail. */
    static int pointsForQuadratic(int variables) {
        return (int) Math.ceil(Tail.QUADRATIC.terms(variables) / TERMS_PER_POINT);
    }

    /** The objective, and then the constraints; NaN if the points gave no model. */
    double[] outputs(double[] x) {
        double[] basis = basis(x);
        DMatrixRMaj outputs = CommonOps_DDRM.mult(DMatrixRMaj.wrap(1, basis.length, basis), weights, null);
        Vectors.addScaled(outputs.data, 1, points.get(0).outputs());
        return outputs.data;
    }

    private DMatrixRMaj interpolate(int outputs) {
        int size = points.size() + tail.terms(varying.length);
        DMatrixRMaj system = new DMatrixRMaj(size, size);
        DMatrixRMaj values = new DMatrixRMaj(size, outputs);
        for (int i = 0; i < points.size(); i++) {
            double[] basis = basis(points.get(i).x());
            for (int term = 0; term < size; term++) {
                system.set(i, term, basis[term]);
                system.set(term, i, basis[term]);
            }
            for (int output = 0; output < outputs; output++) {
                values.set(
                        i,
                        output,
                        points.get(i).outputs()[output] - points.get(0).outputs()[output]);
            }
        }
        for (int i = 0; i < size; i++) {
            system.add(i, i, i < points.size() ? RIDGE : -RIDGE);
        }
        DMatrixRMaj solution = new DMatrixRMaj(size, outputs);
        if (!CommonOps_DDRM.solve(system, values, solution)) {
            solution.fill(Double.NaN);
        }
        return solution;
    }

    /** The radial function of each point, and then the terms of the tail. */
    private double[] basis(double[] x) {
        double[] basis = new double[points.size() + tail.terms(varying.length)];
        int term = 0;
        for (EvaluatedPoint point : points) {
            double distance = metric.distance(x, point.x());
            basis[term++] = distance * distance * distance;
        }
        basis[term++] = 1;
        int linear = term;
        for (int j : varying) {
            basis[term++] = metric.offset(j, x, points.get(0).x());
        }
        for (int i = 0; tail != Tail.LINEAR && i < varying.length; i++) {
            for (int other = tail == Tail.QUADRATIC ? 0 : i; other <= i; other++) {
                basis[term++] = basis[linear + i] * basis[linear + other];
            }
        }
        return basis;
    }
}
