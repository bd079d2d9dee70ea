package org.adde.numerics.internal.approximation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.linear.Row;

/**
 * An objective that is its tangent at a centre plus a convex parabola in each of some variables. Cuts on each parabola
 * combine, where cuts on their sum would be needed for every combination (Hijazi, Bonami and Ouorou, 2014).
 */
final class SeparableQuadratic {
    /** So many linearisations must agree with it, to within this share of their terms. */
    private static final int EVIDENCE = 4;

    private static final double ERROR = 1e-6;

    /** Two cuts of a parabola are at least this share of the farthest one's distance apart. */
    private static final double SPACING = 0.02;

    private final Linearisation centre;
    private final List<Linearisation> latestFirst;
    private final int[] variables;
    private final double[] curvatures;

    private SeparableQuadratic(Linearisation centre, List<Linearisation> latestFirst, int[] variables) {
        this.centre = centre;
        this.latestFirst = latestFirst;
        this.variables = variables;
        curvatures = new double[variables.length];
        for (int p = 0; p < variables.length; p++) {
            int j = variables[p];
            Linearisation far = farthest(j);
            curvatures[p] =
                    (far.gradients().get(0).get(j) - centre.gradients().get(0).get(j)) / move(far, j);
        }
    }

    /** Empty unless the objective is of this form at every linearisation, in at most so many variables. */
    static Optional<SeparableQuadratic> of(Tangents tangents, Linearisation centre, int maxVariables) {
        int[] variables = tangents.curvedVariablesOf(0);
        if (tangents.count() < EVIDENCE || variables.length > maxVariables || !tangents.isConvex(0, 1)) {
            return Optional.empty();
        }
        List<Linearisation> latestFirst = new ArrayList<>();
        tangents.entries().forEach(entry -> latestFirst.add(0, entry.linearisation));
        return Optional.of(new SeparableQuadratic(centre, latestFirst, variables))
                .filter(quadratic -> latestFirst.stream().allMatch(quadratic::agreesWith));
    }

    int size() {
        return variables.length;
    }

    /** Cuts at the latest values of a parabola's variable, under a column that stands for the parabola over its curvature. */
    List<Row> cuts(int parabola, int column, int most) {
        int j = variables[parabola];
        double spacing = SPACING * Math.abs(move(farthest(j), j));
        List<Double> moves = new ArrayList<>(List.of(0.0));
        List<Row> cuts = new ArrayList<>();
        for (Linearisation other : latestFirst) {
            double move = move(other, j);
            if (cuts.size() < most && moves.stream().allMatch(taken -> Math.abs(taken - move) > spacing)) {
                moves.add(move);
                SparseVector terms = new SparseVector(new int[] {j, column}, new double[] {move, -1});
                cuts.add(new Row(terms, Double.NEGATIVE_INFINITY, move * (centre.x()[j] + move / 2)));
            }
        }
        return cuts;
    }

    double curvature(int parabola) {
        return curvatures[parabola];
    }

    private boolean agreesWith(Linearisation other) {
        SparseVector slopes = centre.gradients().get(0);
        double parabolas = 0;
        for (int p = 0; p < variables.length; p++) {
            double move = move(other, variables[p]);
            parabolas += curvatures[p] > 0 ? curvatures[p] * move * move / 2 : Double.NaN;
        }
        double error = centre.constant(0)
                + slopes.dot(other.x())
                + parabolas
                - other.at().objective();
        return Math.abs(error) <= ERROR * (slopes.absoluteDot(other.x()) + slopes.absoluteDot(centre.x()) + parabolas);
    }

    private Linearisation farthest(int j) {
        return latestFirst.stream()
                .max(Comparator.comparingDouble(other -> Math.abs(move(other, j))))
                .orElseThrow();
    }

    private double move(Linearisation other, int j) {
        return other.x()[j] - centre.x()[j];
    }
}
