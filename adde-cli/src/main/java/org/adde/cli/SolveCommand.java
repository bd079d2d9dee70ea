package org.adde.cli;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.core.Catalog;
import org.adde.core.Result;
import org.adde.core.SolveException;
import org.adde.core.Solver;
import org.adde.model.internal.simulator.Simulator;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Solve one problem.",
        footer = {
            "%nExamples:",
            "  adde solve g07",
            "  adde solve g10 --algorithm dde --set cr=0.95 --seed 1 --runs 5 --json",
            "  adde solve beam.toml --threads 8 --journal beam.journal",
            "  adde solve beam.toml --start width=0.4,alloy=steel --known trials.csv",
            "%nExit status: 0 feasible, 1 failed, 2 wrong input, 3 no feasible point,",
            "130 interrupted."
        })
final class SolveCommand implements Subcommand {
    /** A drawn seed is short enough to type, and to survive a reader of JSON that has only doubles. */
    private static final int DRAWN_SEEDS = 1_000_000_000;

    @Mixin
    ProblemOptions source = new ProblemOptions();

    @Mixin
    AlgorithmOptions algorithm = new AlgorithmOptions();

    @Option(names = "--seed", paramLabel = "N", description = "Repeats a run. Without it, one is drawn and printed.")
    @Nullable
    Long seed;

    @Option(names = "--runs", paramLabel = "N", description = "How many runs. Run k, from 0, uses the seed plus k.")
    int runs = 1;

    @Mixin
    PriorOptions priors = new PriorOptions();

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Workers, for the runs or for one run's evaluations. They do not change the result.")
    int threads = 1;

    @Option(
            names = "--journal",
            paramLabel = "FILE",
            description = "Record each evaluation. The same command again resumes, and a larger budget continues.")
    @Nullable
    Path journal;

    @Mixin
    ToleranceOptions tolerances = new ToleranceOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Mixin
    SparkOption spark = new SparkOption();

    @Mixin
    ReportOption report = new ReportOption();

    @Option(names = "--json", description = "Print one JSON object a line, one for each run.")
    boolean json;

    @Mixin
    TraceOption trace = new TraceOption();

    @Override
    public int run(Terminal terminal) {
        if (runs < 1) {
            throw new InputException("the number of runs must be at least 1, not " + runs);
        }
        if (journal != null && runs > 1) {
            throw new InputException(
                    "a journal records one run, not " + runs + "; give each run its own --seed and --journal");
        }
        priors.refuseAsOutput("--journal", journal);
        priors.refuseAsOutput("--report", report.file);
        Catalog catalog = plugins.catalog(terminal);
        Warnings warnings = new Warnings(terminal);
        Solver solver = solver(catalog, warnings, terminal);
        try (Problem problem = source.open(catalog, terminal);
                SparkOption cluster = spark.open(catalog, plugins, terminal)) {
            problem.warnings().forEach(warnings::warned);
            if (journal != null && problem instanceof Simulator simulator) {
                simulator.warningsOnResuming(journal).forEach(warnings::warned);
            }
            PlainReport plain = new PlainReport(problem);
            return solve(
                    cluster.spread(priors.applyTo(solver, problem, terminal), source),
                    problem,
                    plain,
                    terminal,
                    result -> print(result, plain, catalog, warnings, terminal));
        }
    }

    private Solver solver(Catalog catalog, Warnings warnings, Terminal terminal) {
        Solver.Builder solver =
                Solver.builder().catalog(catalog).threads(threads).listener(warnings);
        trace.applyTo(solver, terminal);
        algorithm.applyTo(solver);
        limits.applyTo(solver);
        tolerances.applyTo(solver);
        if (journal != null) {
            solver.journal(journal, notice -> terminal.note("adde: " + notice));
        }
        return solver.threads(threads / runsAtOnce()).build();
    }

    private int runsAtOnce() {
        return trace.wanted ? 1 : Math.min(threads, runs); // The lines of two runs must not mix.
    }

    /** A lone run is left to find its own, which may stand in its journal. */
    private OptionalLong firstSeed() {
        if (seed != null) {
            return OptionalLong.of(seed);
        }
        return runs == 1
                ? OptionalLong.empty()
                : OptionalLong.of(ThreadLocalRandom.current().nextInt(DRAWN_SEEDS));
    }

    private int solve(Solver solver, Problem problem, PlainReport plain, Terminal terminal, Consumer<Result> printer) {
        report.begin(problem, solver, limits.target);
        try (Progress progress = new Progress(terminal, problem.name(), (long) ((double) runs * limits.budget()))) {
            Runs all = new Runs(solver, problem, progress, limits, report);
            int status;
            try {
                status = all.carryOut(firstSeed(), runs, runsAtOnce(), printer);
            } catch (SolveException failure) {
                // The place in the code helps with a bug, but not with a full disk or a missing program.
                Throwable cause = failure.getCause();
                boolean explained = cause instanceof UncheckedIOException || cause instanceof InputException;
                terminal.error(failure.getMessage()
                        + (explained ? "" : Errors.hint(cause))
                        + Errors.atPoint(problem.variables(), failure.point()));
                status = ExitStatus.FAILED;
            }
            progress.close();
            if (!json && runs > 1) {
                all.best().ifPresent(best -> terminal.print(plain.summary(best)));
            }
            report.write(terminal);
            return status;
        }
    }

    private void print(Result result, PlainReport plain, Catalog catalog, Warnings warnings, Terminal terminal) {
        if (json) {
            terminal.print(JsonReport.of(result, catalog.warnings()));
        } else {
            terminal.print(runs == 1 ? plain.of(result) : plain.row(result));
        }
        String run = runs == 1 ? "" : "seed " + result.seed() + ": ";
        warnings.printRest(result, run);
        if (result.discardedEvaluations() > 0) {
            terminal.note("adde: " + run + "discarded " + Text.count(result.discardedEvaluations(), "evaluation")
                    + " that had begun when the run ended");
        }
    }
}
