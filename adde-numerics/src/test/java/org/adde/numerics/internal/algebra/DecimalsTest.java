package org.adde.numerics.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
    @ParameterizedTest
    @CsvSource({
        "0.30000000004, 1e-9, 0.3",
        "-999999.9993, 1e-2, -1000000",
        "1.2e21, 1e8, 1.2e21",
        "3e-12, 1e-9, 0",
        "0.333333333333, 1e-9, 0.333333333333",
        "0.1234, 0, 0.1234",
        "Infinity, 1e-9, Infinity"
    })
    void onlyAShortDecimalWithinTheErrorIsTaken(double value, double error, double expected) {
        assertThat(Decimals.shortest(value, error)).isEqualTo(expected);
    }
}
