package org.adde.bench.minlp;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import org.adde.api.InputException;
import org.adde.bench.common.Commands;
import org.adde.bench.common.Solvers;
import org.adde.core.Solver;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Runs the solvers on a folder of models, one run at a time. */
@Command(
        name = "minlp",
        description = {
            "Mixed-integer models: auto with their structure and as a black box, beside SCIP.",
            "Solved means feasible within 1e-6, and at most 1e-4 x max(1, |reference|) worse than the reference."
                    + " SCIP's own tolerance is relative, so its point may miss a row by 1e-6 of the largest term."
        })
@SuppressWarnings("NullAway.Init") // Picocli fills the fields.
public final class MinlpCommand implements Callable<Integer> {
    @Parameters(
            paramLabel = "FOLDER",
            description = "NAME.mod files, and models.tsv with the columns model, group, sense and reference.")
    Path folder;

    @Option(names = "--seconds", paramLabel = "N", defaultValue = "10", description = "The limit of each run.")
    int seconds;

    @Option(
            names = "--evaluations",
            paramLabel = "N",
            description = "A budget in place of the clock, for the same result on every machine. SCIP is left out.")
    @Nullable
    Long evaluations;

    @Option(
            names = "--only",
            paramLabel = "REGEX",
            defaultValue = "",
            description = "The models whose names hold this.")
    Pattern only;

    @Option(names = "--no-structure", description = "Leave out auto with the models' structure.")
    boolean noStructure;

    @Option(names = "--no-black-box", description = "Leave out auto as a black box.")
    boolean noBlackBox;

    @Option(names = "--no-scip", description = "Leave out SCIP, which runs if scip is on the PATH.")
    boolean noScip;

    @Option(names = "--seed", paramLabel = "N", defaultValue = "1", description = "The seed of auto.")
    long seed;

    @Option(
            names = "--without",
            paramLabel = "FEATURE",
            description = "Leave this out of auto: ${COMPLETION-CANDIDATES}.")
    @Nullable
    Feature without;

    @Option(names = "--at-least", paramLabel = "N", description = "End with status 1 if a solver solves fewer models.")
    int atLeast;

    @Spec
    CommandSpec spec;

    @Override
    public Integer call() throws IOException, InterruptedException {
        Commands.requireAtLeast("--seconds", seconds, 1);
        PrintWriter out = spec.commandLine().getOut();
        List<Instance> instances = Instance.listed(folder, only);
        List<Contender> contenders = contenders(out);
        Report report = new Report(contenders.stream().map(Contender::name).toList());
        out.println(report.head());
        for (Instance instance : instances) {
            List<Outcome> outcomes = new ArrayList<>();
            for (Contender contender : contenders) {
                outcomes.add(contender.run(instance));
            }
            out.println(report.add(instance, outcomes));
        }
        out.println();
        out.println(report.summary().toString().strip());
        return contenders.stream().allMatch(solver -> report.solved(solver.name(), any -> true) >= atLeast) ? 0 : 1;
    }

    private List<Contender> contenders(PrintWriter out) {
        List<Contender> contenders = new ArrayList<>();
        if (!noStructure) {
            contenders.add(AutoContender.withStructure(limited()));
        }
        if (!noBlackBox) {
            contenders.add(AutoContender.asBlackBox(limited()));
        }
        if (!noScip && evaluations == null) {
            Scip.onPath(Duration.ofSeconds(seconds))
                    .ifPresentOrElse(
                            contenders::add, () -> out.printf("SCIP is skipped: scip is not on the PATH.%n%n"));
        }
        if (contenders.isEmpty()) {
            throw new InputException("no solver is left to run");
        }
        return contenders;
    }

    private Solver.Builder limited() {
        Solver.Builder auto = Solvers.autoWithout(without).toBuilder().seed(seed);
        return evaluations == null
                ? auto.maxEvaluations(Long.MAX_VALUE).maxTime(Duration.ofSeconds(seconds))
                : auto.maxEvaluations(evaluations);
    }
}
