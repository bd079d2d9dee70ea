package org.adde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The commands on a problem with scales, lists, choices and formulas, and with what its user knows already. */
class OwnValuesTest {
    @TempDir
    static Path folder;

    private static Path jar;

    @BeforeAll
    static void makePlugin() throws IOException {
        jar = Bracket.jarIn(folder);
    }

    private static Cli run(String words, Object... more) {
        Object[] arguments = Arrays.copyOf(more, more.length + 2);
        arguments[more.length] = "--plugins";
        arguments[more.length + 1] = jar;
        return Cli.run(words, arguments);
    }

    @Test
    void aRunBeginsAtTheStartPoint() {
        Cli cli =
                run("solve bracket --max-evaluations 1 --start area=30,wall=0.8 --start", "alloy=cast steel,length=3");

        assertThat(cli.out())
                .contains("(first feasible at 1; best at 1)")
                .containsPattern("area +30\\n  wall +0.8\\n  alloy +cast steel\\n  length +3\\n");
        run("solve bracket --start wall=0.7").isRefused("'wall'", "0.8");
        run("solve bracket --start area=5000 --runs 2").isRefused("'area'", "1000");
    }

    @Test
    void aKnownPointIsEvaluatedAgainBeforeItIsTheAnswer() throws IOException {
        Path table = Files.writeString(folder.resolve("doe.csv"), """
                alloy;area;wall;length;load;objective
                6061;40;0,5;2;5400;324
                7075;10;1,5;2;7500;1
                7075;10;1,5;9;#N/A;#N/A
                7075;5000;1,5;2;7500;0
                """);

        Cli cli = run("solve bracket --json --max-evaluations 1 --known", table);

        assertThat(cli.err()).contains("doe.csv:4: skipped", "read 3 known points from", "left out 1 known point");
        assertThat(cli.json().get("objective").asDouble()).isEqualTo(2.8 * 10 * 2 * 2.5);
        run("solve bracket --known", table, "--report", table).isRefused("--known reads this file");
        run("solve bracket --known", table, "--journal", table).isRefused("--known reads this file");
    }

    @Test
    void aJournalIsKnownToAnotherAlgorithm() {
        Path journal = folder.resolve("first.journal");
        JsonNode first = run("solve bracket --json --seed 1 --algorithm de --max-evaluations 60 --journal", journal)
                .json();

        Cli second = run("solve bracket --json --max-evaluations 1 --known", journal);

        assertThat(second.err())
                .contains("read " + (60 - first.get("failedEvaluations").asInt()) + " known points");
        assertThat(second.json().get("variables")).isEqualTo(first.get("variables"));
    }

    @Test
    void aModelsObjectiveGoesByItsName() throws IOException {
        Path model = Files.writeString(folder.resolve("m.mod"), "var x >= 0, <= 9; maximize profit: x * (6 - x);");
        Path table = Files.writeString(folder.resolve("m.csv"), "profit,x\n5,1\n8,2\n0,6\n");

        assertThat(Cli.run("solve --json --max-evaluations 2", model, "--known", table)
                        .json()
                        .at("/variables/x")
                        .asDouble())
                .isEqualTo(2);
    }

    @Test
    void evaluateTellsAForbiddenPointFromAFailedOne() {
        Cli forbidden = run("evaluate bracket --at 1000,1.5,7075,3");
        Cli failed = run("evaluate bracket --json --at", "10,0.5,cast steel,9");

        assertThat(forbidden.status()).isZero();
        assertThat(forbidden.out())
                .contains("a formula forbids this point", "BROKEN by 1000")
                .doesNotContain("NaN");
        assertThat(failed.status()).isEqualTo(ExitStatus.FAILED);
        assertThat(failed.err()).contains("alloy = cast steel");
        assertThat(failed.json().at("/variables/alloy").asText()).isEqualTo("cast steel");
    }

    @Test
    void evaluateTakesNamesAndHeadsAFailedPointAsSuch() {
        assertThat(run("evaluate bracket --at length=3,alloy=7075,wall=0.8,area=3e1")
                        .out())
                .isEqualTo(run("evaluate bracket --at 30,0.8,7075,3").out())
                .contains("objective");
        run("evaluate bracket --at wall=0.8,alloy=7075").isRefused("give a value for area");
        assertThat(run("evaluate bracket --at 10,0.5,7075,9").out())
                .startsWith("bracket: FAILED")
                .doesNotContain("NaN");
    }

    @Test
    void formulasThatAllowNoPointAreNeitherConvergenceNorFailure() throws IOException {
        Path file = Files.writeString(folder.resolve("none.toml"), """
                command = ["never-run"]
                minimize = "f"
                variables.a = { min = 0, max = 5 }
                constraints.reach = { formula = "a", min = 30 }
                """);
        Path page = folder.resolve("none.html");

        Cli cli = Cli.run("solve --seed 1 --algorithm de", file, "--report", page);

        assertThat(cli.out())
                .contains("no point was found that the formulas allow")
                .doesNotContain("converged");
        assertThat(Files.readString(page))
                .contains("none was found that the formulas allow")
                .doesNotContain("The run failed", "had converged", "No evaluation failed");
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void resumingWarnsOfANewerScriptThatTheDigestLacks() throws IOException {
        Path script = Files.writeString(folder.resolve("old.sh"), "echo '{\"f\": 1}'");
        Path file = Files.writeString(
                folder.resolve("old.toml"),
                "command = ['sh', 'old.sh']\nminimize = 'f'\nvariables.a = { min = 0, max = 5 }");
        Path journal = folder.resolve("old.journal");
        String solve = "solve --algorithm de --max-evaluations 1 --journal";

        assertThat(Cli.run(solve, journal, file).err()).doesNotContain("newer");
        assertThat(Cli.run(solve, journal, file).err()).doesNotContain("newer");
        Files.setLastModifiedTime(
                script,
                FileTime.from(Files.getLastModifiedTime(journal).toInstant().plusSeconds(5)));

        assertThat(Cli.run(solve, journal, file).err()).contains("old.sh is newer than", "list it in 'files'");
    }

    @Test
    void longListsAreCutShort() throws IOException {
        Path model = Files.writeString(
                folder.resolve("long.mod"),
                "var x{1..1500} := 1; minimize f: x[1]; s.t. c{i in 2..1500}: x[i] * x[1] >= if i = 1400 then 2 else 1;");

        assertThat(Cli.run("solve --algorithm de --max-evaluations 1", model).out())
                .contains("1,480 more variables; --json prints them all", "1,479 more constraints")
                .containsPattern("constraints\\n  c\\[1400] .* BROKEN by 1\\n")
                .satisfies(text -> assertThat(text.lines().count()).isLessThan(60));
    }
}
