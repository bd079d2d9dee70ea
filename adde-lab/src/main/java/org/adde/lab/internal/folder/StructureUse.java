package org.adde.lab.internal.folder;

import java.util.List;

/**
 * The runs of a study that use a problem's structure: those of these algorithms on these problems. All others treat their
 * problem as a black box.
 *
 * @param problems the names of the problems that declare a structure
 * @param algorithms the labels of the algorithms that use one
 */
public record StructureUse(List<String> problems, List<String> algorithms) {
    public static final StructureUse NONE = new StructureUse(List.of(), List.of());

    public StructureUse {
        problems = List.copyOf(problems);
        algorithms = List.copyOf(algorithms);
    }

    /** Whether any run uses a structure. */
    public boolean appliesToAnyRun() {
        return !problems.isEmpty() && !algorithms.isEmpty();
    }

    boolean appliesTo(ProblemEntry problem, AlgorithmEntry algorithm) {
        return algorithms.contains(algorithm.label()) && problems.contains(problem.name());
    }

    StructureUse without(List<String> labels) {
        return new StructureUse(
                problems,
                algorithms.stream().filter(label -> !labels.contains(label)).toList());
    }
}
