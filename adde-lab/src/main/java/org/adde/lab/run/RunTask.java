package org.adde.lab.run;

import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that another machine needs to carry out one run. Immutable.
 *
 * @param problem the problem's name in the study
 * @param source the name or the file that a catalog makes the problem from
 * @param data the problem's files of data
 * @param label the algorithm's name in the study
 * @param algorithm the algorithm's name in a catalog
 * @param settings the algorithm's settings
 * @param seed the seed of the run
 * @param maxEvaluations the budget
 * @param target the objective at which the run ends, if any
 * @param equalityTolerance the tolerance of equalities
 * @param inequalityTolerance the tolerance of inequalities
 * @param blackBox whether the run ignores the problem's {@linkplain org.adde.api.Problem#structure structure}
 */
public record RunTask(
        String problem,
        String source,
        List<String> data,
        String label,
        String algorithm,
        Map<String, String> settings,
        long seed,
        long maxEvaluations,
        @Nullable Double target,
        double equalityTolerance,
        double inequalityTolerance,
        boolean blackBox)
        implements Serializable {

    /** Copies the collections. */
    public RunTask {
        data = List.copyOf(data);
        settings = Map.copyOf(settings);
    }

    /** A task that may use its problem's structure. */
    public RunTask(
            String problem,
            String source,
            List<String> data,
            String label,
            String algorithm,
            Map<String, String> settings,
            long seed,
            long maxEvaluations,
            @Nullable Double target,
            double equalityTolerance,
            double inequalityTolerance) {
        this(
                problem,
                source,
                data,
                label,
                algorithm,
                settings,
                seed,
                maxEvaluations,
                target,
                equalityTolerance,
                inequalityTolerance,
                false);
    }

    /** This task with its problem's files in another place, as on a machine that they were shipped to. */
    public RunTask withFiles(String file, List<String> dataFiles) {
        return new RunTask(
                problem,
                file,
                dataFiles,
                label,
                algorithm,
                settings,
                seed,
                maxEvaluations,
                target,
                equalityTolerance,
                inequalityTolerance,
                blackBox);
    }
}
