package org.adde.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.adde.api.Derivatives;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.Variable;
import org.junit.jupiter.api.Test;

class StructureContractTest {
    private static final Derivatives EXACT = (x, gradients) -> {
        gradients[0] = new double[] {Math.exp(x[0]), Math.signum(x[1]), 0};
        gradients[1] = new double[] {1e6, 0, -3};
        gradients[2] = new double[] {0, x[2], x[1]};
    };

    private static List<Breach> check(Structure structure) {
        return Contracts.checkProblem(() -> Problem.builder("p")
                .variable("x", -2, 20)
                .variable("y", -1, 1)
                .variable(Variable.integer("on", 0, 1))
                .minimize(x -> Math.exp(x[0]) + Math.abs(x[1]))
                .atMost("line", x -> 1e6 * x[0] - 3 * x[2] + 1, 0)
                .atMost("product", x -> x[1] * x[2], 0)
                .structure(structure)
                .build());
    }

    private static void assertBroken(Structure structure, String rule, String detail) {
        assertThat(check(structure)).singleElement().satisfies(breach -> {
            assertThat(breach.rule()).isEqualTo(rule);
            assertThat(breach.detail()).contains(detail);
        });
    }

    @Test
    void aTrueStructurePasses() {
        Structure structure = Structure.NONE.withLinear(1).withDerivatives(EXACT);

        assertThat(check(structure)).isEmpty();
        assertThat(check(structure.withFractionalIntegers())).isEmpty();
        assertThat(check(Structure.NONE.withSparsity(new int[] {0, 1}, new int[] {0, 2}, new int[] {1, 2})))
                .isEmpty();
        assertThat(check(Structure.NONE.withDerivatives((x, gradients) -> {
                    throw new FailedEvaluationException("none here");
                })))
                .isEmpty();
    }

    @Test
    void aWrongDerivativeIsNamed() {
        Structure forgetsTheSwitch = Structure.NONE.withDerivatives((x, gradients) -> {
            EXACT.differentiate(x, gradients);
            gradients[2][2] = 0;
        });
        Structure slightlyOff = Structure.NONE.withDerivatives((x, gradients) -> {
            EXACT.differentiate(x, gradients);
            gradients[0][0] *= 1.05;
        });

        assertBroken(slightlyOff, "true-structure", "the derivative of the objective by 'x' is");
        assertBroken(forgetsTheSwitch.withFractionalIntegers(), "true-structure", "constraint 'product' by 'on'");
        assertBroken(
                Structure.NONE.withDerivatives((x, gradients) -> gradients[3][0] = 1),
                "completes",
                "its derivatives threw");
    }

    @Test
    void aWrongClaimOfLinearityOrSparsityIsNamed() {
        assertBroken(Structure.NONE.withLinear(0), "true-structure", "the objective is declared linear");
        assertBroken(Structure.NONE.withLinear(2), "true-structure", "constraint 'product' is declared linear");
        assertBroken(
                Structure.NONE.withSparsity(new int[] {0, 1}, new int[] {0}, new int[] {1, 2}),
                "true-structure",
                "constraint 'line' changes with 'on'");
    }
}
