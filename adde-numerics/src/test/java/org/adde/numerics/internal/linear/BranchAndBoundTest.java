package org.adde.numerics.internal.linear;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.adde.api.search.Rng;
import org.adde.numerics.internal.algebra.SparseVector;
import org.junit.jupiter.api.Test;

class BranchAndBoundTest {
    private static final int INTEGERS = 4;
    private static final int VALUES = 4;

    private static SparseVector terms(double... values) {
        return SparseVector.of(IntStream.range(0, values.length).toArray(), values);
    }

    private static BitSet first(int count) {
        BitSet set = new BitSet();
        set.set(0, count);
        return set;
    }

    /** Four integers from 0 to 3, and last one real from 0 to 10, in some unit. */
    private static LinearProgram random(Rng random, double unit) {
        List<Row> rows = new ArrayList<>();
        for (int count = random.nextInt(5); count > 0; count--) {
            double lower = random.flip(0.5) ? NEGATIVE_INFINITY : random.nextInt(9) - 6;
            double upper =
                    lower < -9 ? random.nextInt(9) : random.flip(0.5) ? POSITIVE_INFINITY : lower + random.nextInt(3);
            rows.add(new Row(coefficients(random, unit), lower, upper));
        }
        Box box = new Box(new double[INTEGERS + 1], new double[] {3, 3, 3, 3, 10 * unit});
        return new LinearProgram(coefficients(random, unit), rows, box, first(INTEGERS));
    }

    private static SparseVector coefficients(Rng random, double unit) {
        double[] values = new double[INTEGERS + 1];
        Arrays.setAll(values, j -> random.flip(0.3) ? 0 : random.flip(0.1) ? -100 : random.nextInt(9) - 4);
        values[INTEGERS] /= unit;
        return terms(values);
    }

    /** For each assignment, the rows leave the real an interval, and its best value is at one end. */
    private static double byEnumeration(LinearProgram program, Predicate<double[]> isWanted) {
        double least = POSITIVE_INFINITY;
        for (int code = 0; code < VALUES * VALUES * VALUES * VALUES; code++) {
            double[] x = {code % 4, code >> 2 & 3, code >> 4 & 3, code >> 6, 0};
            double from = 0;
            double to = program.box().upper()[INTEGERS];
            for (Row row : program.rows()) {
                double factor = row.terms().get(INTEGERS);
                double below = row.lower() - row.terms().dot(x);
                double above = row.upper() - row.terms().dot(x);
                if (factor == 0) {
                    to = below <= 0 && above >= 0 ? to : -1;
                } else {
                    from = Math.max(from, Math.min(below / factor, above / factor));
                    to = Math.min(to, Math.max(below / factor, above / factor));
                }
            }
            x[INTEGERS] = program.costs().get(INTEGERS) > 0 ? from : to;
            least = from <= to && isWanted.test(x)
                    ? Math.min(least, program.costs().dot(x))
                    : least;
        }
        return least;
    }

    private static double cost(Optional<BranchAndBound> tree) {
        return tree.flatMap(nodes -> nodes.search(1e6))
                .map(BranchAndBound.Solution::cost)
                .orElse(POSITIVE_INFINITY);
    }

    @Property(seed = "1", tries = 400)
    void theExactSearchFindsWhatEnumerationDoesInAnyUnit(@ForAll long seed) {
        Rng random = new Rng(seed);
        LinearProgram program = random(random, Math.scalb(1.0, random.nextInt(61) - 30));
        Optional<BranchAndBound> tree = BranchAndBound.exact(program, () -> {});

        assertThat(cost(tree)).isCloseTo(byEnumeration(program, x -> true), within(1e-6));
        assertThat(tree.map(BranchAndBound::isProven)).isNotEqualTo(Optional.of(false));
    }

    @Property(seed = "2", tries = 200)
    void assignmentsThatAreNotWantedArePassedOver(@ForAll long seed) {
        LinearProgram program = random(new Rng(seed), 1);
        Predicate<double[]> isWanted = x -> (x[0] + 2 * x[1] + x[2] + x[3]) % 3 == 1;
        Optional<BranchAndBound> tree = BranchAndBound.heuristic(program, isWanted, () -> {});

        assertThat(cost(tree)).isCloseTo(byEnumeration(program, isWanted), within(1e-2));
        assertThat(tree.map(BranchAndBound::isProven)).isNotEqualTo(Optional.of(true));
    }

    /** The relaxation buys x >= 5 with a y of 5e-9, and nothing bounds x that could shrink the constant. */
    @Test
    void aBigMDoesNotSwitchOnForNothing() {
        LinearProgram program = new LinearProgram(
                terms(100, 1, 30),
                List.of(new Row(terms(-1e9, 1), NEGATIVE_INFINITY, 0), new Row(terms(0, 1, 1), 5, POSITIVE_INFINITY)),
                new Box(new double[3], new double[] {1, POSITIVE_INFINITY, POSITIVE_INFINITY}),
                first(1));

        assertThat(cost(BranchAndBound.exact(program, () -> {}))).isCloseTo(105, within(1e-9));
    }

    @Test
    void aBigMShrinksToWhatTheOtherRowsAllow() {
        LinearProgram program = new LinearProgram(
                terms(1, -1),
                List.of(new Row(terms(-1e6, 1), NEGATIVE_INFINITY, 0), new Row(terms(0, 2), NEGATIVE_INFINITY, 16)),
                new Box(new double[2], new double[] {1, POSITIVE_INFINITY}),
                first(1));

        SparseVector link =
                Reduction.of(program).orElseThrow().program().rows().get(0).terms();

        assertThat(link.get(0) / link.get(1)).isCloseTo(-8, within(1e-6));
    }

    @Test
    void aSearchIsTakenUpWhereItsNodesEnded() {
        // Of 11, 13, 17 and 19, no choice makes 40, and 11 + 13 + 17 is the least above it.
        SparseVector sizes = terms(11, 13, 17, 19);
        LinearProgram program = new LinearProgram(
                sizes,
                List.of(new Row(sizes, 40, POSITIVE_INFINITY)),
                new Box(new double[4], new double[] {1, 1, 1, 1}),
                first(4));
        BranchAndBound tree = BranchAndBound.exact(program, () -> {}).orElseThrow();
        List<Double> costs = new ArrayList<>();

        tree.search(1).ifPresent(solution -> costs.add(solution.cost()));
        assertThat(tree.isProven()).isFalse();
        while (!tree.isOver()) {
            tree.search(1).ifPresent(solution -> costs.add(solution.cost()));
        }

        assertThat(costs).last().isEqualTo(41.0);
        assertThat(tree.isProven()).isTrue();
    }

    @Test
    void anUnboundedProgramIsNotProven() {
        LinearProgram program = new LinearProgram(
                terms(-1, -1),
                List.of(new Row(terms(1, -2), 1, 3)),
                new Box(new double[2], new double[] {POSITIVE_INFINITY, POSITIVE_INFINITY}),
                first(1));
        BranchAndBound tree = BranchAndBound.exact(program, () -> {}).orElseThrow();

        tree.search(100);

        assertThat(tree.isUnbounded()).isTrue();
        assertThat(tree.isProven()).isFalse();
    }
}
