package org.adde.model.internal.simulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.adde.api.FailedEvaluationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs programs that know nothing of JSON, written for sh. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(120)
class UnwrappedProgramTest {
    private static final String FIELD = "outputs.cost = { field = 1 }\n";
    private static final String TEMPLATE = "templates = ['x.txt']\n";
    private static final Pattern KEPT = Pattern.compile("its folder is kept: (.*)");

    @TempDir
    Path root;

    private final List<Simulator> opened = new ArrayList<>();
    private final List<Path> kept = new ArrayList<>();
    private final List<String> shown = new CopyOnWriteArrayList<>();

    @AfterEach
    void cleanUp() {
        opened.forEach(Simulator::close);
        kept.forEach(folder -> WorkerPool.delete(folder.getParent()));
    }

    @Test
    void valuesGoInAsTextAndComeBackFromStdoutAndFiles() throws IOException {
        write("in.txt", "{x} {n} {size} {alloy}\n");
        Simulator simulator = open("cat; cat in.txt; echo \"$1\"; printf 'f,gain\\n1,2D1\\n' >out.csv", """
                command = ['sh', 'sim.sh', '--{alloy}']
                templates = ['in.txt']
                variables.n = { integer = true }
                variables.size = { values = [8, 16] }
                variables.alloy = { choices = ['a', 'b $1'] }
                outputs.cost = { match = '^0', field = 1 }
                outputs.gain = { file = 'out.csv', column = 'gain' }
                outputs.spare = { match = 'absent' }
                constraints.fits = { formula = 'n * size', max = 99 }
                constraints.gain = { min = 1 }
                """);
        double[] constraints = new double[2];

        assertThat(simulator.evaluate(new double[] {1.2345678901234568E-10, 3, 16, 1}, constraints))
                .isEqualTo(1.2345678901234568E-10);

        assertThat(constraints).containsExactly(48, 20);
        String filled = "0.00000000012345678901234568 3 16 b $1";
        assertThat(shown)
                .containsExactly(
                        "@ in.txt",
                        "| " + filled,
                        "$ sh sim.sh \"--b $1\"",
                        "< " + filled,
                        "< --b $1",
                        "= cost = 1.2345678901234568E-10  from stdout: " + filled,
                        "= gain = 20.0  from out.csv: 1,2D1",
                        "= cannot read 'spare' from stdout: nothing matches 'absent'");
    }

    @Test
    void aProgramThatSpeaksJsonGetsAChoiceAsAStringAndOwesNoFormula() throws IOException {
        Simulator simulator = open("echo '{\"cost\":2e19}'; exit", """
                failed_above = 1e19
                variables.alloy = { choices = ['6061'] }
                constraints.fits = { formula = 'x', max = 99 }
                """);

        assertThatThrownBy(() -> simulator.evaluate(new double[] {1, 0}, new double[1]))
                .hasMessageStartingWith("the answer's 'cost' has reached 'failed_above'");
        assertThat(shown).contains("> {\"x\":1.0,\"alloy\":\"6061\"}");
    }

