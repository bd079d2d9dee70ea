package org.adde.core.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.Structure;
import org.adde.api.Variable;
import org.adde.core.Result;
import org.adde.core.Solver;
import org.adde.core.StopReason;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Each optimum comes from enumerating the integers. */
class MixedIntegerTest {
    private static final int PLANTS = 10;
    private static final double DEMAND = 410;

    private static double sum(int count, IntToDoubleFunction term) {
        return IntStream.range(0, count).mapToDouble(term).sum();
    }

    private static double capacity(int plant) {
        return 40 + 37 * plant % 70;
    }

    private static double opening(int plant) {
        return 150 + 83 * plant % 190;
    }

    /** The plants are in the order of their prices. */
    private static double price(int plant) {
        return 2 + 0.3 * plant;
    }

    /** What each plant makes, with no upper bound, and then whether it is open. */
    private static ProblemBuilder plants() {
        ProblemBuilder problem = Problem.builder("plants");
        for (int p = 0; p < PLANTS; p++) {
            int plant = p;
            problem.variable("makes" + p, 0, Double.POSITIVE_INFINITY)
                    .atMost("capacity" + p, x -> x[plant] - capacity(plant) * x[PLANTS + plant], 0);
        }
        IntStream.range(0, PLANTS).forEach(p -> problem.variable(Variable.binary("open" + p)));
        return problem.atLeast("demand", x -> sum(PLANTS, p -> x[p]), DEMAND).minimize(x -> {
            assertThat(Arrays.stream(x, PLANTS, 2 * PLANTS)).allMatch(open -> open == 0 || open == 1);
            return sum(PLANTS, p -> price(p) * x[p] + opening(p) * x[PLANTS + p]);
        });
    }

    private static double cheapestPlants() {
        double least = Double.POSITIVE_INFINITY;
        for (int open = 0; open < 1 << PLANTS; open++) {
            double cost = 0;
            double left = DEMAND;
            for (int p = 0; p < PLANTS; p++) {
                double made = (open >> p & 1) * Math.min(left, capacity(p));
                cost += (open >> p & 1) * opening(p) + price(p) * made;
                left -= made;
            }
            least = left == 0 ? Math.min(least, cost) : least;
        }
        return least;
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void theLinearRowsOfABlackBoxAreLearnedButProveNothing(long seed) {
        Result result = Solver.builder().seed(seed).maxEvaluations(1500).build().solve(plants().build());

        assertThat(result.feasible()).isTrue();
        assertThat(result.objective()).isCloseTo(cheapestPlants(), within(1e-3));
        assertThat(result.stopReason()).isEqualTo(StopReason.MAX_EVALUATIONS);
    }

    @Test
    void linearOutputsAloneAreEnoughForAProof() {
        Structure linear =
                Structure.NONE.withLinear(IntStream.range(0, PLANTS + 2).toArray());

        Result result = Solver.builder()
                .seed(1)
                .build()
                .solve(plants().structure(linear).build());

        assertThat(result.stopReason()).isEqualTo(StopReason.OPTIMAL);
        assertThat(result.objective()).isCloseTo(cheapestPlants(), within(1e-6));
        assertThat(result.evaluations()).isLessThan(200);
    }

    @Test
    void anOutputThatIsWronglyDeclaredLinearIsNotCalledOptimal() {
        Problem bowl = Problem.builder("bowl")
                .variable("x", 0, 10)
                .minimize(x -> (x[0] - 4) * (x[0] - 4))
                .structure(Structure.NONE.withLinear(0))
                .build();

        Result result = Solver.builder().seed(1).build().solve(bowl);

        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(result.objective()).isCloseTo(0, within(1e-9));
    }

    private static double flow(int i, int j) {
        return (3 * i * j + 2 * j + i) % 7;
    }

    private static double leastTravel(int[] places, int placed) {
        if (placed == places.length) {
            return sum(placed, i -> sum(i, j -> flow(i, j) * Math.abs(places[i] - places[j])));
        }
        double least = Double.POSITIVE_INFINITY;
        for (int other = placed; other < places.length; other++) {
            int[] swapped = places.clone();
            swapped[placed] = places[other];
            swapped[other] = places[placed];
            least = Math.min(least, leastTravel(swapped, placed + 1));
        }
        return least;
    }

    /** No change of fewer than four of its 36 binaries keeps the equalities. */
    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void aQuadraticAssignmentIsSolved(long seed) {
        int n = 6;
        ProblemBuilder problem = Problem.builder("assignment");
        IntStream.range(0, n * n).forEach(j -> problem.variable(Variable.binary("at" + j)));
        IntStream.range(0, n)
                .forEach(k -> problem.equalTo("machine" + k, x -> sum(n, p -> x[n * k + p]), 1)
                        .equalTo("place" + k, x -> sum(n, i -> x[n * i + k]), 1));
        problem.minimize(x -> {
            double travel = 0;
            for (int a = 0; a < n * n; a++) {
                for (int b = 0; x[a] != 0 && b < a / n * n; b++) {
                    travel += flow(a / n, b / n) * Math.abs(a % n - b % n) * x[a] * x[b];
                }
            }
            return travel;
        });
        double optimum = leastTravel(IntStream.range(0, n).toArray(), 0);

        Result result = Solver.builder()
                .seed(seed)
                .target(optimum)
                .maxEvaluations(50_000)
                .build()
                .solve(problem.build());

        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(result.objective()).isEqualTo(optimum);
    }
}
