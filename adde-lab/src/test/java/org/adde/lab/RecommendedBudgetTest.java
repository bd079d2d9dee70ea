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
import java.util.OptionalLong;
import org.adde.api.Constraint;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.core.Catalog;
import org.adde.core.Solver;
import org.adde.lab.run.RunRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RecommendedBudgetTest {
    private static final Path SAMPLE = Path.of("src/test/resources/study-format-2");
    private static final String UNEQUAL = "The budgets differ";

    private record Recommending(String name, OptionalLong recommendedBudget) implements Problem {
        @Override
        public List<Variable> variables() {
            return List.of(Variable.real("x", 0, 1));
        }

        @Override
        public List<Constraint> constraints() {
            return List.of();
        }

        @Override
        public double evaluate(double[] x, double[] constraints) {
            return x[0];
        }
    }

    @TempDir
    Path folder;

    private static Study.Builder study(Ladder suite) {
        return Study.builder()
                .catalog(Catalog.builtIn().with(suite))
                .problem("ladder")
                .algorithm("de")
                .runs(1);
    }

    private static Study.Builder study() {
        return study(Ladder.STANDARD);
    }

    private List<Long> newRuns(Study.Builder study) throws InterruptedException {
        List<Long> evaluations = new ArrayList<>();
        study.threads(1)
                .listener(row -> evaluations.add(row.evaluations()))
                .build()
                .run(folder);
        return evaluations;
    }

    private void copySample() throws IOException {
        for (String name : List.of("study.json", "runs.csv", "traces.jsonl")) {
            Files.copy(SAMPLE.resolve(name), folder.resolve(name));
        }
    }

    @Test
    void eachProblemGetsWhatItRecommendsOrElseTheDefault() throws InterruptedException {
        Problem own = new Recommending("own", OptionalLong.of(70));

        assertThat(newRuns(study().problem("g08").problem(own))).containsExactly(200L, 6000L, 180_000L, 70L);
    }

    @Test
    void aBudgetForTheStudyWinsAndLeavesTheFolderInFormat1() throws InterruptedException {
        assertThat(newRuns(study().maxEvaluations(300))).containsExactly(300L, 300L);
        assertThat(folder.resolve("study.json"))
                .content(UTF_8)
                .contains("\"format\" : 1")
                .doesNotContain("recommended");
    }

    @Test
    void aBudgetForOneAlgorithmWinsAndTheVerdictWarnsOfIt() throws InterruptedException {
        assertThat(newRuns(study().algorithm("jde:MAX-evaluations=300"))).containsExactly(200L, 300L, 6000L, 300L);
        assertThat(StudyResults.read(folder).summary()).contains(UNEQUAL);
    }

    @Test
    void aSolverIgnoresIt() {
        Solver solver = Solver.builder().algorithm("de").seed(1).build();

        assertThat(solver.solve(Ladder.STANDARD.create("short")).evaluations()).isEqualTo(180_000);
    }

    @Test
    void theReportGoesByEachProblemsBudget() throws InterruptedException {
        StudyResults results = study().algorithm("jde").build().run(folder);

        assertThat(results.summary()).contains("200 to 6,000").doesNotContain(UNEQUAL);
        assertThat(results.table("algorithms", TableFormat.CSV)).contains("de,de,200 to 6000,");
        assertThat(results.table("problems", TableFormat.CSV))
                .containsPattern("short,.*,200\\R")
                .containsPattern("long,.*,6000\\R");
        assertThat(results.table("errors-5000", TableFormat.CSV))
                .contains("long,de")
                .doesNotContain("short");
        assertThatThrownBy(() -> results.table("errors-50000", TableFormat.CSV)).isInstanceOf(InputException.class);
    }

    @Test
    void theChartsOverAllProblemsReachPastTheDefaultBudget() throws InterruptedException {
        Ladder suite = new Ladder("ladder", List.of("short", "long"), Map.of("short", 200L, "long", 234_567L));

        assertThat(study(suite).build().run(folder).writeReport())
                .content(UTF_8)
                .containsPattern("Runs that have succeeded[^<]*?\\[234567(\\.0)?,1(\\.0)?]");
    }

    @Test
    void theSampleOfFormat2ReportsAndResumes() throws IOException, InterruptedException {
        copySample();

        assertThat(StudyResults.read(folder).rows())
                .extracting(RunRow::evaluations)
                .containsExactly(200L, 300L, 6000L, 300L);
        assertThat(StudyResults.read(folder).writeReport()).content(UTF_8).contains("200 to 6,000");
        assertThat(newRuns(study().algorithm("fixed=de:max-evaluations=300").runs(2)))
                .containsExactly(200L, 300L, 6000L, 300L);
    }

    @Test
    void aDamagedBudgetIsNamed() throws IOException {
        copySample();
        Path file = folder.resolve("study.json");
        Files.writeString(file, Files.readString(file).replace("\"long\" : 6000", "\"long\" : 0"));

        assertThatThrownBy(() -> StudyResults.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("study.json:", "the budget of 'long' must be at least 1");
    }

    @Test
    void anotherNumberIsRefusedWhereverItComesFrom() throws InterruptedException {
        newRuns(study());
        Ladder revised = new Ladder("ladder", List.of("short", "long"), Map.of("short", 200L, "long", 7000L));

        assertThatThrownBy(() -> newRuns(study(revised)))
                .hasMessageContaining("it gave 'de' 6000 evaluations on 'long', not 7000");
        assertThatThrownBy(() -> newRuns(study().maxEvaluations(6000)))
                .hasMessageContaining("it gave 'de' 200 evaluations on 'short', not 6000");
    }

    @Test
    void aFolderOfFormat1GoesOnWithRecommendedBudgetsThatAgree() throws InterruptedException {
        newRuns(study(new Ladder("ladder", List.of("short"), Map.of())).maxEvaluations(200));

        assertThat(newRuns(study())).containsExactly(6000L);
        assertThat(folder.resolve("study.json")).content(UTF_8).contains("\"format\" : 2");
    }

    @ParameterizedTest
    @ValueSource(longs = {0, -5})
    void aBudgetBelowOneIsRefusedInTheSameWordsEverywhere(long budget) {
        String message = "problem 'bad' must recommend a budget of at least 1 evaluation, not " + budget;

        assertThatThrownBy(() -> study(new Ladder("ladder", List.of("bad"), Map.of("bad", budget)))
                        .build())
                .isInstanceOf(InputException.class)
                .hasMessage(message);
        assertThatThrownBy(() -> study().problem(new Recommending("bad", OptionalLong.of(budget)))
                        .build())
                .isInstanceOf(InputException.class)
                .hasMessage(message);
    }
}
