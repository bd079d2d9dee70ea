package org.adde.numerics.internal.steps;

import java.util.function.DoubleFunction;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;

/** A line through the box, along which the outputs are functions of one number t. */
final class Line {
    /** A point of the line with its values. */
    record Node(double t, EvaluatedPoint point) {
        double output(int output) {
            return point.outputs()[output];
        }
    }

    private final DoubleFunction<double[]> pointAt;
    private final double scale;
    private final Proposal probe;

    private Line(Space space, DoubleFunction<double[]> pointAt, double scale) {
        this.pointAt = pointAt;
        this.scale = scale;
        probe = Proposal.exactly(new Batch(space), "scan");
    }

    /** The line on which variable {@code j} is t, and the others are held. */
    static Line axis(Space space, double[] through, int j, double scale) {
        DoubleFunction<double[]> pointAt = t -> {
            double[] x = through.clone();
            x[j] = t;
            return x;
        };
        return new Line(space, pointAt, scale);
    }

    /** The line from one point, where t is 0, to another, where it is 1. */
    static Line between(Space space, double[] from, double[] to) {
        DoubleFunction<double[]> pointAt = t -> {
            double[] x = new double[from.length];
            for (int j = 0; j < x.length; j++) {
                x[j] = from[j] + t * (to[j] - from[j]);
            }
            space.admit(x, x);
            return x;
        };
        return new Line(space, pointAt, 1);
    }

    /** The size of a large step in t. */
    double scale() {
        return scale;
    }

    Coroutine<Node> at(double t) {
        return EvaluatedPoint.evaluate(pointAt.apply(t), probe).map(point -> new Node(t, point));
    }
}
