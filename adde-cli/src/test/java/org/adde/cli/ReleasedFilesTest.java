package org.adde.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Opens and resumes files as release 1.0 wrote them. The expected objectives are those that it printed.
 *
 * <pre>
 * adde solve plant.mod --seed 1 --max-evaluations 150 --journal auto.journal
 * adde solve g08 --algorithm a-dde --seed 1 --max-evaluations 400 --journal a-dde.journal
 * adde study --problems g08,plant.mod --algorithms auto,a-dde --runs 2 --max-evaluations 500 --out study
 * </pre>
 */
class ReleasedFilesTest {
    private static final Path SAMPLES = Cli.ROOT.resolve("adde-cli/src/test/resources/release-1");
    private static final Path PLANT = SAMPLES.resolve("plant.mod");

    @TempDir
    Path folder;

    private Path copy(String sample) throws IOException {
        return Files.copy(
                SAMPLES.resolve(sample), folder.resolve(Path.of(sample).getFileName()));
    }

    private static List<String> lines(String sample) throws IOException {
        return Files.readAllLines(SAMPLES.resolve(sample));
    }

    @Test
    void aJournalOfADdeReplaysAndGoesOn() throws IOException {
        Path journal = copy("a-dde.journal");
        String solve = "solve g08 --algorithm a-dde --json --journal";

        Cli replay = Cli.run(solve, journal, "--max-evaluations", 400);
        assertThat(replay.err()).hasLineCount(1).contains("resuming with 400 recorded evaluations");
        assertThat(replay.json().get("objective").asDouble()).isEqualTo(-0.004816344190909738);
        assertThat(journal).hasSameBinaryContentAs(SAMPLES.resolve("a-dde.journal"));

        assertThat(Cli.run(solve, journal, "--max-evaluations", 500).status()).isZero();
        assertThat(Files.readAllLines(journal))
                .startsWith(lines("a-dde.journal").toArray(String[]::new))
                .filteredOn(line -> line.contains(",ok,"))
                .hasSize(500);
    }

    /** It need not replay: {@code auto} may propose other points by now, and the records then serve as a cache. */
    @Test
    void aJournalOfAutoKeepsItsBestPointAndGoesOn() throws IOException {
        Path journal = copy("auto.journal");

        for (int budget : new int[] {150, 400}) {
            Cli cli = Cli.run("solve --json", PLANT, "--journal", journal, "--max-evaluations", budget);
            JsonNode result = cli.json();
            assertThat(cli.err()).contains(budget == 150 ? "resuming with 150 recorded" : "resuming with");
            assertThat(cli.err()).contains("begun as a black box, and goes on as one");
            assertThat(result.get("derivativeEvaluations").asLong()).isZero();
            assertThat(result.get("seed").asLong()).isEqualTo(1);
            assertThat(result.get("feasible").asBoolean()).isTrue();
            assertThat(result.get("objective").asDouble()).isLessThanOrEqualTo(2.088102055719289);
        }
        assertThat(Files.readAllLines(journal))
                .startsWith(lines("auto.journal").toArray(String[]::new))
                .anyMatch(line -> line.startsWith("400,"));
    }

    @Test
    void aStudyReportsAndGrowsWithItsRunsUnchanged() throws IOException {
        for (String file : List.of("study.json", "runs.csv", "traces.jsonl")) {
            copy("study/" + file);
        }
        Cli report = Cli.run("report", folder);
        assertThat(report.status()).as(report.err()).isZero();
        assertThat(folder.resolve("report.html")).content(UTF_8).contains("g08", "plant", "a-dde");

        Cli study = Cli.run(
                "study --algorithms auto,a-dde --runs 3 --max-evaluations 500 --out",
                folder,
                "--problems",
                "g08," + PLANT);
        assertThat(study.status()).as(study.err()).isZero();
        assertThat(study.err()).contains("'auto' was begun as a black box, and goes on as one");
        assertThat(folder.resolve("study.json")).content(UTF_8).contains("\"format\" : 1");
        assertThat(Files.readAllLines(folder.resolve("runs.csv")))
                .hasSize(1 + 2 * 2 * 3)
                .containsAll(lines("study/runs.csv"));
        assertThat(Files.readAllLines(folder.resolve("traces.jsonl")))
                .hasSize(2 * 2 * 3)
                .containsAll(lines("study/traces.jsonl"));
    }
}
