package org.adde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Suites and recommended budgets, as the commands show them. */
class SuitesTest {
    @TempDir
    Path folder;

    @Test
    void aStudyWithoutABudgetTakesTheOfficialOnesOfCec2020Alone() {
        assertThat(Cli.run("study --problems rc20,rc16,g08 --algorithms de --runs 1 --json --out", folder)
                        .jsonLines())
                .extracting(run -> run.get("problem").asText() + " " + run.get("evaluations"))
                .containsExactlyInAnyOrder("rc20 100000", "rc16 200000", "g08 180000");
    }

    @Test
    void listShowsWhatTheProblemsOfASuiteDeclare() {
        assertThat(Cli.run("list rc20 cec2006").out())
                .hasLineCount(26)
                .containsPattern("rc20 +2 +3 +263.89584338 +100,000\n")
                .containsPattern("g01 +13 +9 +-15 +-\n");
        assertThat(Cli.run("list --json rc20").json().get("recommendedBudget").asLong())
                .isEqualTo(100_000);
        assertThat(Cli.run("list --json g01").json().get("recommendedBudget").isNull())
                .isTrue();
    }

    @Test
    void solveSaysThatASuiteIsNotAProblem() {
        Cli.run("solve cec2020").isRefused("'cec2020' is a suite", "'rc01'");
    }
}
