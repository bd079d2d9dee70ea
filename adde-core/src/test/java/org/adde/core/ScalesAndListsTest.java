package org.adde.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Logarithmic ranges, lists of values and choices. */
class ScalesAndListsTest {
    private static final double[] PRICES = {3, 1, 2};
    private static final Path SAMPLE = Path.of("src/test/resources/version-3.journal");

    private final List<double[]> points = new ArrayList<>();

    /** The optimum is 1, at r = 470, wall = 0.8 and the second alloy. */
    private Problem part(String... alloys) {
        return Problem.builder("part")
                .variable(Variable.log("r", 1e2, 1e9))
                .variable(Variable.values("wall", 0.5, 0.8, 1.0, 1.5))
                .variable(Variable.choices("alloy", alloys))
                .minimize(x -> {
                    points.add(x.clone());
                    return Math.pow(Math.log(x[0] / 470), 2) + Math.abs(x[1] - 0.8) + PRICES[(int) x[2]];
                })
                .build();
    }

    private Problem part() {
        return part("6061", "=cast, \"grey\"", "steel");
    }

    @ParameterizedTest
    @MethodSource("org.adde.core.EveryAlgorithmTest#names")
    void everyAlgorithmGivesTheProblemAndTheResultTheUsersValues(String algorithm) {
        Result result = Solver.builder()
                .algorithm(algorithm)
                .seed(1)
                .maxEvaluations(6000)
                .build()
                .solve(part());
        assertThat(result.best().variables().get("r")).isCloseTo(470, within(20.0));
        assertThat(result.best().variables()).containsEntry("wall", 0.8).containsEntry("alloy", 1.0);
        assertThat(result.best().choices()).isEqualTo(Map.of("alloy", "=cast, \"grey\""));
        assertThat(points)
                .allMatch(x ->
                        x[0] >= 1e2 && x[0] <= 1e9 && Set.of(0.5, 0.8, 1.0, 1.5).contains(x[1]));
        assertThat(points.get((int) result.bestFoundAt().orElseThrow() - 1))
                .isEqualTo(result.best().point());
    }

    @Test
    void anIntegerOnALogarithmicScaleIsSampledByDecades() {
        Problem layers = Problem.builder("layers")
                .variable(new Variable("n", 1, 1e6, true, OptionalDouble.empty(), true, List.of(), List.of()))
                .build();
        Space space = new Space(layers, layers.tolerances());
        Rng random = new Rng(1);
        long small = IntStream.range(0, 1000)
                .filter(draw -> space.sample(0, random) < 1000)
                .count();
        assertThat(small).isBetween(450L, 600L);
    }

    @Test
    void aValueOffItsListIsInfeasible() {
        assertThat(Evaluation.of(part(), Tolerances.DEFAULT, 470, 0.75, 1).violation())
                .isCloseTo(0.05, within(1e-12));
    }

    /** Each choice has its own optimum in x, and looks worse than the start until x has moved there. */
    @ParameterizedTest
    @ValueSource(ints = {1, 5, 11})
    void autoFindsAChoiceWhereverItIsListed(int best) {
        Problem problem = Problem.builder("needle")
                .variable(Variable.choices("c", "abcdefghijkl".split("")).startingAt(0))
                .variable(Variable.real("x", -20, 20).startingAt(0))
                .minimize(x -> Math.pow(x[1] - x[0], 2) + (x[0] == best ? -0.5 : 0.1 * x[0]))
                .build();
        Result result = Solver.builder()
                .seed(1)
                .target(-0.4999)
                .maxEvaluations(300)
                .build()
                .solve(problem);
        assertThat(result.stopReason()).isEqualTo(StopReason.TARGET);
    }

    @Test
    void aJournalHoldsTheTextsAndResumes(@TempDir Path folder) throws IOException {
        Path journal = folder.resolve("part.journal");
        Solver.Builder solver = Solver.builder().seed(1).maxEvaluations(80);
        Result plain = solver.build().solve(part());
        solver.journal(journal).build().solve(part());
        assertThat(Files.readString(journal))
                .contains("adde-journal=3", ",0.8,\"'=cast, \"\"grey\"\"\",", ",6061,", ",steel,");
        points.clear();
        assertThat(solver.build().solve(part())).isEqualTo(plain);
        assertThat(points).isEmpty();
        assertThatThrownBy(() -> solver.build().solve(part("6061", "7075", "steel")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("another problem");
    }

    @Test
    void theSampleOfVersion3Opens(@TempDir Path folder) throws IOException {
        Path journal = Files.copy(SAMPLE, folder.resolve("part.journal"));
        Result result = Solver.builder()
                .algorithm("de")
                .maxEvaluations(6)
                .journal(journal)
                .build()
                .solve(part());
        assertThat(points).isEmpty();
        assertThat(result.evaluations()).isEqualTo(6);
        assertThat(result.best().point()).containsExactly(5395.21279233, 0.5, 1);
        assertThat(result.failures()).containsExactly(new Failure("the mesh is tangled", 1));
    }
}
