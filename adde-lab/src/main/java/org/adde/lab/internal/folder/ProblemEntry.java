package org.adde.lab.internal.folder;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.adde.api.BestKnown;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.jspecify.annotations.Nullable;

/**
 * A problem of a study, with all that the report needs to know of it.
 *
 * @param source the name or file that it was made from; empty if a Java caller made it
 * @param digest changes with the variables, their scales and lists, the constraints and the problem's own fingerprint
 */
public record ProblemEntry(
        String name,
        String source,
        List<String> data,
        String digest,
        int variables,
        int constraints,
        Goal goal,
        @Nullable Double bestKnown,
        Tolerances tolerances) {

    public ProblemEntry {
        Stream.of(name, source, digest, goal, tolerances).forEach(Objects::requireNonNull);
        data = List.copyOf(data);
    }

    /** Describes a problem. */
    public static ProblemEntry of(
            String name, String source, List<String> data, Problem problem, Tolerances tolerances) {
        Digest digest =
                new Digest().add(problem.fingerprint()).add(problem.goal().name());
        for (Variable variable : problem.variables()) {
            digest.add(variable.name()).add(variable.lower()).add(variable.upper());
            digest.add(variable.integer() ? 1 : 0).add(variable.start().orElse(Double.NaN));
            addDomain(variable, digest);
        }
        for (Constraint constraint : problem.constraints()) {
            digest.add(constraint.name()).add(constraint.lower()).add(constraint.upper());
        }
        problem.formulas().keySet().stream()
                .sorted()
                .forEach(formula -> digest.add("formula").add(formula));
        if (problem.isNoisy()) {
            digest.add("noisy");
        }
        Double bestKnown = problem.bestKnown().map(BestKnown::objective).orElse(null);
        return new ProblemEntry(
                name,
                source,
                data,
                digest.text(),
                problem.variables().size(),
                problem.constraints().size(),
                problem.goal(),
                bestKnown,
                tolerances);
    }

    /** It adds nothing for a plain variable, whose digest is stored in older folders. */
    private static void addDomain(Variable variable, Digest digest) {
        if (variable.log()) {
            digest.add("log");
        }
        variable.values().forEach(value -> digest.add("value").add(value));
        variable.choices().forEach(choice -> digest.add("choice").add(choice));
    }

    /** How a problem of the same name differs from this one, if it does. It may have moved. */
    Optional<String> difference(ProblemEntry other) {
        if (!digest.equals(other.digest) || !Objects.equals(bestKnown, other.bestKnown)) {
            return Optional.of("problem '" + name + "' has changed since");
        }
        return tolerances.equals(other.tolerances)
                ? Optional.empty()
                : Optional.of("it solved '" + name + "' with the tolerances " + tolerances.equality()
                        + " (equality) and " + tolerances.inequality() + " (inequality)");
    }
}
