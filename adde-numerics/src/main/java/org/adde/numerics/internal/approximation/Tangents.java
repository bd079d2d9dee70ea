package org.adde.numerics.internal.approximation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.adde.api.Structure;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Decimals;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.linear.Propagation;
import org.adde.numerics.internal.linear.Row;
import org.jspecify.annotations.Nullable;

/**
 * The linearisations of a run, and what they show of each output's shape. An output counts as convex until one of its
 * tangents passes above one of its values, as concave until one passes below, and as linear while it is both.
 */
public final class Tangents {
    /** Limits of memory and time. */
    private static final int MAX_POINTS = 200;

    private static final double MAX_VALUES = 4e6;

    /** What the arrays of one output add, in the room of a number. */
    private static final int OVERHEAD = 10;

    /** A tangent may miss a value by this share of its terms, since differences are no more exact. */
    private static final double ERROR = 1e-6;

    private static final double ROUNDING = 1e-14;

    /** A linearisation, and for each output the most by which its tangent has passed above and below a value. */
    static final class Entry {
        final Linearisation linearisation;
        final double[] constants;
        final double[] above;
        final double[] below;

        Entry(Linearisation linearisation) {
            this.linearisation = linearisation;
            constants = new double[linearisation.gradients().size()];
            Arrays.setAll(constants, linearisation::constant);
            above = new double[constants.length];
            below = new double[constants.length];
        }
    }

    private final Space space;
    private final Structure structure;
    private final List<Entry> entries = new ArrayList<>();
    private final BitSet notConvex = new BitSet();
    private final BitSet notConcave = new BitSet();
    private final BitSet[] curvedVariables;
    private @Nullable List<Row> linearRows;
    private @Nullable Propagation propagation;

    public Tangents(Space space, Structure structure) {
        this.space = space;
        this.structure = structure;
        curvedVariables = new BitSet[1 + space.constraintCount()];
        Arrays.setAll(curvedVariables, output -> new BitSet());
    }

    public void add(Linearisation linearisation) {
        Entry added = new Entry(linearisation);
        for (int output = 0; output < curvedVariables.length && !entries.isEmpty(); output++) {
            if (structure.isLinear(output)) {
                continue;
            }
            Entry latest = entries.get(entries.size() - 1);
            for (Entry earlier : isLinear(output) ? List.of(entries.get(0), latest) : entries) {
                compare(earlier, linearisation, output);
                compare(added, earlier.linearisation, output);
            }
            markCurved(
                    output,
                    latest.linearisation.gradients().get(output),
                    linearisation.gradients().get(output));
            markCurved(
                    output,
                    linearisation.gradients().get(output),
                    latest.linearisation.gradients().get(output));
        }
        double values = linearisation.gradients().stream()
                .mapToDouble(slopes -> OVERHEAD + slopes.size())
                .sum();
        if (entries.size() >= Math.max(2, Math.min(MAX_POINTS, MAX_VALUES / values))) {
            entries.remove(1);
        }
        entries.add(added);
        if (entries.size() == 1) {
            forgetLinearRows();
        }
    }

    public int count() {
        return entries.size();
    }

    boolean isLinear(int output) {
        return !notConvex.get(output) && !notConcave.get(output);
    }

    /** Propagation through the constraints that are linear, as far as is known. */
    public Propagation propagation() {
        if (propagation == null) {
            propagation = new Propagation(linearRows(), Box.integersOf(space), space.dimension());
        }
        return propagation;
    }

    /** Whether there is evidence that every equality is linear. */
    public boolean hasOnlyLinearEqualities() {
        return IntStream.range(0, space.constraintCount())
                .allMatch(k ->
                        space.constraintLower(k) < space.constraintUpper(k) || (entries.size() > 1 && isLinear(k + 1)));
    }

    /** The constraints that are linear, as far as is known. */
    List<Row> linearRows() {
        if (linearRows == null) {
            linearRows = findLinearRows();
        }
        return linearRows;
    }

    private List<Row> findLinearRows() {
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < space.constraintCount() && !entries.isEmpty(); k++) {
            Entry first = entries.get(0);
            SparseVector terms = first.linearisation.gradients().get(k + 1);
            if (isLinear(k + 1) && terms.size() > 0) {
                double constant = first.constants[k + 1];
                double error = ROUNDING * (terms.absoluteDot(first.linearisation.x()) + Math.abs(constant));
                rows.add(new Row(
                        terms,
                        Decimals.shortest(space.constraintLower(k) - constant, error),
                        Decimals.shortest(space.constraintUpper(k) - constant, error)));
            }
        }
        return rows;
    }

    /** Whether an output times a sign is convex. */
    boolean isConvex(int output, double sign) {
        return !(sign > 0 ? notConvex : notConcave).get(output);
    }

    /** Whether an output is bounded or minimised on a side where it is not convex. */
    boolean isNonconvex(int output) {
        if (output == 0) {
            return notConvex.get(0);
        }
        return (notConvex.get(output) && Double.isFinite(space.constraintUpper(output - 1)))
                || (notConcave.get(output) && Double.isFinite(space.constraintLower(output - 1)));
    }

    /** The variables in which some output is not linear. */
    BitSet curvedVariables() {
        return variablesOf(output -> !isLinear(output));
    }

    int[] curvedVariablesOf(int output) {
        return curvedVariables[output].stream().toArray();
    }

    /** The variables in which some output {@link #isNonconvex}. */
    public BitSet nonconvexVariables() {
        return variablesOf(this::isNonconvex);
    }

    /** The oldest first. */
    List<Entry> entries() {
        return entries;
    }

    private BitSet variablesOf(IntPredicate outputs) {
        BitSet variables = new BitSet();
        IntStream.range(0, curvedVariables.length)
                .filter(outputs)
                .forEach(output -> variables.or(curvedVariables[output]));
        return variables;
    }

    private void compare(Entry tangent, Linearisation other, int output) {
        SparseVector slopes = tangent.linearisation.gradients().get(output);
        double value = other.at().outputs()[output];
        double excess = tangent.constants[output] + slopes.dot(other.x()) - value;
        double terms = Math.abs(value) + slopes.absoluteDot(other.x()) + slopes.absoluteDot(tangent.linearisation.x());
        if (Math.abs(excess) > ERROR * terms) {
            if (isLinear(output)) {
                forgetLinearRows();
            }
            (excess > 0 ? notConvex : notConcave).set(output);
            tangent.above[output] = Math.max(tangent.above[output], excess);
            tangent.below[output] = Math.max(tangent.below[output], -excess);
        }
    }

    private void forgetLinearRows() {
        linearRows = null;
        propagation = null;
    }

    private void markCurved(int output, SparseVector slopes, SparseVector others) {
        for (int p = 0; p < slopes.size(); p++) {
            if (differ(slopes.values()[p], others.get(slopes.indices()[p]))) {
                curvedVariables[output].set(slopes.indices()[p]);
            }
        }
    }

    static boolean differ(double slope, double other) {
        return Math.abs(slope - other) > 100 * ERROR * Math.max(Math.abs(slope), Math.abs(other));
    }
}
