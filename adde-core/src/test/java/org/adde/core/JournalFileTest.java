package org.adde.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.adde.api.FailedEvaluationException;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The journal as a file: its format, and what is refused. */
class JournalFileTest {
    private Path journal;

    @BeforeEach
    void name(@TempDir Path folder) {
        journal = folder.resolve("run.journal");
    }

    @Test
    void versionOneIsWrittenAndReadAsInTheSample() throws IOException {
        Result written = scripted().seed(42).build().solve(new Metered());
        assertThat(journal).hasContent(sample());

        for (String saved :
                List.of(sample(), "\uFEFF" + sample().replace("\n", "\r\n"), sample() + "\0".repeat(9999))) {
            Files.writeString(journal, saved);
            Metered problem = new Metered();

            assertThat(scripted().build().solve(problem)).isEqualTo(written);
            assertThat(problem.calls).isEmpty();
        }
    }

    @Test
    void aReadOnlyJournalReplaysAndBeginsNothingNew() {
        solver().seed(1).build().solve(new Metered());
        assumeTrue(journal.toFile().setReadOnly() && !Files.isWritable(journal), "this user may write any file");
        Metered problem = new Metered();

        assertThatThrownBy(() -> solver().maxEvaluations(60).build().solve(problem))
                .isInstanceOfSatisfying(SolveException.class, e -> {
                    assertThat(e.result().evaluations()).isEqualTo(50);
                    assertThat(e.result().discardedEvaluations()).isZero();
                });
        assertThat(problem.calls).isEmpty();
    }

    @Test
    void namesStayTextAndColumnsStayDistinct() throws IOException {
        Problem problem = Problem.builder("=a, b")
                .variable("=SUM(A1)", 0, 1)
                .variable("objective", 0, 1)
                .variable("a \"b\",\nc", 0, 1)
                .variable("1e5", 0, 1)
                .atMost("objective", x -> Double.NaN, 1)
                .maximize(x -> Double.NEGATIVE_INFINITY)
                .build();

        Result first = solver().build().solve(problem);

        assertThat(Files.readAllLines(journal).get(0))
                .isEqualTo("evaluation,status,objective,violation,\"'=SUM(A1)\",objective_,\"a \"\"b\"\",\\nc\","
                        + "\"'1e5\",objective__,note");
        assertThat(solver().build().solve(problem)).isEqualTo(first);
    }

    @Test
    void anotherRunIsRefused() throws IOException {
        solver().seed(1).set("population", 10).build().solve(new Metered());
        Files.writeString(journal, Files.readString(journal) + "51,ok,1.");
        Problem changed = new Metered() {
            @Override
            public String fingerprint() {
                return "another function";
            }
        };
        Problem other = Problem.builder("other").variable("x", 0, 1).build();

        assertRefused(solver().set("population", 10), other, "the journal of another problem, 'metered'");
        assertRefused(solver().set("population", 10), changed, "function of 'metered' have changed");
        assertRefused(solver().set("population", 10), Metered.onGrid(), "another problem");
        assertRefused(solver().set("population", 10).seed(2), new Metered(), "seed 1, not 2");
        assertRefused(solver().algorithm("dde"), new Metered(), "algorithm a-dde, not dde");
        assertRefused(solver(), new Metered(), "the setting population 10, not at its default");
        assertRefused(
                solver().set("population", 10).equalityTolerance(0.1), new Metered(), "equality-tolerance 1.0E-6, not");
    }

    @Test
    void otherFilesAreRefused() throws IOException {
        for (String text : List.of("command = []", "a,b\n1,2\n", "one line\n")) {
            Files.writeString(journal, text);
            assertRefused(scripted(), new Metered(), "this is not a journal");
        }
        Files.writeString(journal, sample().replace("adde-journal=1", "adde-journal=4"));
        assertRefused(scripted(), new Metered(), "has version 4, and this release reads 1, 2, 3");
        Files.writeString(journal, sample().replace("\n1,ok,", "\n1,ok,x"));
        assertRefused(scripted(), new Metered(), "run.journal:4: this line of the journal is damaged");
        assertThatThrownBy(() -> solver().journal(journal.resolveSibling("no/such"))
                        .build()
                        .solve(new Metered()))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("its folder does not exist");
    }

    @Test
    void aJournalInUseIsRefused() {
        Metered problem = new Metered();
        problem.onCall = call -> assertThatThrownBy(() -> solver().build().solve(new Metered()))
                .isInstanceOf(InputException.class)
                .hasMessageEndingWith("in use by another run");

        assertThat(solver().build().solve(problem).evaluations()).isEqualTo(50);
    }

    @Test
    void aFileCutOffInItsFirstLinesBeginsAnew() throws IOException {
        for (int length : new int[] {0, 5, sample().indexOf('\n') + 1, sample().indexOf("seed")}) {
            Files.writeString(journal, sample().substring(0, length));

            scripted().seed(42).build().solve(new Metered());

            assertThat(journal).hasContent(sample());
        }
    }

    @Test
    void aProblemThatOnlyEverFailedIsTriedAgain() {
        Metered broken = new Metered();
        broken.onCall = call -> {
            throw new FailedEvaluationException("no licence");
        };
        Solver solver = solver().seed(1).build();
        assertThatThrownBy(() -> solver.solve(broken)).hasMessageContaining("no licence");
        Metered mended = new Metered();

        assertThat(solver.solve(mended).feasible()).isTrue();
        assertThat(solver.solve(mended).feasible()).isTrue();
        assertThat(mended.calls).hasSize(50);
    }

    @Test
    void aFullDiskEndsTheRunBeforeAnEvaluationIsWasted() {
        Path full = Path.of("/dev/full");
        assumeTrue(Files.isWritable(full));
        Metered problem = new Metered();

        assertThatThrownBy(() -> solver().journal(full).build().solve(problem))
                .isInstanceOf(SolveException.class)
                .hasMessageStartingWith("/dev/full: cannot write the journal: ");
        assertThat(problem.calls).isEmpty();
    }

    private void assertRefused(Solver.Builder solver, Problem problem, String why) throws IOException {
        byte[] before = Files.readAllBytes(journal);
        assertThatThrownBy(() -> solver.build().solve(problem))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(why);
        assertThat(journal).hasBinaryContent(before);
    }

    private Solver.Builder solver() {
        return Solver.builder().algorithm("a-dde").maxEvaluations(50).journal(journal);
    }

    private Solver.Builder scripted() {
        return JournalReplayTest.solver(JournalReplayTest.visiting(0.5, -4.5, 1.5))
                .maxEvaluations(3)
                .journal(journal);
    }

    private static String sample() throws IOException {
        try (InputStream in = JournalFileTest.class.getResourceAsStream("/version-1.journal")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }
}
