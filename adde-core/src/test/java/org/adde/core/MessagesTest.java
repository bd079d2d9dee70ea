package org.adde.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatNullPointerException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.Tolerances;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a developer is told of a mistake. */
class MessagesTest {
    private final Catalog bare = new Catalog(List.of(), List.of());

    @Test
    void aMissingPluginOfOursNamesItsArtifact(@TempDir Path folder) throws IOException {
        for (String file : List.of("x.mod", "x.NL", "x.toml")) {
            assertThatThrownBy(() -> bare.problem(file))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll(file, "org.adde:adde-model");
        }
        Path other = Files.createFile(folder.resolve("x.txt"));
        assertThatThrownBy(() -> bare.problem(other.toString())).hasMessageContaining("org.adde:adde-model");
        for (String name : Catalog.builtIn().problemNames()) {
            assertThatThrownBy(() -> bare.problem(name)).hasMessageContaining("org.adde:adde-problems-cec2006");
        }
        assertThatThrownBy(() -> bare.problem("g25")).hasMessageNotContaining("org.adde");
        assertThatThrownBy(() -> bare.problem("rc57")).hasMessageContaining("org.adde:adde-problems-cec2020");
        assertThatThrownBy(() -> bare.problem("rc58")).hasMessageNotContaining("org.adde");
        assertThatThrownBy(() -> bare.algorithm("ATMES", Map.of())).hasMessageContaining("org.adde:adde-baselines");
    }

    @Test
    void aFolderOfClassesHoldsNoJars(@TempDir Path folder) throws IOException {
        Files.createFile(folder.resolve("Mine.class"));

        assertThatThrownBy(() -> Catalog.load(List.of(folder)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(folder.toString(), "holds no jars");
    }

    @Test
    @SuppressWarnings("NullAway")
    void aNullOptionIsNamedAtOnce() {
        Solver.Builder builder = Solver.builder();

        assertThatNullPointerException().isThrownBy(() -> builder.catalog(null)).withMessage("catalog");
        assertThatNullPointerException()
                .isThrownBy(() -> builder.algorithm(null))
                .withMessage("name");
        assertThatNullPointerException().isThrownBy(() -> builder.set(null, 1)).withMessage("key");
        assertThatNullPointerException()
                .isThrownBy(() -> builder.set("f", null))
                .withMessage("value");
        assertThatNullPointerException().isThrownBy(() -> builder.maxTime(null)).withMessage("time");
        assertThatNullPointerException()
                .isThrownBy(() -> builder.evaluator(null))
                .withMessage("factory");
        assertThatNullPointerException().isThrownBy(() -> builder.journal(null)).withMessage("file");
        assertThatNullPointerException()
                .isThrownBy(() -> builder.journal(Path.of("j"), null))
                .withMessage("notices");
        assertThatNullPointerException()
                .isThrownBy(() -> builder.listener(null))
                .withMessage("listener");
    }

    @Test
    void oneOfAThingIsSingular() {
        Problem problem = Problem.builder("p")
                .variable("x", 0, 1)
                .atMost("c", x -> x[0], 1)
                .build();

        assertThatThrownBy(() -> Evaluation.of(problem, Tolerances.DEFAULT, 1, 2))
                .hasMessageContaining("has 1 variable,");
        try (AskAndTell search = Solver.builder().build().askAndTell(problem)) {
            assertThatThrownBy(() -> search.tell(search.ask().orElseThrow(), 0))
                    .hasMessage("the problem has 1 constraint, but was told 0 values");
        }
    }

    @Test
    void aStackTraceShowsThePointThatTheMessageLeavesOut() {
        assertThat(failureIn(2)).hasMessageEndingWith("thin").hasStackTraceContaining("thin at [1.0, 2.0]");
        assertThat(failureIn(13)).hasStackTraceContaining("9.0, 10.0, and 3 more]");
    }

    private static Throwable failureIn(int dimension) {
        ProblemBuilder problem = Problem.builder("p").minimize(x -> {
            throw new ArithmeticException("thin");
        });
        for (int j = 1; j <= dimension; j++) {
            problem.variable("x" + j, j, j);
        }
        return catchThrowable(() -> Solver.builder().algorithm("de").build().solve(problem.build()));
    }
}
