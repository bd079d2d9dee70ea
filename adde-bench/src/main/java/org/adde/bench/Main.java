package org.adde.bench;

import org.adde.api.InputException;
import org.adde.bench.auto.AutoCommand;
import org.adde.bench.compare.CompareCommand;
import org.adde.bench.compare.OverheadCommand;
import org.adde.bench.cores.CoresCommand;
import org.adde.bench.jmh.JmhCommand;
import org.adde.bench.models.ModelsCommand;
import org.adde.bench.peers.PeersCommand;
import org.adde.bench.quality.QualityCommand;
import org.adde.bench.scaling.ScalingCommand;
import org.adde.bench.simulator.SimulatorCommand;
import org.adde.bench.startup.StartupCommand;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** What {@code adde-bench/bench} runs. */
@Command(
        name = "bench",
        scope = ScopeType.INHERIT,
        showDefaultValues = true,
        description = "Benchmarks of search quality and of speed.",
        footer = "%nExit status: 0 done, 1 a check failed, 2 it could not run.",
        subcommands = {
            QualityCommand.class,
            AutoCommand.class,
            PeersCommand.class,
            ScalingCommand.class,
            StartupCommand.class,
            CoresCommand.class,
            SimulatorCommand.class,
            JmhCommand.class,
            CompareCommand.class,
            OverheadCommand.class,
            ModelsCommand.class
        })
public final class Main {
    private static final int CANNOT_RUN = 2;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    private Main() {}

    public static void main(String[] arguments) {
        CommandLine bench = new CommandLine(new Main()).setExecutionExceptionHandler((exception, line, parsed) -> {
            if (exception instanceof InputException) {
                line.getErr().println(exception.getMessage());
            } else {
                exception.printStackTrace(line.getErr());
            }
            return CANNOT_RUN;
        });
        System.exit(bench.execute(arguments));
    }
}
