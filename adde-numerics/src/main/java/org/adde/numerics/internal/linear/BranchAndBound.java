package org.adde.numerics.internal.linear;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.Predicate;
import org.adde.numerics.internal.algebra.Decimals;
import org.adde.numerics.internal.algebra.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Branch and bound on linear relaxations (Land and Doig, 1960), with plunges from the node of the best estimate and
 * pseudocost branching (Achterberg, 2007). It is limited by nodes and can be taken up again, so no clock decides a result.
 */
public final class BranchAndBound {
    private static final double WHOLE_WITHIN = 1e-6;

    /** A solution must gain this share of its cost, so that is the most by which the last one can miss the optimum. */
    private static final double GAP = 1e-9;

    // What the simplex method may have lost of a value: a share of its own size, and one of the largest value's.
    private static final double TIDY_WITHIN = 1e-13;
    private static final double ROUNDING = 1e-15;

    /** A limit of memory, in bounds that the open nodes hold. */
    private static final double MAX_OPEN_BOUNDS = 1e7;

    /** A feasible point with whole integers, and its cost. */
    @SuppressWarnings("ArrayRecordComponent") // Solutions are never compared.
    public record Solution(double[] x, double cost) {}

    /** A box whose variable has just been moved by a distance, from a relaxation of this cost. */
    private record Node(Box box, int variable, double distance, double parentCost, double estimate, long number) {}

    private final Reduction reduction;
    private final LinearProgram program;
    private final Predicate<double[]> isWanted;
    private final Runnable checkpoint;
    private final Relaxation relaxation;
    private final Propagation propagation;
    private final Pseudocosts pseudocosts;
    private final int[] integers;
    private final PriorityQueue<Node> open =
            new PriorityQueue<>(Comparator.comparingDouble(Node::estimate).thenComparingLong(node -> -node.number()));
    private @Nullable Node plunging;

    /** The other half of the last branching, where the plunge goes on if it meets a dead end. */
    private @Nullable Node sibling;

    private @Nullable Solution found;
    private double cutoff = Double.POSITIVE_INFINITY;
    private long nodes;
    private boolean exact;
    private boolean unbounded;
    private double @Nullable [] rootOptimum;

    private BranchAndBound(Reduction reduction, Predicate<double[]> isWanted, boolean exact, Runnable checkpoint) {
        this.exact = exact;
        this.checkpoint = checkpoint;
        this.reduction = reduction;
        this.isWanted = isWanted;
        program = reduction.program();
        relaxation = new Relaxation(program, !exact);
        propagation = new Propagation(
                program.rows(), program.integers(), program.box().size());
        pseudocosts = new Pseudocosts(program.box().size());
        integers = program.integers().stream().toArray();
        plunging = new Node(program.box().copy(), -1, 0, Double.NEGATIVE_INFINITY, 0, 0);
    }

    /**
     * Prepares a search, unless the program plainly has no feasible point.
     *
     * @param isWanted whether the whole numbers of a point may be those of a solution
     * @param checkpoint runs at each node, and may end the search by throwing
     */
    public static Optional<BranchAndBound> heuristic(
            LinearProgram program, Predicate<double[]> isWanted, Runnable checkpoint) {
        return Reduction.of(program).map(reduction -> new BranchAndBound(reduction, isWanted, false, checkpoint));
    }

    /** The same for a slower search that can prove its result. */
    public static Optional<BranchAndBound> exact(LinearProgram program, Runnable checkpoint) {
        return Reduction.of(program).map(reduction -> new BranchAndBound(reduction, x -> true, true, checkpoint));
    }

    /** The optimum with fractions allowed, once the search has begun and if there is one. */
    public Optional<double[]> rootOptimum() {
        return Optional.ofNullable(rootOptimum).map(reduction::restore);
    }

    /** From now on, looks only for points that cost less than this. */
    public void cutOff(double cost) {
        double below = cost - reduction.offset() - GAP * Math.max(Math.abs(cost), Math.abs(reduction.offset()));
        cutoff = below < cutoff ? below : cutoff;
    }

