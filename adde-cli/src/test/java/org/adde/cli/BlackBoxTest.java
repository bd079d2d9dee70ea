package org.adde.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a user sees of a model's structure, and of the option that ignores it. */
class BlackBoxTest {
    @TempDir
    Path folder;

    private Path linear;

    @BeforeEach
    void writeModel() throws IOException {
        linear = Files.writeString(
                folder.resolve("linear.mod"),
                "var x >= 0, <= 3; var y >= 0, <= 3; maximize f: x + 2 * y; s.t. sum: x + y <= 4;");
    }

    @Test
    void aLinearModelEndsAsOptimalBeforeItsBudgetOrAnUnreachableTarget() {
        JsonNode result = Cli.run("solve --json --max-evaluations 5000 --target 8", linear)
                .json();
        assertThat(result.get("stopReason").asText()).isEqualTo("optimal");
        assertThat(result.get("derivativeEvaluations").asLong())
                .isBetween(1L, result.get("evaluations").asLong());

        Path page = folder.resolve("run.html");
        assertThat(Cli.run("solve --report", page, linear).out())
                .contains("optimal: the problem is linear", " for derivatives; first feasible at ");
        assertThat(page).content(UTF_8).contains("solved the linear problem exactly", "Shadow price");
    }

    @Test
    void aBlackBoxHasNoDerivativesAndNoProof() {
        JsonNode result = Cli.run("solve --json --seed 1 --black-box", linear).json();

        assertThat(result.get("stopReason").asText()).isEqualTo("converged");
        assertThat(result.get("derivativeEvaluations").asLong()).isZero();
        assertThat(Cli.run("solve --seed 1 --black-box", linear).out()).doesNotContain("derivatives");
    }

    @Test
    void itChangesNothingForAnotherAlgorithm() {
        String solve = "solve --json --seed 1 --algorithm a-dde --max-evaluations 300";

        assertThat(Cli.run(solve + " --black-box", linear)).isEqualTo(Cli.run(solve, linear));
    }

    @Test
    void aRowOfAStudyEqualsASolveWithTheSameChoice() {
        for (String choice : new String[] {"", " --black-box"}) {
            String options = " --json --seed 3 --runs 1 --max-evaluations 300" + choice;
            Path out = folder.resolve("study" + choice.length());
            JsonNode row = Cli.run("study" + options, "--problems", linear, "--out", out)
                    .json();
            JsonNode solve = Cli.run("solve" + options, linear).json();

            for (String key : new String[] {"objective", "evaluations", "stopReason", "firstFeasible"}) {
                assertThat(row.get(key)).as(key).isEqualTo(solve.get(key));
            }
        }
    }

    @Test
    void aJournalWithStructureReplaysAndIsRefusedAsABlackBox() {
        Path journal = folder.resolve("run.journal");
        Cli first = Cli.run("solve --json --journal", journal, linear);

        assertThat(Cli.run("solve --json --journal", journal, linear).out()).isEqualTo(first.out());
        Cli.run("solve --black-box --journal", journal, linear).isRefused("not as a black box");
    }
}
