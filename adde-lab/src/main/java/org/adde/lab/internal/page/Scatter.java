package org.adde.lab.internal.page;

import java.util.List;

/** A chart of single evaluations, as the page's script draws it. */
public record Scatter(String title, Axis x, Axis y, List<Series> series) implements Figure {

    /** What a series shows, which decides how it looks. Later ones are drawn on top. */
    public enum Kind {
        INFEASIBLE,
        FEASIBLE,
        /** A point whose y is NaN is drawn in a strip above the chart. */
        FAILED,
        /** A line of steps. */
        COURSE,
        BEST
    }

    /**
     * An axis from one value to another. A point beyond it is drawn at its end.
     *
     * @param exact whether it ends at just these values, or has some room beyond them
     * @param whole whether it has only whole numbers
     * @param categories if there are any, a value is an index into them
     */
    public record Axis(
            String label, boolean log, double min, double max, boolean exact, boolean whole, List<String> categories) {

        /** An axis of real numbers with some room. */
        public static Axis around(String label, boolean log, double min, double max) {
            return new Axis(label, log, min, max, false, false, List.of());
        }
    }

    /** Points of one kind. Each has x, y and the number of its evaluation. */
    public record Series(Kind kind, String name, List<double[]> points) {}

    /** Leaves out the series that have no points. */
    public Scatter {
        series = series.stream().filter(one -> !one.points().isEmpty()).toList();
    }

    @Override
    public boolean blank() {
        return series.isEmpty();
    }
}
