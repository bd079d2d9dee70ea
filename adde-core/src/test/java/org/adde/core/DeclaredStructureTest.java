package org.adde.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.adde.api.Derivatives;
import org.adde.api.FailedEvaluationException;
import org.adde.api.InputException;
import org.adde.api.Structure;
import org.adde.api.plugin.AlgorithmProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The rules of a run whose problem declares its structure. */
class DeclaredStructureTest {
    private final Differentiable problem = new Differentiable();

    private static Solver.Builder solver() {
        return Solver.builder().seed(1).maxEvaluations(400);
    }

    private static void assertSolved(Result result) {
        assertThat(result.feasible()).isTrue();
        assertThat(result.objective()).isCloseTo(Differentiable.OPTIMUM, within(1e-6));
    }

    @Test
    void everyBudgetIsSpentExactlyOnValuesAndDerivativesAndNoFractionIsTheResult() {
        for (int budget = 1; budget <= 120; budget++) {
            Differentiable metered = new Differentiable();
            Result result = solver().maxEvaluations(budget).build().solve(metered);

            assertThat(result.evaluations()).isEqualTo(budget);
            assertThat(result.derivativeEvaluations()).isEqualTo(metered.derivativeCalls.size());
            assertThat(metered.calls)
                    .hasSize(budget - metered.derivativeCalls.size())
                    .containsAll(metered.derivativeCalls);
            List<Double> best = List.copyOf(result.best().variables().values());
            assertThat(Differentiable.isFractional(best)).isFalse();
            assertThat(metered.calls).as("budget %d", budget).contains(best);
        }
    }

    @Test
    void aListenerHearsEveryCallAndNoFractionAsFeasible() {
        List<Long> numbers = new ArrayList<>();
        List<Double> feasible = new ArrayList<>();
        Listener listener = new Listener() {
            @Override
            public void evaluated(long number, double objective, double violation) {
                numbers.add(number);
                if (violation == 0) {
                    feasible.add(objective);
                }
            }
        };

        Result result = solver().listener(listener).build().solve(problem);

        assertSolved(result);
        assertThat(problem.calls).anyMatch(Differentiable::isFractional);
        assertThat(numbers).isEqualTo(LongStream.rangeClosed(1, 400).boxed().toList());
        assertThat(feasible).allMatch(objective -> objective <= result.objective());
    }

    @Test
    void aTargetThatOnlyTheRelaxationMeetsIsNotReached() {
        Result result = solver().target(-0.658).threads(2).build().solve(problem);

        assertThat(result.stopReason()).isEqualTo(StopReason.MAX_EVALUATIONS);
        assertSolved(result);
    }

    @Test
    void threadsDoNotChangeTheResult() {
        assertThat(solver().threads(3).build().solve(problem))
                .isEqualTo(solver().build().solve(problem));
    }

    @Test
    void integersStayWholeUnlessFractionsAreAllowed() {
        problem.fractions = false;

        assertSolved(solver().build().solve(problem));
        assertThat(problem.calls).noneMatch(Differentiable::isFractional);
        assertThat(problem.derivativeCalls).isNotEmpty().noneMatch(Differentiable::isFractional);
    }

    @Test
    void anExpensiveProblemIsAskedOnceForAPoint() {
        problem.expensive = true;

        assertSolved(solver().maxEvaluations(500).build().solve(problem));
        assertThat(problem.calls).doesNotHaveDuplicates();
        assertThat(problem.derivativeCalls).isNotEmpty().doesNotHaveDuplicates();
    }

    @Test
    void aBlackBoxRunIsThatOfAProblemWithoutStructure() {
        Differentiable plain = new Differentiable() {
            @Override
            public Structure structure() {
                return Structure.NONE;
            }
        };

        assertThat(solver().blackBox(true).build().solve(problem))
                .isEqualTo(solver().build().solve(plain));
        assertThat(problem.structureCalls).hasValue(0);
        assertThat(problem.calls).noneMatch(Differentiable::isFractional);
    }

    static Stream<String> otherAlgorithms() {
        return Stream.concat(
                        Stream.of("a-dde", "de"),
                        Catalog.builtIn().plugins(AlgorithmProvider.class).stream()
                                .map(AlgorithmProvider::name))
                .filter(name -> !name.equals(Solver.DEFAULT_ALGORITHM));
    }

