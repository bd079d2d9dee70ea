package org.adde.core.internal.auto;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.linear.Pseudocosts;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;

/**
 * Diving with backtracking, which is nonlinear branch and bound (Gupta and Ravindran, 1985): solves with the integers
 * taken for reals, rounds one of them, and solves again. A turn is one node. Local solves bound nothing on a nonconvex
 * problem, so each tree is followed by another from a random point.
 */
final class Diving implements SearchStrategy {
    record Constants(
            // The first tree has at most this many nodes for each integer variable.
            @Constant(4) double nodesPerInteger,
            // Each tree that reaches its limit lets the next have this many times more.
            @Constant(value = 2, off = 1) double growth) {}

    private static final double WHOLE_WITHIN = 1e-4;

    /** A box whose variable has just been moved by a distance, from the optimum of the box before. */
    @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared.
    private record Node(Box box, double[] start, int variable, double distance, double parentObjective) {}

    private final Constants constants;
    private final SearchState state;
    private final Space space;
    private final int[] integers;
    private final Pseudocosts pseudocosts;
    private final List<Node> open = new ArrayList<>();
    private @Nullable Node plunging;
    private double maxNodes;
    private int nodes;
    private int trees;
    private boolean reachedLeaf;
    private boolean hasSibling;

    Diving(SearchState state) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        space = state.space();
        integers = state.assignments().integers();
        pseudocosts = new Pseudocosts(space.dimension());
        maxNodes = constants.nodesPerInteger() * integers.length;
    }

    @Override
    public String name() {
        return "diving";
    }

    @Override
    public boolean isReady() {
        return state.tuning().uses(Feature.DIVING)
                && state.structure().allowsFractionalIntegers()
                && state.canChooseIntegers();
    }

    @Override
    public double price() {
        return state.priceOfAlgebra();
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        EvaluatedPoint best = Objects.requireNonNull(state.incumbent().point());
        reachedLeaf = false;
        Node node = next(best);
        double[] x = node.start().clone();
        Arrays.setAll(x, j -> node.box().clamp(j, x[j]));
        if (Arrays.stream(integers).allMatch(node.box()::isFixed)) {
            return leaf(x, best);
        }
        return state.local()
                .relax(x, node.box(), node.variable() < 0 ? null : best)
                .then(optimum -> optimum.isPresent() ? follow(node, optimum.get(), best) : Coroutine.done(best));
    }

    @Override
    public boolean refined() {
        return !reachedLeaf;
    }

    private Node next(EvaluatedPoint best) {
        while (plunging != null || (!open.isEmpty() && nodes < maxNodes)) {
            Node node = plunging != null ? plunging : open.remove(backtrack(best));
            plunging = null;
            if (node.parentObjective() < best.objectiveToBeat() && narrow(node)) {
                nodes++;
                return node;
            }
        }
        maxNodes *= open.isEmpty() ? 1 : constants.growth();
        open.clear();
        nodes = 0;
        return new Node(Box.of(space), trees++ == 0 ? best.x() : state.randomPoint(), -1, 0, Double.NEGATIVE_INFINITY);
    }

    /** The latest open node until a point is feasible, or right after its sibling; else the one of the best bound. */
    private int backtrack(EvaluatedPoint best) {
        boolean latest = !best.isFeasible() || hasSibling;
        hasSibling = false;
        return latest
                ? open.size() - 1
                : IntStream.range(0, open.size())
                        .boxed()
                        .min(Comparator.comparingDouble(i -> open.get(i).parentObjective()))
                        .orElseThrow();
    }

    /** Fixes the integers that the linear constraints now decide. The reals are left to the local solver. */
    private boolean narrow(Node node) {
        Box implied = node.box().copy();
        boolean possible = state.tangents().propagation().narrow(implied);
        for (int j : integers) {
            node.box().narrow(j, implied.lower()[j], implied.upper()[j]);
        }
        return possible;
    }

    private Coroutine<EvaluatedPoint> follow(Node node, Linearisation optimum, EvaluatedPoint best) {
        double objective = optimum.at().objective();
        if (node.variable() < 0) {
            state.tangents().add(optimum);
        } else {
            pseudocosts.note(node.variable(), node.distance(), objective - node.parentObjective());
        }
        if (objective >= best.objectiveToBeat()) {
            return Coroutine.done(best);
        }
        double[] x = optimum.x();
        int j = pseudocosts.best(integers, x, WHOLE_WITHIN);
        if (j < 0) {
            return leaf(x, best);
        }
        double fraction = x[j] - Math.floor(x[j]);
        Node below = new Node(node.box().copy(), x, j, -fraction, objective);
        Node above = new Node(node.box(), x, j, 1 - fraction, objective);
        below.box().upper()[j] = Math.floor(x[j]);
        above.box().lower()[j] = Math.ceil(x[j]);
        boolean goesUp = fraction > (space.upper(j) - space.lower(j) > 2 ? 0.5 : 0.3);
        plunging = goesUp ? above : below;
        open.add(goesUp ? below : above);
        hasSibling = true;
        return Coroutine.done(best);
    }

    private Coroutine<EvaluatedPoint> leaf(double[] x, EvaluatedPoint best) {
        reachedLeaf = true;
        return state.assignments().solve(x, best);
    }
}
