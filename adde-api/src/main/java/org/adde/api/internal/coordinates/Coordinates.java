package org.adde.api.internal.coordinates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.adde.api.Variable;

/**
 * Maps the plain box that every algorithm searches to the user's own values. The coordinate of a list of values is an
 * index, and that of a logarithmic range grows with the logarithm. Any other is the value itself. Immutable.
 */
public final class Coordinates {
    /** The logarithm loses the last digits. Without them, 1000 comes back from its coordinate as 1000. */
    private static final MathContext KEPT_DIGITS = new MathContext(13);

    private final List<Variable> variables;
    private final int[] mapped;

    public Coordinates(List<Variable> variables) {
        this.variables = List.copyOf(variables);
        int[] found = new int[variables.size()];
        int count = 0;
        for (int j = 0; j < found.length; j++) {
            if (isMapped(this.variables.get(j))) {
                found[count++] = j;
            }
        }
        mapped = Arrays.copyOf(found, count);
    }

    /** Whether it has neither a logarithmic scale nor a list. */
    public static boolean isPlain(Variable variable) {
        return !variable.log()
                && variable.values().isEmpty()
                && variable.choices().isEmpty();
    }

    /** The variable whose values are the coordinates of this one. */
    public static Variable axis(Variable variable) {
        if (!isMapped(variable)) {
            return variable;
        }
        Variable axis = new Variable(
                variable.name(),
                encode(variable, variable.lower()),
                encode(variable, variable.upper()),
                !variable.log(),
                OptionalDouble.empty());
        return variable.start().isPresent()
                ? axis.startingAt(encode(variable, variable.start().getAsDouble()))
                : axis;
    }

    /** The value nearest to a number among those that the variable takes. */
    public static double nearest(Variable variable, double number) {
        if (!variable.values().isEmpty()) {
            return variable.values().get(nearestIndex(variable.values(), number));
        }
        return within(variable, variable.integer() ? Math.rint(number) + 0.0 : number);
    }

    /** Turns an admitted point into the user's values, in place. */
    public void decode(double[] x) {
        for (int j : mapped) {
            Variable variable = variables.get(j);
            x[j] = variable.log()
                    ? exponential(variable, x[j])
                    : variable.values().get((int) x[j]);
        }
    }

    /** Turns the user's values into a point of the box, in place. */
    public void encode(double[] x) {
        for (int j : mapped) {
            x[j] = encode(variables.get(j), x[j]);
        }
    }

    /** An integer on a logarithmic scale stays an integer, so that a step of 1 reaches its neighbour. */
    private static boolean isMapped(Variable variable) {
        return (variable.log() && !variable.integer()) || !variable.values().isEmpty();
    }

    /** A logarithmic axis runs from its own length to twice that, so its steps do not depend on the user's unit. */
    private static double encode(Variable variable, double value) {
        if (!variable.log()) {
            return nearestIndex(variable.values(), value);
        }
        return length(variable) + (StrictMath.log(within(variable, value)) - StrictMath.log(variable.lower()));
    }

    private static double exponential(Variable variable, double coordinate) {
        double length = length(variable);
        if (coordinate <= length || coordinate >= 2 * length) {
            return coordinate <= length ? variable.lower() : variable.upper();
        }
        OptionalDouble start = variable.start();
        if (start.isPresent() && coordinate == encode(variable, start.getAsDouble())) {
            return start.getAsDouble();
        }
        double value = within(variable, StrictMath.exp(coordinate - length + StrictMath.log(variable.lower())));
        return within(variable, new BigDecimal(value, KEPT_DIGITS).doubleValue());
    }

    private static double length(Variable variable) {
        return StrictMath.log(variable.upper()) - StrictMath.log(variable.lower());
    }

    private static double within(Variable variable, double value) {
        return Math.max(variable.lower(), Math.min(variable.upper(), value));
    }

    private static int nearestIndex(List<Double> values, double number) {
        int found = Collections.binarySearch(values, number);
        if (found >= 0) {
            return found;
        }
        int above = Math.min(-found - 1, values.size() - 1);
        return above > 0 && number - values.get(above - 1) <= values.get(above) - number ? above - 1 : above;
    }
}
