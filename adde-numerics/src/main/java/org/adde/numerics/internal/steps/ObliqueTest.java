package org.adde.numerics.internal.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.steps.Line.Node;
import org.adde.numerics.internal.steps.ObliqueEdges.Plane;
import org.adde.numerics.internal.tuning.Tuning;

/** Finds which of the edges next to a point move with other variables, and measures their planes. */
final class ObliqueTest {
    /** Variables are moved by this share of their piece, and the plane keeps the other share away from the edge. */
    private static final double SHIFT = 1e-3;

    private static final double MARGIN = 1e-9;

    /** A point within this scaled distance of an edge counts as lying on it. */
    private static final double NEAR = 1e-2;

    /** The two sides of the nearest edge along variable {@code i}. */
    private record Crossing(int i, Node inside, Node outside) {}

    private final Space space;
    private final ScaledVariables variables;
    private final EvaluatedPoint centre;
    private final List<Profile> profiles;
    private final Tuning tuning;
    private final List<Plane> planes = new ArrayList<>();
    private final double[] start;

    /** An instance serves one measurement. */
    ObliqueTest(Space space, ScaledVariables variables, EvaluatedPoint centre, List<Profile> profiles, Tuning tuning) {
        this.space = space;
        this.variables = variables;
        this.centre = centre;
        this.profiles = profiles;
        this.tuning = tuning;
        start = centre.x().clone();
    }

    Coroutine<Optional<ObliqueEdges>> measure() {
        List<Crossing> crossings = IntStream.range(0, profiles.size())
                .filter(i -> !variables.isInteger(i))
                .boxed()
                .flatMap(i -> nearestCrossing(i).stream())
                .sorted(Comparator.comparingDouble(this::distance))
                .toList();
        double[] shifted = centre.x().clone();
        for (int i = 0; i < profiles.size(); i++) {
            // Unequal shares, so that the shifts do not cancel in a sum.
            shifted[variables.index(i)] += shift(i) * (1 + StrictMath.sin(1.0 + i * i) / 2);
        }
        return Coroutine.each(crossings, crossing -> hasMoved(crossing, shifted))
                .then(moved -> addPlanes(IntStream.range(0, crossings.size())
                        .filter(moved::get)
                        .mapToObj(crossings::get)
                        .toList()));
    }

    /** One for the nearest edge, and one for each other that the centre lies on. */
    private Coroutine<Optional<ObliqueEdges>> addPlanes(List<Crossing> oblique) {
        Optional<Crossing> next = oblique.stream()
                .filter(crossing -> hasRoom(crossing) && isInNoPlane(variables.index(crossing.i)))
                .filter(crossing -> planes.isEmpty() || distance(crossing) < NEAR)
                .findFirst();
        if (next.isEmpty()) {
            return Coroutine.done(planes.isEmpty() ? Optional.empty() : Optional.of(edges()));
        }
        Crossing pivot = next.get();
        return Coroutine.each(oblique, other -> slope(pivot, other.i)).then(measured -> {
            double[] slopes = new double[space.dimension()];
            for (int k = 0; k < oblique.size(); k++) {
                slopes[variables.index(oblique.get(k).i)] = measured.get(k);
            }
            planes.add(new Plane(variables.index(pivot.i), slopes));
            start[variables.index(pivot.i)] = pivot.inside.t() + MARGIN * inward(pivot);
            return addPlanes(oblique);
        });
    }

    private boolean isInNoPlane(int j) {
        return planes.stream().noneMatch(plane -> plane.pivot() == j || plane.slopes()[j] != 0);
    }

    private Optional<Crossing> nearestCrossing(int i) {
        Profile profile = profiles.get(i);
        List<Crossing> crossings = new ArrayList<>();
        if (profile.own() > 0) {
            crossings.add(new Crossing(
                    i, profile.beside(0).first(), profile.beside(-1).last()));
        }
        if (profile.own() < profile.pieces().size() - 1) {
            crossings.add(
                    new Crossing(i, profile.beside(0).last(), profile.beside(1).first()));
        }
        return crossings.stream().min(Comparator.comparingDouble(this::distance));
    }

    /** Whether the jump is gone from its place, on the axis through another point. */
    private Coroutine<Boolean> hasMoved(Crossing crossing, double[] through) {
        Line axis = axis(through, crossing.i);
        return axis.at(crossing.inside.t())
                .then(inside -> axis.at(crossing.outside.t())
                        .map(outside -> jump(inside, outside) < SHIFT * jump(crossing.inside, crossing.outside)));
    }

    /** How far the pivot's edge moves for each unit of a variable; 0 if it is not found again. */
    private Coroutine<Double> slope(Crossing pivot, int i) {
        double[] x = centre.x().clone();
        x[variables.index(i)] += shift(i);
        Line axis = axis(x, pivot.i);
        double half = inward(pivot) / 2;
        return hasMoved(pivot, x)
                .then(moved -> moved
                        ? axis.at(within(pivot.i, pivot.inside.t() + half))
                                .then(from -> new EdgeScan(axis, new Bisection(tuning), 1, tuning)
                                        .walk(from, within(pivot.i, pivot.inside.t() - half)))
                        : Coroutine.done(List.<List<Node>>of()))
                .map(pieces -> pieces.size() < 2 ? 0 : (pieces.get(1).get(0).t() - pivot.outside.t()) / shift(i));
    }

    /** A variable that no plane depends on stays in its piece. */
    private ObliqueEdges edges() {
        Cell cell = new Cell(start.clone(), start.clone(), start);
        for (int i = 0; i < profiles.size(); i++) {
            int j = variables.index(i);
            if (planes.stream().noneMatch(plane -> plane.pivot() == j)) {
                Piece own = profiles.get(i).beside(0);
                cell.lower()[j] = isInNoPlane(j) ? own.lower() : space.lower(j);
                cell.upper()[j] = isInNoPlane(j) ? own.upper() : space.upper(j);
            }
        }
        return new ObliqueEdges(space, cell, planes);
    }

    /** A small move of a variable towards the middle of its piece. */
    private double shift(int i) {
        Piece own = profiles.get(i).beside(0);
        double middle = (own.first().t() + own.last().t()) / 2;
        return Math.copySign(SHIFT * width(i), middle - variables.position(i, centre));
    }

    private double inward(Crossing crossing) {
        return Math.copySign(width(crossing.i), crossing.inside.t() - crossing.outside.t());
    }

    private double width(int i) {
        Piece own = profiles.get(i).beside(0);
        return Math.min(own.last().t() - own.first().t(), variables.scale(i, centre));
    }

    private boolean hasRoom(Crossing crossing) {
        double t = crossing.inside.t();
        return Math.min(t - variables.lower(crossing.i), variables.upper(crossing.i) - t)
                > SHIFT * variables.scale(crossing.i, centre);
    }

    private double distance(Crossing crossing) {
        return variables.distance(crossing.i, centre, crossing.inside.point());
    }

    private double within(int i, double t) {
        return Math.max(variables.lower(i), Math.min(variables.upper(i), t));
    }

    private Line axis(double[] through, int i) {
        return Line.axis(space, through, variables.index(i), variables.scale(i, centre));
    }

    private static double jump(Node a, Node b) {
        return IntStream.range(0, a.point().outputs().length)
                .mapToDouble(output -> Math.abs(a.output(output) - b.output(output)))
                .sum();
    }
}
