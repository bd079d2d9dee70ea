package org.adde.api;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.adde.api.internal.IntegerBounds;

/**
 * One variable of a problem. Equal bounds fix it, and an infinite bound leaves that side open. Immutable.
 *
 * <p>An integer's bound that misses a whole number only by rounding, as {@code 0.3 / 0.1} misses 3, is that number.
 *
 * @param name unique among the problem's variables
 * @param lower the least value; for an integer variable it is rounded up
 * @param upper the greatest value; for an integer variable it is rounded down
 * @param integer whether only whole values are evaluated
 * @param start where to begin; when the search starts, it is moved to the nearest value that the variable takes
 * @param log whether the range is searched on a logarithmic scale, on which each decade counts the same
 * @param values the only numbers that are evaluated, in rising order; empty if there is no such list
 * @param choices the texts of alternatives that have no order, of which the variable is an index; else empty
 */
public record Variable(
        String name,
        double lower,
        double upper,
        boolean integer,
        OptionalDouble start,
        boolean log,
        List<Double> values,
        List<String> choices) {

    /**
     * Checks the variable.
     *
     * @throws InputException if the name is blank, no value lies within the bounds, the start is not finite, or the
     *     scale or a list does not fit the bounds
     */
    public Variable {
        String subject = "variable '" + name + "'";
        if (integer) {
            lower = IntegerBounds.snap(lower);
            upper = IntegerBounds.snap(upper);
        }
        Bounds.check(subject, name, lower, upper);
        if (integer) {
            if (Math.ceil(lower) > Math.floor(upper)) {
                throw new InputException(subject + ": no whole number lies between " + lower + " and " + upper);
            }
            lower = Math.ceil(lower) + 0.0; // Adding zero turns -0.0 into 0.0.
            upper = Math.floor(upper) + 0.0;
        }
        if (!Double.isFinite(start.orElse(0))) {
            throw new InputException(subject + ": the start value " + start.getAsDouble() + " is not finite");
        }
        values = List.copyOf(values);
        choices = List.copyOf(choices);
        if (log) {
            Domains.checkLog(subject, lower, upper, values.isEmpty() && choices.isEmpty());
        }
        if (!values.isEmpty()) {
            Domains.checkValues(subject, values, lower, upper, integer);
        }
        if (!choices.isEmpty()) {
            Domains.checkChoices(subject, choices, lower, upper, integer);
        }
    }

    /** A variable on a linear scale, with no list. */
    public Variable(String name, double lower, double upper, boolean integer, OptionalDouble start) {
        this(name, lower, upper, integer, start, false, List.of(), List.of());
    }

    /** A variable that takes any value within its bounds. */
    public static Variable real(String name, double lower, double upper) {
        return new Variable(name, lower, upper, false, OptionalDouble.empty());
    }

    /** A variable that takes the whole values within its bounds, both included. */
    public static Variable integer(String name, double lower, double upper) {
        return new Variable(name, lower, upper, true, OptionalDouble.empty());
    }

    /** A variable that is 0 or 1. */
    public static Variable binary(String name) {
        return integer(name, 0, 1);
    }

    /** A real variable whose range spans decades, such as a resistance. Both bounds are finite and above 0. */
    public static Variable log(String name, double lower, double upper) {
        return new Variable(name, lower, upper, false, OptionalDouble.empty(), true, List.of(), List.of());
    }

    /** A variable that takes one of these numbers, such as the sizes of a catalogue. They may come in any order. */
    public static Variable values(String name, double... values) {
        Domains.requireSome(name, "values", values.length);
        List<Double> rising =
                Arrays.stream(values).map(value -> value + 0.0).sorted().boxed().toList();
        double upper = rising.get(values.length - 1);
        return new Variable(name, rising.get(0), upper, false, OptionalDouble.empty(), false, rising, List.of());
    }

    /** A choice among alternatives that have no order, such as materials. Its value is an index into them, from 0. */
    public static Variable choices(String name, String... choices) {
        Domains.requireSome(name, "choices", choices.length);
        return new Variable(
                name, 0, choices.length - 1, true, OptionalDouble.empty(), false, List.of(), List.of(choices));
    }

    /** This variable with a start value. */
    public Variable startingAt(double value) {
        return new Variable(name, lower, upper, integer, OptionalDouble.of(value), log, values, choices);
    }

    /** The text that a value stands for; empty unless it is the index of one of the {@link #choices()}. */
    public Optional<String> choice(double value) {
        boolean isIndex = value >= 0 && value < choices.size() && value == Math.rint(value);
        return isIndex ? Optional.of(choices.get((int) value)) : Optional.empty();
    }
}
