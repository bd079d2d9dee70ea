package org.adde.numerics.internal.approximation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.linear.LinearProgram;
import org.adde.numerics.internal.linear.Row;

/**
 * The mixed-integer linear program of outer approximation (Duran and Grossmann, 1986; Fletcher and Leyffer, 1994). A
 * convex output is replaced by many of its tangents. The variables after the problem's own make up the objective.
 */
public final class MasterProblem {
    /** What takes the place of an output on a side where it is not convex. */
    public enum Nonconvex {
        /** Its tangent at the centre, which holds within a trust region. */
        TANGENT,
        /**
         * Its tangents, each moved until no known value contradicts it. An equality that is convex on its other side
         * keeps that side alone (Kocis and Grossmann, 1987).
         */
        CUTS,
        /** Nothing, unless it is the objective. */
        NOTHING
    }

    /** The tangents of all outputs together are about this many, since the simplex method's time grows with them. */
    private static final int MAX_CUTS = 150;

    private static final int MIN_CUTS_PER_OUTPUT = 4;
    private static final int MAX_PARABOLAS = 50;
    private static final double SAME_SLOPES = 1e-3;

    /** Past this ratio to a row's largest coefficient, one does more harm by rounding than good. */
    private static final double NEGLIGIBLE = 1e-9;

    /** A constraint with more slack than this share of its terms gives a tangent that is of little use. */
    private static final double SLACK = 0.05;

    /** No tangent is trusted further than this many times a variable's size. */
    private static final double FAR = 1e3;

    /** A trust region reaches from this share of a variable's range to all of it, evenly on a log scale. */
    private static final double MIN_RADIUS = 0.03;

    private static final double SIZES_IN_AN_OPEN_RANGE = 10;

    private final Space space;
    private final Tangents tangents;
    private final Linearisation centre;
    private final Nonconvex nonconvex;
    private final Box box;
    private final List<Row> rows = new ArrayList<>();
    private final int cutsPerOutput;
    private final double objectiveScale;

    public MasterProblem(Space space, Tangents tangents, Linearisation centre, Nonconvex nonconvex) {
        this.space = space;
        this.tangents = tangents;
        this.centre = centre;
        this.nonconvex = nonconvex;
        long curved = IntStream.rangeClosed(0, space.constraintCount())
                .filter(output -> !tangents.isLinear(output))
                .count();
        cutsPerOutput = (int) Math.max(MIN_CUTS_PER_OUTPUT, MAX_CUTS / Math.max(1, curved));
        double steepest = Vectors.maxNorm(centre.gradients().get(0).values());
        objectiveScale = steepest > 0 ? steepest : 1;
        box = Box.of(space);
        IntStream.range(0, space.dimension())
                .filter(space::isCategorical)
                .forEach(j -> box.fix(j, Math.rint(centre.x()[j])));
        tangents.curvedVariables().stream().forEach(j -> keepNear(j, FAR * size(j)));
    }

    /** Keeps the variables in which some output is not convex within a random radius of the centre. */
    public MasterProblem inTrustRegion(Rng random) {
        double radius = StrictMath.pow(MIN_RADIUS, random.nextDouble());
        tangents.nonconvexVariables().stream()
                .forEach(j -> keepNear(
                        j, radius * Math.min(space.upper(j) - space.lower(j), SIZES_IN_AN_OPEN_RANGE * size(j))));
        return this;
    }

    /** The bounds of the problem's variables, for the caller to narrow. */
    public Box box() {
        return box;
    }

    /** The program, whose cost is what the objective is expected to be. */
    public LinearProgram program() {
        rows.clear();
        rows.addAll(tangents.linearRows());
        int n = space.dimension();
        for (int k = 0; k < space.constraintCount(); k++) {
            if (!tangents.isLinear(k + 1)) {
                addSide(k + 1, 1, space.constraintUpper(k));
                addSide(k + 1, -1, -space.constraintLower(k));
            }
        }
        if (tangents.isLinear(0) || (!tangents.isConvex(0, 1) && nonconvex != Nonconvex.CUTS)) {
            return withTangent(0, parabola -> 0);
        }
        SeparableQuadratic quadratic =
                SeparableQuadratic.of(tangents, centre, MAX_PARABOLAS).orElse(null);
        if (quadratic != null) {
            int most = Math.max(MIN_CUTS_PER_OUTPUT, MAX_CUTS / Math.max(1, quadratic.size()));
            IntStream.range(0, quadratic.size()).forEach(p -> rows.addAll(quadratic.cuts(p, n + 1 + p, most)));
            return withTangent(quadratic.size(), quadratic::curvature);
        }
        addCuts(0, 1, 0);
        Box wider = widened(1);
        wider.lower()[n] = Double.NEGATIVE_INFINITY;
        SparseVector costs = new SparseVector(new int[] {n}, new double[] {objectiveScale});
        return new LinearProgram(costs, List.copyOf(rows), wider, Box.integersOf(space));
    }

