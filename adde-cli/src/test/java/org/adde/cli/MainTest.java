package org.adde.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slove g07                                          | did you mean 'solve'
            help slove                                         | did you mean 'solve'
            solve                                              | PROBLEM
            solve g07 g08                                      | unexpected argument 'g08'
            solve tr.mod tr.dat                                | put --data before each data file
            solve tr.dat tr.mod                                | put --data before each data file
            solve g7                                           | 'g07'
            solve g07 --sead 1                                 | did you mean '--seed'
            solve g07 --algorithm a-de                         | did you mean 'a-dde'
            solve g07 --algorithm de --set population=3        | from 4 to
            solve g07 --algorithm de --set population=2e9      | population
            solve g07 --algorithm de --set populaton=30        | did you mean 'population'
            solve g07 --algorithm de --set cr=1.5              | 'cr' must be a number from 0 to 1
            solve g07 --algorithm de --set cr                  | KEY=VALUE
            solve g07 --seed 1.5                               | '1.5' is not a whole number
            solve g07 --runs 0                                 | runs must be at least 1
            solve g07 --threads 0                              | threads must be from 1
            solve g07 --max-evaluations 0                      | at least 1 evaluation
            solve g07 --max-evaluations 180.000                | ambiguous
            solve g07 --target NaN                             | 'NaN' is not a number
            solve g07 --max-time soon                          | such as 90s
            solve g07 --max-time 0s                            | above 0
            solve g07 --equality-tolerance -1                  | equality tolerance
            solve g07 --data plant.dat                         | takes no data
            solve absent.nl                                    | absent.nl
            evaluate g06                                       | --at
            evaluate g06 --at 1,2,3                            | expected 2 values but found 3
            evaluate g06 --at 1,x                              | 'x'
            evaluate g06 --points absent.csv                   | absent.csv
            """)
    void refusesWrongArguments(String command, String cause) {
        Cli.run(command).isRefused(cause);
    }

    @ParameterizedTest
    @CsvSource({"crossed,is above the upper bound", "nan-bound,a bound is NaN", "twins,two variables named"})
    void refusesAnIllFormedProblem(String problem, String cause, @TempDir Path folder) throws IOException {
        Cli.run("solve " + problem + " --plugins", AwkwardProblems.jarIn(folder))
                .isRefused(cause);
    }

    @Test
    void everyCommandHasHelpWithAnExample() {
        List<String> commands = Cli.run("--help")
                .out()
                .lines()
                .dropWhile(line -> !line.equals("Commands:"))
                .takeWhile(line -> !line.isEmpty())
                .filter(line -> line.matches("  \\w.*"))
                .map(line -> line.strip().split(" ")[0])
                .toList();
        assertThat(commands).contains("solve", "evaluate", "list");
        assertThat(Cli.run("help")).isEqualTo(Cli.run("--help"));
        for (String command : commands) {
            Cli help = Cli.run(command + " --help");
            assertThat(help.status()).isZero();
            assertThat(Cli.run("help " + command)).isEqualTo(help);
            assertThat(help.out()).containsPattern("Examples?:\\R +\\S*adde " + command);
        }
    }

    @Test
    void noCommandIsWrongInput() {
        Cli cli = Cli.run("");
        assertThat(cli.status()).isEqualTo(2);
        assertThat(cli.err()).contains("Usage: adde", "solve");
    }

    @Test
    void aFullDiskSendsTheResultToStderr() {
        Cli cli = solveInto("No space left on device");
        assertThat(cli.status()).isEqualTo(1);
        assertThat(cli.err()).contains("g08: feasible").endsWith("cannot write to stdout: No space left on device\n");
    }

    @Test
    void aClosedPipeEndsTheCommandQuietly() {
        assertThat(solveInto("Broken pipe")).isEqualTo(new Cli(1, "", ""));
    }

    private static Cli solveInto(String fault) {
        OutputStream faulty = new OutputStream() {
            @Override
            public void write(int b) throws IOException {
                throw new IOException(fault);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(
                new Terminal(faulty, new PrintStream(err), 0),
                Cli.arguments("solve g08 --algorithm de --seed 1 --max-evaluations 3000"));
        return new Cli(status, "", err.toString(UTF_8));
    }
}
