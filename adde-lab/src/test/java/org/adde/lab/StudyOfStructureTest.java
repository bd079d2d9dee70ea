package org.adde.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.core.StopReason;
import org.adde.lab.run.RunRow;
import org.adde.lab.run.RunTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyOfStructureTest {
    private static final Path SAMPLE = Path.of("src/test/resources/study-format-3");

    /** Its optimum is 7, at (1, 3). */
    private static final Problem LINEAR = Problem.builder("linear")
            .variable("x", 0, 3)
            .variable("y", 0, 3)
            .maximize(x -> x[0] + 2 * x[1])
            .atMost("sum", x -> x[0] + x[1], 4)
            .bestKnown(7)
            .structure(Structure.NONE.withLinear(0, 1).withDerivatives((x, gradients) -> {
                gradients[0] = new double[] {1, 2};
                gradients[1] = new double[] {1, 1};
            }))
            .build();

    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    private Study.Builder study() {
        return Study.builder().problem(LINEAR).runs(2).maxEvaluations(200).listener(new StudyListener() {
            @Override
            public void warned(String warning) {
                warnings.add(warning);
            }

            @Override
            public void recorded(RunRow row) {}
        });
    }

    private Study.Builder comparison() {
        return study().algorithm("auto").algorithm("blind=auto:black-box=true");
    }

    @Test
    void aRunThatEndsAsOptimalIsASuccessAndKeepsItsResultToTheEnd() throws InterruptedException {
        StudyResults results = comparison().maxEvaluations(5000).build().run(folder);

        assertThat(results.rows())
                .extracting(RunRow::stopReason)
                .containsExactly(
                        StopReason.OPTIMAL, StopReason.OPTIMAL, StopReason.MAX_EVALUATIONS, StopReason.MAX_EVALUATIONS);
        assertThat(results.rows()).allMatch(row -> row.firstSuccess() > 0);
        assertThat(folder.resolve("runs.csv")).content(UTF_8).contains(",optimal,");
        assertThat(StudyResults.read(folder).rows()).isEqualTo(results.rows());
        assertThat(results.table("errors-5000", TableFormat.CSV))
                .contains("linear,auto,")
                .doesNotContain("NaN");
        assertThat(results.writeReport()).content(UTF_8).contains("structure of linear was used by auto,");
    }

    @Test
    void anOptimumShortOfTheTargetIsNoSuccess() throws InterruptedException {
        StudyResults results = study().target(8).build().run(folder);

        assertThat(results.rows()).allMatch(row -> row.stopReason() == StopReason.OPTIMAL && row.firstSuccess() == 0);
        assertThat(results.summary()).contains("succeeded in 0 of 2");
    }

    @Test
    void onlyAStudyThatUsesStructureNeedsFormat3() throws InterruptedException {
        study().build().run(folder.resolve("used"));
        study().blackBox(true).build().run(folder.resolve("ignored"));
        study().algorithm("de").build().run(folder.resolve("other"));

        assertThat(folder.resolve("used/study.json")).content(UTF_8).contains("\"format\" : 3");
        assertThat(folder.resolve("ignored/study.json")).content(UTF_8).contains("\"format\" : 1");
        assertThat(folder.resolve("other/study.json")).content(UTF_8).contains("\"format\" : 1");
    }

    @Test
    void aStudyWithStructureIsNotResumedAsABlackBox() throws InterruptedException {
        study().build().run(folder);

        assertThatThrownBy(() -> study().blackBox(true).build().run(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("it ran 'auto' on 'linear' with the problem's structure, not as a black box");
    }

    @Test
    void aBlackBoxGoesOnAsOneWhileANewLabelUsesStructure() throws InterruptedException {
        study().blackBox(true).build().run(folder);
        Study extended =
                study().runs(3).algorithm("auto").algorithm("informed=auto").build();

        for (int time = 0; time < 2; time++) {
            assertThat(extended.run(folder).rows())
                    .hasSize(6)
                    .allMatch(row -> row.algorithm().equals("informed") == (row.stopReason() == StopReason.OPTIMAL));
        }
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("'auto' was begun as a black box"));
    }

    @Test
    void theSampleOfFormat3ReportsAndResumes() throws IOException, InterruptedException {
        for (String name : List.of("study.json", "runs.csv", "traces.jsonl")) {
            Files.copy(SAMPLE.resolve(name), folder.resolve(name));
        }
        assertThat(StudyResults.read(folder).writeReport()).isNotEmptyFile();

        assertThat(comparison().runs(3).build().run(folder).rows())
                .hasSize(6)
                .containsAll(StudyResults.read(SAMPLE).rows());
        assertThat(warnings).isEmpty();
    }

    @Test
    void aChoiceThatIsNeitherTrueNorFalseIsRefused() {
        assertThatThrownBy(() -> study().algorithm("auto:black-box=maybe").build())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("black-box must be true or false, not 'maybe'");
    }

    @Test
    void aTaskKeepsItsChoiceWhenItIsShipped() {
        RunTask task = new RunTask("p", "p.mod", List.of(), "auto", "auto", Map.of(), 1, 1, null, 0, 0, true);

        assertThat(task.withFiles("there/p.mod", List.of()).blackBox()).isTrue();
    }
}
