package org.adde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.adde.api.Problem;
import org.adde.core.Result;
import org.adde.core.Solver;
import org.adde.model.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AmplCommandTest {
    @TempDir
    Path folder;

    /** Minimises x + y in a disc, after one change to the file. */
    private Path disc(String from, String to) throws IOException {
        String text = Files.readString(Cli.ROOT.resolve("adde-model/src/test/resources/disc.nl"));
        return Files.writeString(
                folder.resolve("a.b.nl"), text.replace(from.replace('|', '\n'), to.replace('|', '\n')));
    }

    private List<String> sol() throws IOException {
        return Files.readAllLines(folder.resolve("a.b.sol"));
    }

    @ParameterizedTest
    @CsvSource({
        "C0, C0, target=-1.9, 1",
        "C0, C0, max_evaluations=300, 400",
        "r|1 2, r|1 -1, max_evaluations=300, 200",
        "r|1 2, r|1 -1, max_evaluations=1e15 max_time=0.2s algorithm=de, 471",
        "C0, C0, max_evaluations=1e15 max_time=0.5s algorithm=de, 401",
        "b|0 -5, b|0 6, wantsol=1, 201",
        "O0 0|n0, O0 0|n-1e30, max_evaluations=300, 400"
    })
    void reportsHowTheRunEnded(String from, String to, String options, int code) throws IOException {
        Object[] arguments = Stream.concat(Stream.of(disc(from, to), "-AMPL", "seed=1"), Stream.of(options.split(" ")))
                .toArray();
        Cli cli = Cli.run("", arguments);
        assertThat(cli.status()).as(cli.err()).isZero();
        assertThat(sol()).endsWith("objno 0 " + code);
        // The one phrase that JuMP puts before the code.
        assertThat(String.join("", sol()).contains("time limit, feasible solution"))
                .isEqualTo(code == 401);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        var a >= 0; var b >= 0; maximize f: a + b; s.t. c: 2 * b - a <= 400; | 300
        var a binary; var b binary; minimize f: a * b; s.t. c: a + b >= 1;   | 2
        var a binary; var b >= 0;   minimize f: a + b; s.t. c: a + b >= 1.5; | 3
        var a binary; var b binary; minimize f: a - b; s.t. c: a + b >= 3;   | 202
        """)
    void whatTheSearchHasShownHasItsOwnCode(String model, int code) throws IOException {
        Problem problem = Models.read(Files.writeString(folder.resolve("model.mod"), model));

        assertThat(AmplStatus.of(Solver.builder().seed(1).build().solve(problem)).code)
                .isEqualTo(code);
    }

    @ParameterizedTest
    @CsvSource({"2, 402", "-1, 472"})
    void anInterruptionSaysWhetherAPointIsFeasible(double limit, int code) {
        AtomicInteger calls = new AtomicInteger();
        Problem problem = Problem.builder("line")
                .variable("x", 0, 1)
                .atMost("limit", x -> x[0], limit)
                .minimize(x -> {
                    if (calls.incrementAndGet() == 10) {
                        Thread.currentThread().interrupt();
                    }
                    return x[0];
                })
                .build();
        Result result = Solver.builder().algorithm("de").seed(1).build().solve(problem);
        Thread.interrupted();

        assertThat(AmplStatus.of(result).code).isEqualTo(code);
    }

    @Test
    void anInterruptionBeforeTheRunIsAnsweredToo() throws IOException {
        Path nl = disc("C0", "C0");
        Thread.currentThread().interrupt();
        Cli cli = Cli.run("", nl, "-AMPL");
        Thread.interrupted();

        assertThat(cli.status()).as(cli.err()).isZero();
        assertThat(sol()).endsWith("objno 0 472");
    }

    @Test
    void takesStringsInQuotesAsJumpPassesThem() throws IOException {
        Cli cli = Cli.run(
                "", disc("C0", "C0"), "-AMPL", "algorithm=\"de\"", "set=\"cr=0.5\"", "max_time=\"1h 30m\"", "seed=7");
        assertThat(cli.out()).as(cli.err()).contains("of de with seed 7");
    }

    @Test
    void argumentsWinOverTheEnvironment() throws IOException {
        disc("C0", "C0");
        Terminal terminal = new Terminal(new ByteArrayOutputStream(), new PrintStream(new ByteArrayOutputStream()), 0);
        String[] args = {folder.resolve("a.b").toString(), "-AMPL", "seed=7"};
        AmplCommand.run(args, "seed = 3 max_evaluations 20000 algorithm=dde max_time=\"1h 30m\"", terminal);
        List<String> sol = sol();
        assertThat(sol.get(1)).endsWith("of dde with seed 7");
        assertThat(sol.subList(sol.size() - 3, sol.size() - 1))
                .allSatisfy(value -> assertThat(Double.parseDouble(value)).isCloseTo(-1, within(1e-2)));
    }

    /** The least x + y is -sqrt(2 b), whose slope at b = 2 is -1/2. */
    @Test
    void theDualValueComesBeforeThePoint() throws IOException {
        Cli.run("", disc("C0", "C0"), "-AMPL", "seed=1");
        List<String> sol = sol();

        assertThat(sol.subList(sol.size() - 8, sol.size() - 4)).containsExactly("1", "1", "2", "2");
        assertThat(Double.parseDouble(sol.get(sol.size() - 4))).isCloseTo(-0.5, within(1e-4));
    }

    @ParameterizedTest
    @CsvSource({"1, 0", "True, False", "true, false"})
    void blackBoxIsASwitchInTheSpellingOfEachCaller(String on, String off) throws IOException {
        Path nl = disc("C0", "C0");
        Cli usual = Cli.run("", nl, "-AMPL", "seed=1");
        long asBlackBox = Cli.run("solve --json --seed 1 --black-box --inequality-tolerance 1e-6", nl)
                .json()
                .get("evaluations")
                .asLong();

        assertThat(Cli.run("", nl, "-AMPL", "seed=1", "black_box=" + on))
                .isNotEqualTo(usual)
                .satisfies(cli -> assertThat(cli.out()).contains("after " + Text.count(asBlackBox, "evaluation")));
        assertThat(Cli.run("", nl, "-AMPL", "seed=1", "black_box=" + on, "black_box=" + off))
                .isEqualTo(usual);
        Cli.run("", nl, "-AMPL", "black_box=2").isRefused("'2' is not 1, 0, true or false");
    }

    @Test
    void refusesWhatItCannotAnswer() throws IOException {
        Cli.run("", disc("C0", "C0"), "-AMPL", "sead=1").isRefused("'sead'", "did you mean 'seed'");
        Cli.run("", disc("G0 2|0 1|1 1|", ""), "-AMPL").isRefused("truncated");
        assertThat(folder.resolve("a.b.sol")).doesNotExist();
    }
}