    /** Goes on for so many nodes, and returns the best solution that they have given. */
    public Optional<Solution> search(double maxNodes) {
        found = null;
        for (int count = 0; count < maxNodes && !isOver(); ) {
            if (plunging == null && sibling != null) {
                plunging = sibling;
                sibling = null;
            }
            Node node = plunging != null ? plunging : open.remove();
            plunging = null;
            checkpoint.run();
            if (node.parentCost() < cutoff
                    && (node.variable() < 0 || propagation.narrow(node.box(), node.variable()))) {
                count++;
                process(node);
            }
        }
        return Optional.ofNullable(found);
    }

    public boolean isOver() {
        return plunging == null && sibling == null && open.isEmpty();
    }

    /** Whether it is over and no part of the tree was lost, so that no point beats the last solution or the cutoff. */
    public boolean isProven() {
        return isOver() && exact;
    }

    /** Whether the cost has no bottom once fractions are allowed. */
    public boolean isUnbounded() {
        return unbounded;
    }

    /** About how many multiplications it has taken. */
    public double operations() {
        return relaxation.operations();
    }

    private void process(Node node) {
        Relaxation.Outcome outcome = relaxation.solve(node.box());
        unbounded |= outcome.status() == Relaxation.Status.UNBOUNDED;
        exact &= !unbounded && outcome.status() != Relaxation.Status.UNSOLVED;
        if (outcome.status() != Relaxation.Status.OPTIMAL) {
            return;
        }
        double[] x = outcome.x();
        double cost = program.costs().dot(x);
        if (node.variable() >= 0) {
            pseudocosts.note(node.variable(), node.distance(), cost - node.parentCost());
        } else {
            rootOptimum = x;
        }
        if (cost >= cutoff) {
            return;
        }
        int variable = pseudocosts.best(integers, x, WHOLE_WITHIN);
        if (variable < 0) {
            double[] whole = tidied(x);
            for (int j : integers) {
                whole[j] = Math.rint(x[j]) + 0.0; // Adding zero turns -0.0 into 0.0.
            }
            // Under a big M, what is all but 0 can still switch something on.
            variable = relaxation.isFeasible(whole) ? -1 : pseudocosts.best(integers, x, 0);
            if (variable < 0) {
                leaf(node, whole, cost);
                return;
            }
        }
        branch(node, variable, x[variable], cost, cost + pseudocosts.toWhole(integers, x));
    }

    /** A vertex of short coefficients is often short itself, and then meets its rows to the last bit. */
    private static double[] tidied(double[] x) {
        double noise = ROUNDING * Vectors.maxNorm(x);
        return Arrays.stream(x)
                .map(value -> Decimals.shortest(value, Math.max(noise, TIDY_WITHIN * Math.abs(value))))
                .toArray();
    }

    private void leaf(Node node, double[] x, double cost) {
        double[] restored = reduction.restore(x);
        if (isWanted.test(restored)) {
            found = new Solution(restored, cost + reduction.offset());
            cutOff(cost + reduction.offset());
            return;
        }
        // Splits the box until the unwanted point is alone in one. Variables that are off their lower bound say more.
        int variable = -1;
        for (int j : integers) {
            if (!node.box().isFixed(j) && (variable < 0 || x[j] > node.box().lower()[j])) {
                variable = j;
            }
        }
        if (variable >= 0) {
            double side = x[variable] > node.box().lower()[variable] ? -1 : 1;
            branch(node, variable, x[variable] + side / 2, cost, cost);
        }
    }

    private void branch(Node node, int j, double value, double cost, double estimate) {
        Box down = node.box().copy();
        Box up = node.box();
        down.upper()[j] = Math.floor(value);
        up.lower()[j] = Math.floor(value) + 1;
        double fraction = value - Math.floor(value);
        double rest = estimate - pseudocosts.toWhole(j, value);
        Node below = new Node(down, j, -fraction, cost, rest + pseudocosts.cost(j, -fraction), ++nodes);
        Node above = new Node(up, j, 1 - fraction, cost, rest + pseudocosts.cost(j, 1 - fraction), ++nodes);
        // Rounding up decides more, where variables choose one of several things.
        boolean goesUp = fraction > 0.3;
        plunging = goesUp ? above : below;
        if ((double) open.size() * down.size() >= MAX_OPEN_BOUNDS) {
            exact = false;
        } else if (sibling != null) {
            open.add(sibling);
        }
        sibling = goesUp ? below : above;
    }
}
