package org.adde.numerics.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.linear.LinearProgram;
import org.adde.numerics.internal.linear.Relaxation;
import org.adde.numerics.internal.linear.Row;
import org.adde.numerics.internal.steps.Line.Node;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Each output as a sum of piecewise linear functions of one variable, which agree with it along the axes through a
 * centre. Its best cell is found by separable programming: a variable is a weighted mean of its nodes, which makes a
 * linear program, and branch and bound confines the weights to one piece (Beale and Tomlin, 1970).
 */
public final class SeparableModel {
    record Constants(
            // Branch and bound ends with the best cell so far after this many linear programs.
            @Constant(1000) double maxSolves,
            // A strict choice stays this far inside each inequality, as a share of its largest change.
            @Constant(value = 1e-7, off = 0) double margin) {}

    /** The cost of moving by a scale, which breaks ties in favour of near cells and keeps the simplex from cycling. */
    private static final double TIE_BREAK = 1e-8;

    private static final double NO_WEIGHT = 1e-7;

    private final Constants constants;
    private final Space space;
    private final ScaledVariables variables;
    private final EvaluatedPoint centre;
    private final List<Profile> profiles;
    private final List<Link> links;

    /** The nodes of all pieces of all variables, which are the columns of the linear program. */
    private final List<Node> nodes = new ArrayList<>();

    /** The first column of each variable's each piece, and of what follows its last. */
    private final int[][] firstColumns;

    SeparableModel(
            Space space,
            ScaledVariables variables,
            EvaluatedPoint centre,
            List<Profile> profiles,
            List<Link> links,
            Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.space = space;
        this.variables = variables;
        this.centre = centre;
        this.profiles = profiles;
        this.links = links;
        firstColumns = new int[profiles.size()][];
        for (int i = 0; i < firstColumns.length; i++) {
            List<Piece> pieces = profiles.get(i).pieces();
            firstColumns[i] = new int[pieces.size() + 1];
            for (int p = 0; p < pieces.size(); p++) {
                firstColumns[i][p] = nodes.size();
                nodes.addAll(pieces.get(p).nodes());
            }
            firstColumns[i][pieces.size()] = nodes.size();
        }
    }

    /** The best of the points that the model was made from. */
    public EvaluatedPoint bestNode() {
        return nodes.stream().map(Node::point).reduce(centre, (a, b) -> b.beats(a) ? b : a);
    }

    /** Whether its nodes reach all bounds, so that a model of more steps would be no different. */
    public boolean spansAllSteps() {
        return IntStream.range(0, profiles.size())
                .allMatch(i -> nodes.get(firstColumns[i][0]).t() == variables.lower(i)
                        && nodes.get(end(i) - 1).t() == variables.upper(i));
    }

    /** The feasible cell that promises most, other than some. A strict choice leaves out those that barely are. */
    public Optional<Cell> bestCell(Set<Cell> tried, boolean strict) {
        BranchAndBound search = new BranchAndBound(program(strict), tried);
        search.branch();
        return Optional.ofNullable(search.best);
    }

    EvaluatedPoint centre() {
        return centre;
    }

    List<Profile> profiles() {
        return profiles;
    }

    /** Every weight counts as an integer, since those are the variables whose bounds a {@link Relaxation} can change. */
    private LinearProgram program(boolean strict) {
        int[] columns = IntStream.range(0, nodes.size()).toArray();
        double[] costs = changes(0);
        Vectors.scale(costs, 1 / size(costs));
        List<Row> rows = new ArrayList<>();
        for (int k = 0; k < space.constraintCount(); k++) {
            double[] changes = changes(1 + k);
            double size = size(changes);
            double value = centre.outputs()[1 + k];
            double lower = links.get(1 + k).ofLimit(space.constraintLower(k) - space.tolerance(k) - value) / size;
            double upper = links.get(1 + k).ofLimit(space.constraintUpper(k) + space.tolerance(k) - value) / size;
            double margin = strict ? Math.min(constants.margin(), (upper - lower) / 2) : 0;
            rows.add(new Row(SparseVector.of(columns, changes).times(1 / size), lower + margin, upper - margin));
        }
        for (int i = 0; i < profiles.size(); i++) {
            double[] ones = new double[nodes.size()];
            for (int column = firstColumns[i][0]; column < end(i); column++) {
                double distance =
                        variables.distance(i, centre, nodes.get(column).point());
                ones[column] = 1;
                costs[column] += TIE_BREAK * distance * (1 + (double) i / profiles.size());
            }
            rows.add(new Row(SparseVector.of(columns, ones), 1, 1));
        }
        Box box = new Box(new double[nodes.size()], new double[nodes.size()]);
        Arrays.fill(box.upper(), 1);
        BitSet all = new BitSet();
        all.set(0, nodes.size());
        return new LinearProgram(SparseVector.of(columns, costs), rows, box, all);
    }

