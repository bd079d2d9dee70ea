package org.adde.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class DomainsTest {
    private static void assertRefused(Runnable declaration, String message) {
        assertThatThrownBy(declaration::run).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void refusesWhatCannotBeSearched() {
        assertRefused(() -> Variable.log("r", 0, 1), "variable 'r': a logarithmic scale needs two finite bounds");
        assertRefused(() -> Variable.log("r", 1, Double.POSITIVE_INFINITY), "two finite bounds");
        assertRefused(() -> Variable.values("w"), "variable 'w': the list of values is empty");
        assertRefused(() -> Variable.values("w", 1, 2, 1), "the value 1.0 is listed twice");
        assertRefused(() -> Variable.values("w", 1, Double.POSITIVE_INFINITY), "is not finite");
        assertRefused(() -> Variable.choices("a"), "the list of choices is empty");
        assertRefused(() -> Variable.choices("a", "x", "y", "x"), "the choice 'x' is listed twice");
        assertRefused(
                () -> new Variable("a", 0, 5, true, OptionalDouble.empty(), false, List.of(), List.of("x", "y")),
                "an integer from 0 to 1");
    }

    @Test
    void aChoiceIsAnIndexWithAText() {
        Variable alloy = Variable.choices("alloy", "6061", "steel").startingAt(1);
        assertThat(alloy.choice(1)).contains("steel");
        assertThat(alloy.choice(0.5)).isEmpty();
        assertThat(alloy.choice(2)).isEmpty();
        assertThat(Variable.integer("n", 0, 1).choice(0)).isEmpty();
    }
}
