package org.adde.model.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.adde.api.Constraint;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** In each file a tilde ends a line. */
class KnownPointsTest {
    private static final Problem WING = Problem.builder("wing")
            .variable("x[1,2]", 0, 9)
            .variable(Variable.choices("foil", "6061", "0012", "thin, \"flat\"", "Gr\u00f6\u00dfe"))
            .minimize(x -> 0)
            .atMost("load", x -> 0, 1)
            .formula(Constraint.atMost("fits", 1), x -> 0)
            .build();

    private static final String HEADER = "x[1,2],foil,objective,load~";
    private static final String POINT = "[1.5, 1.0] -2.0 [29000.25, NaN]";
    private static final String JOURNAL = "evaluation,status,objective,violation,\"x[1,2]\",foil,load,fits,note~"
            + ",run,,,,,,,adde-journal=3 problem=wing~,leg,,,,,,,from=1 budget=9 may-converge=false~";

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    private List<String> read(String lines) throws IOException {
        return read(WING, lines, "UTF-8");
    }

    private List<String> read(Problem problem, String lines, String encoding) throws IOException {
        Path file = Files.writeString(folder.resolve("k.csv"), lines.replace("~", "\r\n"), Charset.forName(encoding));
        return KnownPoints.read(file, problem, notes::add).stream()
                .map(point -> Arrays.toString(point.x()) + " " + point.objective() + " "
                        + Arrays.toString(point.constraints()))
                .toList();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                HEADER + "1.5,0012,-2,29000.25",
                "#,Load [N],remark,Objective,FOIL,\"x[1,2]\"~#1,29000.25,\"two~lines (a\",-2,0012,1.5~,,,,,~",
                "sep=;~x[1,2];foil;objective;load~1,5;12;-2;29000,25",
                "Wing trials, 2026~~x[1,2];foil;objective;\"load~(N)\"~1,50;12,00;-2,00 \u20ac;29.000,25",
                "x[1,2]\tfoil\tobjective\tload~1,5\t'0012\t\u22122\t29\u00a0000,25",
                "x[1,2]|foil|objective|load|~\uff11\uff0e\uff15|0012|-200%|29'000.25|",
                HEADER + "1.5,=\"0012\",($2.00),\"29,000.25\",checked",
                "# x[1,2] foil objective load~1.5e0  1.2e+01 -2.0D+00 29000.25~# 1 6061 1 1",
                "\"x[1,2],foil,objective,load\"~\"1.5,\"\"0012\"\",-2,29000.25\""
            })
    void readsATableAsSpreadsheetsSaveIt(String lines) throws IOException {
        assertThat(read(lines)).containsExactly(POINT);
        assertThat(notes).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void readsAChoiceInAnyEncoding(String encoding) throws IOException {
        assertThat(read(WING, HEADER + "1,Gr\u00f6\u00dfe,2,3", encoding)).containsExactly("[1.0, 3.0] 2.0 [3.0, NaN]");
    }

    @Test
    void otherCellsTellASeparatorFromADecimalMark() throws IOException {
        assertThat(read(HEADER + "1.5,6061,2,\"1,234\"")).containsExactly("[1.5, 0.0] 2.0 [1234.0, NaN]");
        assertThat(read(HEADER + "\"1,5\",6061,2,\"1,234\"")).containsExactly("[1.5, 0.0] 2.0 [1.234, NaN]");
        assertThat(read("x[1,2];foil;objective;load~1;6061;2.000,5;1.234"))
                .containsExactly("[1.0, 0.0] 2000.5 [1234.0, NaN]");
    }

    @Test
    void joinedFilesKeepTheirOwnOrders() throws IOException {
        assertThat(read(HEADER + "1.5,0012,-2,29000.25~load,objective,foil,x[1,2]~29000.25,-2,0012,1.5"))
                .containsExactly(POINT, POINT);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
            1,6061,,3               > k.csv:2: skipped this row as a failed run (objective is blank)
            1,6061,2                > a failed run (load is blank)
            1,6061,#N/A,#DIV/0!     > a failed run (objective is '#N/A')
            1,6061,2,Err:502~1,6061,nan,-inf > k.csv:2: skipped this row and 1 more as failed runs
            1,6061,-1.#IND00,3      > a failed run
            1,4412,2,3              > '4412', is not among its choices: 6061, 0012
            mm,,kg,N                > k.csv:2: skipped this row as no evaluation
            Total,,2,3              > it looks like a total
            """)
    void saysWhatItSkips(String rows, String note) throws IOException {
        assertThat(read(HEADER + rows + "~1.5,0012,-2,29000.25")).containsExactly(POINT);
        assertThat(notes).singleElement().asString().contains(note);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '`', textBlock = """
            1,6061,2,3                                          > k.csv: there is no header; name every variable (x[1,2], foil)
            x[1,2],foil,objective,laod~1,6061,2,3               > k.csv:1: the header has no column 'load', but has 'laod'
            x[1,2],foil,load~1,6061,3                           > k.csv:1: the header has no column 'objective'
            x[1,2],foil,objective,load,load~1,6061,2,3,4        > k.csv:1: the header has two columns for load
            x[1,2],foil,objective,load~                         > holds no evaluation with values
            x[1,2],foil,objective,load~1,6061,#N/A,3            > k.csv:2: skipped this row as a failed run
            x[1,2],foil,objective,load~,6061,2,3                > k.csv:2: the value of x[1,2] is missing
            x[1,2],foil,objective,load~1,,2,3                   > k.csv:2: the value of foil is missing
            x[1,2],foil,objective,load~~1,6061,2x,3             > k.csv:3: the value of objective, '2x', is not a number
            x[1,2],foil,objective,load~1,5,6061,2,3             > k.csv:2: the header has 4 columns, but this row has 5
            x[1,2],foil,objective,load~1,6061,2,"1,234"         > k.csv:2: the value of load, '1,234', may have a thousands
            x[1,2];foil;objective;load~1,5;6061;2;1.234         > k.csv:2: the value of load, '1.234', may have a thousands
            x[1,2];foil;objective;load~1;6061;2;17.248.523.086.423.900 > is not a number
            x[1,2],foil,objective,load~1,"6061,2,3~1,6061,2,3~  > k.csv:2: a quotation mark is not closed
            x[1,2] foil objective load id~1 6061 2 3            > k.csv:2: the header has 5 columns, but this row has 4
            """)
    void refusesWhatItWouldHaveToGuess(String lines, String message) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(InputException.class).hasMessageContaining(message);
    }

    @Test
    void takesOnlyTheEvaluationsOfAJournal() throws IOException {
        assertThat(read(JOURNAL + """
                        1,ok,2.0,0.0,1.0,"thin, \""flat\""\",3.0,4.0,~\
                        2,failed,,,1.0,6061,,,"exit status 1\\n  stderr: 1,2"~\
                        3,relaxed,2.0,0.5,1.5,6061,3.0,4.0,~\
                        4,derivatives,,,1.0,6061,,,"'1.0 2.0"~\
                        5,ok,5.0,0.0,6.0,"'0012",7.0,8.0,~\
                        6,ok,5.0,0.0,6.0,6061,7.0,8""")).containsExactly("[1.0, 2.0] 2.0 [3.0, 4.0]", "[6.0, 1.0] 5.0 [7.0, 8.0]");
        assertThat(notes).hasSize(2).anyMatch(note -> note.contains("k.csv:9: ") && note.contains("ends within it"));
    }

    @Test
    void aLaterRunVoidsTheRowsAboveIt() throws IOException {
        String row = "1,ok,2.0,0.0,1.0,6061,3.0,4.0,~";
        String run = ",run,,,,,,,adde-journal=3~";

        assertThat(read(JOURNAL + row + run + row.replace("2.0", "9.0"))).containsExactly("[1.0, 0.0] 9.0 [3.0, 4.0]");
        assertThat(read(JOURNAL + row + JOURNAL + row)).hasSize(2);
        assertThat(read(JOURNAL.split("~", 2)[0] + "~" + row + run))
                .as("sorted by objective")
                .hasSize(1);
        assertThatThrownBy(() -> read(JOURNAL.replace("journal=3", "journal=4") + row))
                .hasMessageContaining("k.csv:2: the journal has version 4");
    }

    @Test
    void undoesAJournalsSuffixesAndEscapes() throws IOException {
        Problem problem = Problem.builder("p")
                .variable("status", 0, 9)
                .variable("=a\\b", 0, 9)
                .variable("note", 0, 9)
                .minimize(x -> 0)
                .atMost("status", x -> 0, 1)
                .atMost("objective", x -> 0, 1)
                .build();
        String lines = "evaluation;status;objective;violation;status_;'=a\\\\b;note_;status__;objective_;note~"
                + "1;ok;0,5;0;1;2;3;4;5;~";

        assertThat(read(problem, lines, "UTF-8")).containsExactly("[1.0, 2.0, 3.0] 0.5 [4.0, 5.0]");
    }
}