    private double[] changes(int output) {
        return nodes.stream()
                .mapToDouble(node -> links.get(output).of(node.output(output) - centre.outputs()[output]))
                .toArray();
    }

    private static double size(double[] changes) {
        double largest = Vectors.maxNorm(changes);
        return largest > 0 ? largest : 1;
    }

    private int end(int i) {
        return firstColumns[i][firstColumns[i].length - 1];
    }

    private final class BranchAndBound {
        private final LinearProgram program;
        private final Relaxation relaxation;
        private final Box box;
        private final Set<Cell> tried;

        /** Each variable may take its pieces from the first up to, but not including, the last. */
        private final int[] first = new int[profiles.size()];

        private final int[] last =
                profiles.stream().mapToInt(profile -> profile.pieces().size()).toArray();
        private double cutoff = Double.POSITIVE_INFINITY;
        private double[] weights = {};
        private int solves;
        private @Nullable Cell best;

        BranchAndBound(LinearProgram program, Set<Cell> tried) {
            this.program = program;
            this.tried = tried;
            relaxation = new Relaxation(program, false);
            box = program.box().copy();
        }

        void branch() {
            double bound = solves++ < constants.maxSolves() ? solve() : cutoff;
            if (!(bound < cutoff)) {
                return;
            }
            int[] heaviest = new int[first.length];
            int undecided = -1;
            double least = Double.POSITIVE_INFINITY;
            for (int i = 0; i < first.length; i++) {
                heaviest[i] = heaviestPiece(i);
                if (last[i] - first[i] > 1 && weight(i, heaviest[i]) < least) {
                    least = weight(i, heaviest[i]);
                    undecided = i;
                }
            }
            if (least > 1 - NO_WEIGHT) {
                Cell cell = cell(heaviest);
                if (!tried.contains(cell)) {
                    best = cell;
                    cutoff = bound - 100 * TIE_BREAK;
                    return;
                }
            }
            if (undecided >= 0) {
                int piece = heaviest[undecided];
                branchWithin(undecided, piece, piece + 1);
                branchWithin(undecided, first[undecided], piece);
                branchWithin(undecided, piece + 1, last[undecided]);
            }
        }

        private double solve() {
            Relaxation.Outcome outcome = relaxation.solve(box);
            weights = outcome.x();
            return outcome.status() == Relaxation.Status.OPTIMAL
                    ? program.costs().dot(weights)
                    : Double.POSITIVE_INFINITY;
        }

        private void branchWithin(int i, int from, int to) {
            if (from < to) {
                int oldFirst = first[i];
                int oldLast = last[i];
                allow(i, from, to);
                branch();
                allow(i, oldFirst, oldLast);
            }
        }

        private void allow(int i, int from, int to) {
            first[i] = from;
            last[i] = to;
            Arrays.fill(box.upper(), firstColumns[i][0], end(i), 0);
            Arrays.fill(box.upper(), firstColumns[i][from], firstColumns[i][to], 1);
        }

        private int heaviestPiece(int i) {
            int heaviest = first[i];
            for (int piece = first[i] + 1; piece < last[i]; piece++) {
                heaviest = weight(i, piece) > weight(i, heaviest) ? piece : heaviest;
            }
            return heaviest;
        }

        private double weight(int i, int piece) {
            double sum = 0;
            for (int column = firstColumns[i][piece]; column < firstColumns[i][piece + 1]; column++) {
                sum += weights[column];
            }
            return sum;
        }

        private Cell cell(int[] pieces) {
            Cell cell =
                    new Cell(centre.x().clone(), centre.x().clone(), centre.x().clone());
            for (int i = 0; i < pieces.length; i++) {
                Piece piece = profiles.get(i).pieces().get(pieces[i]);
                int j = variables.index(i);
                cell.lower()[j] = piece.lower();
                cell.upper()[j] = piece.upper();
                cell.start()[j] = Vectors.clamp(position(i, pieces[i]), piece.lower(), piece.upper());
            }
            return cell;
        }

        /** A node that has all the weight is taken to the last bit, since only that may be feasible. */
        private double position(int i, int piece) {
            double mean = 0;
            for (int column = firstColumns[i][piece]; column < firstColumns[i][piece + 1]; column++) {
                if (weights[column] > 1 - NO_WEIGHT) {
                    return nodes.get(column).t();
                }
                mean += weights[column] * nodes.get(column).t();
            }
            return mean;
        }
    }
}
