package org.adde.model.internal.printout;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PrintoutTest {
    private static final OutputRule COST = rule("cost = (\\S+)", "", 0);
    private static final OutputRule GAIN = rule("", "gain", 0);

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32LE", "windows-1252"})
    void anyEncodingLineEndAndColourReadsTheSame(String encoding) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            for (int padding : new int[] {0, 40}) {
                String text = "Höhe: 1\n" + "working\n".repeat(padding) + "\u001b[1;32mHöhe:\u001b[0m\n\n2.5\n";
                Printout printout = new Printout(List.of(rule("^Höhe:\\n\\n(\\S+)$", "", 0)));
                for (byte b : text.replace("\n", end).getBytes(Charset.forName(encoding))) {
                    printout.write(new byte[] {b}, 1);
                }

                assertThat(printout.finish()).containsEntry("it", Reading.of(2.5, "2.5"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            a = (\\S+)            ~ 0 ~ 3
            [0-9]+$               ~ 0 ~ 9
            ^TOTAL                ~ 2 ~ 5
            TOTAL \\d (.*)        ~ 2 ~ 6
            z = (\\d)|b = (\\d)   ~ 0 ~ 2
            ''                    ~ 2 ~ 8
            """)
    void aRuleSelectsItsNumber(String match, int field, double expected) {
        assertThat(read(rule(match, "", field), "a = 1 b = 2\na = 3\nTOTAL 4 5 6\n7 8 9\n \n")
                        .value())
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "f,gain\n1,9\n2,2.5",
                "\uFEFFgain,f\n2.5,2,\n,,\n\n",
                "The gain of run 3\n\nf;gain\nHz;dB\n2;2,500\n",
                "\"a, b\", \"gain\"\n\"c, d\", 2.5\n",
                "#\tf\tgain\n2\t2.5\n# the gain has converged\n",
                "# f  gain\n  -----\n 2.0E+00   2.5D+00\n  -----\n",
                "f x gain\n1.0-2.0 2.5\n",
                "top speed   gain\n12   2.5\n",
                "| f | gain |\n|---|---|\n| 2 | 2.5 |\n",
                "gain,f\n1,1\nf,x,gain\n1,1,2.5\n",
                "kind,gain\ngain,2.5\n",
                "kind,f,x,gain\nlow,1,1,9\nhigh,nan,,2.5\n",
                "f gain\n1 9\n\nkind gain\nlow 2.5\n",
                "gain\n2,5\n"
            })
    void aColumnIsReadFromTablesAsProgramsWriteThem(String table) {
        assertThat(read(GAIN, table).value()).isEqualTo(2.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            f,gains/1,2            ~ no header names
            f,gain                 ~ has no row
            f,gain/1,2/f,gain      ~ has no row
            f,gain,x/1,2,3/1,2     ~ the header's 3 cells
            f,gain/1,5,2,5         ~ the header's 2 cells
            f,gain/1,2/2,          ~ not a number
            f gain/1 2/elapsed 17  ~ if it is a footer
            f gain/1 2/cpu 1/mb 17 ~ if it is a footer
            gain f/1 2/17 seconds  ~ if it is a footer
            f,gain/1,2/3,4/mean,3  ~ if it is a footer
            f,gain/1,2/3,4/,6      ~ if it is a footer
            f,gain/1,"1,234"       ~ a comma may be
            """)
    void aBrokenLastRowIsNeverMadeUpForByAnEarlierOne(String table, String fault) {
        assertThat(read(GAIN, table.replace('/', '\n')).fault()).contains(fault);
    }

    @Test
    void aMatchSelectsTheRow() {
        assertThat(read(rule("^peak", "gain", 0), "at,gain\npeak,7\nend,1\nDone.")
                        .value())
                .isEqualTo(7);
        assertThat(read(rule("^\\s*[-+.\\d]", "gain", 0), "f gain\n1 2\n3 4\nelapsed 17")
                        .value())
                .isEqualTo(4);
    }

    @Test
    void theLastMatchIsFoundWhereverTheWindowsMeet() {
        String line = "x".repeat(99) + "\n";
        for (int before : new int[] {0, 6999, 7000, 7999, 8000}) {
            String text =
                    "cost =\n1\n" + line.repeat(before) + "cost =\n" + " ".repeat(99) + "\n2\n" + line.repeat(9000);

            assertThat(read(rule("cost =\\s+(\\S+)", "", 0), text).value()).isEqualTo(2);
        }
    }

    @Test
    void anEndlessLineHidesWhatCameBeforeIt() {
        String text = "cost = 1\n" + ".".repeat(5 << 20) + " cost = 2\n";

        assertThat(read(COST, text).fault()).contains("limit of 4 MB");
        assertThat(read(COST, text + "cost = 3").value()).isEqualTo(3);
    }

    @Test
    void aPatternThatOverflowsTheStackIsNamed() {
        assertThat(read(rule("(?:.|\\n)*(\\d)", "", 0), "abc\n".repeat(100_000)).fault())
                .contains("repeats a group too often");
    }

    private static OutputRule rule(String match, String column, int field) {
        return new OutputRule(
                "it",
                Optional.empty(),
                match.isEmpty() ? Optional.empty() : Optional.of(Pattern.compile(match, Pattern.MULTILINE)),
                column.isEmpty() ? Optional.empty() : Optional.of(column),
                field == 0 ? OptionalInt.empty() : OptionalInt.of(field));
    }

    private static Reading read(OutputRule rule, String text) {
        Printout printout = new Printout(List.of(rule));
        byte[] bytes = text.getBytes(UTF_8);
        printout.write(bytes, bytes.length);
        return Objects.requireNonNull(printout.finish().get("it"));
    }
}
