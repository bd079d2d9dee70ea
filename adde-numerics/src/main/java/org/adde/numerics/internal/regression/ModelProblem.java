package org.adde.numerics.internal.regression;

import java.util.Arrays;
import java.util.List;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.qp.QpSolution;
import org.adde.numerics.internal.qp.QpSolver;
import org.adde.numerics.internal.qp.QuadraticProgram;

/**
 * Minimises a quadratic within a box, with other quadratics within ranges, by SQP with a line search on an l1 penalty
 * function (Nocedal and Wright, section 18.4). Where they cannot all be met, it misses them as little as it can.
 */
final class ModelProblem {
    private static final int MAX_ITERATIONS = 25;
    private static final double PENALTY = 1e4;
    private static final double REGULARISATION = 1e-6;
    private static final double TOLERANCE = 1e-7;

    /** So near a solution, the penalty function would turn down good steps along a curved constraint. */
    private static final double NEWTON_DISTANCE = 1e-2;

    private static final double SHORTEST_SHARE = 1e-3;
    private static final double FLAT = 1e-100;

    private final List<Quadratic> outputs;
    private final Box ranges;
    private final double radius;
    private final double[] sizes;
    private final double[] weights;
    private double[] multipliers;

    /** The first output is the objective, and each other has a range. The radius is the size of a step. */
    ModelProblem(List<Quadratic> outputs, Box ranges, double radius) {
        this.outputs = outputs;
        this.ranges = ranges;
        this.radius = radius;
        sizes = outputs.stream()
                .mapToDouble(output -> Math.max(output.variation(radius), FLAT))
                .toArray();
        multipliers = new double[ranges.size()];
        weights = new double[ranges.size()];
    }

    double[] solve(Box box, QuadraticProgram program, QpSolver solver) {
        double[] step = new double[box.size()];
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            linearise(step, box, program);
            QpSolution solution = solver.solve(null);
            multipliers = solution.multipliers().clone();
            Arrays.setAll(weights, k -> Math.max(2 * Math.abs(multipliers[k]), Math.max(1, weights[k] / 2)));
            double length = Vectors.maxNorm(solution.x());
            double share = 1;
            double merit = merit(valuesAt(step));
            while (length > NEWTON_DISTANCE
                    && share > SHORTEST_SHARE
                    && !(merit(valuesAt(moved(step, solution.x(), share))) < merit)) {
                share /= 2;
            }
            if (share <= SHORTEST_SHARE || !(length > TOLERANCE)) {
                break;
            }
            step = moved(step, solution.x(), share);
        }
        return step;
    }

    double[] valuesAt(double[] step) {
        return outputs.stream().mapToDouble(output -> output.at(step)).toArray();
    }

    /** The penalty function of the last solve, in the objective's unit. */
    double merit(double[] values) {
        double merit = values[0];
        for (int k = 0; k < weights.length; k++) {
            merit += weight(k) * Math.abs(values[k + 1] - ranges.clamp(k, values[k + 1]));
        }
        return merit;
    }

    /** What a unit of a constraint is worth at the solution. */
    double price(int k) {
        return Math.abs(multipliers[k]) * sizes[0] / sizes[k + 1];
    }

    /** Whether the last solve met the ranges. */
    boolean isConsistent() {
        return Vectors.maxNorm(multipliers) < PENALTY / 2;
    }

    private double weight(int k) {
        return weights[k] * sizes[0] / sizes[k + 1];
    }

    private double[] moved(double[] step, double[] direction, double share) {
        double[] moved = step.clone();
        Vectors.addScaled(moved, share * radius, direction);
        return moved;
    }

    private void linearise(double[] step, Box box, QuadraticProgram program) {
        Arrays.setAll(program.lower, i -> Math.min(0, (box.lower()[i] - step[i]) / radius));
        Arrays.setAll(program.upper, i -> Math.max(0, (box.upper()[i] - step[i]) / radius));
        program.hessian.clear();
        for (int output = 0; output < sizes.length; output++) {
            Quadratic model = outputs.get(output);
            double[] slopes = output == 0 ? program.gradient : program.rows[output - 1];
            System.arraycopy(model.gradientAt(step), 0, slopes, 0, slopes.length);
            Vectors.scale(slopes, radius / sizes[output]);
            double multiplier = output == 0 ? 1 : multipliers[output - 1];
            if (multiplier != 0) {
                program.hessian.add(model.hessian(), multiplier * radius * radius / sizes[output]);
            }
            if (output > 0) {
                program.rowLower[output - 1] = (ranges.lower()[output - 1] - model.at(step)) / sizes[output];
                program.rowUpper[output - 1] = (ranges.upper()[output - 1] - model.at(step)) / sizes[output];
            }
        }
        program.penalty = PENALTY;
        program.regularisation = REGULARISATION;
    }
}