    @Test
    void withArgumentsAloneTheProgramRunsBesideItsFile() throws IOException {
        write("offset", "7");

        assertThat(evaluate(open("echo $(cat offset)$1", "command = ['sh', 'sim.sh', '{x}']\n" + FIELD), 1.5))
                .isEqualTo(71.5);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            files = []
            files = ['out/cost']
            files = ['out']
            """)
    void aStaleFileIsNeverRead(String files) throws IOException {
        Path stale = write("out/cost", "5");
        Simulator simulator = open(
                "mkdir -p out; [ $1 = 2.0 ] || echo $1 >out/cost",
                files + "\ncommand = ['sh', 'sim.sh', '{x}']\noutputs.cost = { file = 'out/cost' }");

        assertThat(evaluate(simulator, 1)).isEqualTo(1);
        assertThat(failure(simulator, 2)).contains("did not write that file");
        assertThat(stale).hasContent("5");
    }

    @Test
    void eachPointGetsTheFilesAsTheyWereWhateverTheLastOneDid() throws IOException {
        Path large = write("mesh/large", "1\n" + " ".repeat(1 << 20));
        Path above = write("../above", "2\n");
        Path far = write("../far/away", "3\n");
        Simulator simulator = open("""
                echo $(head -n 1 mesh/large)$(cat ../above away)$(ls | wc -l) | tr -d ' '
                echo 9 >../above; touch litter; grep -q 2 x.txt && printf 9 1<>mesh/large; true
                """, TEMPLATE + FIELD + "files = ['mesh', '../above', '" + far.normalize() + "']");

        for (int x = 1; x <= 3; x++) {
            assertThat(evaluate(simulator, x)).isEqualTo(1234);
        }

        assertThat(above).hasContent("2");
        assertThat(Files.readString(large)).startsWith("1");
    }

    @Test
    void executablesStayExecutableOnManyThreads() throws IOException {
        write("run", "#!/bin/sh\n./helper {x}").toFile().setExecutable(true);
        write("helper", "#!/bin/sh\necho $1").toFile().setExecutable(true);
        Simulator simulator = open("", "command = ['./run']\ntemplates = ['run']\nfiles = ['helper']\n" + FIELD);

        assertThat(IntStream.range(0, 12).parallel().mapToDouble(x -> evaluate(simulator, x) - x))
                .containsOnly(0.0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            echo 1e20           | the output 'cost' has reached 'failed_above'              | read from stdout: 1e20
            echo -nan           | the output 'cost' is not a finite number                  | stdout: -nan
            echo 1; echo done   | cannot read 'cost' from stdout: the line has no number    | stdout: done
            echo 1; exit 3      | the simulator ended with exit status 3                    | count only after status 0
            """)
    void aFailureHasOneReasonAndNamesItsFolder(String script, String reason, String detail) throws IOException {
        String message = failure(open(script, "failed_above = 1e19\n" + TEMPLATE + FIELD), 4);
        opened.forEach(Simulator::close);

        assertThat(message).startsWith(reason + "\n").contains(detail);
        assertThat(kept.get(0).resolve("x.txt")).hasContent("4.0");
    }

    @Test
    void aFailureNamesTheKeyThatMayBeMissing() throws IOException {
        assertThat(failure(open("echo 1.5", TEMPLATE), 1)).contains("say under [outputs]");
        assertThat(failure(open("exit 1", FIELD), 1)).contains("list that in 'templates'");
        assertThat(failure(open("exit 1", "command = ['sh', 'sim.sh', 'x.txt']"), 1))
                .contains("'x.txt' holds {x}");
    }

    @Test
    void onlySomeFailedFoldersAreKeptAndNoOthers() throws IOException {
        Simulator simulator = open("pwd >&2; echo 1; exit $(cut -d. -f1 x.txt)", TEMPLATE + FIELD);
        evaluate(simulator, 0);
        assertThat(shown)
                .filteredOn(line -> line.startsWith("! "))
                .singleElement()
                .satisfies(line -> assertThat(Path.of(line.substring(2))).doesNotExist());

        IntStream.range(0, 12).forEach(point -> failure(simulator, 1));
        assertThat(kept).hasSize(10);
        IntStream.range(2, 12).forEach(status -> failure(simulator, status));

        assertThat(failure(simulator, 12)).contains("not kept, as 20 others are");
        assertThat(kept).hasSize(20).doesNotHaveDuplicates().allMatch(Files::isDirectory);
    }

    private static double evaluate(Simulator simulator, double x) {
        return simulator.evaluate(new double[] {x}, new double[0]);
    }

    private String failure(Simulator simulator, double x) {
        Throwable thrown = catchThrowable(() -> evaluate(simulator, x));
        assertThat(thrown).isInstanceOf(FailedEvaluationException.class);
        KEPT.matcher(thrown.getMessage()).results().forEach(found -> kept.add(Path.of(found.group(1))));
        return thrown.getMessage();
    }

    private Path write(String name, String text) throws IOException {
        Path file = Files.createDirectories(root.resolve("case")).resolve(name).normalize();
        Files.createDirectories(file.getParent());
        return Files.writeString(file, text);
    }

    private Simulator open(String script, String keys) throws IOException {
        write("sim.sh", script + "\n");
        write("x.txt", "{x}\n");
        String command = keys.contains("command") ? "" : "command = ['sh', 'sim.sh']\n";
        Path file = write("sim.toml", command + "minimize = 'cost'\nvariables.x = { min = 0, max = 99 }\n" + keys);
        Simulator simulator = (Simulator) new SimulatorReader().read(file, List.of());
        simulator.showExchange(shown::add);
        opened.add(simulator);
        return simulator;
    }
}
