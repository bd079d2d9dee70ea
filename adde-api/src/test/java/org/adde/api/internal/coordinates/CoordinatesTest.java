package org.adde.api.internal.coordinates;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.adde.api.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CoordinatesTest {
    private static double decoded(Variable variable, double coordinate) {
        double[] x = {coordinate};
        new Coordinates(List.of(variable)).decode(x);
        return x[0];
    }

    @Test
    void theMiddleOfALogarithmicAxisIsTheGeometricMean() {
        Variable resistance = Variable.log("r", 1e2, 1e6);
        Variable axis = Coordinates.axis(resistance);
        assertThat(decoded(resistance, (axis.lower() + axis.upper()) / 2)).isEqualTo(1e4);
    }

    @Property(seed = "1", tries = 300)
    void boundsStartsAndShortNumbersComeBackExactly(
            @ForAll @IntRange(min = -200, max = 200) int decade,
            @ForAll @IntRange(min = 101, max = 99_999) int digits) {
        double lower = Math.PI * Math.pow(10, decade - 1);
        double value = Double.parseDouble(digits + "e" + (decade - 2));
        Variable variable = Variable.log("r", lower, 1e4 * lower).startingAt(Math.E * lower);
        Variable axis = Coordinates.axis(variable);
        assertThat(decoded(variable, axis.lower())).isEqualTo(variable.lower());
        assertThat(decoded(variable, axis.upper())).isEqualTo(variable.upper());
        assertThat(decoded(variable, axis.start().orElseThrow())).isEqualTo(Math.E * lower);
        double[] x = {value};
        new Coordinates(List.of(variable)).encode(x);
        assertThat(decoded(variable, x[0])).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource({"-1, 0.5", "0.6, 0.5", "0.7, 0.8", "1, 1", "1.3, 1.5", "9, 1.5"})
    void aNumberGoesToTheNearestListedValue(double number, double nearest) {
        assertThat(Coordinates.nearest(Variable.values("wall", 1.5, 0.5, 1, 0.8), number))
                .isEqualTo(nearest);
    }
}
