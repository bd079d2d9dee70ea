package org.adde.bench.quality;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.adde.api.InputException;
import org.adde.bench.common.Solvers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteTest {
    @TempDir
    Path folder;

    /** Both models start at their maximum, 3. The reference of the second is out of reach. */
    @BeforeEach
    void writeModels() throws IOException {
        for (String name : List.of("met", "missed")) {
            Files.writeString(folder.resolve(name + ".mod"), "var x >= -9, <= 9, := 2; maximize f: 3 - (x - 2)^2;");
        }
        Files.writeString(folder.resolve("rough.tsv"), "model\tsense\treference\nmet\tmax\t3\nmissed\tmax\t4\n");
    }

    @Test
    void aRunEndsAtItsTargetOrFailsWithItsWholeBudget() throws IOException {
        List<Score> scores = scores(Suite.rough(folder));

        assertThat(scores).extracting(Score::successes).containsExactly(10, 0);
        assertThat(scores).extracting(Score::median).containsExactly(1.0, 200.0);
        assertThat(Score.solved(scores)).isOne();
    }

    @Test
    void randomStartsDoNotSeeTheStartPoint() throws IOException {
        Score score = scores(Suite.rough(folder).with(Variation.RANDOM_START)).get(0);

        assertThat(score.successes()).isEqualTo(10);
        assertThat(score.median()).isGreaterThan(1);
    }

    @Test
    void aMissingModelIsNamed() throws IOException {
        Files.writeString(folder.resolve("models.tsv"), "model\nabsent\t1\t0\t3\t5\t10\n");

        assertThatThrownBy(() -> Suite.models(folder, ".nl"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("absent.nl is missing");
    }

    private static List<Score> scores(Suite suite) {
        return Score.of(suite.withBudget(200), Solvers.named("auto"), false);
    }
}
