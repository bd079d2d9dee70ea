package org.adde.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.adde.api.Problem;
import org.adde.core.Catalog;
import org.adde.core.Result;
import org.adde.core.SolveException;
import org.adde.core.Solver;
import org.adde.core.StopReason;
import org.adde.lab.Study;
import org.adde.lab.run.RunRow;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** With the caller's own context, set to Kryo as many are. What needs a cluster is in .ci/steps/60-spark.sh. */
@Timeout(300)
class SparkBackendTest {
    private static JavaSparkContext context;
    private static SparkBackend spark;

    @TempDir
    Path scratch;

    @BeforeAll
    static void start() {
        context = new JavaSparkContext(new SparkConf()
                .setMaster("local[2]")
                .setAppName("test")
                .set("spark.ui.enabled", "false")
                .set("spark.serializer", "org.apache.spark.serializer.KryoSerializer"));
        spark = SparkBackend.on(context);
    }

    @AfterAll
    static void stop() {
        spark.close();
        context.stop();
    }

    @ParameterizedTest
    @CsvSource({"g07, a-dde, 1500", "g06, " + Solver.DEFAULT_ALGORITHM + ", 100", "failing, a-dde, 600"})
    void aResultEqualsTheLocalOne(String name, String algorithm, long budget) {
        Solver.Builder solver = solver().algorithm(algorithm).maxEvaluations(budget);
        Result local = solver.build().solve(problem(name));

        assertThat(onSpark(solver, name)).isEqualTo(local);
        assertThat(local.failures().isEmpty()).isEqualTo(!name.equals("failing"));
    }

    @Test
    void aTargetEndsTheRunAtTheSamePoint() {
        Solver.Builder solver = solver().target(-0.09);
        Result local = solver.build().solve(problem("g08"));
        Result spread = onSpark(solver, "g08");

        assertThat(spread.stopReason()).isEqualTo(StopReason.TARGET);
        assertThat(spread.evaluations()).isEqualTo(local.evaluations());
        assertThat(spread.best()).isEqualTo(local.best());
    }

    @Test
    void aThrowingProblemEndsTheRunAsItDoesLocally() {
        SolveException local = catchThrowableOfType(
                SolveException.class, () -> solver().build().solve(problem("throwing")));
        SolveException spread = catchThrowableOfType(SolveException.class, () -> onSpark(solver(), "throwing"));

        assertThat(spread).hasMessage("the problem threw java.lang.ArithmeticException: too small");
        assertThat(spread.point()).isEqualTo(local.point());
        assertThat(spread.result().best()).isEqualTo(local.result().best());
        assertThat(spread.result().evaluations()).isEqualTo(local.result().evaluations());
        assertThat(spread.getCause().getStackTrace()[0].getFileName()).isEqualTo("Awkward.java");
    }

    @Test
    void aTimeLimitFinishesWhatHasBegunAndBeginsNoMore() {
        Result result = onSpark(solver().maxTime(Duration.ofMillis(400)), "slow");

        assertThat(result.stopReason()).isEqualTo(StopReason.MAX_TIME);
        assertThat(result.evaluations()).isEqualTo(Awkward.SLOW_CALLS.get()).isLessThanOrEqualTo(2);
    }

    @Test
    void anInterruptionReachesTheEvaluationsInProgress() throws Exception {
        FutureTask<Result> run = new FutureTask<>(() -> onSpark(solver(), "hanging"));
        Thread thread = new Thread(run);
        thread.start();
        Awkward.HANGING.acquire(2);
        thread.interrupt();

        assertThat(run.get().stopReason()).isEqualTo(StopReason.INTERRUPTED);
        Awkward.INTERRUPTED.acquire(2);
    }

    @Test
    void theJournalIsWrittenOnTheDriver() {
        Path journal = scratch.resolve("journal.csv");
        onSpark(solver().maxEvaluations(500).journal(journal), "g06");
        Solver.Builder replay = solver().maxEvaluations(500).journal(journal).evaluator(problem -> work -> {
            throw new AssertionError("every evaluation is in the journal");
        });

        assertThat(replay.build().solve(problem("g06")))
                .isEqualTo(solver().maxEvaluations(500).build().solve(problem("g06")));
    }

    @Test
    void aProblemThatExecutorsCannotMakeIsNamed() {
        Solver solver = solver().evaluator(problem -> spark.evaluator(problem, "mine", List.of()))
                .build();

        assertThatThrownBy(() -> solver.solve(problem("g06")))
                .isInstanceOf(SolveException.class)
                .hasMessageContainingAll("Spark gave up", "unknown problem 'mine'")
                .hasMessageNotContaining("\n");
    }

    @Test
    void aStudyMovesBetweenThisMachineAndSpark() throws IOException, InterruptedException {
        study(4).build().run(scratch.resolve("local"));
        Path mixed = scratch.resolve("mixed");
        study(1).build().run(mixed);
        study(3).backend(spark).build().run(mixed);
        study(4).build().run(mixed);

        assertThat(Files.readAllLines(mixed.resolve("runs.csv")))
                .hasSize(1 + 3 * 4)
                .isEqualTo(Files.readAllLines(scratch.resolve("local/runs.csv")));
    }

    @Test
    void eachRunOfAStudyHasItsProblemsBudget() throws InterruptedException {
        Study study = Study.builder()
                .problem("brief")
                .problem("g06")
                .algorithm("de")
                .runs(1)
                .backend(spark)
                .build();

        assertThat(study.run(scratch).rows()).extracting(RunRow::evaluations).containsExactly(300L, 180_000L);
    }

    @Test
    void aModelsStructureIsUsedOrIgnoredAsOnThisMachine() throws IOException, InterruptedException {
        String model = Files.writeString(
                        scratch.resolve("linear.mod"),
                        "var x >= 0, <= 3; var y >= 0, <= 3; maximize f: x + 2 * y; s.t. sum: x + y <= 4;")
                .toString();
        Study study = Study.builder()
                .problem(model)
                .algorithm("auto")
                .algorithm("auto:black-box=true")
                .runs(1)
                .maxEvaluations(200)
                .backend(spark)
                .build();
        Solver.Builder auto = solver().algorithm("auto");
        Result local = auto.build().solve(problem(model));

        assertThat(study.run(scratch.resolve("study")).rows())
                .extracting(RunRow::stopReason)
                .containsExactly(StopReason.OPTIMAL, StopReason.MAX_EVALUATIONS);
        assertThat(onSpark(auto, model)).isEqualTo(local);
    }

    private static Study.Builder study(int runs) {
        return Study.builder()
                .problem("g06")
                .problem("failing")
                .problem("throwing")
                .maxEvaluations(1000)
                .runs(runs);
    }

    private static Solver.Builder solver() {
        return Solver.builder().algorithm("a-dde").seed(1);
    }

    private static Problem problem(String name) {
        return Catalog.builtIn().problem(name);
    }

    private static Result onSpark(Solver.Builder solver, String name) {
        return solver.evaluator(problem -> spark.evaluator(problem, name, List.of()))
                .build()
                .solve(problem(name));
    }
}
