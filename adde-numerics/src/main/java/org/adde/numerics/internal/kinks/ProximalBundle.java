package org.adde.numerics.internal.kinks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.derivatives.DerivativeSource;
import org.adde.numerics.internal.derivatives.ForwardDifferences;
import org.adde.numerics.internal.derivatives.Jacobian;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.qp.QpSolution;
import org.adde.numerics.internal.qp.QpSolver;
import org.adde.numerics.internal.qp.QuadraticProgram;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * One solve by the proximal bundle method (Kiwiel, 1990). The objective's model is the highest of its tangent planes,
 * the cuts, so it has the kinks that stall a quadratic one. A trial point that gains becomes the centre, and any adds
 * its cut. The constraints are linearised at the centre, and weighed by an l1 merit function.
 */
public final class ProximalBundle {
    record Constants(
            // The length of the first step, as a share of each variable's scale, if no kink were in its way.
            @Constant(0.3) double firstStep,
            // Trial points lie on kinks, where differences mix the slopes, so a cut is taken up to this far off.
            @Constant(value = 1e-4, off = 0) double offset,
            // A trial point becomes the centre if it gains this share of the predicted reduction.
            @Constant(0.1) double seriousRatio,
            // The solve has converged when the predicted reduction is below this share of the objective.
            @Constant(1e-7) double tolerance,
            // It has stalled after this many cuts for each variable, and for one more, without a clear gain.
            @Constant(3) double patience,
            // It ends after this many in any case, so that a slow descent does not take the whole budget.
            @Constant(value = 20, off = Constant.NO_LIMIT) double maxCuts) {}

    /** With all gradients at length 1: the greatest multiplier, and how far a step stays inside an inequality. */
    private static final double PENALTY = 1e3;

    private static final double MARGIN = 1e-9;

    /** The height of the model has no curvature, which the subproblem's solver needs a little of. */
    private static final double REGULARISATION = 1e-4;

    private final Constants constants;
    private final Space space;
    private final ScaledVariables variables;
    private final Rng random;
    private final DerivativeSource differences;
    private final QuadraticProgram program;
    private final QpSolver solver;
    private final Proposal trial;
    private final int n;
    private final int m;
    private final double[] scales;
    private final double[] weights;
    private final List<Jacobian> cuts = new ArrayList<>();
    private EvaluatedPoint centre;
    private EvaluatedPoint best;
    private double proximity;
    private double gainSinceClear;
    private int idleCuts;
    private int iterations;

    /** The checkpoint runs often during long algebra, and may end it by throwing. */
    public ProximalBundle(
            EvaluatedPoint start,
            ScaledVariables variables,
            Space space,
            Rng random,
            Tuning tuning,
            Runnable checkpoint) {
        constants = tuning.constants(Constants.class);
        this.space = space;
        this.variables = variables;
        this.random = random;
        n = variables.count();
        m = space.constraintCount();
        differences = new ForwardDifferences(space, n, tuning);
        program = new QuadraticProgram(n + 1, m + 2 * (n + 2), tuning);
        program.penalty = PENALTY;
        solver = QpSolver.of(program, tuning, checkpoint);
        trial = new Proposal(new Batch(space), "move");
        scales = new double[n];
        Arrays.setAll(scales, i -> variables.scale(i, start));
        weights = new double[m];
        centre = start;
        best = start;
        proximity = 1 / constants.firstStep();
    }

    /** The best point on the way, or else the last centre if that promises more but is not quite feasible. */
    public Coroutine<EvaluatedPoint> solve() {
        return addCut(centre, 1)
                .then(added -> added ? iterate(cuts.get(0), length(cuts.get(0), 0)) : Coroutine.done(best));
    }

    /** The objective is measured in a unit, which is the length of its first gradient. */
    private Coroutine<EvaluatedPoint> iterate(Jacobian atCentre, double unit) {
        QpSolution solution = solveSubproblem(atCentre, unit);
        double[] step = solution.x();
        for (int k = 0; k < m; k++) {
            double multiplier = Math.abs(solution.multipliers()[k]) * unit / length(atCentre, 1 + k);
            weights[k] = Math.max(2 * multiplier, weights[k] / 2);
        }
        double predicted = penalty(centre) - unit * step[n];
        double size = Math.abs(centre.objective()) + constants.offset() * unit;
        if (!solution.isSolved()
                || !(predicted > constants.tolerance() * size)
                || idleCuts++ > constants.patience() * (n + 1)
                || iterations++ > constants.maxCuts() * (n + 1)) {
            return Coroutine.done(centre.objective() < best.objective() ? centre : best);
        }
        makeRoom(solution);
        return evaluate(centre, step).then(moved -> {
            double gain = moved.isFailed()
                    ? Double.NEGATIVE_INFINITY
                    : centre.objective() + penalty(centre) - moved.objective() - penalty(moved);
            boolean serious = gain > constants.seriousRatio() * predicted;
            if (serious) {
                centre = moved;
                noteGain(gain, size);
            }
            return addCut(moved, Vectors.maxNorm(step, n)).then(added -> {
                Jacobian latest = cuts.get(cuts.size() - 1);
                // A cut that lies far below the centre says that the step was too long, and not that it met a kink.
                boolean tooLong = !added || (!serious && error(latest) + penalty(moved) > 3 * predicted);
                proximity *= tooLong ? 2 : gain > predicted / 2 ? 0.5 : 1;
                return iterate(serious && added ? latest : atCentre, unit);
            });
        });
    }

