package org.adde.numerics.internal.qp;

import static org.adde.numerics.internal.algebra.Vectors.dot;

import java.util.Arrays;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.qp.QpSolution.Position;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Solves a small {@link QuadraticProgram} by the dual active-set method of Goldfarb and Idnani (1983), which is untroubled by
 * dependent rows.
 *
 * <p>A penalty is a cap on a multiplier. Since {@code max(0, v) = v + max(0, -v)}, a side of a row whose multiplier
 * reaches the cap becomes part of the objective, and its mirror image takes its place. So no slack variables are needed.
 */
final class DualActiveSet implements QpSolver {
    private static final double TOLERANCE = 1e-14;
    private static final double DEPENDENT = 1e-20;

    /** The updates and the eigenvalues of one solve take about as long as this many factorisations. */
    private static final double FACTORISATIONS_PER_SOLVE = 8;

    private final QuadraticProgram program;
    private final Runnable checkpoint;
    private final int n;
    private final ConvexHessian hessian;
    private final ActiveFactors factors;
    private final double[] x;
    private final double[] image;
    private final double[] shares;

    // Sides are numbered 2i for the lower and 2i + 1 for the upper, first the variables' and then the rows'.
    private final int[] active;
    private final boolean[] isActive;
    private final boolean[] mirrored;
    private final double[] multipliers;
    private long solves;

    DualActiveSet(QuadraticProgram program, Tuning tuning, Runnable checkpoint) {
        this.program = program;
        this.checkpoint = checkpoint;
        n = program.gradient.length;
        hessian = new ConvexHessian(program, tuning, checkpoint);
        factors = new ActiveFactors(n);
        x = new double[n];
        image = new double[n];
        shares = new double[n];
        active = new int[n];
        int sides = 2 * (n + program.rows.length);
        isActive = new boolean[sides];
        mirrored = new boolean[sides];
        multipliers = new double[sides];
    }

    @Override
    public QpSolution solve(@Nullable QpSolution previous) {
        return solve(previous, 20 + 4 * isActive.length);
    }

    @Override
    public double operations() {
        return (double) n * n * (n + program.rows.length);
    }

    @Override
    public double operationsSoFar() {
        return (double) solves * FACTORISATIONS_PER_SOLVE * operations();
    }

    QpSolution solve(@Nullable QpSolution previous, int maxIterations) {
        solves++;
        factors.reset(hessian.factorise(previous));
        Arrays.fill(isActive, false);
        Arrays.fill(mirrored, false);
        Arrays.fill(multipliers, 0);
        Arrays.fill(x, 0);
        factors.transform(program.gradient, -1, image);
        factors.moveFreely(x, 1, image);
        int side = mostViolated();
        for (int left = maxIterations; left > 0 && side >= 0; left--) {
            checkpoint.run();
            enforce(side);
            removeRoundingErrors();
            side = mostViolated();
        }
        return solution(side < 0 ? QpSolution.Status.SOLVED : QpSolution.Status.ITERATION_LIMIT);
    }

    private QpSolution solution(QpSolution.Status status) {
        Position[] positions = new Position[isActive.length / 2];
        Arrays.setAll(positions, this::position);
        double[] point = new double[n];
        for (int j = 0; j < n; j++) {
            boolean atLower = isActive[2 * j] || x[j] < program.lower[j];
            point[j] = atLower
                    ? program.lower[j]
                    : isActive[2 * j + 1] ? program.upper[j] : Math.min(x[j], program.upper[j]);
        }
        double[] forces = new double[program.rows.length];
        Arrays.setAll(forces, row -> force(2 * (n + row) + 1) - force(2 * (n + row)));
        return new QpSolution(status, point, forces, positions);
    }

    private Position position(int i) {
        if (isActive[2 * i] || isActive[2 * i + 1]) {
            return isActive[2 * i] ? Position.AT_LOWER : Position.AT_UPPER;
        }
        return mirrored[2 * i] ? Position.BELOW : mirrored[2 * i + 1] ? Position.ABOVE : Position.INSIDE;
    }

    private double force(int side) {
        return mirrored[side] ? program.penalty - multipliers[side] : multipliers[side];
    }

    private int mostViolated() {
        int worst = -1;
        double least = -TOLERANCE * (1 + Vectors.maxNorm(x));
        for (int i = 0; 2 * i < isActive.length; i++) {
            double value = value(i);
            for (int side = 2 * i; side <= 2 * i + 1; side++) {
                double slack = sign(side) * (value - bound(side));
                if (slack < least && !isActive[side]) {
                    least = slack;
                    worst = side;
                }
            }
        }
        return worst;
    }

    /** Raises the multiplier of a violated side until the side is met or the multiplier reaches its cap. */
    private void enforce(int side) {
        while (true) {
            if (side < 2 * n) {
                factors.transformAxis(side / 2, sign(side), image);
            } else {
                factors.transform(program.rows[side / 2 - n], sign(side), image);
            }
            factors.shares(image, shares);
            double free = factors.freeSquare(image);
            boolean independent = free > DEPENDENT * dot(image, image);
            double untilMet = independent ? Math.max(0, -slack(side) / free) : Double.POSITIVE_INFINITY;
            double untilCap = cap(side) - multipliers[side];
            int blocking = firstToBlock();
            double untilBlocked = blocking < 0 ? Double.POSITIVE_INFINITY : untilLimit(blocking);
            double length = Math.min(untilMet, Math.min(untilCap, untilBlocked));
            if (!Double.isFinite(length)) {
                return;
            }
            if (independent) {
                factors.moveFreely(x, length, image);
            }
            multipliers[side] += length;
            for (int place = 0; place < factors.size(); place++) {
                multipliers[active[place]] -= length * shares[place];
            }
            if (length == untilMet) {
                active[factors.size()] = side;
                isActive[side] = true;
                factors.add(image);
                return;
            }
            if (length == untilCap) {
                mirrored[side] ^= true;
                multipliers[side] = 0;
                return;
            }
            release(blocking);
        }
    }

    private int firstToBlock() {
        int first = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int place = 0; place < factors.size(); place++) {
            double length = untilLimit(place);
            if (length < least) {
                least = length;
                first = place;
            }
        }
        return first;
    }

    /** How far the new multiplier can rise before an active one reaches 0 or its cap. */
    private double untilLimit(int place) {
        int side = active[place];
        double room = shares[place] > 0 ? multipliers[side] : cap(side) - multipliers[side];
        return shares[place] == 0 ? Double.POSITIVE_INFINITY : Math.max(0, room) / Math.abs(shares[place]);
    }

    private void release(int place) {
        int side = active[place];
        mirrored[side] ^= shares[place] < 0;
        multipliers[side] = 0;
        isActive[side] = false;
        factors.drop(place);
        System.arraycopy(active, place + 1, active, place, factors.size() - place);
    }

    /** A nearly linear program starts far away, and loses digits on its way back. */
    private void removeRoundingErrors() {
        for (int place = 0; place < factors.size(); place++) {
            shares[place] = -slack(active[place]);
        }
        factors.correct(x, shares);
    }

    private double slack(int side) {
        return sign(side) * (value(side / 2) - bound(side));
    }

    private double value(int i) {
        return i < n ? x[i] : dot(program.rows[i - n], x);
    }

    private double bound(int side) {
        return side % 2 == 0 ? program.lower(side / 2) : program.upper(side / 2);
    }

    private double sign(int side) {
        return (side % 2 == 0) != mirrored[side] ? 1 : -1;
    }

    private double cap(int side) {
        return side < 2 * n ? Double.POSITIVE_INFINITY : program.penalty;
    }
}
