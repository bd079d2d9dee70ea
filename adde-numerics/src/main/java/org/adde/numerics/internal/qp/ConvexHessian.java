package org.adde.numerics.internal.qp;

import static org.adde.numerics.internal.algebra.Vectors.addScaled;
import static org.adde.numerics.internal.algebra.Vectors.dot;
import static org.adde.numerics.internal.algebra.Vectors.norm;

import java.util.ArrayList;
import java.util.List;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.jspecify.annotations.Nullable;

/**
 * The Hessian of the Lagrangian, made positive definite with little change along the active constraints: by eigenvalue
 * modification, or for many variables by adding a multiple of the identity (Nocedal and Wright, section 3.4).
 */
final class ConvexHessian {
    record Constants(
            // A negative eigenvalue is turned into this share of it, with the sign changed.
            @Constant(value = 0.1, off = 0) double reflectedShare) {}

    private static final int MAX_VARIABLES_FOR_EIGENVALUES = 150;

    /** The least shift, and the first of those that stand in for eigenvalues, as shares of the largest entry. */
    private static final double MIN_SHIFT = 1e-12;

    private static final double FIRST_SHIFT = 1e-3;
    private static final double SHIFT_GROWTH = 5;
    private static final double DEPENDENT = 1e-6;

    private final Constants constants;

    private final QuadraticProgram program;
    private final int n;
    private final Runnable checkpoint;
    private final DMatrixRMaj hessian;
    private final DMatrixRMaj factor;
    private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    private final SymmetricQRAlgorithmDecomposition_DDRM eigen = new SymmetricQRAlgorithmDecomposition_DDRM(true);

    ConvexHessian(QuadraticProgram program, Tuning tuning, Runnable checkpoint) {
        constants = tuning.constants(Constants.class);
        this.program = program;
        n = program.gradient.length;
        this.checkpoint = checkpoint;
        hessian = new DMatrixRMaj(n, n);
        factor = new DMatrixRMaj(n, n);
    }

    /** Returns the lower Cholesky factor, in row-major order. The previous solution tells which constraints are active. */
    double[] factorise(@Nullable QpSolution previous) {
        for (int i = 0; i < n; i++) {
            double[] row = program.hessian.lower[i];
            hessian.data[i * n + i] = program.hessian.diagonal[i];
            for (int j = 0; j < i; j++) {
                hessian.data[i * n + j] = row[j];
                hessian.data[j * n + i] = row[j];
            }
        }
        if (!Double.isFinite(norm(hessian.data))) {
            hessian.zero();
        }
        double largest = Vectors.maxNorm(hessian.data);
        double shift = Math.max(program.regularisation, MIN_SHIFT * largest);
        if (factorisesWith(shift)) {
            return factor.data;
        }
        if (n > MAX_VARIABLES_FOR_EIGENVALUES) {
            shift = Math.max(shift, FIRST_SHIFT * largest);
        } else if (previous != null && uncouple(activeNormals(previous)) && factorisesWith(shift)) {
            return factor.data;
        } else {
            reflectNegativeEigenvalues();
        }
        while (!factorisesWith(shift) && shift < Double.POSITIVE_INFINITY) {
            shift *= SHIFT_GROWTH;
        }
        return factor.data;
    }

    private boolean factorisesWith(double shift) {
        checkpoint.run();
        factor.setTo(hessian);
        for (int i = 0; i < n; i++) {
            factor.data[i * n + i] += shift;
        }
        return cholesky.decompose(factor);
    }

    /** The present normals of what was active in a solution. */
    private List<double[]> activeNormals(QpSolution solution) {
        List<double[]> normals = new ArrayList<>();
        for (int i = 0; i < solution.positions().length; i++) {
            if (solution.positions()[i].isActive()) {
                double[] normal = i < n ? new double[n] : program.rows[i - n];
                if (i < n) {
                    normal[i] = 1;
                }
                normals.add(normal);
            }
        }
        return normals;
    }

    /** Drops the terms that link steps along the constraints with steps across them, so each is mended by itself. */
    private boolean uncouple(List<double[]> normals) {
        List<double[]> basis = new ArrayList<>();
        for (double[] normal : normals) {
            double[] rest = normal.clone();
            for (double[] unit : basis) {
                addScaled(rest, -dot(rest, unit), unit);
            }
            double length = norm(rest);
            if (length > DEPENDENT * norm(normal)) {
                Vectors.scale(rest, 1 / length);
                basis.add(rest);
            }
        }
        if (basis.isEmpty() || basis.size() == n) {
            return false;
        }
        // With M the reflection across the constraints, (H + MHM) / 2 has no cross terms.
        DMatrixRMaj mirror = CommonOps_DDRM.identity(n);
        for (double[] unit : basis) {
            addRankOne(mirror, -2, unit);
        }
        CommonOps_DDRM.mult(mirror, hessian, factor);
        CommonOps_DDRM.multAdd(factor, mirror, hessian);
        CommonOps_DDRM.scale(0.5, hessian);
        return true;
    }

    /** EJML's product of a column and a row takes several times as long. */
    private void addRankOne(DMatrixRMaj matrix, double weight, double[] vector) {
        for (int i = 0; i < n; i++) {
            for (int j = 0; j < n; j++) {
                matrix.data[i * n + j] += weight * (vector[i] * vector[j]);
            }
        }
    }

    private void reflectNegativeEigenvalues() {
        factor.setTo(hessian);
        if (!eigen.decompose(factor)) {
            return;
        }
        for (int i = 0; i < n; i++) {
            double value = eigen.getEigenvalue(i).real;
            DMatrixRMaj vector = eigen.getEigenVector(i);
            if (value < 0 && vector != null) {
                addRankOne(hessian, -(1 + constants.reflectedShare()) * value, vector.data);
            }
        }
    }
}
