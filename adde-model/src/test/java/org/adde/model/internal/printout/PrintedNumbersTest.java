package org.adde.model.internal.printout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintedNumbersTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1.0D+03      | 1000
            1e+020       | 1e20
            -.5q-1       | -0.05
            1.0-100      | 1e-100
            -0.25+123    | -0.25e123
            +7.          | 7
            −2.5         | -2.5
            1,5          | 1.5
            0,125        | 0.125
            1,250E-03    | 0.00125
            (12.5),      | 12.5
            cost....125  | 125
            x1 = 3 m2    | 3
            v(2)=-4      | -4
            12.5mm       | 12.5
            1.5e-3V      | 0.0015
            """)
    void oneNumber(String text, double expected) {
        assertThat(PrintedNumbers.only(text, text, false)).isEqualTo(Reading.of(expected, text));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-nan", "NaN", "-nan(ind)", "inf", "+Infinity", "1.#INF00", "-1.#IND00e+000", "*****"})
    void whatIsNotFiniteHoldsItsPlace(String text) {
        assertThat(PrintedNumbers.only(text, text, false)).isEqualTo(Reading.of(Double.NaN, text));
        assertThat(PrintedNumbers.field("1 " + text + " 3", "", 3, 3).value()).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "x1", "1.5k", "1.5mW", "1.2.3", "1.5E", "1.5E+", "0x1F", "info", "1,234", "1,234.5", "1 2"})
    void nothingIsGuessed(String text) {
        assertThat(PrintedNumbers.only(text, text, false).fault()).isNotNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f1 2.5 g2 -3 case-4 5     | 3 | 5
            1.0E+00-2.0E+00-3.0E+00   | 2 | -2
            1.500-100.250             | 2 | -100.25
            1.234*******  7           | 3 | 7
            *** result: 4 5           | 1 | 4
            12.5mm 3.5 4.5            | 1 | 12.5
            1mm,2mm 3                 | 2 | 2
            1,5mm 2,5mm               | 2 | 2.5
            x1 v(2) 2nd 3D 0xFF 7     | 1 | 7
            step 3 - loss 0.5         | 2 | 0.5
            --- result - 4 5          | 1 | 4
            --> nonesuch name 4       | 1 | 4
            1.5,,3.5                  | 3 | 3.5
            1,2,3                     | 2 | 2
            1.5,2                     | 2 | 2
            1, 2                      | 1 | 1
            3,4                       | 2 | 4
            1,5 2,5                   | 2 | 2.5
            1,500;2,500               | 2 | 2.5
            12,500 0,250              | 1 | 12.5
            3,141593                  | 1 | 3.141593
            """)
    void aFieldCountsNumbers(String line, int field, double expected) {
        assertThat(PrintedNumbers.field(line, line, field, field)).isEqualTo(Reading.of(expected, line));
    }

    @ParameterizedTest
    @ValueSource(strings = {"N/A", "n/a", "NA", "<NA>", "--", "-", "—", "?", "null", "None", "#N/A", "#DIV/0!"})
    void aMissingNumberHoldsItsPlace(String gap) {
        for (String layout :
                List.of("1.5 %s 3.5", "1.5,%s,3.5", "1,5;%s;3,5", "a = 1.5 b = %s c = 3.5", "%s %<s 3.5")) {
            String line = layout.formatted(gap);

            assertThat(PrintedNumbers.field(line, line, 2, 3)).isEqualTo(Reading.of(Double.NaN, line));
            assertThat(PrintedNumbers.field(line, line, 3, 3)).isEqualTo(Reading.of(3.5, line));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"5k", "1.5mW", "10meg", "3m", "2µF", "900ms", "1,5kHz"})
    void aUnitThatMayBeAMultiplierIsRefusedAndHoldsItsPlace(String number) {
        assertThat(PrintedNumbers.field(number + " 7", "", 1, 2).fault()).contains("multiplier");
        assertThat(PrintedNumbers.field(number + " 7", "", 2, 2).value()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,5", "1,234 5,678", "1,234.5 7", "1,5 2.5"})
    void aCommaThatMayMeanTwoThingsIsRefused(String line) {
        assertThat(PrintedNumbers.field(line, line, 1, 1).fault()).contains("a comma may be");
    }

    @Property(tries = 200, seed = "1")
    void everyDoubleComesBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L);
        for (Locale locale : new Locale[] {Locale.ROOT, Locale.GERMANY}) {
            String line = String.format(locale, "x1 %.17e %.17E", 1.5, value);
            assertThat(Double.valueOf(PrintedNumbers.field(line, line, 2, 2).value()))
                    .isEqualTo(Double.valueOf(value));
        }
    }
}
