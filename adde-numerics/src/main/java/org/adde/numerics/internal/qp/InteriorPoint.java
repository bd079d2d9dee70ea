package org.adde.numerics.internal.qp;

import static org.adde.numerics.internal.algebra.Vectors.clamp;
import static org.adde.numerics.internal.algebra.Vectors.dot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.adde.numerics.internal.qp.QpSolution.Position;

/**
 * Mehrotra's predictor-corrector method (Nocedal and Wright, section 16.6). It takes about twenty factorisations, however
 * many constraints change sides.
 *
 * <p>Each finite side of a range has a slack s and a multiplier z. A side of a row also has an excess e by which it is
 * missed, whose multiplier w is what z leaves of the penalty. All four stay positive while sz and ew go to 0.
 */
final class InteriorPoint {
    private static final int MAX_ITERATIONS = 60;
    private static final double TOLERANCE = 1e-8;
    private static final double ROUNDING = 1e-17;
    private static final double FRACTION_TO_BOUNDARY = 0.995;

    /** One side of the range of a variable or a row: {@code sign * (value - bound) + e - s = 0}. */
    private static final class Side {
        final int item;
        final double sign;
        final double bound;
        final boolean elastic;
        double s;
        double z;
        double e;
        double w = 1;
        double ds;
        double dz;
        double de;

        // The Newton equations leave dz = (pull - sign * change of value) * stiffness.
        double pull;
        double stiffness;
        double slackTarget;
        double excessTarget;

        Side(int item, double sign, double bound, boolean elastic) {
            this.item = item;
            this.sign = sign;
            this.bound = bound;
            this.elastic = elastic;
        }

        double distance(double[] values) {
            return sign * (values[item] - bound);
        }

        /** Puts it on the central path, where both products are mu. */
        void centre(double distance, double mu, double penalty) {
            if (elastic) {
                double unit = mu / penalty;
                double root = Math.sqrt(unit * unit + distance * distance / 4);
                double smaller = unit + unit * unit / (root + Math.abs(distance) / 2);
                s = smaller + Math.max(0, distance);
                e = smaller + Math.max(0, -distance);
                w = mu / e;
            } else {
                s = distance;
            }
            z = mu / s;
        }

        /** Aims both products at mu, less what the last direction shows of their second order. */
        void aim(double mu, double[] values) {
            slackTarget = (mu - ds * dz) / z - s;
            excessTarget = elastic ? (mu + de * dz) / w - e : 0;
            pull = slackTarget - excessTarget - (distance(values) + e - s);
        }

        /** Takes its direction from the change of its value, and returns the inverse of the longest step. */
        double follow(double change) {
            dz = (pull - sign * change) * stiffness;
            ds = slackTarget - s / z * dz;
            de = excessTarget + e / w * dz;
            double limit = Math.max(-ds / s, -dz / z);
            return elastic ? Math.max(limit, Math.max(-de / e, dz / w)) : limit;
        }

        double gapAfter(double length) {
            return (s + length * ds) * (z + length * dz) + (e + length * de) * (w - length * dz);
        }

        void move(double length) {
            s += length * ds;
            z += length * dz;
            e += length * de;
            w -= elastic ? length * dz : 0;
        }

        /** Of each pair, the one that was falling faster is going to 0: the indicator of El-Bakry, Tapia and Zhang (1994). */
        Position position() {
            if (elastic && -dz / w < de / e && e > s) {
                return sign > 0 ? Position.BELOW : Position.ABOVE;
            }
            return ds / s >= dz / z ? Position.INSIDE : sign > 0 ? Position.AT_LOWER : Position.AT_UPPER;
        }
    }

    private final QuadraticProgram program;
    private final KktSystem system;
    private final int n;
    private final int items;
    private final Side[] sides;

    // By variable and then by row.
    private final double[] values;
    private final double[] multipliers;
    private final double[] stiffness;
    private final double[] pulls;
    private final double[] direction;

    private final double[] gradient;
    private final double[] residual;
    private int pairs;

    /** Prepares one solve of a program that the system has loaded. */
    InteriorPoint(QuadraticProgram program, KktSystem system) {
        this.program = program;
        this.system = system;
        n = program.gradient.length;
        items = n + program.rows.length;
        List<Side> finite = new ArrayList<>();
        for (int i = 0; i < items; i++) {
            finite.add(new Side(i, 1, program.lower(i), i >= n));
            finite.add(new Side(i, -1, program.upper(i), i >= n));
        }
        finite.removeIf(side -> !Double.isFinite(side.bound));
        sides = finite.toArray(Side[]::new);
        values = new double[items];
        multipliers = new double[items];
        stiffness = new double[items];
        pulls = new double[items];
        direction = new double[system.size()];
        gradient = program.gradient.clone();
        residual = new double[n];
    }

