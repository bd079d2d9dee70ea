package org.adde.numerics.internal.formulas;

import java.util.Arrays;
import java.util.Optional;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.qp.QpSolver;
import org.adde.numerics.internal.qp.QuadraticProgram;
import org.adde.numerics.internal.sqp.SqpSolver;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * Moves a point onto the {@link APrioriConstraints}: the reals by Gauss-Newton steps of least norm (Nocedal and Wright,
 * section 11.1), and where those cannot get there, the integers by a descent on the violation.
 */
final class Projection {
    private static final int MAX_STEPS = 15;
    private static final int MAX_HALVINGS = 8;
    private static final int MAX_MOVES = 100;
    private static final int MAX_ROUNDS = 3;
    private static final double DIFFERENCE_STEP = 1e-7;
    private static final double PENALTY = 1e4;

    /** A step aims inside by this share of its length, or else it would near a convex set from outside for ever. */
    private static final double OVERSHOOT = 1e-3;

    /** And by this share of the variables' scales, which is more than rounding takes away. */
    private static final double MIN_MARGIN = 1e-12;

    /** A step goes at most this share of the way to a bound, where functions often fail, for as long as that works. */
    private static final double FRACTION_TO_BOUNDARY = 0.9;

    private final Space space;
    private final APrioriConstraints formulas;
    private final int[] rows;
    private final Rng random;
    private final ScaledVariables reals;
    private final int[] integers;
    private final Box bounds;
    private final boolean movesReals;
    private final QuadraticProgram program;
    private final QpSolver solver;
    private final Batch scratch;

    /** It meets the given constraints, which are some of the formulas. */
    Projection(Space space, APrioriConstraints formulas, int[] rows, Rng random, Tuning tuning, Runnable checkpoint) {
        this.space = space;
        this.formulas = formulas;
        this.rows = rows;
        this.random = random;
        reals = ScaledVariables.reals(space, tuning);
        integers = Box.integersOf(space).stream().toArray();
        bounds = Box.of(space);
        movesReals = reals.count() > 0
                && reals.count() <= SqpSolver.MAX_VARIABLES
                && (long) reals.count() * rows.length <= SqpSolver.MAX_JACOBIAN_ENTRIES;
        program = new QuadraticProgram(movesReals ? reals.count() : 1, rows.length, tuning);
        program.regularisation = 1;
        program.penalty = PENALTY;
        solver = QpSolver.of(program, tuning, checkpoint);
        scratch = new Batch(space);
    }

    /** The point itself if it meets the constraints; else a near one that does, or the least violating one found. */
    double[] of(double[] proposal, boolean movesIntegers) {
        EvaluatedPoint point = at(proposal);
        if (point.isFeasible()) {
            return proposal;
        }
        point = byReals(point);
        for (int round = 0; movesIntegers && !point.isFeasible() && round < MAX_ROUNDS; round++) {
            EvaluatedPoint moved = byIntegers(point);
            if (!moved.beats(point)) {
                break;
            }
            point = byReals(moved);
        }
        return point.x();
    }

    /** A point near an allowed one, twice as far inside every constraint as another point is outside, to first order. */
    double[] inside(double[] allowed, double[] forbidden) {
        if (!movesReals) {
            return allowed;
        }
        EvaluatedPoint point = at(allowed);
        double[] norms = linearise(point);
        double depth = 2 * distance(at(forbidden), norms) + MIN_MARGIN;
        return depth < 1 ? moved(point, shortestStep(point, norms, depth, 1), 1) : allowed;
    }

    private EvaluatedPoint byReals(EvaluatedPoint start) {
        return gaussNewton(gaussNewton(start, FRACTION_TO_BOUNDARY), 1);
    }

    private EvaluatedPoint gaussNewton(EvaluatedPoint start, double reach) {
        EvaluatedPoint point = start;
        for (int count = 0; movesReals && count < MAX_STEPS && !point.isFeasible() && !point.isFailed(); count++) {
            double[] norms = linearise(point);
            double margin = OVERSHOOT * Math.min(1, distance(point, norms)) + MIN_MARGIN;
            Optional<EvaluatedPoint> next = backtrack(point, shortestStep(point, norms, margin, reach), norms);
            if (next.isEmpty()) {
                break;
            }
            point = next.get();
        }
        return point;
    }

    /** Writes the scaled gradients into the program as unit vectors, and returns their norms. */
    private double[] linearise(EvaluatedPoint point) {
        for (int i = 0; i < reals.count(); i++) {
            double scale = reals.scale(i, point);
            double length = reals.upper(i) - reals.position(i, point) > DIFFERENCE_STEP * scale
                    ? DIFFERENCE_STEP
                    : -DIFFERENCE_STEP;
            EvaluatedPoint beside = with(point, reals.index(i), reals.position(i, point) + length * scale);
            for (int r = 0; r < rows.length; r++) {
                program.rows[r][i] = beside.isFailed() ? 0 : (value(beside, r) - value(point, r)) / length;
            }
        }
        double[] norms = new double[rows.length];
        for (int r = 0; r < rows.length; r++) {
            norms[r] = Vectors.norm(program.rows[r]);
            Vectors.scale(program.rows[r], norms[r] > 0 ? 1 / norms[r] : 0);
        }
        return norms;
    }

