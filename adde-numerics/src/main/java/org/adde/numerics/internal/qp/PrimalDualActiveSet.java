package org.adde.numerics.internal.qp;

import static org.adde.numerics.internal.algebra.Vectors.clamp;
import static org.adde.numerics.internal.algebra.Vectors.maxNorm;

import java.util.Arrays;
import java.util.Optional;
import org.adde.numerics.internal.qp.QpSolution.Position;

/**
 * The primal-dual active-set method (Hintermüller, Ito and Kunisch, 2002): solve with a guessed active set, and change
 * every guess that the result contradicts. From a good guess it ends at once, exactly on its bounds. From a poor one it
 * may cycle, so it gives up as soon as the wrong guesses do not become fewer.
 */
final class PrimalDualActiveSet {
    private static final int MAX_REFINEMENTS = 4;
    private static final int MAX_ITERATIONS = 8;
    private static final double TOLERANCE = 1e-10;
    private static final double ROUNDING = 1e-15;

    /** A range is narrow below this share of the step. */
    private static final double NARROW = 0.01;

    private final QuadraticProgram program;
    private final KktSystem system;
    private final int n;

    // By variable and then by row.
    private final Position[] positions;
    private final double[] values;
    private final double[] multipliers;
    private final double[] stiffness;
    private final double[] residual;

    /** Prepares one solve of a program that the system has loaded. */
    PrimalDualActiveSet(QuadraticProgram program, KktSystem system, QpSolution guess) {
        this.program = program;
        this.system = system;
        n = program.gradient.length;
        positions = guess.positions().clone();
        values = new double[positions.length];
        multipliers = new double[positions.length];
        stiffness = new double[positions.length];
        residual = new double[system.size()];
        System.arraycopy(guess.multipliers(), 0, multipliers, n, positions.length - n);
    }

    Optional<QpSolution> solve() {
        int wrongBefore = Integer.MAX_VALUE;
        for (int iteration = 0; iteration < MAX_ITERATIONS && solveActiveSet(); iteration++) {
            int wrong = correctGuesses();
            if (wrong == 0) {
                return Optional.of(solution());
            }
            if (wrong >= wrongBefore) {
                break;
            }
            wrongBefore = wrong;
        }
        return Optional.empty();
    }

    /** Solves with what is active held at its bound, by iterative refinement, and tells whether that met the bounds. */
    private boolean solveActiveSet() {
        for (int i = 0; i < positions.length; i++) {
            boolean active = positions[i].isActive();
            stiffness[i] = active ? Double.POSITIVE_INFINITY : 0;
            values[i] = active ? bound(i) : 0;
            multipliers[i] = active && i >= n ? multipliers[i] : positions[i].force(program.penalty);
        }
        if (!system.factorise(stiffness)) {
            return false;
        }
        measureResidual();
        for (int refinement = 0; refinement < MAX_REFINEMENTS; refinement++) {
            system.solve(residual);
            double change = maxNorm(residual, n);
            for (int i = 0; i < positions.length; i++) {
                if (i < n) {
                    values[i] -= residual[i];
                } else {
                    multipliers[i] -= residual[i];
                }
            }
            if (Math.max(change, measureResidual()) <= tolerance()) {
                return true;
            }
        }
        return false;
    }

    /** Writes the gradient of the Lagrangian and then how far the active rows are off, and returns the largest of those. */
    private double measureResidual() {
        System.arraycopy(program.gradient, 0, residual, 0, n);
        system.addHessianTimes(values, residual);
        system.addRowsTimes(multipliers, residual);
        system.completeRows(values);
        double largest = 0;
        for (int i = n; i < positions.length; i++) {
            residual[i] = positions[i].isActive() ? values[i] - bound(i) : 0;
            largest = Math.max(largest, Math.abs(residual[i]));
        }
        return largest;
    }

    private int correctGuesses() {
        double tolerance = tolerance();
        double narrow = NARROW * maxNorm(values, n);
        int wrong = 0;
        for (int i = 0; i < positions.length; i++) {
            Position corrected = positions[i].isActive() ? byMultiplier(i, narrow) : byValue(i, tolerance);
            wrong += corrected == positions[i] ? 0 : 1;
            positions[i] = corrected;
        }
        return wrong;
    }

    private Position byMultiplier(int i, double narrow) {
        boolean atLower = positions[i] == Position.AT_LOWER;
        double force = (atLower ? -1 : 1) * (i < n ? -residual[i] : multipliers[i]);
        if (i >= n && force > program.penalty) {
            return atLower ? Position.BELOW : Position.ABOVE;
        }
        if (force >= -TOLERANCE) {
            return positions[i];
        }
        // A row that is let go in a narrow range would only run through it to the other side.
        boolean crosses = program.upper(i) - program.lower(i) < narrow;
        return !crosses ? Position.INSIDE : atLower ? Position.AT_UPPER : Position.AT_LOWER;
    }

    private Position byValue(int i, double tolerance) {
        double aboveLower = values[i] - program.lower(i);
        double belowUpper = program.upper(i) - values[i];
        return switch (positions[i]) {
            case BELOW -> aboveLower > tolerance ? Position.AT_LOWER : Position.BELOW;
            case ABOVE -> belowUpper > tolerance ? Position.AT_UPPER : Position.ABOVE;
            default ->
                aboveLower < -tolerance
                        ? Position.AT_LOWER
                        : belowUpper < -tolerance ? Position.AT_UPPER : Position.INSIDE;
        };
    }

    private double tolerance() {
        return TOLERANCE * maxNorm(values, n) + ROUNDING;
    }

    private double bound(int i) {
        return positions[i] == Position.AT_LOWER ? program.lower(i) : program.upper(i);
    }

    private QpSolution solution() {
        double[] x = new double[n];
        Arrays.setAll(x, j -> clamp(values[j], program.lower[j], program.upper[j]));
        return new QpSolution(
                QpSolution.Status.SOLVED, x, Arrays.copyOfRange(multipliers, n, multipliers.length), positions);
    }
}
