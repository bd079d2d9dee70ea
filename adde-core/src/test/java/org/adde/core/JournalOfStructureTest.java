package org.adde.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.search.Batch;
import org.adde.core.internal.evaluation.DirectEvaluator;
import org.adde.core.internal.journal.Identity;
import org.adde.core.internal.journal.Journal;
import org.adde.core.internal.run.RunControl;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Version 2 of the journal, which records derivatives and fractional integers. */
class JournalOfStructureTest {
    private static final Path SAMPLE = Path.of("src/test/resources/version-2.journal");
    private static final double[] WHOLE = {1, 0.5, 2};
    private static final double[] RELAXED = {0.5, 1, 2.5};

    private final List<String> notices = new ArrayList<>();
    private final List<String> gradientsSeen = new ArrayList<>();
    private Path journal;

    @BeforeEach
    void name(@TempDir Path folder) {
        journal = folder.resolve("run.journal");
    }

    private static Differentiable problem(boolean expensive) {
        Differentiable problem = new Differentiable();
        problem.expensive = expensive;
        return problem;
    }

    private Solver.Builder solver() {
        return Solver.builder().seed(1).maxEvaluations(60).journal(journal, notices::add);
    }

    /** Evaluates and differentiates at each point, so that the rows do not depend on the strategies of auto. */
    private Result visit(Problem problem, double[]... points) {
        Limits limits = new Limits(OptionalLong.of(9), OptionalDouble.empty(), Optional.empty());
        Identity identity = new Identity(
                problem, "auto", Map.of(), problem.tolerances(), OptionalLong.of(42), true, Map.of(), List.of());
        Run.Plan plan = new Run.Plan(
                "auto",
                42,
                limits,
                problem.tolerances(),
                List.of(),
                problem.structure(),
                new Priors(Map.of(), List.of()));
        try (Journal file = Journal.open(journal, identity, 0, limits.leg(), notices::add)) {
            return new Run(problem, plan, new DirectEvaluator(problem), file)
                    .carryOut(
                            search -> {
                                for (double[] point : points) {
                                    Batch batch = new Batch(search.space());
                                    System.arraycopy(point, 0, batch.add(), 0, point.length);
                                    double[][] gradients = new double[2][3];
                                    RunControl.of(search).evaluateRelaxed(batch);
                                    RunControl.of(search).differentiate(batch, gradients);
                                    gradientsSeen.add(Arrays.deepToString(gradients));
                                }
                            },
                            () -> problem);
        }
    }

    @Test
    void versionTwoIsWrittenAndReadAsInTheSample() throws IOException {
        Result written = visit(problem(true), WHOLE, RELAXED);
        assertThat(journal).hasSameTextualContentAs(SAMPLE);
        Differentiable again = problem(true);

        assertThat(visit(again, WHOLE, RELAXED)).isEqualTo(written);
        assertThat(again.calls).isEmpty();
        assertThat(again.derivativeCalls).isEmpty();
        assertThat(gradientsSeen.subList(2, 4)).isEqualTo(gradientsSeen.subList(0, 2));
        assertThat(notices).singleElement().asString().endsWith("resuming with 4 recorded evaluations");
        assertThat(journal).hasSameTextualContentAs(SAMPLE);
    }

    @Test
    void afterADivergenceDerivativesServeAsACacheAndAFractionIsStillNotTheResult() throws IOException {
        Files.copy(SAMPLE, journal);
        Differentiable problem = problem(true);

        Result result = visit(problem, RELAXED);

        assertThat(result.best().point()).containsExactly(WHOLE);
        assertThat(problem.calls).isEmpty();
        assertThat(problem.derivativeCalls).isEmpty();
        assertThat(notices).anyMatch(notice -> notice.contains("evaluation 1 is not at the recorded point"));
    }

    @Test
    void autoGoesOnFromTheSample() throws IOException {
        Files.copy(SAMPLE, journal);

        assertThat(solver().seed(42).build().solve(problem(true)).evaluations()).isEqualTo(60);
        assertThat(Files.readString(journal)).startsWith(Files.readString(SAMPLE));
    }

    @Test
    void aRunRoundsTheIntegersOfAProblemThatAllowsNoFractions() {
        Differentiable problem = problem(false);
        problem.fractions = false;

        assertThat(visit(problem, RELAXED).best().point()).containsExactly(0.5, 1, 2);
        assertThat(problem.derivativeCalls).containsExactly(List.of(0.5, 1.0, 2.0));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aRunResumesAfterAnyRowAndPaysOnlyForTheRest(boolean expensive) throws IOException {
        Differentiable first = problem(expensive);
        Result whole = solver().build().solve(first);
        List<String> rows = Files.readAllLines(journal);
        assertThat(whole)
                .isEqualTo(Solver.builder().seed(1).maxEvaluations(60).build().solve(problem(expensive)));
        assertThat(rows).anyMatch(row -> row.contains(",derivatives,")).anyMatch(row -> row.contains(",relaxed,"));

        for (int kept = 0; kept <= rows.size(); kept++) {
            Files.write(journal, rows.subList(0, kept));
            Differentiable problem = problem(expensive);

            assertThat(solver().build().solve(problem))
                    .as("after %d rows", kept)
                    .isEqualTo(whole);
            assertThat(Files.readAllLines(journal)).isEqualTo(rows);
            assertThat(problem.calls.size() + (expensive ? problem.derivativeCalls.size() : 0))
                    .isLessThanOrEqualTo(rows.size() - kept);
        }
        assertThat(notices).noneMatch(notice -> notice.contains("not at the recorded point"));
    }

    @Test
    void aSmallerBudgetGivesTheEarlierResultAndALargerOneGoesOn() {
        Solver.Builder unrecorded = Solver.builder().seed(1);
        solver().build().solve(problem(true));

        for (int budget : new int[] {1, 2, 3, 17, 90}) {
            assertThat(solver().maxEvaluations(budget).build().solve(problem(true)))
                    .isEqualTo(unrecorded.maxEvaluations(budget).build().solve(problem(true)));
        }
    }

    @Test
    void aRunWithStructureIsNotResumedAsABlackBox() throws IOException {
        solver().build().solve(problem(false));
        String before = Files.readString(journal);

        assertThatThrownBy(() -> solver().blackBox(true).build().solve(problem(false)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("with the problem's structure, not as a black box");
        assertThatThrownBy(() -> solver().algorithm("de").build().solve(problem(false)))
                .hasMessageContaining("with algorithm auto, not de");
        assertThat(journal).hasContent(before);
    }

    @Test
    void aBlackBoxRunHasVersionOneAndGoesOnAsABlackBox() {
        solver().blackBox(true).maxEvaluations(30).build().solve(problem(false));
        Differentiable problem = problem(false);

        Result result = solver().build().solve(problem);

        assertThat(result)
                .isEqualTo(Solver.builder()
                        .seed(1)
                        .maxEvaluations(60)
                        .blackBox(true)
                        .build()
                        .solve(problem(false)));
        assertThat(problem.calls).hasSize(30);
        assertThat(journal).content().contains("adde-journal=1").doesNotContain("adde-journal=2");
        assertThat(notices).anyMatch(notice -> notice.contains("goes on as one"));
    }
}
