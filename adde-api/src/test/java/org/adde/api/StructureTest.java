package org.adde.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class StructureTest {
    private static ProblemBuilder twoByTwo() {
        return Problem.builder("p")
                .variable("x", 0, 1)
                .variable("y", 0, 1)
                .minimize(x -> x[0])
                .atMost("c", x -> x[1], 1);
    }

    @Test
    void aProblemIsABlackBoxUnlessItSaysOtherwise() {
        Structure none = twoByTwo().build().structure();

        assertThat(none).isSameAs(Structure.NONE);
        assertThat(none.derivatives()).isEmpty();
        assertThat(none.variablesOf(0)).isEmpty();
        assertThat(none.isLinear(0)).isFalse();
        assertThat(none.allowsFractionalIntegers()).isFalse();
    }

    @Test
    void eachDeclarationKeepsTheOthersAndChangesNoEarlierStructure() {
        Derivatives derivatives = (x, gradients) -> {};
        int[] row = {0};
        Structure first = Structure.NONE.withLinear(0);
        Structure all = first.withFractionalIntegers()
                .withDerivatives(derivatives)
                .withSparsity(row, new int[] {1})
                .withLinear(1);
        row[0] = 1;
        all.variablesOf(0).orElseThrow()[0] = 1;

        assertThat(twoByTwo().structure(all).build().structure()).isSameAs(all);
        assertThat(all.derivatives()).containsSame(derivatives);
        assertThat(all.variablesOf(0).orElseThrow()).containsExactly(0);
        assertThat(all.isLinear(0) && all.isLinear(1) && all.allowsFractionalIntegers())
                .isTrue();
        assertThat(first.isLinear(1)).isFalse();
        assertThat(Structure.NONE.isLinear(0)).isFalse();
    }

    @Test
    void whatDoesNotFitIsRefusedByItsNumber() {
        int[] none = {};

        assertRefused(() -> Structure.NONE.withLinear(-1), "output -1 cannot be linear");
        assertRefused(() -> Structure.NONE.withSparsity(none, new int[] {1, 1}), "output 1 must rise");
        assertRefused(() -> Structure.NONE.withSparsity(new int[] {-1}), "output 0 must rise from 0");
        assertRefused(() -> twoByTwo().structure(Structure.NONE.withLinear(2)).build(), "'p': output 2 is declared");
        assertRefused(
                () -> twoByTwo().structure(Structure.NONE.withSparsity(none)).build(), "the sparsity has 1");
        assertRefused(
                () -> twoByTwo()
                        .structure(Structure.NONE.withSparsity(none, new int[] {2}))
                        .build(),
                "output 1 depends on variable 2");
    }

    private static void assertRefused(Runnable action, String why) {
        assertThatThrownBy(action::run).isInstanceOf(InputException.class).hasMessageContaining(why);
    }
}
