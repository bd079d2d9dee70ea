package org.adde.model.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.adde.api.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PointsOfChoicesTest {
    private static final List<Variable> VARIABLES = List.of(
            Variable.choices("alloy", "6061", "cast steel", "a=b, c"),
            Variable.choices("finish", "paint", "none"),
            Variable.real("x[1,2]", 0, 9));

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cast steel,none,1.5",
                "\"cast steel\" none 1.5",
                "Cast Steel;NONE;1,5",
                "Trials\nx[1,2],finish,alloy\n1.5,none,cast steel",
                "id\talloy\tfinish\tx[1,2]\n7\tcast steel\tnone\t1.5"
            })
    void aPointHasAChoiceAsItsText(String lines, @TempDir Path folder) throws IOException {
        assertThat(Points.read(Files.writeString(folder.resolve("p.csv"), lines), VARIABLES, note -> {}))
                .containsExactly(new double[] {1, 1, 1.5});
    }

    @Test
    void aNumberIsNoIndex() {
        assertThat(Points.parse("6061,paint,2", "--at", VARIABLES)).containsExactly(0, 0, 2);
        assertThatThrownBy(() -> Points.parse("1,paint,2", "--at", VARIABLES))
                .hasMessage("--at: the value of alloy, '1', is not among its choices: 6061, cast steel, a=b, c");
    }

    @Test
    void aStartPointNamesSomeVariables() {
        assertThat(StartPoint.parse(List.of("x[1,2] = 1.250, alloy=\"a=b, c\","), "--start", VARIABLES))
                .isEqualTo(Map.of("x[1,2]", 1.25, "alloy", 2.0));
        assertThat(StartPoint.parse(List.of("alloy=cast steel", "finish=none"), "--start", VARIABLES))
                .isEqualTo(Map.of("alloy", 1.0, "finish", 1.0));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
            6061,none,2             > expected NAME=VALUE, such as alloy=..., but found '6061'
            x[1,2]=1,5              > write numbers with a decimal point
            aloy=6061               > there is no variable 'aloy'; did you mean 'alloy'?
            thickness=1             > the variables are alloy, finish, x[1,2]
            alloy=7075              > '7075', is not among its choices
            x[1,2]=                 > the value of x[1,2] is missing
            x[1,2]=NaN              > 'NaN', is not a number
            finish=none,finish=none > finish is given twice
            """)
    void refusesAWrongStart(String text, String message) {
        assertThatThrownBy(() -> StartPoint.parse(List.of(text), "--start", VARIABLES))
                .hasMessageStartingWith("--start: ")
                .hasMessageContaining(message);
    }
}
