package org.adde.numerics.internal.qp;

import static org.adde.numerics.internal.algebra.Vectors.dot;
import static org.adde.numerics.internal.algebra.Vectors.maxNorm;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.adde.numerics.internal.algebra.SparseLdl;
import org.adde.numerics.internal.algebra.SparseRows;
import org.jspecify.annotations.Nullable;

/**
 * The linear system of a Newton step on a large {@link QuadraticProgram} (Nocedal and Wright, section 16.2):
 *
 * <pre>
 * | H + barriers   A'            |
 * | A              -compliances  |
 * </pre>
 *
 * <p>Its unknowns are the variables, the rows' multipliers, and one more for each wide term of H, which so stays a vector.
 * The factors show whether H is convex where the rows leave x free. If not, a multiple of the identity is added until it
 * is: the inertia correction of Wächter and Biegler (2006).
 */
final class KktSystem {
    /** The least shift of H and the least compliance of a row, both measured by the largest curvature. */
    private static final double MIN_SHIFT = 1e-12;

    private static final double MIN_COMPLIANCE = 1e-12;
    private static final double SHIFT_GROWTH = 4;

    /** Room for wide terms is made in blocks, because each enlargement needs a new order of elimination. */
    private static final int TERMS_IN_A_BLOCK = 8;

    /** The solves and the bookkeeping that go with a factorisation take as long as this many multiplications. */
    private static final int OPERATIONS_PER_UNKNOWN = 400;

    private final QuadraticProgram program;
    private final Runnable checkpoint;
    private final int n;
    private final int m;
    private double[][] terms = new double[0][];
    private double[] diagonal;
    private SparseRows matrix;
    private @Nullable SparseLdl factors;
    private int termCount;
    private double curvature;
    private double leastShift;
    private double shift;
    private double lastCorrection;
    private double operations;
    private double operationsSoFar;

    KktSystem(QuadraticProgram program, Runnable checkpoint) {
        this.program = program;
        this.checkpoint = checkpoint;
        n = program.gradient.length;
        m = program.rows.length;
        matrix = matrix();
        diagonal = new double[n + m];
    }

    /** Takes in the program's present values. */
    void load() {
        loadTerms();
        if (matrix.widen() || factors == null) {
            factors = new SparseLdl(matrix, equalities(), checkpoint);
            operations = factors.operations();
        }
        curvature = maxNorm(program.hessian.diagonal);
        for (int t = 0; t < termCount; t++) {
            curvature = Math.max(curvature, Math.pow(maxNorm(terms[t]), 2));
        }
        leastShift = Math.max(program.regularisation, MIN_SHIFT * curvature);
        resetShift();
    }

    /** How many unknowns there are. */
    int size() {
        return diagonal.length;
    }

    double operations() {
        return operations;
    }

    double operationsSoFar() {
        return operationsSoFar;
    }

    /** The multiple of the identity that counts as part of H. It only rises until it is reset. */
    double shift() {
        return shift;
    }

    void resetShift() {
        shift = leastShift;
    }

    /**
     * Factorises, and tells whether it could.
     *
     * @param stiffness of each variable and then each row: the curvature that its bounds add along it, from 0 for one
     *     that is free to infinity for one that is held
     */
    boolean factorise(double[] stiffness) {
        double minCompliance = MIN_COMPLIANCE / Math.max(1, curvature);
        int negatives = m;
        for (int row = 0; row < m; row++) {
            diagonal[n + row] = -(1 / stiffness[n + row] + minCompliance);
        }
        for (int t = 0; t < terms.length; t++) {
            negatives += diagonal[n + m + t] < 0 ? 1 : 0;
        }
        while (shift < 1e6 * Math.max(leastShift, Math.max(1, curvature))) {
            for (int j = 0; j < n; j++) {
                diagonal[j] = program.hessian.diagonal[j] + shift + stiffness[j];
            }
            operationsSoFar += operations + OPERATIONS_PER_UNKNOWN * size();
            if (Objects.requireNonNull(factors).factorise(diagonal, n) <= negatives) {
                lastCorrection = shift > leastShift ? shift : lastCorrection;
                return true;
            }
            double guess = Math.min(curvature, lastCorrection) / (SHIFT_GROWTH * SHIFT_GROWTH);
            shift = Math.max(SHIFT_GROWTH * shift, guess);
        }
        return false;
    }

    /** Overwrites the right-hand sides of the variables and the rows with the solution. */
    void solve(double[] vector) {
        Arrays.fill(vector, n + m, vector.length, 0);
        Objects.requireNonNull(factors).solve(vector);
    }

    /** Writes the values of the rows after those of the variables. */
    void completeRows(double[] values) {
        for (int i = n; i < n + m; i++) {
            values[i] = matrix.dot(i, values);
        }
    }

    /** Adds {@code Hx}, with the shift. */
    void addHessianTimes(double[] x, double[] sum) {
        for (int j = 0; j < n; j++) {
            sum[j] += (program.hessian.diagonal[j] + shift) * x[j] + matrix.dot(j, x);
            matrix.addTo(sum, x[j], j);
        }
        for (int i = n + m; i < n + m + termCount; i++) {
            matrix.addTo(sum, -matrix.dot(i, x) / diagonal[i], i);
        }
    }

    /** Adds {@code A'y}, for multipliers that stand after the variables. */
    void addRowsTimes(double[] multipliers, double[] sum) {
        for (int i = n; i < n + m; i++) {
            matrix.addTo(sum, multipliers[i], i);
        }
    }

    private void loadTerms() {
        List<Hessian.Term> wide = program.hessian.wideTerms.stream()
                .filter(term ->
                        Math.abs(term.weight()) * dot(term.direction(), term.direction()) > program.regularisation)
                .toList();
        termCount = wide.size();
        if (termCount > terms.length) {
            terms = new double[(termCount / TERMS_IN_A_BLOCK + 1) * TERMS_IN_A_BLOCK][n];
            Arrays.stream(terms).forEach(term -> Arrays.fill(term, 1));
            matrix = matrix();
            matrix.widen();
            factors = null;
            diagonal = new double[matrix.count()];
        }
        Arrays.fill(diagonal, n + m, diagonal.length, Double.POSITIVE_INFINITY);
        for (int t = 0; t < terms.length; t++) {
            Arrays.fill(terms[t], 0);
        }
        for (int t = 0; t < termCount; t++) {
            Hessian.Term term = wide.get(t);
            double scale = Math.sqrt(Math.abs(term.weight()));
            for (int k = 0; k < term.support().length; k++) {
                terms[t][term.support()[k]] = scale * term.direction()[k];
            }
            diagonal[n + m + t] = -Math.signum(term.weight());
        }
    }

    private SparseRows matrix() {
        return new SparseRows(Stream.of(program.hessian.lower, program.rows, terms)
                .flatMap(Arrays::stream)
                .toArray(double[][]::new));
    }

    /** Rows with two sides are mostly equalities, whose compliance is all but 0 from the start. */
    private BitSet equalities() {
        BitSet rows = new BitSet();
        for (int row = 0; row < m; row++) {
            rows.set(n + row, Double.isFinite(program.rowUpper[row] - program.rowLower[row]));
        }
        return rows;
    }
}
