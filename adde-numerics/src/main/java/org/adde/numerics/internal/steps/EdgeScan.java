package org.adde.numerics.internal.steps;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.steps.Line.Node;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Walks along a line, and cuts it into the pieces between the jumps of any output. The trapezoidal rule on the slopes at
 * the ends of an interval predicts an output's change over it. What that leaves unexplained falls with the cube of the
 * width if the output is smooth, but a jump stays whole, so intervals are split until it is clear which it is.
 */
final class EdgeScan {
    record Constants(
            // The step of the differences that give slopes, as a share of the scale.
            @Constant(1e-6) double differenceStep,
            // No interval is wider than this share of the scale, plus twice its distance from the start.
            @Constant(value = 0.5, off = Constant.NO_LIMIT) double firstWidth,
            // An output is smooth if a split leaves less than this share of what was unexplained.
            @Constant(0.2) double smoothShare,
            // Bisection begins once the change of slope can explain no more than this share of it.
            @Constant(0.2) double slopeShare,
            // The scan ends after this many splits without an edge, as it must where outputs are noisy.
            @Constant(24) double maxSplits) {}

    /** Not a half, which would fall on the edges between round ends. */
    private static final double SPLIT_AT = 0.4871;

    private static final int MAX_RETREATS = 6;

    /** A smaller jump may be the rounding in a slope: as a share of the output, and absolutely. */
    private static final double RELATIVE_ROUNDING = 1e-7;

    private static final double ABSOLUTE_ROUNDING = 1e-9;

    @SuppressWarnings("ArrayRecordComponent") // Tangents are never compared.
    private record Tangent(Node node, double[] slopes) {}

    /** An interval that has been split in two. */
    private record Split(Tangent near, Tangent middle, Tangent far) {
        double changeOfSlope(int output) {
            double slope = middle.slopes[output];
            return Math.abs(slope - near.slopes[output]) + Math.abs(far.slopes[output] - slope);
        }
    }

    /** The far end of an interval that is still to be walked, and the split that made it. */
    private record Interval(Tangent far, @Nullable Split parent) {}

    private final Constants constants;
    private final Line line;
    private final Bisection bisection;
    private final int maxEdges;
    private final Deque<Interval> ahead = new ArrayDeque<>();
    private final List<List<Node>> pieces = new ArrayList<>();
    private double step;
    private int splits;

    /** An instance serves one walk. */
    EdgeScan(Line line, Bisection bisection, int maxEdges, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.line = line;
        this.bisection = bisection;
        this.maxEdges = maxEdges;
    }

    /** The nodes of each piece from a start towards an end, in that order. An edge lies between each two pieces. */
    Coroutine<List<List<Node>>> walk(Node start, double end) {
        pieces.add(new ArrayList<>(List.of(start)));
        step = Math.copySign(constants.differenceStep() * line.scale(), end - start.t());
        double length = Math.abs(end - start.t());
        if (length < 4 * Math.abs(step) || !Double.isFinite(length) || start.t() + step == start.t()) {
            return Coroutine.done(pieces);
        }
        return line.at(end).then(last -> {
            if (last.point().isFailed()) {
                // Functions are often undefined at a bound, or from some way before it.
                pieces.clear();
                return walk(start, start.t() + (++splits < MAX_RETREATS ? SPLIT_AT : 0) * (end - start.t()));
            }
            return tangentBeside(last, -step).then(far -> {
                ahead.push(new Interval(far, null));
                return tangentBeside(start, step).then(this::onFrom);
            });
        });
    }

