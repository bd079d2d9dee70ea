package org.adde.model.internal.simulator;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.Variable;

/**
 * What a simulator's file says.
 *
 * @param objective the name of the value to minimise or maximise, unless any feasible point will do
 * @param formulas the constraints that the program need not compute, by name
 */
record Definition(
        Path file,
        List<String> command,
        Goal goal,
        Optional<String> objective,
        Optional<Duration> timeout,
        boolean persistent,
        boolean noisy,
        List<Variable> variables,
        List<Constraint> constraints,
        Map<String, Formula> formulas,
        Inputs inputs,
        Outputs outputs) {

    /** A constraint's value, as it was written and as it is computed. */
    record Formula(String text, ToDoubleFunction<double[]> function) {}

    /** The folder of the file. */
    Path folder() {
        return Objects.requireNonNull(file.toAbsolutePath().getParent());
    }
}
