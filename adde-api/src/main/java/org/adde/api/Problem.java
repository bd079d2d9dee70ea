package org.adde.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;

/**
 * An objective to minimise or maximise over some variables, under constraints.
 *
 * <p>Use {@link #builder} for a few formulas. Implement this interface when one computation yields many values.
 * Every method but {@link #evaluate} and {@link #close} must give the same answer each time. A problem that is solved
 * on several threads gets calls to {@link #evaluate} from all of them at once.
 */
public interface Problem extends AutoCloseable {

    /** Starts a problem made of formulas. */
    static ProblemBuilder builder(String name) {
        return new ProblemBuilder(name);
    }

    /**
     * Checks what a problem declares, as every solver does before it begins. It evaluates nothing.
     *
     * @throws InputException if there is no variable, a name is used twice, there are more than 100,000 variables or
     *     1,000,000 constraints, the recommended budget is below 1, or a formula names no constraint
     */
    static void validate(Problem problem) {
        ProblemChecks.check(problem);
    }

    /** The name that results and reports show. */
    String name();

    /** The variables, in the order of {@code x}; at least one. */
    List<Variable> variables();

    /** The constraints, in the order in which {@link #evaluate} writes their values. */
    List<Constraint> constraints();

    /**
     * Computes all values of one point. A value that is NaN or infinite makes the point infeasible and rank last.
     *
     * <p>Both arrays belong to the caller and are reused, so keep neither. Writing into {@code x} does no harm.
     *
     * @param x the point; a search keeps it within the bounds, and whole where a variable is an integer unless the
     *     {@link #structure} allows fractions
     * @param constraints receives the value of every constraint; one that is left unwritten counts as NaN
     * @return the objective, with its own sign
     * @throws FailedEvaluationException if this point has no values and the search should go on
     */
    double evaluate(double[] x, double[] constraints);

    /** What is wanted of the objective; the lowest value by default. */
    default Goal goal() {
        return Goal.MINIMIZE;
    }

    /** The tolerances that apply unless the caller gives others. */
    default Tolerances tolerances() {
        return Tolerances.DEFAULT;
    }

    /** The best solution on record, if this is a benchmark. */
    default Optional<BestKnown> bestKnown() {
        return Optional.empty();
    }

    /**
     * The evaluations that a run should get when algorithms are compared, such as a benchmark's official budget; at
     * least 1. A study uses it unless its caller gives a budget. A solver does not.
     */
    default OptionalLong recommendedBudget() {
        return OptionalLong.empty();
    }

    /**
     * Whether a call costs so much that a run should remember every point rather than evaluate one twice. A point that
     * comes again counts against the budget either way. An algorithm may then also spend more time to save evaluations.
     */
    default boolean isExpensive() {
        return false;
    }

    /**
     * Whether one point can give different values, as in a Monte Carlo simulation. A run then remembers no values, spends
     * its last evaluations on confirming its answer, and reports their means. {@code auto} may also find this out itself.
     */
    default boolean isNoisy() {
        return false;
    }

    /**
     * The constraints, by name, that are cheap formulas of the variables alone. A run calls these as often as it likes,
     * for no evaluation, and {@link #evaluate} never gets a point that breaks one of their inequalities. It must still
     * write their values, as it does those of the other constraints.
     */
    default Map<String, ToDoubleFunction<double[]>> formulas() {
        return Map.of();
    }

    /**
     * What the problem tells of its function, such as derivatives; nothing by default. It is not used where there are
     * {@link #formulas}, the problem {@link #isNoisy}, or a variable has a logarithmic scale or a list.
     */
    default Structure structure() {
        return Structure.NONE;
    }

    /** The files that define this problem, the main one first. A back end ships them to other machines. */
    default List<Path> files() {
        return List.of();
    }

    /**
     * Text that changes when the function does, such as a digest of a model. With the variables and constraints it lets
     * a journal or a study tell this problem from another of the same name.
     */
    default String fingerprint() {
        return "";
    }

    /**
     * What its user should know about how this problem was read, such as a statement of a model that was skipped. Each
     * is one line that names the place. A result repeats them among its own warnings.
     */
    default List<String> warnings() {
        return List.of();
    }

    /** Releases what the problem owns, such as child processes. Whoever made the problem closes it. */
    @Override
    default void close() {}
}