    QpSolution solve() {
        start();
        for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
            double gap = gapAfter(0);
            if (isConverged(gap) && iteration > 0) {
                return solution(QpSolution.Status.SOLVED);
            }
            if (!Double.isFinite(gap) || !factorise()) {
                break;
            }
            double centring = Math.pow(gapAfter(Math.min(1, findDirection(0))) / gap, 3);
            double length = Math.min(1, FRACTION_TO_BOUNDARY * findDirection(Math.min(1, centring) * gap / pairs));
            if (!(length > 0)) {
                break;
            }
            move(length);
        }
        return solution(QpSolution.Status.ITERATION_LIMIT);
    }

    /** Starts near 0, with a barrier about as high as what there is to gain. */
    private void start() {
        double gain = 0;
        for (int j = 0; j < n; j++) {
            double width = program.upper[j] - program.lower[j];
            values[j] = clamp(0, program.lower[j] + width / 10, program.upper[j] - width / 10);
            gain += (Math.abs(gradient[j]) + program.regularisation * width) * width;
        }
        system.completeRows(values);
        for (Side side : sides) {
            gain += program.penalty * Math.max(0, -side.distance(values));
            pairs += side.elastic ? 2 : 1;
        }
        for (Side side : sides) {
            side.centre(side.distance(values), gain / n, program.penalty);
        }
    }

    /** Also brings the multipliers and the residual of stationarity up to date. */
    private boolean isConverged(double gap) {
        Arrays.fill(multipliers, 0);
        for (Side side : sides) {
            multipliers[side.item] -= side.sign * side.z;
        }
        System.arraycopy(gradient, 0, residual, 0, n);
        system.addHessianTimes(values, residual);
        double scale = Math.abs(dot(gradient, values)) + Math.abs(dot(residual, values));
        system.addRowsTimes(multipliers, residual);
        double error = gap;
        for (int j = 0; j < n; j++) {
            residual[j] += multipliers[j];
            error += Math.abs(residual[j] * values[j]);
        }
        for (int i = n; i < items; i++) {
            scale += Math.abs(multipliers[i] * values[i]);
        }
        return error < TOLERANCE * scale + ROUNDING;
    }

    private boolean factorise() {
        Arrays.fill(stiffness, 0);
        for (Side side : sides) {
            side.stiffness = 1 / (side.s / side.z + side.e / side.w);
            stiffness[side.item] += side.stiffness;
            side.ds = 0;
            side.dz = 0;
            side.de = 0;
        }
        double shift = system.shift();
        boolean done = system.factorise(stiffness);
        // Added curvature is centred on the present point, so that what has converged so far stays so.
        for (int j = 0; j < n; j++) {
            gradient[j] -= (system.shift() - shift) * values[j];
        }
        return done;
    }

    /** Finds the Newton direction to the central path at mu, and returns how far it can be followed. */
    private double findDirection(double mu) {
        Arrays.fill(pulls, 0);
        for (Side side : sides) {
            side.aim(mu, values);
            pulls[side.item] += side.sign * side.pull * side.stiffness;
        }
        for (int i = 0; i < items; i++) {
            direction[i] = i < n ? pulls[i] - residual[i] : stiffness[i] == 0 ? 0 : pulls[i] / stiffness[i];
        }
        system.solve(direction);
        double limit = 0;
        for (Side side : sides) {
            int i = side.item;
            limit = Math.max(limit, side.follow(i < n ? direction[i] : (pulls[i] + direction[i]) / stiffness[i]));
        }
        return 1 / limit;
    }

    private double gapAfter(double length) {
        double gap = 0;
        for (Side side : sides) {
            gap += side.gapAfter(length);
        }
        return gap;
    }

    private void move(double length) {
        for (int j = 0; j < n; j++) {
            values[j] += length * direction[j];
        }
        system.completeRows(values);
        for (Side side : sides) {
            side.move(length);
        }
    }

    private QpSolution solution(QpSolution.Status status) {
        Position[] positions = new Position[items];
        Arrays.fill(positions, Position.INSIDE);
        for (Side side : sides) {
            // Both sides of an equality are active, and the sign of its multiplier tells which one holds.
            if (side.sign * multipliers[side.item] <= 0 && side.position() != Position.INSIDE) {
                positions[side.item] = side.position();
            }
        }
        double[] x = new double[n];
        for (int j = 0; j < n; j++) {
            x[j] = clamp(values[j], program.lower[j], program.upper[j]);
        }
        double[] rowMultipliers = new double[items - n];
        for (int i = n; i < items; i++) {
            rowMultipliers[i - n] = positions[i].isActive() ? multipliers[i] : positions[i].force(program.penalty);
        }
        return new QpSolution(status, x, rowMultipliers, positions);
    }
}
