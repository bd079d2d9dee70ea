package org.adde.api.search;

import java.util.Arrays;
import java.util.List;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.coordinates.Coordinates;

/**
 * All that an algorithm may know of a problem: the box that it searches and the bounds of the constraints. Immutable.
 *
 * <p>An algorithm may treat every variable as real. The box of an integer variable reaches half a unit past its bounds,
 * so that each whole value is equally likely, and a point is rounded on its way to the problem. A list of values is an
 * integer here, and a logarithmic range is a linear one; the run turns both into the user's values.
 */
public final class Space {
    /** A range this wide stands for no bound at all, as 1e20 does in many models. */
    private static final double OPEN_WIDTH = 1e18;

    private final double[] lower;
    private final double[] upper;
    private final double[] origin;
    private final int[] integers;
    private final List<Variable> variables;
    private final double[] constraintLower;
    private final double[] constraintUpper;
    private final double[] tolerance;

    /** Whether every constraint is an upper bound with no tolerance, the usual form. */
    private final boolean cappedOnly;

    /**
     * Describes a problem under the given tolerances.
     *
     * @throws org.adde.api.InputException if the problem has no variables, too many, or a name that is used twice
     */
    public Space(Problem problem, Tolerances tolerances) {
        Problem.validate(problem);
        variables = problem.variables().stream().map(Coordinates::axis).toList();
        int n = variables.size();
        lower = new double[n];
        upper = new double[n];
        origin = new double[n];
        int[] whole = new int[n];
        int wholeCount = 0;
        for (int j = 0; j < n; j++) {
            Variable variable = variables.get(j);
            double margin = variable.integer() ? 0.5 : 0;
            lower[j] = variable.lower() - margin;
            upper[j] = variable.upper() + margin;
            double start = variable.start().orElse(isBounded(j) ? lower[j] + (upper[j] - lower[j]) / 2 : 0);
            origin[j] = within(variable, variable.integer() ? Math.rint(start) : start);
            if (variable.integer()) {
                whole[wholeCount++] = j;
            }
        }
        integers = Arrays.copyOf(whole, wholeCount);
        List<Constraint> constraints = List.copyOf(problem.constraints());
        constraintLower = new double[constraints.size()];
        constraintUpper = new double[constraints.size()];
        tolerance = new double[constraints.size()];
        boolean capped = true;
        for (int k = 0; k < tolerance.length; k++) {
            constraintLower[k] = constraints.get(k).lower();
            constraintUpper[k] = constraints.get(k).upper();
            tolerance[k] = tolerances.of(constraints.get(k));
            capped &= constraintLower[k] == Double.NEGATIVE_INFINITY && tolerance[k] == 0;
        }
        cappedOnly = capped;
    }

    /** The number of variables. */
    public int dimension() {
        return lower.length;
    }

    /** The low side of the box along variable {@code j}; may be infinite. */
    public double lower(int j) {
        return lower[j];
    }

    /** The high side of the box along variable {@code j}; may be infinite. */
    public double upper(int j) {
        return upper[j];
    }

    /** Whether variable {@code j} is rounded before it is evaluated. */
    public boolean isInteger(int j) {
        return variables.get(j).integer();
    }

    /** Whether variable {@code j} is an integer that stands for a choice, so that its order means nothing. */
    public boolean isCategorical(int j) {
        return !variables.get(j).choices().isEmpty();
    }

    /** Whether variable {@code j} has a range that can be sampled uniformly. */
    public boolean isBounded(int j) {
        return upper[j] - lower[j] < OPEN_WIDTH;
    }

    /** The start value of variable {@code j}; without one, the middle of its range, or else the value nearest to 0. */
    public double origin(int j) {
        return origin[j];
    }

    /** Whether a value is finite and within the box along variable {@code j}. */
    public boolean contains(int j, double value) {
        return value >= lower[j] && value <= upper[j] && Math.abs(value) <= Double.MAX_VALUE;
    }

    /**
     * Draws a value of variable {@code j}: uniformly if it is bounded, and otherwise at a distance from its origin that
     * is spread over four orders of magnitude. Nothing keeps a search from going further. An integer on a
     * logarithmic scale is drawn uniformly on that scale.
     */
    public double sample(int j, Rng random) {
        if (variables.get(j).log()) {
            double value = StrictMath.exp(random.uniform(StrictMath.log(lower[j]), StrictMath.log(upper[j])));
            return Math.max(lower[j], Math.min(upper[j], value));
        }
        if (isBounded(j)) {
            return random.uniform(lower[j], upper[j]);
        }
        double reach = Math.max(1, Math.abs(origin[j])) * StrictMath.pow(10, random.uniform(-1, 3));
        double from = Math.max(Math.max(lower[j], -Double.MAX_VALUE / 2), origin[j] - reach);
        double to = Math.min(Math.min(upper[j], Double.MAX_VALUE / 2), origin[j] + reach);
        return from <= to ? random.uniform(from, to) : origin[j];
    }

    /** Fills {@code x} with a sample of every variable. */
    public void sample(double[] x, Rng random) {
        for (int j = 0; j < x.length; j++) {
            x[j] = sample(j, random);
        }
    }

    /** Writes the point of the box that is evaluated for a proposal: finite, within the bounds, with whole integers. */
    public void admit(double[] proposal, double[] x) {
        for (int j = 0; j < lower.length; j++) {
            double value = proposal[j];
            if (!contains(j, value)) {
                value = within(variables.get(j), Double.isNaN(value) ? origin[j] : value);
            }
            x[j] = value;
        }
        for (int j : integers) {
            x[j] = within(variables.get(j), Math.rint(x[j]) + 0.0); // Adding zero turns -0.0 into 0.0.
        }
    }

    /** The number of constraints. */
    public int constraintCount() {
        return tolerance.length;
    }

    /** The least value that constraint {@code k} allows, before its tolerance; may be infinite. */
    public double constraintLower(int k) {
        return constraintLower[k];
    }

    /** The greatest value that constraint {@code k} allows, before its tolerance; may be infinite. */
    public double constraintUpper(int k) {
        return constraintUpper[k];
    }

    /** How far constraint {@code k} may miss its bounds and still be met. */
    public double tolerance(int k) {
        return tolerance[k];
    }

    /** How far a value of constraint {@code k} lies beyond its bounds and tolerance; not finite if the value is not. */
    public double violation(int k, double value) {
        return Math.max(0, excess(k, value));
    }

    /** The sum of the violations of all constraints. */
    public double violation(double[] constraints) {
        // An excess plus its magnitude is twice its positive part, and costs far less than Math.max.
        double twice = 0;
        if (cappedOnly) {
            for (int k = 0; k < constraintUpper.length; k++) {
                double excess = constraints[k] - constraintUpper[k];
                twice += excess + Math.abs(excess);
            }
        } else {
            for (int k = 0; k < tolerance.length; k++) {
                double excess = excess(k, constraints[k]);
                twice += excess + Math.abs(excess);
            }
        }
        return twice <= Double.MAX_VALUE ? 0.5 * twice : violationWithoutOverflow(constraints);
    }

    private double excess(int k, double value) {
        return Math.max(value - constraintUpper[k], constraintLower[k] - value) - tolerance[k];
    }

    private double violationWithoutOverflow(double[] constraints) {
        double sum = 0;
        for (int k = 0; k < tolerance.length; k++) {
            sum += violation(k, constraints[k]);
        }
        return sum;
    }

    private static double within(Variable variable, double value) {
        double finite = Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, value));
        return Math.max(variable.lower(), Math.min(variable.upper(), finite));
    }
}
