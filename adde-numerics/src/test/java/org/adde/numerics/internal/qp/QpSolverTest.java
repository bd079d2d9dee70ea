package org.adde.numerics.internal.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adde.api.search.Rng;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.tuning.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QpSolverTest {
    private static final double OPEN = Double.POSITIVE_INFINITY;
    private static final Tuning ALL_LARGE = Tuning.DEFAULT.with("QuadraticProgram.maxSmallVariables", 0);

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void solvesExample16Point4OfNocedalAndWright(boolean large) {
        QuadraticProgram program = program(large, 0, 99, new double[] {-2, -5}, 3);
        program.regularisation = 2;
        row(program, 0, -2, OPEN, 1, -2);
        row(program, 1, -6, OPEN, -1, -2);
        row(program, 2, -2, OPEN, -1, 2);

        QpSolution solution = solution(program);

        assertThat(solution.x()).containsExactly(new double[] {1.4, 1.7}, within(1e-10));
        assertThat(solution.multipliers()).containsExactly(new double[] {-0.8, 0, 0}, within(1e-10));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void survivesRowsThatRepeatEachOther(boolean large) {
        QuadraticProgram program = program(large, -9, 9, new double[] {0, 0}, 3);
        row(program, 0, 2, 2, 1, 1);
        row(program, 1, 4, 4, 2, 2);
        row(program, 2, 2, OPEN, 1, 1);

        assertThat(solution(program).x()).containsExactly(new double[] {1, 1}, within(1e-7));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void missesInconsistentRowsByTheLeastSum(boolean large) {
        QuadraticProgram program = program(large, -9, 9, new double[] {1}, 3);
        row(program, 0, 1, 1, 1);
        row(program, 1, 2, 2, 1);
        row(program, 2, 7, 7, 1);

        assertThat(solution(program).x()).containsExactly(new double[] {2}, within(1e-10));
    }

    /** On the line y = 1, the saddle x^2/2 + 3xy has its minimum at x = -3. */
    @Test
    void leavesAHessianAloneThatIsConvexAlongTheRows() {
        QuadraticProgram program = program(true, -9, 9, new double[] {0, 0}, 1);
        program.regularisation = 1e-12;
        program.hessian.addDiagonal(0, 1);
        program.hessian.addRankOne(new int[] {0, 1}, new double[] {1, 1}, 1.5);
        program.hessian.addRankOne(new int[] {0, 1}, new double[] {1, -1}, -1.5);
        row(program, 0, 1, 1, 0, 1);

        assertThat(solution(program).x()).containsExactly(new double[] {-3, 1}, within(1e-8));
    }

    /** The program is convex, so a point that no small move improves is its minimum. */
    @Property(seed = "7", tries = 300)
    void noMoveImprovesTheSolution(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 6) int n,
            @ForAll @IntRange(max = 10) int m,
            @ForAll boolean nearlyLinear) {
        Rng random = new Rng(seed);
        QuadraticProgram program = program(false, -1, 2, new double[n], m);
        double[][] terms = fill(program, nearlyLinear, random);

        double[] x = solution(program).x();

        double least = cost(program, terms, x);
        for (int trial = 0; trial < 300; trial++) {
            double[] moved = Arrays.stream(x)
                    .map(v -> Vectors.clamp(v + 1e-3 * (random.nextInt(3) - 1), -1, 2))
                    .toArray();
            assertThat(cost(program, terms, moved)).isGreaterThan(least - 1e-8);
        }
    }

    /** Past 24 variables the terms of the Hessian stay vectors. */
    @Property(seed = "8", tries = 200)
    void theSparseMethodsReachTheCostOfTheDenseOne(
            @ForAll long seed,
            @ForAll @IntRange(min = 1, max = 40) int n,
            @ForAll @IntRange(max = 40) int m,
            @ForAll boolean nearlyLinear) {
        QuadraticProgram small = program(false, -1, 2, new double[n], m);
        QuadraticProgram large = program(true, -1, 2, new double[n], m);
        double[][] terms = fill(small, nearlyLinear, new Rng(seed));
        fill(large, nearlyLinear, new Rng(seed));
        double least = cost(small, terms, solution(small).x());
        QpSolver solver = QpSolver.of(large, Tuning.DEFAULT, () -> {});

        QpSolution cold = solver.solve(null);
        QpSolution warm = solver.solve(cold);

        assertThat(cost(large, terms, cold.x())).isCloseTo(least, within(1e-6 * (1 + Math.abs(least))));
        assertThat(cost(large, terms, warm.x())).isCloseTo(least, within(1e-6 * (1 + Math.abs(least))));
    }

    @Test
    void saysSoWhenItRunsOutOfIterations() {
        QuadraticProgram program = program(false, -9, 9, new double[] {0, 0}, 2);
        row(program, 0, 1, OPEN, 1, 0);
        row(program, 1, 1, OPEN, 0, 1);
        DualActiveSet solver = new DualActiveSet(program, Tuning.DEFAULT, () -> {});

        assertThat(solver.solve(null, 1).status()).isEqualTo(QpSolution.Status.ITERATION_LIMIT);
        assertThat(solver.solve(null, 2).status()).isEqualTo(QpSolution.Status.SOLVED);
    }

    private static QpSolution solution(QuadraticProgram program) {
        QpSolution solution = QpSolver.of(program, Tuning.DEFAULT, () -> {}).solve(null);
        assertThat(solution.status()).isEqualTo(QpSolution.Status.SOLVED);
        return solution;
    }

    /** Makes a random convex program, and returns the terms of its Hessian. */
    private static double[][] fill(QuadraticProgram program, boolean nearlyLinear, Rng random) {
        int n = program.gradient.length;
        program.penalty = random.flip(0.5) ? 1 : 1e4;
        program.regularisation = nearlyLinear ? 1e-6 : 0.5;
        Arrays.setAll(program.gradient, j -> random.nextGaussian());
        for (int k = 0; k < program.rows.length; k++) {
            // Small whole numbers make dependent rows and degenerate corners common.
            Arrays.setAll(program.rows[k], j -> random.nextInt(n) < 6 ? random.nextInt(3) - 1 : 0);
            program.rowLower[k] = random.nextInt(5) - 2;
            program.rowUpper[k] = random.flip(0.5) ? OPEN : program.rowLower[k] + random.nextInt(2);
        }
        double[][] terms = new double[4][n];
        for (double[] term : terms) {
            Arrays.setAll(term, j -> (nearlyLinear ? 1e-3 : 1) * random.uniform(-1, 1));
            program.hessian.addRankOne(IntStream.range(0, n).toArray(), term, 1);
        }
        return terms;
    }

    private static double cost(QuadraticProgram program, double[][] terms, double[] x) {
        double cost = Vectors.dot(program.gradient, x) + program.regularisation * Vectors.dot(x, x) / 2;
        for (double[] term : terms) {
            cost += Math.pow(Vectors.dot(term, x), 2) / 2;
        }
        for (int k = 0; k < program.rows.length; k++) {
            double value = Vectors.dot(program.rows[k], x);
            cost += program.penalty * Math.max(0, Math.max(program.rowLower[k] - value, value - program.rowUpper[k]));
        }
        return cost;
    }

    private static QuadraticProgram program(boolean large, double lower, double upper, double[] gradient, int rows) {
        QuadraticProgram program = new QuadraticProgram(gradient.length, rows, large ? ALL_LARGE : Tuning.DEFAULT);
        System.arraycopy(gradient, 0, program.gradient, 0, gradient.length);
        Arrays.fill(program.lower, lower);
        Arrays.fill(program.upper, upper);
        program.penalty = 1e3;
        program.regularisation = 1;
        return program;
    }

    private static void row(QuadraticProgram program, int k, double lower, double upper, double... normal) {
        System.arraycopy(normal, 0, program.rows[k], 0, normal.length);
        program.rowLower[k] = lower;
        program.rowUpper[k] = upper;
    }
}
