package org.adde.api;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks of a variable's logarithmic scale, list of values or choices. */
final class Domains {
    private Domains() {}

    static void requireSome(String name, String list, int count) {
        require(count > 0, "variable '" + name + "'", "the list of " + list + " is empty");
    }

    static void checkLog(String subject, double lower, double upper, boolean hasNoList) {
        require(hasNoList, subject, "a list has no logarithmic scale");
        require(
                lower > 0 && Double.isFinite(upper),
                subject,
                "a logarithmic scale needs two finite bounds above 0, not " + lower + " and " + upper);
    }

    static void checkValues(String subject, List<Double> values, double lower, double upper, boolean integer) {
        double last = Double.NEGATIVE_INFINITY;
        for (double value : values) {
            require(Double.isFinite(value), subject, "the value " + value + " is not finite");
            require(value != last, subject, "the value " + value + " is listed twice");
            require(value > last, subject, "the values must rise, but " + value + " follows " + last);
            last = value;
        }
        require(
                lower == values.get(0) && upper == last && !integer,
                subject,
                "with a list of values, it must be real and have the first and the last as its bounds");
    }

    static void checkChoices(String subject, List<String> choices, double lower, double upper, boolean integer) {
        Set<String> seen = new HashSet<>();
        for (String choice : choices) {
            require(seen.add(choice), subject, "the choice '" + choice + "' is listed twice");
        }
        require(
                lower == 0 && upper == choices.size() - 1 && integer,
                subject,
                "with a list of choices, it must be an integer from 0 to " + (choices.size() - 1));
    }

    private static void require(boolean condition, String subject, String otherwise) {
        if (!condition) {
            throw new InputException(subject + ": " + otherwise);
        }
    }
}
