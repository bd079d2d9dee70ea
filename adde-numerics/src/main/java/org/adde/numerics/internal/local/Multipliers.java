package org.adde.numerics.internal.local;

import static org.adde.numerics.internal.algebra.Vectors.norm;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.qp.QpSolution;
import org.adde.numerics.internal.qp.QpSolver;
import org.adde.numerics.internal.qp.QuadraticProgram;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * Least-squares multipliers (Nocedal and Wright, section 18.3), with the signs that optimality demands: those of the
 * quadratic program that projects the objective's gradient on the binding constraints. The integers are held.
 */
public final class Multipliers {
    /** A variable this close to a bound, for its size, is on it. */
    private static final double ON_BOUND = 1e-6;

    /** The point is no optimum if more than this share of the gradient is left, and this share of the objective. */
    private static final double UNEXPLAINED_GRADIENT = 1e-3;

    private static final double UNEXPLAINED_OBJECTIVE = 1e-4;

    /** The largest multiplier, with all gradients at length 1. The interior-point method fails under so large a one. */
    private static final double PENALTY = 1e9;

    private static final double SPARSE_PENALTY = 1e4;

    /** The dense method takes about a second for this many variables. */
    private static final int MAX_DENSE = 600;

    /** The gradient has length 1, so no projection is this long. */
    private static final double WIDE = 10;

    private final Space space;
    private final Linearisation optimum;
    private final int[] moved;

    private Multipliers(Space space, Linearisation optimum) {
        this.space = space;
        this.optimum = optimum;
        // A slope that is not finite belongs to a variable on the edge of its domain, which holds it as a bound does.
        moved = IntStream.range(0, space.dimension())
                .filter(j -> !space.isInteger(j) && space.lower(j) < space.upper(j))
                .filter(j -> optimum.gradients().stream().allMatch(gradient -> Double.isFinite(gradient.get(j))))
                .toArray();
    }

    /**
     * For each constraint, how fast the least objective grows with its bound; empty if the point is not stationary, as on
     * a kink, or the problem is too large.
     */
    public static Optional<double[]> at(Linearisation optimum, Space space, IntPredicate isBinding) {
        int[] binding =
                IntStream.range(0, space.constraintCount()).filter(isBinding).toArray();
        boolean fits =
                space.dimension() + binding.length <= QuadraticProgram.MAX_UNKNOWNS || space.dimension() <= MAX_DENSE;
        return fits ? new Multipliers(space, optimum).of(binding) : Optional.empty();
    }

    private Optional<double[]> of(int[] binding) {
        double[] multipliers = new double[space.constraintCount()];
        QuadraticProgram program = new QuadraticProgram(moved.length, binding.length, MAX_DENSE);
        double objectiveNorm = writeUnitGradient(0, program.gradient);
        if (objectiveNorm == 0 || binding.length == 0) {
            return moved.length == 0 ? Optional.empty() : Optional.of(multipliers);
        }
        program.penalty = program.isLarge() ? SPARSE_PENALTY : PENALTY;
        program.regularisation = 1;
        writeBounds(program);
        double[] norms = new double[binding.length];
        for (int row = 0; row < binding.length; row++) {
            int k = binding[row];
            norms[row] = writeUnitGradient(1 + k, program.rows[row]);
            double value = optimum.at().outputs()[1 + k];
            boolean equality = space.constraintLower(k) == space.constraintUpper(k);
            boolean atLower = value - space.constraintLower(k) < space.constraintUpper(k) - value;
            program.rowLower[row] = equality || atLower ? 0 : Double.NEGATIVE_INFINITY;
            program.rowUpper[row] = equality || !atLower ? 0 : Double.POSITIVE_INFINITY;
        }
        QpSolution solution = QpSolver.of(program, Tuning.DEFAULT, () -> {}).solve(null);
        for (int row = 0; row < binding.length; row++) {
            multipliers[binding[row]] = norms[row] == 0 ? 0 : -solution.multipliers()[row] * objectiveNorm / norms[row];
        }
        double allowed = UNEXPLAINED_GRADIENT
                + UNEXPLAINED_OBJECTIVE * Math.max(1, Math.abs(optimum.at().objective())) / objectiveNorm;
        return solution.isSolved() && norm(solution.x()) <= allowed ? Optional.of(multipliers) : Optional.empty();
    }

    private void writeBounds(QuadraticProgram program) {
        for (int i = 0; i < moved.length; i++) {
            double x = optimum.x()[moved[i]];
            program.lower[i] = x - space.lower(moved[i]) <= ON_BOUND * scale(moved[i]) ? 0 : -WIDE;
            program.upper[i] = space.upper(moved[i]) - x <= ON_BOUND * scale(moved[i]) ? 0 : WIDE;
        }
    }

    /** Writes an output's scaled gradient at length 1, and returns the length that it had. */
    private double writeUnitGradient(int output, double[] unit) {
        SparseVector gradient = optimum.gradients().get(output);
        Arrays.setAll(unit, i -> gradient.get(moved[i]) * scale(moved[i]));
        double length = norm(unit);
        Vectors.scale(unit, length == 0 ? 0 : 1 / length);
        return length;
    }

    private double scale(int j) {
        return Math.min(space.upper(j) - space.lower(j), Math.max(1, Math.abs(optimum.x()[j])));
    }
}
