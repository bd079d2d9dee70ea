package org.adde.model.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.model.internal.text.KnownPoints;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the files of a program that has no wrapper, and runs nothing. */
class UnwrappedFileTest {
    private static final String AMP = """
            command = ["spice", "amp.cir"]
            minimize = "power"
            templates = ["amp.cir"]
            failed_above = 1e19
            [variables]
            r1 = { min = 1, max = 1e6, log = true, integer = true }
            wall = { values = [1.5, 0.5, 1], start = 1 }
            alloy = { choices = ["6061", "steel"], start = "steel" }
            [outputs]
            power = { match = 'power = (\\S+)' }
            gain = { file = "out.csv", column = "gain" }
            [constraints]
            gain = { min = 20 }
            fits = { formula = "r1 * wall", max = 5e5 }
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeTemplate() throws IOException {
        Files.writeString(folder.resolve("amp.cir"), "{r1} {wall} {alloy}");
    }

    @Test
    void variablesTakeScalesAndLists() throws IOException {
        Problem problem = read(AMP);

        assertThat(problem.variables())
                .containsExactly(
                        new Variable("r1", 1, 1e6, true, OptionalDouble.empty(), true, List.of(), List.of()),
                        Variable.values("wall", 0.5, 1, 1.5).startingAt(1),
                        Variable.choices("alloy", "6061", "steel").startingAt(1));
        assertThat(problem.files()).containsExactly(folder.resolve("amp.toml"), folder.resolve("amp.cir"));
        assertThat(problem.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            r1 * wall                                    | 4.5
            sqrt(r1) + 2^-wall^0 + min(r1, 1)            | 4.5
            sum {i in 1..2} i * wall                     | 1.5
            (if alloy = 'steel' then 8 else 3) * wall    | 4
            r1 * ('6061' != alloy)                       | 9
            7                                            | 7
            """)
    void aFormulaIsAFunctionOfTheVariables(String formula, double expected) throws IOException {
        assertThat(read(AMP.replace("r1 * wall", formula)).formulas())
                .hasSize(1)
                .hasEntrySatisfying(
                        "fits",
                        function -> assertThat(function.applyAsDouble(new double[] {9, 0.5, 1}))
                                .isEqualTo(expected));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            r1 * wall           | r1 * gain            | 14 | 'gain' is an output
            r1 * wall           | r1 * wal             | 14 | 'wal' is not a variable; did you mean 'wall'?
            r1 * wall           | r1 * pi              | 14 | for the constant, write 4*atan(1)
            r1 * wall           | r1 *                 | 14 | expected an expression but found its end
            r1 * wall           | r1; var y            | 14 | expected an operator
            r1 * wall           | r1 <= wall           | 14 | give its bound as
            r1 * wall           | r1 * alloy           | 14 | 'alloy' is a choice, not a number
            r1 * wall           | (alloy < 'steel')    | 14 | 'alloy' is a choice, not a number
            r1 * wall           | (alloy = 'stel')     | 14 | did you mean 'steel'?
            min = 20            | min=1, formula='r1'  | 13 | cannot be in [outputs] too
            min = 1,            | min = 0,             | 6  | two finite bounds above 0
            start = 1 }         | min = 1 }            | 7  | takes no 'min'
            [1.5, 0.5, 1]       | []                   | 7  | is empty
            [1.5, 0.5, 1]       | ["a"]                | 7  | use 'choices'
            "6061"              | "steel"              | 8  | listed twice
            start = "steel"     | start = "stel"       | 8  | did you mean 'steel'?
            (\\S+)              | (\\S+                | 10 | not a regular expression
            'power = (\\S+)'    | "power = (\\S+)"     | 10 | single quotes
            power = {           | powr = {             | 9  | does not say where 'power' is printed; did you mean 'powr'?
            column = "gain"     | field = 0            | 11 | counted from 1
            column = "gain"     | column='a', field=1  | 11 | not both
            "out.csv"           | "../out.csv"         | 11 | must lie within the folder
            "out.csv"           | "./amp.cir"          | 3  | could pass for a result
            ["amp.cir"]         | ["gone.cir"]         | 3  | does not exist
            failed_above = 1e19 | failed_above = nan   | 4  | must be a number
            failed_above = 1e19 | files = ["."]        | 4  | holds this file
            failed_above = 1e19 | persistent = true    | 4  | takes no 'templates'
            """)
    void aMistakeIsNamedWithItsLine(String right, String wrong, int line, String cause) {
        assertThatThrownBy(() -> read(AMP.replace(right, wrong)))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith(folder.resolve("amp.toml") + ":" + line + ":")
                .hasMessageContaining(cause);
    }

    @Test
    void aVariableThatStandsNowhereGetsAWarning() throws IOException {
        Files.writeString(folder.resolve("amp.cir"), "{r1} {wal}");

        assertThat(read(AMP.replace("\"spice\"", "\"spice\", \"-m{alloy}\"")).warnings())
                .singleElement()
                .asString()
                .contains("'wall' is in no template or argument");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            templates = ["amp.cir"] | ``                  | 'amp.cir' holds {r1}, which is filled in only if
            templates = ["amp.cir"] | files = ["amp.cir"] | listed in 'templates'
            gain = { min = 20 }     | ``                  | 'gain' is neither the objective nor a constraint
            "spice",                | "spice", "<",       | ["sh", "-c", "spice < amp.cir"]
            """)
    void aLikelySlipGetsAWarning(String right, String wrong, String warning) throws IOException {
        assertThat(read(AMP.replace(right, wrong)).warnings())
                .singleElement()
                .asString()
                .contains(warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            'python3', '-W', 'ignore', 'sim.py' | sim.py  | failed_above = 1e19                  | true
            './sim'                             | sim     | outputs.f = { field = 1 }            | true
            'sh', 'sim'                         | sim     | variables.y = { values = [1, 2] }    | true
            'sh', '-c', 'python3 sim.py >log'   | sim.py  | outputs.f = { file = 'log' }         | true
            'spice', 'a.cir'                    | a.cir   | outputs.f = { file = 'out' }         | true
            'spice', 'run.log'                  | run.log | outputs.f = { field = 1 }            | false
            'spice', 'out'                      | out     | outputs.f = { file = 'out' }         | false
            'python3', 'sim.py'                 | sim.py  | variables.log = { integer = true }   | false
            """)
    void theScriptDefinesTheFunctionUnlessReleaseOneKnewEveryKey(
            String command, String name, String key, boolean defines) throws IOException {
        String text = "command = [" + command + "]\nminimize = 'f'\nvariables.x = { min = 0 }\n" + key;
        Path file = Files.writeString(folder.resolve(name), "old");
        String before = read(text).fingerprint();

        Files.writeString(file, "new");

        assertThat(!read(text).fingerprint().equals(before)).isEqualTo(defines);
        assertThat(read(text).files().stream().anyMatch(path -> path.endsWith(name)))
                .isEqualTo(defines);
    }

    @Test
    void aKnownRowThatReachesTheLimitHasFailed() throws IOException {
        Path table = Files.writeString(folder.resolve("known.csv"), """
                r1,wall,alloy,power,gain
                1,1,steel,1e20,30
                2,1,steel,5,1e19
                3,1,steel,7,30
                """);
        List<String> notes = new ArrayList<>();

        assertThat(KnownPoints.read(table, read(AMP), notes::add))
                .extracting(KnownPoints.Point::objective)
                .containsExactly(7.0);
        assertThat(notes).singleElement().asString().contains("1 more as failed runs", "'failed_above'");
    }

    @Test
    void theFingerprintFollowsAllThatDecidesAValue() throws IOException {
        String fingerprint = read(AMP).fingerprint();

        assertThat(read("timeout = 5 # slow\n" + AMP).fingerprint()).isEqualTo(fingerprint);
        for (String part : List.of("1e1", "power = (", "out.", "column = \"", "r1 * ", "606")) {
            assertThat(read(AMP.replace(part, part + (part.startsWith("r1") ? "2 * " : "2")))
                            .fingerprint())
                    .as(part)
                    .isNotEqualTo(fingerprint);
        }
        Files.writeString(folder.resolve("amp.cir"), "{wall} {r1} {alloy}");
        assertThat(read(AMP).fingerprint()).isNotEqualTo(fingerprint);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "UTF-32BE", "windows-1252"})
    void aTemplateKeepsAllItsOtherBytes(String encoding) throws IOException {
        Charset charset = Charset.forName(encoding);
        String text = "* für {other} { höhe } {\r\nR1 %1$s {%1$s}\r\n\r}\n%1$s";

        assertThat(filled(text.formatted("{höhe}").getBytes(charset), "weiß"))
                .isEqualTo(text.formatted("weiß").getBytes(charset));
    }

    @Test
    void bytesThatNoEncodingHasSurviveAndAChoiceThatDoesNotFitIsRefused() throws IOException {
        byte[] odd = "\u0081 {höhe}".getBytes(StandardCharsets.ISO_8859_1);

        assertThat(filled(odd, "a")).containsExactly(0x81, ' ', 'a');
        assertThatThrownBy(() -> filled(odd, "σ")).hasMessageContaining("cannot be written in windows-1252");
    }

    private byte[] filled(byte[] template, String choice) throws IOException {
        Path file = Files.write(folder.resolve("in"), template);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new Template(file, Path.of("in"), List.of(Variable.choices("höhe", choice))).fill(out, j -> choice);
        return out.toByteArray();
    }

    private Problem read(String text) throws IOException {
        return new SimulatorReader().read(Files.writeString(folder.resolve("amp.toml"), text), List.of());
    }
}
