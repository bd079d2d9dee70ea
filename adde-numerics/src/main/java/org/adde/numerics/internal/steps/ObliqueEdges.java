package org.adde.numerics.internal.steps;

import java.util.List;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.Coroutine;

/**
 * The tangent planes of edges that several variables move, as that of {@code ceil(x + y)}. No box has those as sides, so
 * a solve keeps to them by elimination: each has a pivot variable, which the solver holds and which follows the rest.
 */
public final class ObliqueEdges {
    /** How a pivot changes with each variable. It does not with the pivots of later planes. */
    @SuppressWarnings("ArrayRecordComponent") // Planes are never compared.
    record Plane(int pivot, double[] slopes) {}

    private final Space space;
    private final Cell cell;
    private final List<Plane> planes;

    /** The cell's start lies on all planes. */
    ObliqueEdges(Space space, Cell cell, List<Plane> planes) {
        this.space = space;
        this.cell = cell;
        this.planes = planes;
    }

    /** The bounds for a solve, which hold the pivots. */
    public Cell cell() {
        return cell;
    }

    /** The same method, with each point that it proposes evaluated on the planes. */
    public <T> Coroutine<T> along(Coroutine<T> method) {
        if (method.isDone()) {
            return method;
        }
        Batch batch = method.proposal().batch();
        for (int i = 0; i < batch.size(); i++) {
            project(batch.point(i));
        }
        return Coroutine.evaluate(method.proposal()).then(evaluated -> {
            for (int i = 0; i < batch.size(); i++) {
                for (Plane plane : planes) {
                    batch.point(i)[plane.pivot] = cell.start()[plane.pivot];
                }
            }
            return along(method.resume());
        });
    }

    /** Turns a point of the method into the point of the problem that it stands for, in the same array. */
    public double[] project(double[] x) {
        for (Plane plane : planes) {
            double value = cell.start()[plane.pivot];
            for (int j = 0; j < x.length; j++) {
                value += plane.slopes[j] * (x[j] - cell.start()[j]);
            }
            x[plane.pivot] = Vectors.clamp(value, space.lower(plane.pivot), space.upper(plane.pivot));
        }
        return x;
    }
}
