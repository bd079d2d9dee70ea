package org.adde.numerics.internal.regression;

import java.util.Arrays;
import org.adde.api.search.Batch;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.linear.Box;

/** Steps from a centre, in the scales that the variables have there. */
record Steps(EvaluatedPoint centre, ScaledVariables variables) {
    private static final double HAIRLINE = 1e-14;

    /** Whether a point has the centre's integers, so that a step leads there. */
    boolean reach(double[] x) {
        return variables.holdTheSameIntegers(centre.x(), x);
    }

    double[] to(double[] x) {
        double[] step = new double[variables.count()];
        Arrays.setAll(step, i -> scaled(i, x[variables.index(i)]));
        return step;
    }

    /** Those within a radius that stay within the bounds. */
    Box within(double radius) {
        Box box = new Box(new double[variables.count()], new double[variables.count()]);
        for (int i = 0; i < box.size(); i++) {
            box.lower()[i] = variables.isHeld(i) ? 0 : Math.max(-radius, scaled(i, variables.lower(i)));
            box.upper()[i] = variables.isHeld(i) ? HAIRLINE : Math.min(radius, scaled(i, variables.upper(i)));
        }
        return box;
    }

    /** Adds the point that a step leads to. */
    void add(double[] step, Batch batch) {
        double[] x = batch.add();
        System.arraycopy(centre.x(), 0, x, 0, x.length);
        for (int i = 0; i < step.length; i++) {
            double value =
                    variables.position(i, centre) + (variables.isHeld(i) ? 0 : step[i] * variables.scale(i, centre));
            x[variables.index(i)] = Vectors.clamp(value, variables.lower(i), variables.upper(i));
        }
    }

    /** The same for a point that is to inform the models: where a bound leaves no room, it goes the other way. */
    void addProbe(double[] step, Batch batch) {
        Box room = within(Double.POSITIVE_INFINITY);
        double[] possible = new double[step.length];
        Arrays.setAll(possible, i -> room.clamp(i, step[i] / 2) == step[i] / 2 ? step[i] : -step[i] / 2);
        add(possible, batch);
    }

    private double scaled(int i, double value) {
        return (value - variables.position(i, centre)) / variables.scale(i, centre);
    }
}
