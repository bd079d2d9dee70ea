package org.adde.numerics.internal.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.algebra.Vectors;

/**
 * The presolve of a mixed-integer linear program (Savelsbergh, 1994): without its fixed variables and the rows that always
 * hold, and with each big-M constant as small as the bounds allow.
 */
final class Reduction {
    /** A row that can be missed by less than this, or a coefficient that can shrink by less, is left as it is. */
    private static final double NEGLIGIBLE = 1e-7;

    private final Box implied;
    private final Box stated;
    private final int[] kept;
    private final int[] places;
    private final BitSet integers;
    private final LinearProgram reduced;
    private final double offset;

    private Reduction(LinearProgram program, Box implied) {
        this.implied = implied;
        integers = program.integers();
        // The implied bounds of the reals would only make vertices that miss the rows by propagation's slack.
        stated = program.box().copy();
        for (int j = 0; j < implied.size(); j++) {
            if (integers.get(j) || implied.isFixed(j)) {
                stated.narrow(j, implied.lower()[j], implied.upper()[j]);
            }
        }
        kept = IntStream.range(0, stated.size()).filter(j -> !stated.isFixed(j)).toArray();
        places = new int[stated.size()];
        BitSet keptIntegers = new BitSet();
        for (int i = 0; i < kept.length; i++) {
            places[kept[i]] = i;
            keptIntegers.set(i, integers.get(kept[i]));
        }
        List<Row> rows = new ArrayList<>();
        for (Row row : program.rows()) {
            reduce(row).ifPresent(rows::add);
        }
        Box box = new Box(
                Arrays.stream(kept).mapToDouble(j -> stated.lower()[j]).toArray(),
                Arrays.stream(kept).mapToDouble(j -> stated.upper()[j]).toArray());
        reduced = new LinearProgram(keptPart(program.costs()), rows, box, keptIntegers);
        offset = fixedPart(program.costs());
    }

    /** Empty if the program has no feasible point. */
    static Optional<Reduction> of(LinearProgram program) {
        Box implied = program.box().copy();
        boolean possible = new Propagation(program.rows(), program.integers(), implied.size()).narrow(implied);
        return possible ? Optional.of(new Reduction(program, implied)) : Optional.empty();
    }

    LinearProgram program() {
        return reduced;
    }

    /** What the fixed variables add to the cost. */
    double offset() {
        return offset;
    }

    /** The point of the whole program that one of the reduced program stands for. */
    double[] restore(double[] x) {
        double[] whole = stated.lower().clone();
        for (int i = 0; i < kept.length; i++) {
            whole[kept[i]] = x[i];
        }
        return whole;
    }

    private Optional<Row> reduce(Row row) {
        // Only the stated bounds may make a row redundant, since the implied ones can rest on it.
        double lower = least(row.terms(), stated) >= row.lower() ? Double.NEGATIVE_INFINITY : row.lower();
        double upper = -least(row.terms().times(-1), stated) <= row.upper() ? Double.POSITIVE_INFINITY : row.upper();
        Row needed = new Row(row.terms(), lower, upper);
        if (lower == Double.NEGATIVE_INFINITY && upper < Double.POSITIVE_INFINITY) {
            needed = tightened(row.terms(), upper);
        } else if (upper == Double.POSITIVE_INFINITY && lower > Double.NEGATIVE_INFINITY) {
            needed = tightened(row.terms().times(-1), -lower);
        }
        SparseVector terms = keptPart(needed.terms());
        if (terms.size() == 0 || (Double.isInfinite(lower) && Double.isInfinite(upper))) {
            return Optional.empty();
        }
        double fixed = fixedPart(needed.terms());
        double scale = Math.scalb(1.0, -Math.getExponent(Vectors.maxNorm(terms.values())));
        return Optional.of(
                new Row(terms.times(scale), scale * (needed.lower() - fixed), scale * (needed.upper() - fixed)));
    }

    /**
     * Coefficient tightening of {@code terms <= bound}: an integer whose first step from its worst bound makes the row
     * hold whatever the others do needs no larger a coefficient than does just that.
     */
    private Row tightened(SparseVector terms, double bound) {
        double excess = -least(terms.times(-1), implied) - bound;
        double[] factors = terms.values().clone();
        double upper = bound;
        for (int p = 0; p < factors.length && excess > NEGLIGIBLE; p++) {
            int j = terms.indices()[p];
            if (integers.get(j) && Math.abs(factors[p]) > excess * (1 + NEGLIGIBLE) && !stated.isFixed(j)) {
                double smaller = Math.copySign(excess, factors[p]);
                upper += (smaller - factors[p]) * (smaller > 0 ? implied.upper()[j] : implied.lower()[j]);
                factors[p] = smaller;
                hold(terms);
            }
        }
        return new Row(new SparseVector(terms.indices(), factors), Double.NEGATIVE_INFINITY, upper);
    }

    /** A row that was changed by implied bounds may no longer imply them. */
    private void hold(SparseVector terms) {
        for (int j : terms.indices()) {
            if (!stated.isFixed(j) && !implied.isFixed(j)) {
                stated.narrow(j, implied.lower()[j], implied.upper()[j]);
            }
        }
    }

    private static double least(SparseVector terms, Box box) {
        double sum = 0;
        for (int p = 0; p < terms.size(); p++) {
            sum += Propagation.leastTerm(terms.values()[p], terms.indices()[p], box);
        }
        return sum;
    }

    private SparseVector keptPart(SparseVector terms) {
        int[] indices = new int[terms.size()];
        double[] values = new double[terms.size()];
        for (int p = 0; p < values.length; p++) {
            indices[p] = places[terms.indices()[p]];
            values[p] = stated.isFixed(terms.indices()[p]) ? 0 : terms.values()[p];
        }
        return SparseVector.of(indices, values);
    }

    private double fixedPart(SparseVector terms) {
        double sum = 0;
        for (int p = 0; p < terms.size(); p++) {
            int j = terms.indices()[p];
            sum += stated.isFixed(j) ? terms.values()[p] * stated.lower()[j] : 0;
        }
        return sum;
    }
}
