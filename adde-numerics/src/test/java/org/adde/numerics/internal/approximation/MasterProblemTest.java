package org.adde.numerics.internal.approximation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.linear.BranchAndBound;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The objective x^2 + c x y + 2 y^2 is linearised at (0, 0), (1, 1), (2, 2), (3, 3) and (3, 0), and asked at (1, 3). */
class MasterProblemTest {
    private static final Problem PLANE =
            Problem.builder("plane").variable("x", 0, 3).variable("y", 0, 3).build();
    private static final Space SPACE = new Space(PLANE, PLANE.tolerances());

    private static Linearisation at(double x, double y, double c) {
        double[] point = {x, y};
        Batch batch = new Batch(SPACE);
        System.arraycopy(point, 0, batch.add(), 0, 2);
        batch.score(0, x * x + c * x * y + 2 * y * y);
        SparseVector gradient = SparseVector.of(new int[] {0, 1}, new double[] {2 * x + c * y, c * x + 4 * y});
        return new Linearisation(new EvaluatedPoint(batch, 0), point, List.of(gradient));
    }

    /** Separate parabolas give the true 19. Otherwise the highest tangent is that at (2, 2): 16 - 6 + 10, of a true 22. */
    @ParameterizedTest
    @CsvSource({"0, 19", "1, 20"})
    void aConvexObjectiveIsCutTermByTermOnlyIfItIsSeparable(double c, double expected) {
        Tangents tangents = new Tangents(SPACE, Structure.NONE);
        List.of(at(0, 0, c), at(1, 1, c), at(2, 2, c), at(3, 3, c), at(3, 0, c)).forEach(tangents::add);
        MasterProblem master = new MasterProblem(SPACE, tangents, at(0, 0, c), MasterProblem.Nonconvex.CUTS);
        master.box().fix(0, 1);
        master.box().fix(1, 3);

        BranchAndBound tree = BranchAndBound.exact(master.program(), () -> {}).orElseThrow();

        assertThat(tree.search(1).orElseThrow().cost()).isCloseTo(expected, within(1e-6));
    }
}