    private Coroutine<List<List<Node>>> onFrom(Tangent near) {
        Interval interval = ahead.peek();
        if (interval == null || splits > constants.maxSplits() || !isDefined(near) || !isDefined(interval.far)) {
            return Coroutine.done(pieces);
        }
        Tangent far = interval.far;
        Split parent = interval.parent;
        int[] suspects = outputs(near.node)
                .filter(output -> mayJump(near, far, parent, output))
                .toArray();
        double width = far.node.t() - near.node.t();
        // Jumps up and down cancel in a wide interval, which matters most near the start.
        double walked = Math.abs(near.node.t() - pieces.get(0).get(0).t());
        boolean narrow = Math.abs(width) <= constants.firstWidth() * line.scale() + 2 * walked;
        if (narrow && suspects.length == 0) {
            ahead.pop();
            pieces.get(pieces.size() - 1).add(far.node);
            return onFrom(far);
        }
        splits++;
        if (narrow
                && parent != null
                && IntStream.of(suspects)
                        .anyMatch(output -> parent.changeOfSlope(output) * Math.abs(width)
                                < constants.slopeShare() * unexplained(near, far, output))) {
            return acrossEdge(near, far, parent);
        }
        if (Math.abs(width) < 4 * Math.abs(step)) {
            return Coroutine.done(pieces);
        }
        return line.at(near.node.t() + SPLIT_AT * width).then(this::tangent).then(middle -> {
            Split split = new Split(near, middle, far);
            ahead.pop();
            ahead.push(new Interval(far, split));
            ahead.push(new Interval(middle, split));
            return onFrom(near);
        });
    }

    private boolean mayJump(Tangent near, Tangent far, @Nullable Split parent, int output) {
        double unexplained = unexplained(near, far, output);
        double changeOfSlope = Math.abs(far.slopes[output] - near.slopes[output]);
        if (unexplained <= negligible(near.node, far.node, output) + 4 * Math.abs(step) * changeOfSlope) {
            return false;
        }
        // More than a kink or any convex output could leave.
        return unexplained > changeOfSlope * Math.abs(far.node.t() - near.node.t()) / 2
                || parent == null
                || unexplained > constants.smoothShare() * unexplained(parent.near, parent.far, output);
    }

    private Coroutine<List<List<Node>>> acrossEdge(Tangent near, Tangent far, Split parent) {
        BiPredicate<Node, Node> jumps = (a, b) -> b.point().isFailed()
                || outputs(a).anyMatch(output -> {
                    double width = b.t() - a.t();
                    return Math.abs(b.output(output) - a.output(output) - near.slopes[output] * width)
                            > 2 * parent.changeOfSlope(output) * Math.abs(width) + negligible(a, b, output);
                });
        return bisection.narrow(line, near.node, far.node, jumps).then(bracket -> {
            if (bracket.far().point().isFailed()) {
                return Coroutine.done(pieces);
            }
            if (jumps.test(bracket.near(), bracket.far())) {
                pieces.get(pieces.size() - 1).add(bracket.near());
                pieces.add(new ArrayList<>(List.of(bracket.far())));
                splits = 0;
            }
            if (pieces.size() > maxEdges) {
                return Coroutine.done(pieces);
            }
            boolean hasRoom = Math.abs(far.node.t() - bracket.far().t()) > Math.abs(step);
            return hasRoom ? tangent(bracket.far()).then(this::onFrom) : onFrom(new Tangent(bracket.far(), far.slopes));
        });
    }

    private Coroutine<Tangent> tangent(Node node) {
        return line.at(node.t() + step).map(next -> new Tangent(node, slopes(node, next)));
    }

    /** The ends of a walk tend to lie on edges, so their slopes are measured a little way inside. */
    private Coroutine<Tangent> tangentBeside(Node node, double inward) {
        return line.at(node.t() + inward)
                .then(first -> line.at(first.t() + inward).map(second -> new Tangent(node, slopes(first, second))));
    }

    private static double[] slopes(Node a, Node b) {
        return outputs(a)
                .mapToDouble(output -> (b.output(output) - a.output(output)) / (b.t() - a.t()))
                .toArray();
    }

    private static boolean isDefined(Tangent tangent) {
        return Double.isFinite(tangent.slopes[0]);
    }

    private static double unexplained(Tangent near, Tangent far, int output) {
        double predicted = (far.node.t() - near.node.t()) * (near.slopes[output] + far.slopes[output]) / 2;
        return Math.abs(far.node.output(output) - near.node.output(output) - predicted);
    }

    /** The last printed digit of an output is not a step that is worth modelling. */
    private static double negligible(Node a, Node b, int output) {
        double first = Math.abs(a.output(output));
        double second = Math.abs(b.output(output));
        return EvaluatedPoint.CLEAR_RELATIVE_GAIN * Math.min(first, second)
                + RELATIVE_ROUNDING * Math.max(first, second)
                + ABSOLUTE_ROUNDING;
    }

    private static IntStream outputs(Node node) {
        return IntStream.range(0, node.point().outputs().length);
    }
}
