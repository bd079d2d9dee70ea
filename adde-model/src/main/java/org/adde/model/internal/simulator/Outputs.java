package org.adde.model.internal.simulator;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.adde.model.internal.printout.OutputRule;
import org.adde.model.internal.printout.Printout;
import org.adde.model.internal.printout.Reading;

/**
 * The values that the program must give for a point.
 *
 * @param wanted the objective and the constraints that are no formulas
 * @param rules where the values stand; none if the program answers in JSON
 * @param failedAbove for some names, the least value that means "could not compute"
 */
record Outputs(Set<String> wanted, List<OutputRule> rules, Map<String, Double> failedAbove) {

    boolean areJson() {
        return rules.isEmpty();
    }

    /** The files that the program is to write, within its folder. */
    Set<Path> files() {
        return rules.stream().flatMap(rule -> rule.file().stream()).collect(Collectors.toSet());
    }

    /** What is to be fed with the stdout of one point. */
    Printout newStdout() {
        return new Printout(rulesFor(Optional.empty()));
    }

    /** The least value of an output that means "could not compute". */
    double limit(String name) {
        return failedAbove.getOrDefault(name, Double.POSITIVE_INFINITY);
    }

    /** What is wrong with a number, as the end of a sentence about it. */
    Optional<String> fault(String name, double value) {
        if (!Double.isFinite(value)) {
            return Optional.of("is not a finite number");
        }
        return value >= limit(name) ? Optional.of("has reached 'failed_above'") : Optional.empty();
    }

    /** Reads the values of a program that has ended, and shows what each rule has found. */
    Answer read(Printout stdout, Path folder, Trace trace) {
        Map<String, Reading> readings = new HashMap<>(stdout.finish());
        files().forEach(file -> readings.putAll(Printout.read(folder.resolve(file), rulesFor(Optional.of(file)))));
        Map<String, Double> values = new HashMap<>();
        Optional<String> failure = Optional.empty();
        for (OutputRule rule : rules) {
            Reading reading = Objects.requireNonNull(readings.get(rule.name()));
            Optional<String> fault = fault(rule, reading);
            String excerpt = reading.excerpt().isEmpty()
                    ? ""
                    : rule.source() + ": " + Output.shortened(reading.excerpt().strip());
            trace.accept("= " + fault.orElse(rule.name() + " = " + reading.value())
                    + (excerpt.isEmpty() ? "" : "  from " + excerpt));
            values.put(rule.name(), reading.value());
            if (failure.isEmpty() && wanted.contains(rule.name())) {
                failure = fault.map(reason -> excerpt.isEmpty() ? reason : reason + "\n  read from " + excerpt);
            }
        }
        return failure.map(reason -> Answer.failed(reason, true)).orElse(new Answer(values, null, true));
    }

    private Optional<String> fault(OutputRule rule, Reading reading) {
        return reading.fault() != null
                ? Optional.of("cannot read '" + rule.name() + "' from " + rule.source() + ": " + reading.fault())
                : fault(rule.name(), reading.value()).map(fault -> "the output '" + rule.name() + "' " + fault);
    }

    private List<OutputRule> rulesFor(Optional<Path> file) {
        return rules.stream().filter(rule -> rule.file().equals(file)).toList();
    }
}