    @ParameterizedTest
    @MethodSource("otherAlgorithms")
    void noOtherAlgorithmAsksForTheStructure(String algorithm) {
        Solver solver = solver().algorithm(algorithm).build();

        assertThat(solver.isBlackBox()).isTrue();
        assertThat(solver.solve(problem).derivativeEvaluations()).isZero();
        assertThat(problem.structureCalls).hasValue(0);
        assertThat(problem.calls).noneMatch(Differentiable::isFractional);
    }

    @Test
    void askAndTellDoesNotEither() {
        try (AskAndTell search = solver().build().askAndTell(problem)) {
            for (Optional<Candidate> next = search.ask(); next.isPresent(); next = search.ask()) {
                double[] constraints = new double[1];
                search.tell(next.get(), problem.evaluate(next.get().point(), constraints), constraints);
            }
        }

        assertThat(problem.structureCalls).hasValue(0);
        assertThat(problem.calls).hasSize(400).noneMatch(Differentiable::isFractional);
    }

    @Test
    void derivativesThatFailOrAreNotFiniteGiveWayToDifferences() {
        Derivatives exact = problem.derivatives;
        problem.derivatives = (x, gradients) -> {
            gradients[0][0] = 99;
            throw new FailedEvaluationException("no adjoint");
        };
        assertSolved(solver().build().solve(problem));

        problem.derivatives = (x, gradients) -> {
            exact.differentiate(x, gradients);
            gradients[0][0] = Double.NaN;
            gradients[1][1] = Double.POSITIVE_INFINITY;
        };
        assertSolved(solver().build().solve(problem));
    }

    @Test
    void derivativesThatThrowEndTheRunWithThePointAndTheBestSoFar() {
        problem.derivatives = (x, gradients) -> {
            throw new AssertionError("singular");
        };

        assertThatThrownBy(() -> solver().build().solve(problem)).isInstanceOfSatisfying(SolveException.class, e -> {
            assertThat(e).hasMessage("the problem's derivatives threw java.lang.AssertionError: singular");
            assertThat(problem.derivativeCalls).containsExactly(e.point());
            assertThat(e.result().stopReason()).isEqualTo(StopReason.FAILED);
            assertThat(e.result().evaluations()).isEqualTo(problem.calls.size() + 1);
        });
    }

    @Test
    void aGradientMayBeAssignedWholeAndThePointOverwritten() {
        Result written = solver().build().solve(problem);
        problem.derivatives = (x, gradients) -> {
            gradients[0] = new double[] {-2 * (x[0] - 1), -2 * (x[1] - 2), -2 * (x[2] - 2.4)};
            gradients[1] = new double[] {1, 1, 1};
            x[0] = Double.NaN;
        };
        assertThat(solver().build().solve(problem)).isEqualTo(written);

        problem.derivatives = (x, gradients) -> gradients[1] = new double[2];
        assertThatThrownBy(() -> solver().build().solve(problem))
                .isInstanceOf(SolveException.class)
                .hasMessageContaining("row 1", "3 values");
    }

    @Test
    void aStructureThatDoesNotFitIsRefusedBeforeAnyCall() {
        Differentiable misfit = new Differentiable() {
            @Override
            public Structure structure() {
                return Structure.NONE.withLinear(2);
            }
        };

        assertThatThrownBy(() -> solver().build().solve(misfit)).isInstanceOf(InputException.class);
        assertThat(misfit.calls).isEmpty();
    }

    /** With n held at 2 and the bound at b, the optimum is -(5 - b)^2 / 2 - 0.16, whose slope at 4 is 1. */
    @Test
    void theMultiplierIsTheSameWithDerivativesAndWithout() {
        for (boolean blackBox : new boolean[] {false, true}) {
            Result result = solver().blackBox(blackBox).build().solve(problem);

            assertThat(result.multipliers())
                    .singleElement()
                    .satisfies(value -> assertThat(value).isCloseTo(1, within(1e-4)));
        }
        assertThat(solver().algorithm("a-dde").build().solve(problem).multipliers())
                .isEmpty();
    }
}
