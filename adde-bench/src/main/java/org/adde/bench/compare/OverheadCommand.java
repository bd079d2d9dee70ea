package org.adde.bench.compare;

import java.io.File;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adde.bench.common.Commands;
import org.adde.bench.common.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Prints the table of large problems in {@code docs/auto.md}. */
@Command(name = "overhead", description = "The time that auto itself takes on large problems, beside a revision.")
public final class OverheadCommand implements Callable<Integer> {
    private static final List<String> PROBLEMS = Stream.concat(
                    IntStream.rangeClosed(34, 43).mapToObj(number -> "rc" + number),
                    Stream.of("chain-100", "chain-1000"))
            .toList();

    @Parameters(paramLabel = "REVISION", description = "What to compare with, such as HEAD.")
    String revision = "HEAD";

    @Option(names = "--only", paramLabel = "REGEX", description = "The problems whose names hold this.")
    Pattern only = Pattern.compile("");

    @Option(names = "--seconds", description = "The length of a run on a power network; a chain gets six times that.")
    int seconds = 30;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Commands.requireAtLeast("--seconds", seconds, 1);
        // A revision may be older than the suite, so the working tree's is lent to it.
        String before = Revision.build(revision)
                + File.pathSeparator
                + Commands.root().resolve("adde-problems-cec2020/target/classes");
        Table table =
                new Table("problem", "ms an evaluation", "before", "ratio", "seconds to the target", "before", "ratio");
        for (String problem : PROBLEMS) {
            if (only.matcher(problem).find()) {
                int limit = problem.startsWith("rc") ? seconds : 6 * seconds;
                TimedRun now = TimedRun.of(Revision.workingTree(), problem, limit);
                TimedRun then = TimedRun.of(before, problem, limit);
                table.add(
                        problem,
                        Table.number(now.millisecondsPerEvaluation(), 2),
                        Table.number(then.millisecondsPerEvaluation(), 2),
                        Table.number(now.millisecondsPerEvaluation() / then.millisecondsPerEvaluation(), 3),
                        orElse(now.secondsToTarget(), "over " + limit),
                        orElse(then.secondsToTarget(), "over " + limit),
                        orElse(now.secondsToTarget() / then.secondsToTarget(), ""));
                System.err.println(problem + " done");
            }
        }
        System.out.print(table);
        return 0;
    }

    private static String orElse(double value, String missing) {
        return Double.isNaN(value) ? missing : Table.number(value, 2);
    }
}
