package org.adde.cli;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.adde.core.Solver;
import org.adde.lab.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description = "Run algorithms on problems many times, with statistics and a report.",
        footer = {
            "%nExamples:",
            "  adde study --problems g01..g13 --algorithms a-dde,dde --runs 30 --out first",
            "  adde study --problems g10 --algorithms dde,small=dde:population=20 --out size",
            "%nExit status: 0 done, 1 a run failed, 2 wrong input, 130 interrupted."
        })
final class StudyCommand implements Subcommand {
    @Option(
            names = "--problems",
            required = true,
            paramLabel = "LIST",
            description =
                    "Names, suites such as cec2006, ranges such as g01..g13, and files, with commas between. A model with data is model.mod+data.dat. May repeat.")
    List<String> problems = new ArrayList<>();

    @Option(
            names = {"--algorithms", "--algorithm"},
            paramLabel = "LIST",
            description =
                    "Each is [LABEL=]NAME[:KEY=VALUE]..., with commas between. The first is tested against the others. "
                            + Solver.DEFAULT_ALGORITHM + " by default. May repeat.")
    List<String> algorithms = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "A setting for every algorithm that has it. May repeat.")
    Map<String, String> settings = new LinkedHashMap<>();

    @Option(
            names = "--max-evaluations",
            paramLabel = "N",
            description = "The budget of a run. By default, what its problem recommends, or else 180,000.")
    @Nullable
    Long maxEvaluations;

    @Option(
            names = "--target",
            paramLabel = "V",
            description = "End a run, as a success, at the first feasible point at least this good.")
    @Nullable
    Double target;

    @Option(names = "--black-box", description = AlgorithmOptions.BLACK_BOX)
    boolean blackBox;

    @Mixin
    ToleranceOptions tolerances = new ToleranceOptions();

    @Mixin
    StudyOptions options = new StudyOptions();

    @Override
    public int run(Terminal terminal) {
        Study.Builder study = Study.builder().blackBox(blackBox);
        Optional.ofNullable(maxEvaluations).ifPresent(study::maxEvaluations);
        items(problems).forEach(study::problem);
        items(algorithms).forEach(study::algorithm);
        settings.forEach((key, value) -> study.set(key.strip(), value));
        Optional.ofNullable(target).ifPresent(study::target);
        Optional.ofNullable(tolerances.equality).ifPresent(study::equalityTolerance);
        Optional.ofNullable(tolerances.inequality).ifPresent(study::inequalityTolerance);
        return options.run(study, terminal);
    }

    /** Splits at commas, except in the name of a file. */
    private static Stream<String> items(List<String> lists) {
        return lists.stream()
                .flatMap(list -> new File(list).isFile()
                        ? Stream.of(list)
                        : Stream.of(list.split(",")).map(String::strip))
                .filter(item -> !item.isEmpty());
    }
}
