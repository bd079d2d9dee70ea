package org.adde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    private static final String SHORT = " --algorithm a-dde --max-evaluations 3000";
    private static Path awkward;

    @BeforeAll
    static void makeJar(@TempDir Path folder) throws IOException {
        awkward = AwkwardProblems.jarIn(folder);
    }

    private static Cli solveAwkward(String words) {
        return Cli.run("solve " + words + " --seed 1" + SHORT + " --plugins", awkward);
    }

    @Test
    void printsTheOptimumForAPerson() {
        Cli cli = Cli.run("solve G07 --algorithm A-DDE --seed 1");
        assertThat(cli.status()).isZero();
        assertThat(cli.err()).isEmpty();
        assertThat(cli.out())
                .startsWith("g07: feasible\n")
                .containsPattern("objective +24\\.3062")
                .containsPattern("x10 +8\\.37")
                .containsPattern("g2 .* <= 0 +active\n")
                .containsPattern("g8 +-50\\.0\\d+ +<= 0\n")
                .contains("180,000", "the budget is spent", "--seed 1");
    }

    @Test
    void printsTheKeysInTheirOrder() {
        JsonNode run = Cli.run("solve g06 --algorithm a-dde --seed 1 --json").json();
        assertThat(run.fieldNames())
                .toIterable()
                .startsWith("problem", "algorithm", "seed", "feasible", "objective", "violation")
                .containsSequence(
                        "violation",
                        "variables",
                        "constraints",
                        "standardError",
                        "evaluations",
                        "derivativeEvaluations",
                        "stopReason");
        assertThat(run.get("objective").asDouble()).isCloseTo(-6961.81387558, within(1e-6));
        assertThat(run.at("/variables/x1").asDouble()).isCloseTo(14.095, within(1e-6));
        assertThat(run.at("/constraints/1/name").asText()).isEqualTo("g2");
        assertThat(run.get("stopReason").asText()).isEqualTo("max-evaluations");
    }

    @Test
    void eachRunEqualsTheSingleRunWithItsSeed() {
        List<JsonNode> runs = Cli.run("solve g09 --json --seed 7 --runs 40 --threads 3" + SHORT)
                .jsonLines();
        assertThat(runs).hasSize(40);
        for (int k : new int[] {0, 1, 39}) {
            assertThat(runs.get(k))
                    .isEqualTo(Cli.run("solve g09 --json --seed " + (7 + k) + SHORT)
                            .json());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--json", "--runs 2", "--runs 6 --json", "--target 800 --json"})
    void threadsDoNotChangeTheOutput(String options) {
        String command = "solve g09 --seed 3 " + options + SHORT;
        assertThat(Cli.run(command + " --threads 4").out())
                .isNotEmpty()
                .isEqualTo(Cli.run(command).out());
    }

    @Test
    void aDrawnSeedRepeatsTheRun() {
        JsonNode first = Cli.run("solve g09 --json" + SHORT).json();
        assertThat(Cli.run("solve g09 --json --seed " + first.get("seed") + SHORT)
                        .json())
                .isEqualTo(first);
    }

    @Test
    void severalRunsEndWithTheBest() {
        String command = "solve g09 --seed 1 --runs 5" + SHORT;
        JsonNode best = Cli.run(command + " --json").jsonLines().stream()
                .min((a, b) -> Double.compare(
                        a.get("objective").asDouble(), b.get("objective").asDouble()))
                .orElseThrow();
        assertThat(Cli.run(command).out()).contains("5 of 5 runs", "--seed " + best.get("seed"));
    }

    @Test
    void stopsAtTheTargetOrTheTime() {
        JsonNode reached = solveAwkward("peak --json --target 4.99").json();
        assertThat(reached.get("stopReason").asText()).isEqualTo("target");
        assertThat(reached.get("objective").asDouble()).isBetween(4.99, 5.0);
        Cli timed = Cli.run("solve g02 --algorithm de --json --max-evaluations 1e15 --max-time 50ms");
        assertThat(timed.json().get("stopReason").asText()).isEqualTo("max-time");
    }

    @Test
    void aBudgetBelowThePopulationIsExact() {
        Cli cli = Cli.run("solve g02 --algorithm a-dde --json --max-evaluations 7");
        assertThat(cli.json().get("evaluations").asInt()).isEqualTo(7);
    }

    @Test
    void equalBoundsFixAVariable() {
        assertThat(solveAwkward("fixed").out()).containsPattern("y +7 +fixed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"half-nan", "half-failing"})
    void solvesWhereHalfTheBoxHasNoValue(String problem) {
        Cli cli = solveAwkward(problem + " --json");
        assertThat(cli.status()).isZero();
        assertThat(cli.json().get("objective").asDouble()).isBetween(0.5, 0.501);
    }

    @Test
    void summarisesFailedEvaluations() {
        Cli cli = solveAwkward("half-failing --json");
        long failed = cli.json().get("failedEvaluations").asLong();
        assertThat(failed).isPositive();
        assertThat(cli.err())
                .isEqualTo("adde: warning: " + Text.count(failed) + " evaluations failed: no convergence\n");
    }

    @Test
    void saysThatNoPointIsFeasible() {
        Cli cli = solveAwkward("impossible");
        assertThat(cli.status()).isEqualTo(3);
        assertThat(cli.out())
                .contains("no feasible point")
                .containsPattern("reach .* >= 2 +BROKEN by 1")
                .containsPattern("easy .* <= 5\n");
        assertThat(solveAwkward("impossible --inequality-tolerance 1.5").status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"maximize p: 3*x;", "minimize p: -3*x;"})
    void warnsOfAnUnboundedObjective(String objective, @TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("m.mod"), "var x >= 0; " + objective);
        assertThat(Cli.run("solve --seed 1", model).err()).contains("warning: the problem appears to be unbounded");
        Files.writeString(model, "var x >= 0, <= 1e15; " + objective);
        assertThat(Cli.run("solve --seed 1" + SHORT, model).err()).isEmpty();
    }

    @Test
    void showsNoPointWhereNoneHadValues(@TempDir Path folder) throws IOException {
        Path model = Files.writeString(folder.resolve("m.mod"), "var x >= 1, <= 2; minimize f: sqrt(-x);");
        Path page = folder.resolve("m.html");
        assertThat(Cli.run("solve --seed 1" + SHORT, model, "--report", page).out())
                .contains("FAILED: no point could be evaluated", "3,000")
                .doesNotContain("NaN", "variables");
        assertThat(Files.readString(page))
                .contains("no point could be evaluated")
                .doesNotContain("Variables of the best point");
    }

    @Test
    void theReportSaysHowTheRunWent(@TempDir Path folder) throws IOException {
        Path page = folder.resolve("run.html");
        JsonNode run = Cli.run("solve half-failing --json --seed 1" + SHORT, "--plugins", awkward, "--report", page)
                .json();
        assertThat(Files.readString(page))
                .contains(Text.count(run.get("failedEvaluations").asLong()) + " evaluations failed: no convergence");

        Path model = Files.writeString(folder.resolve("m.mod"), "var n integer >= 17, <= 19; minimize f: n / 2;");
        Cli.run("solve --seed 1" + SHORT, model, "--report", page);
        assertThat(Files.readString(page))
                .contains(">17<", "Evaluation 1 was the first feasible one.", "No evaluation failed.")
                .doesNotContain(">17.0<", "Success performance");
    }

    @Test
    void aFunctionThatThrowsLosesNothing() {
        int closed = AwkwardProblems.CLOSED.get();
        Cli cli = solveAwkward("throws --json --runs 3");
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err())
                .hasLineCount(2)
                .contains("the mesh is torn", "(AwkwardProblems.java:", "the point: x = 0.");
        assertThat(cli.json().get("feasible").asBoolean()).isTrue();
        assertThat(cli.json().get("evaluations").asInt()).isEqualTo(AwkwardProblems.GOOD_CALLS + 1);
        assertThat(AwkwardProblems.CLOSED).hasValue(closed + 1);
    }

    @Test
    void aLackOfMemorySaysWhatToDo() {
        Cli cli = solveAwkward("greedy");
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err()).contains("-Xmx").doesNotContain("\tat ");
        assertThat(cli.out()).contains("greedy: feasible");
    }

    @Test
    void namesCannotSteerTheTerminal() {
        assertThat(solveAwkward("escapes").out()).contains("\\u001b[2J\\u009b\\nb");
        Cli json = solveAwkward("escapes --json");
        assertThat(json.out()).matches("[ -~]*\n");
        assertThat(json.json().get("variables").has("\u001b[2J\u009b\nb")).isTrue();
        Cli.run("solve", "\u001b[2J").isRefused("\\u001b[2J");
    }
}