    /** The program whose cost is the objective's tangent, plus some variables that stand for parabolas. */
    private LinearProgram withTangent(int parabolas, IntToDoubleFunction curvatures) {
        int n = space.dimension();
        Box wider = widened(1 + parabolas);
        wider.lower()[n] = centre.constant(0);
        wider.upper()[n] = centre.constant(0);
        SparseVector costs = centre.gradients().get(0).appended(n, 1);
        for (int p = 0; p < parabolas; p++) {
            costs = costs.appended(n + 1 + p, curvatures.applyAsDouble(p));
        }
        return new LinearProgram(costs, List.copyOf(rows), wider, Box.integersOf(space));
    }

    /** The box with more variables, each from 0 upward. */
    private Box widened(int more) {
        int n = space.dimension();
        Box wider = new Box(Arrays.copyOf(box.lower(), n + more), Arrays.copyOf(box.upper(), n + more));
        Arrays.fill(wider.upper(), n, n + more, Double.POSITIVE_INFINITY);
        return wider;
    }

    private double size(int j) {
        return Math.max(1, Math.abs(centre.x()[j]));
    }

    private void keepNear(int j, double distance) {
        double reach = space.isInteger(j) ? Math.ceil(distance) : distance;
        box.narrow(j, centre.x()[j] - reach, centre.x()[j] + reach);
    }

    /** Demands {@code sign * output <= bound}. */
    private void addSide(int output, double sign, double bound) {
        if (bound == Double.POSITIVE_INFINITY) {
            return;
        }
        boolean twoSided = Double.isFinite(space.constraintUpper(output - 1) - space.constraintLower(output - 1));
        if (nonconvex == Nonconvex.TANGENT && tangents.isNonconvex(output)) {
            addRow(output, centre.gradients().get(output).times(sign), bound - sign * centre.constant(output));
        } else if (tangents.isConvex(output, sign)
                || (nonconvex == Nonconvex.CUTS && !(twoSided && tangents.isConvex(output, -sign)))) {
            addCuts(output, sign, bound);
        }
    }

    /** The centre's tangent, and the latest others that differ. */
    private void addCuts(int output, double sign, double bound) {
        List<SparseVector> taken = new ArrayList<>();
        if (tangents.isConvex(output, sign)) {
            taken.add(centre.gradients().get(output));
            addRow(output, taken.get(0).times(sign), bound - sign * centre.constant(output));
        }
        List<Tangents.Entry> entries = tangents.entries();
        for (int age = entries.size() - 1; age >= 0 && taken.size() < cutsPerOutput; age--) {
            Tangents.Entry entry = entries.get(age);
            SparseVector slopes = entry.linearisation.gradients().get(output);
            double slack = bound - sign * entry.linearisation.at().outputs()[output];
            boolean binds = output == 0 || slack <= SLACK * slopes.absoluteDot(entry.linearisation.x());
            if (binds && taken.stream().noneMatch(other -> other.isCloseTo(slopes, SAME_SLOPES))) {
                taken.add(slopes);
                double shift = sign > 0 ? entry.above[output] : entry.below[output];
                addRow(output, slopes.times(sign), bound - sign * entry.constants[output] + shift);
            }
        }
    }

    private void addRow(int output, SparseVector slopes, double bound) {
        double[] values = slopes.values().clone();
        double negligible = NEGLIGIBLE * Vectors.maxNorm(values);
        double upper = bound;
        for (int p = 0; p < values.length; p++) {
            if (Math.abs(values[p]) < negligible) {
                upper -= values[p] * centre.x()[slopes.indices()[p]];
                values[p] = 0;
            }
        }
        SparseVector terms = SparseVector.of(slopes.indices(), values);
        terms = output == 0 ? terms.appended(space.dimension(), -objectiveScale) : terms;
        if (terms.size() > 0 && Double.isFinite(upper)) {
            rows.add(new Row(terms, Double.NEGATIVE_INFINITY, upper));
        }
    }
}
