package org.adde.api;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.ToDoubleFunction;

/**
 * Builds a {@link Problem} from one formula for each value. A formula gets the variables in the order in which they
 * were added. Without an objective, the goal is any feasible point.
 *
 * <p>A builder is not thread-safe. The problem is, if its formulas are.
 */
public final class ProblemBuilder {
    private final String name;
    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final List<ToDoubleFunction<double[]>> functions = new ArrayList<>();
    private final Map<String, ToDoubleFunction<double[]>> formulas = new HashMap<>();
    private ToDoubleFunction<double[]> objective = x -> 0;
    private Goal goal = Goal.SATISFY;
    private Tolerances tolerances = Tolerances.DEFAULT;
    private Optional<BestKnown> bestKnown = Optional.empty();
    private OptionalLong recommendedBudget = OptionalLong.empty();
    private boolean expensive;
    private boolean noisy;
    private String fingerprint = "";
    private Structure structure = Structure.NONE;

    ProblemBuilder(String name) {
        this.name = requireNonNull(name, "name");
    }

    /** Adds a real variable. */
    public ProblemBuilder variable(String name, double lower, double upper) {
        return variable(Variable.real(name, lower, upper));
    }

    /** Adds a variable of any kind. */
    public ProblemBuilder variable(Variable variable) {
        variables.add(requireNonNull(variable, "variable"));
        return this;
    }

    /** Sets the objective, whose lowest value is wanted. */
    public ProblemBuilder minimize(ToDoubleFunction<double[]> formula) {
        return objective(Goal.MINIMIZE, formula);
    }

    /** Sets the objective, whose highest value is wanted. */
    public ProblemBuilder maximize(ToDoubleFunction<double[]> formula) {
        return objective(Goal.MAXIMIZE, formula);
    }

    /** Demands {@code formula <= upper}. */
    public ProblemBuilder atMost(String name, ToDoubleFunction<double[]> formula, double upper) {
        return constraint(Constraint.atMost(name, upper), formula);
    }

    /** Demands {@code formula >= lower}. */
    public ProblemBuilder atLeast(String name, ToDoubleFunction<double[]> formula, double lower) {
        return constraint(Constraint.atLeast(name, lower), formula);
    }

    /** Demands {@code formula = value}. */
    public ProblemBuilder equalTo(String name, ToDoubleFunction<double[]> formula, double value) {
        return constraint(Constraint.equalTo(name, value), formula);
    }

    /** Demands {@code lower <= formula <= upper}. */
    public ProblemBuilder between(String name, ToDoubleFunction<double[]> formula, double lower, double upper) {
        return constraint(new Constraint(name, lower, upper), formula);
    }

    /** Adds a constraint that is one of the {@link Problem#formulas}: cheap, and tested before a point is evaluated. */
    public ProblemBuilder formula(Constraint constraint, ToDoubleFunction<double[]> formula) {
        constraint(requireNonNull(constraint, "constraint"), formula);
        formulas.put(constraint.name(), formula);
        return this;
    }

    /** Declares the problem's own tolerances. */
    public ProblemBuilder tolerances(Tolerances tolerances) {
        this.tolerances = requireNonNull(tolerances, "tolerances");
        return this;
    }

    /** Records the best objective that is known, for reports to measure errors against. */
    public ProblemBuilder bestKnown(double objective) {
        bestKnown = Optional.of(new BestKnown(objective, List.of()));
        return this;
    }

    /** Sets {@link Problem#recommendedBudget}: the evaluations of each run in a study that is given no budget. */
    public ProblemBuilder recommendedBudget(long evaluations) {
        recommendedBudget = OptionalLong.of(evaluations);
        return this;
    }

    /** Sets {@link Problem#isExpensive}: whether a run should remember every point rather than evaluate one twice. */
    public ProblemBuilder expensive(boolean expensive) {
        this.expensive = expensive;
        return this;
    }

    /** Sets {@link Problem#isNoisy}: whether one point can give different values. */
    public ProblemBuilder noisy(boolean noisy) {
        this.noisy = noisy;
        return this;
    }

    /** Sets {@link Problem#fingerprint}. Change it with the formulas, and a journal of the old ones is refused. */
    public ProblemBuilder fingerprint(String fingerprint) {
        this.fingerprint = requireNonNull(fingerprint, "fingerprint");
        return this;
    }

    /** Sets {@link Problem#structure}. Its outputs are the objective, and then the constraints as they were added. */
    public ProblemBuilder structure(Structure structure) {
        this.structure = requireNonNull(structure, "structure");
        return this;
    }

    /**
     * Makes the problem. Later calls to this builder do not change it.
     *
     * @throws InputException if there is no variable, a name is used twice, the recommended budget is below 1, or the
     *     structure does not fit
     */
    public Problem build() {
        Problem problem = new FormulaProblem(
                name,
                List.copyOf(variables),
                List.copyOf(constraints),
                goal,
                tolerances,
                bestKnown,
                recommendedBudget,
                expensive,
                noisy,
                fingerprint,
                structure,
                Map.copyOf(formulas),
                objective,
                List.copyOf(functions));
        ProblemChecks.check(problem);
        structure.validate(problem);
        return problem;
    }

    private ProblemBuilder objective(Goal wanted, ToDoubleFunction<double[]> formula) {
        if (goal != Goal.SATISFY) {
            throw new InputException("problem '" + name + "' has an objective already, and can have only one");
        }
        objective = requireNonNull(formula, "formula");
        goal = wanted;
        return this;
    }

    private ProblemBuilder constraint(Constraint constraint, ToDoubleFunction<double[]> formula) {
        functions.add(requireNonNull(formula, "formula"));
        constraints.add(constraint);
        return this;
    }
}
