package org.adde.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Functions that give one point different values. */
class RandomFunctionTest {
    private record Call(double[] x, double value) {}

    private final List<Call> calls = new ArrayList<>();
    private final Random random = new Random(1);

    /** The true optimum is 0.5, at (0.5, 0.5), where the constraint binds. */
    private ProblemBuilder bowl() {
        return Problem.builder("bowl")
                .variable("x", -2, 2)
                .variable("y", -2, 2)
                .minimize(x -> {
                    calls.add(new Call(x.clone(), x[0] * x[0] + x[1] * x[1] + 0.1 * random.nextGaussian()));
                    return calls.get(calls.size() - 1).value();
                })
                .atLeast("sum", x -> x[0] + x[1] + 0.02 * random.nextGaussian(), 1)
                .expensive(true);
    }

    private static Solver.Builder solver(long budget) {
        return Solver.builder().seed(1).maxEvaluations(budget);
    }

    private void assertIsTheMeanOfItsCalls(Result result) {
        double[] values = calls.stream()
                .filter(call -> Arrays.equals(call.x(), result.best().point()))
                .mapToDouble(Call::value)
                .toArray();
        double mean = Arrays.stream(values).average().orElseThrow();
        double squares =
                Arrays.stream(values).map(value -> Math.pow(value - mean, 2)).sum();
        assertThat(values.length).isGreaterThan(5);
        assertThat(result.objective()).isCloseTo(mean, within(1e-12));
        assertThat(result.standardError().orElseThrow())
                .isCloseTo(Math.sqrt(squares / (values.length - 1) / values.length), within(1e-12));
    }

    @ParameterizedTest
    @MethodSource("org.adde.core.EveryAlgorithmTest#names")
    void everyAlgorithmReportsMeansAndSpendsItsBudgetExactly(String algorithm) {
        Result result = solver(500)
                .algorithm(algorithm)
                .build()
                .solve(bowl().noisy(true).build());
        assertThat(calls).hasSize(500);
        assertThat(result.evaluations()).isEqualTo(500);
        assertIsTheMeanOfItsCalls(result);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void autoEndsNearTheTrueOptimumAndInsideTheConstraint(boolean declared) {
        Result result = solver(400).build().solve(bowl().noisy(declared).build());
        double[] x = result.best().point();
        assertThat(result.feasible()).isTrue();
        assertThat(x[0] + x[1]).isGreaterThan(1);
        assertThat(x[0] * x[0] + x[1] * x[1]).isLessThan(0.55);
        assertIsTheMeanOfItsCalls(result);
    }

    @Test
    void aLuckyDrawDoesNotMeetATarget() {
        Result impossible =
                solver(400).target(0.4).build().solve(bowl().noisy(true).build());
        assertThat(calls).anyMatch(call -> call.value() < 0.4 && call.x()[0] + call.x()[1] > 1);
        assertThat(impossible.stopReason()).isEqualTo(StopReason.MAX_EVALUATIONS);
        calls.clear();
        Result possible = solver(400).target(1).build().solve(bowl().noisy(true).build());
        assertThat(possible.stopReason()).isEqualTo(StopReason.TARGET);
        assertIsTheMeanOfItsCalls(possible);
    }

    @Test
    void aJournalReplaysTheRepeatsAndGoesOnPastAConfirmation(@TempDir Path folder) {
        Path journal = folder.resolve("bowl.journal");
        Result first = solver(150).journal(journal).build().solve(bowl().build());
        assertThat(solver(150).journal(journal).build().solve(bowl().build())).isEqualTo(first);
        assertThat(calls).hasSize(150);
        Result longer = solver(250).journal(journal).build().solve(bowl().build());
        assertThat(solver(250).journal(journal).build().solve(bowl().build())).isEqualTo(longer);
        assertThat(calls).hasSize(250);
        assertIsTheMeanOfItsCalls(longer);
    }

    @Test
    void aSearchThatEndsByItselfConfirmsFirst() {
        Problem dice = Problem.builder("dice")
                .variable(Variable.integer("n", 1, 40))
                .minimize(x -> {
                    calls.add(new Call(x.clone(), Math.abs(x[0] - 7) + 0.1 * random.nextGaussian()));
                    return calls.get(calls.size() - 1).value();
                })
                .noisy(true)
                .build();
        Result result = Solver.builder().seed(1).build().solve(dice);
        assertThat(result.stopReason()).isEqualTo(StopReason.CONVERGED);
        assertThat(result.best().point()).containsExactly(7);
        assertThat(result.standardError()).isPresent();
    }

    @Test
    void aRunThatIsStoppedSaysThatItsAnswerMayBeLuck() {
        Result result = solver(1).build().solve(bowl().noisy(true).build());
        assertThat(result.standardError()).isEmpty();
        assertThat(result.warnings()).singleElement().asString().contains("lucky draw");
    }
}
