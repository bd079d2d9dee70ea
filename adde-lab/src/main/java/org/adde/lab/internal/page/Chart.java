package org.adde.lab.internal.page;

import java.util.List;

/** A chart of lines, as the page's script draws it. */
public record Chart(String title, Axis x, Axis y, List<Line> lines) implements Figure {

    /** How an axis is divided. */
    public enum Scale {
        LINEAR,
        LOG,
        /** From 0 to 1, in percent. */
        SHARE
    }

    /** An axis. */
    public record Axis(String label, Scale scale) {}

    /**
     * A line.
     *
     * @param style picks its colour, dashes and marker
     * @param points each has x and y, and then the low and the high edge of a band if there is one; NaN leaves a gap
     */
    public record Line(String name, int style, List<double[]> points) {}

    @Override
    public boolean blank() {
        return lines.stream().flatMap(line -> line.points().stream()).noneMatch(point -> Double.isFinite(point[1]));
    }
}