    private void noteGain(double gain, double size) {
        gainSinceClear += gain;
        if (gainSinceClear > EvaluatedPoint.CLEAR_RELATIVE_GAIN * size) {
            gainSinceClear = 0;
            idleCuts = 0;
        }
    }

    /** The variables are the scaled step, and then the model's height above the centre. */
    private QpSolution solveSubproblem(Jacobian atCentre, double unit) {
        program.hessian.clear();
        for (int i = 0; i < n; i++) {
            program.hessian.addDiagonal(i, proximity);
            program.lower[i] = Math.max(-1, (variables.lower(i) - variables.position(i, centre)) / scales[i]);
            program.upper[i] = Math.min(1, (variables.upper(i) - variables.position(i, centre)) / scales[i]);
        }
        program.hessian.addDiagonal(n, REGULARISATION * proximity);
        program.gradient[n] = 1;
        program.lower[n] = -PENALTY;
        program.upper[n] = PENALTY;
        for (int k = 0; k < m; k++) {
            double length = length(atCentre, 1 + k);
            double value = centre.outputs()[1 + k];
            double lower = (space.constraintLower(k) - value) / length;
            double upper = (space.constraintUpper(k) - value) / length;
            double margin = Math.min(MARGIN, (upper - lower) / 2);
            setRow(k, atCentre, 1 + k, length, lower + margin, upper - margin);
        }
        for (int row = m; row < program.rows.length; row++) {
            Jacobian cut = cuts.get(Math.min(row - m, cuts.size() - 1));
            double upper = row - m < cuts.size() ? error(cut) / unit : Double.POSITIVE_INFINITY;
            setRow(row, cut, 0, unit, Double.NEGATIVE_INFINITY, upper);
            program.rows[row][n] = -1;
        }
        return solver.solve(null);
    }

    private void setRow(int row, Jacobian jacobian, int output, double unit, double lower, double upper) {
        for (int i = 0; i < n; i++) {
            program.rows[row][i] = jacobian.derivative(output, i) * scales[i] / unit;
        }
        program.rowLower[row] = lower;
        program.rowUpper[row] = upper;
    }

    /** How far a cut lies below the centre. Where the objective is not convex it may lie above, and is mirrored. */
    private double error(Jacobian cut) {
        double height = cut.at().objective();
        for (int i = 0; i < n; i++) {
            height += cut.derivative(0, i) * (variables.position(i, centre) - variables.position(i, cut.at()));
        }
        return Math.abs(centre.objective() - height);
    }

    /** Drops the oldest cut that did not shape the step, once the bundle is full. */
    private void makeRoom(QpSolution solution) {
        if (m + cuts.size() == program.rows.length) {
            cuts.remove(IntStream.range(0, cuts.size())
                    .filter(cut -> solution.multipliers()[m + cut] == 0)
                    .findFirst()
                    .orElse(0));
        }
    }

    /** Tells whether the function was defined there. */
    private Coroutine<Boolean> addCut(EvaluatedPoint near, double stepLength) {
        if (near.isFailed()) {
            return Coroutine.done(false);
        }
        double reach = Math.min(constants.offset(), Math.max(stepLength / 10, 100 * differences.differenceStep()));
        double[] offset = new double[n];
        Arrays.setAll(offset, i -> reach * random.uniform(-1, 1));
        return evaluate(near, offset)
                .then(beside -> beside.isFailed()
                        ? Coroutine.done(false)
                        : differences.jacobian(beside, variables, true).map(cuts::add));
    }

    private Coroutine<EvaluatedPoint> evaluate(EvaluatedPoint from, double[] step) {
        double[] x = from.x().clone();
        for (int i = 0; i < n; i++) {
            double to = variables.position(i, from) + step[i] * scales[i];
            x[variables.index(i)] = Vectors.clamp(to, variables.lower(i), variables.upper(i));
        }
        return EvaluatedPoint.evaluate(x, trial).map(point -> {
            best = point.beats(best) ? point : best;
            return point;
        });
    }

    private double penalty(EvaluatedPoint point) {
        return IntStream.range(0, m)
                .mapToDouble(k -> weights[k] * space.violation(k, point.outputs()[1 + k]))
                .sum();
    }

    /** The length of an output's scaled gradient, or 1 if it has none. */
    private double length(Jacobian jacobian, int output) {
        double[] gradient = new double[n];
        Arrays.setAll(gradient, i -> jacobian.derivative(output, i) * scales[i]);
        double length = Vectors.norm(gradient);
        return length > 0 ? length : 1;
    }
}