    /** The scaled step that ends a margin inside each tangent, and goes at most a share of the way to any bound. */
    private double[] shortestStep(EvaluatedPoint point, double[] norms, double margin, double reach) {
        for (int i = 0; i < reals.count(); i++) {
            double x = reals.position(i, point);
            program.lower[i] = Math.max(-1, reach * (reals.lower(i) - x) / reals.scale(i, point));
            program.upper[i] = Math.min(1, reach * (reals.upper(i) - x) / reals.scale(i, point));
        }
        for (int r = 0; r < rows.length; r++) {
            int k = rows[r];
            double lower = (space.constraintLower(k) - space.tolerance(k) - value(point, r)) / norms[r];
            double upper = (space.constraintUpper(k) + space.tolerance(k) - value(point, r)) / norms[r];
            double inside = Math.min(margin, (upper - lower) / 2);
            program.rowLower[r] = norms[r] > 0 ? lower + inside : Double.NEGATIVE_INFINITY;
            program.rowUpper[r] = norms[r] > 0 ? Math.max(lower + inside, upper - inside) : Double.POSITIVE_INFINITY;
        }
        program.hessian.clear();
        return solver.solve(null).x();
    }

    private Optional<EvaluatedPoint> backtrack(EvaluatedPoint from, double[] step, double[] norms) {
        double distance = distance(from, norms);
        for (int halvings = 0; halvings <= MAX_HALVINGS && Vectors.maxNorm(step) > 0; halvings++) {
            EvaluatedPoint trial = at(moved(from, step, Math.scalb(1.0, -halvings)));
            if (!trial.isFailed() && distance(trial, norms) < (1 - OVERSHOOT) * distance) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    private double[] moved(EvaluatedPoint from, double[] step, double share) {
        double[] x = from.x().clone();
        for (int i = 0; i < step.length; i++) {
            double value = x[reals.index(i)] + share * step[i] * reals.scale(i, from);
            x[reals.index(i)] = Vectors.clamp(value, reals.lower(i), reals.upper(i));
        }
        return x;
    }

    /** The scaled distances to the constraints that the reals can change, summed. */
    private double distance(EvaluatedPoint point, double[] norms) {
        double sum = 0;
        for (int r = 0; r < rows.length; r++) {
            sum += norms[r] > 0 ? space.violation(rows[r], value(point, r)) / norms[r] : 0;
        }
        return sum;
    }

    /** It begins at a random integer, so that no one of them always gives way. */
    private EvaluatedPoint byIntegers(EvaluatedPoint start) {
        EvaluatedPoint point = start;
        int first = integers.length == 0 ? 0 : random.nextInt(integers.length);
        for (int place = 0; place < integers.length && !point.isFeasible(); place++) {
            int j = integers[(first + place) % integers.length];
            point = space.isCategorical(j) ? byChoice(point, j) : along(along(point, j, 1), j, -1);
        }
        return point;
    }

    private EvaluatedPoint byChoice(EvaluatedPoint start, int j) {
        EvaluatedPoint best = start;
        int count = (int) bounds.upper()[j] + 1;
        int first = random.nextInt(count);
        for (int place = 0; place < count && !best.isFeasible(); place++) {
            EvaluatedPoint trial = with(start, j, (first + place) % count);
            best = trial.beats(best) ? trial : best;
        }
        return best;
    }

    /** Steps that double while they gain and fall short, and begin again at 1 otherwise. */
    private EvaluatedPoint along(EvaluatedPoint start, int j, double direction) {
        EvaluatedPoint point = start;
        double step = 1;
        for (int count = 0; count < MAX_MOVES && !point.isFeasible(); count++) {
            EvaluatedPoint trial = with(point, j, point.x()[j] + direction * step);
            boolean gains = trial.beats(point) && (step == 1 || !trial.isFeasible());
            if (!gains && step == 1) {
                break;
            }
            point = gains ? trial : point;
            step = gains ? 2 * step : 1;
        }
        return point;
    }

    private EvaluatedPoint with(EvaluatedPoint point, int j, double value) {
        double[] x = point.x().clone();
        x[j] = value;
        return at(x);
    }

    private double value(EvaluatedPoint point, int row) {
        return point.outputs()[1 + rows[row]];
    }

    /** The admitted point, with the violation of this projection's constraints alone. */
    private EvaluatedPoint at(double[] proposal) {
        scratch.clear();
        space.admit(proposal, scratch.add());
        double[] computed = new double[space.constraintCount()];
        formulas.allows(scratch.point(0), computed);
        double[] values = scratch.constraints(0);
        Arrays.setAll(values, k -> Vectors.clamp(0, space.constraintLower(k), space.constraintUpper(k)));
        for (int k : rows) {
            values[k] = computed[k];
        }
        scratch.score(0, 0);
        return new EvaluatedPoint(scratch, 0);
    }
}
