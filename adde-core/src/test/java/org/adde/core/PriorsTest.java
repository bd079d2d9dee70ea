package org.adde.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Start values and known points that the caller gives. */
class PriorsTest {
    private final List<double[]> points = new ArrayList<>();

    /** The optimum is 10, at (1, 1000). */
    private static double yieldAt(double[] x) {
        double u = x[0] - 1;
        double v = Math.log10(x[1]) - 3;
        return 10 - u * u - u * v - v * v;
    }

    private Problem reactor() {
        return Problem.builder("reactor")
                .variable(Variable.real("feed", -4, 4).startingAt(-3))
                .variable(Variable.log("pressure", 1, 1e5))
                .maximize(x -> {
                    points.add(x.clone());
                    return yieldAt(x);
                })
                .build();
    }

    private static Solver.Builder solver() {
        return Solver.builder().seed(1);
    }

    private static Solver.Builder knowingAGrid() {
        Solver.Builder solver = solver();
        for (double feed : new double[] {-4, -1.5, 2.5, 4}) {
            for (double pressure : new double[] {1, 30, 7000, 1e5}) {
                double[] x = {feed, pressure};
                solver.known(x, Math.rint(1e4 * yieldAt(x)) / 1e4);
            }
        }
        return solver;
    }

    @ParameterizedTest
    @MethodSource("org.adde.core.EveryAlgorithmTest#names")
    void theStartIsTheFirstEvaluation(String algorithm) {
        solver().algorithm(algorithm)
                .start("pressure", 12.3)
                .maxEvaluations(1)
                .build()
                .solve(reactor());
        assertThat(points).containsExactly(new double[] {-3, 12.3});
    }

    @Test
    void aStartThatDoesNotFitIsRefused() {
        assertThatThrownBy(() -> solver().start("fed", 1).build().solve(reactor()))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("no variable 'fed'", "feed");
        assertThatThrownBy(() -> solver().start("feed", 5).build().solve(reactor()))
                .hasMessageContaining("'feed' cannot be 5.0; its nearest value is 4.0");
        assertThatThrownBy(() -> solver().known(new double[] {1}, 0).build().solve(reactor()))
                .hasMessageContaining("has 2 variables and 0 constraints, but a known point has 1 and 0");
    }

    @Test
    void aModelOfTheKnownPointsLeadsStraightToTheOptimum() {
        Result result = knowingAGrid().target(9.9999).build().solve(reactor());
        assertThat(result.evaluations()).isLessThanOrEqualTo(4).isEqualTo(points.size());
    }

    @ParameterizedTest
    @MethodSource("org.adde.core.EveryAlgorithmTest#names")
    void aKnownPointCountsOnlyWithTheValuesThatItGetsNow(String algorithm) {
        Result result = solver().algorithm(algorithm)
                .known(new double[] {2, 1000}, 99)
                .known(new double[] {0, 10}, 98)
                .maxEvaluations(2)
                .build()
                .solve(reactor());
        assertThat(points).containsExactly(new double[] {-3, 316.2277660168}, new double[] {2, 1000});
        assertThat(result.objective()).isEqualTo(9);
        assertThat(result.bestFoundAt()).hasValue(2);
    }

    @Test
    void pointsOutsideTheBoundsOrWithoutValuesAreLeftOut() {
        Result result = solver().known(new double[] {7, 10}, 50)
                .known(new double[] {1, 10}, Double.NaN)
                .known(new double[] {4.0001, 10}, 0)
                .maxEvaluations(2)
                .build()
                .solve(reactor());
        assertThat(points.get(1)).containsExactly(4, 10);
        assertThat(result.warnings()).singleElement().asString().startsWith("left out 1 known point of 3");
    }

    @Test
    void aJournalResumesOnlyWithTheSamePriors(@TempDir Path folder) {
        Path journal = folder.resolve("run.journal");
        Result first =
                knowingAGrid().maxEvaluations(20).journal(journal).build().solve(reactor());
        points.clear();
        assertThat(knowingAGrid().maxEvaluations(20).journal(journal).build().solve(reactor()))
                .isEqualTo(first);
        assertThat(points).isEmpty();
        assertThatThrownBy(() -> solver().journal(journal).build().solve(reactor()))
                .hasMessageContaining("written with other known points");
        assertThatThrownBy(() ->
                        knowingAGrid().start("feed", 0).journal(journal).build().solve(reactor()))
                .hasMessageContaining("written with no start values");
    }
}
