package org.adde.numerics.internal.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.steps.Line.Node;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;

/** Measures the steps around a point: along one line for whether there are any, and along each variable for a model. */
public final class Survey {
    record Constants(
            // A scan reaches this many of a variable's scales for each edge that it is to find.
            @Constant(2) double reachPerEdge) {}

    /** A model's tableau grows with the variables times the variables and constraints, which this limits. */
    private static final double MAX_SIZE = 5e4;

    private static final double GOLDEN_SECTION = 0.6180339887498949;

    private final Constants constants;
    private final Space space;
    private final Tuning tuning;
    private final ScaledVariables variables;
    private final Bisection[] bisections;
    private final boolean applies;
    private double share;
    private boolean hasSeenJump;

    /** An instance serves one run, and remembers the edges that it has found. */
    public Survey(Space space, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.space = space;
        this.tuning = tuning;
        variables = ScaledVariables.all(space, tuning);
        bisections = new Bisection[variables.count()];
        Arrays.setAll(bisections, i -> new Bisection(tuning));
        applies = tuning.uses(Feature.CELL_SEARCH)
                && (double) space.dimension() * (space.dimension() + space.constraintCount()) <= MAX_SIZE
                && IntStream.range(0, variables.count()).anyMatch(i -> !variables.isInteger(i));
    }

    /** Whether there is a real variable, and the problem is small enough to model. */
    public boolean applies() {
        return applies;
    }

    public boolean hasSeenJump() {
        return hasSeenJump;
    }

    /** Whether some output jumps on a line from a point. Each call takes another line, and none is random. */
    public Coroutine<Boolean> lookForJump(EvaluatedPoint from) {
        double[] start = from.x().clone();
        space.admit(start, start);
        double[] end = start.clone();
        for (int i = 0; i < variables.count(); i++) {
            if (!variables.isInteger(i)) {
                share = (share + GOLDEN_SECTION) % 1;
                end[variables.index(i)] = (1 - share) * reach(from, i, -1) + share * reach(from, i, 1);
            }
        }
        return new EdgeScan(Line.between(space, start, end), new Bisection(tuning), 1, tuning)
                .walk(new Node(0, from), 1)
                .map(pieces -> {
                    hasSeenJump |= pieces.size() > 1;
                    return pieces.size() > 1;
                });
    }

    /** A model of so many steps, or whole numbers, to each side of a point in each variable. */
    public Coroutine<SeparableModel> around(EvaluatedPoint centre, int steps) {
        List<Integer> all = IntStream.range(0, variables.count()).boxed().toList();
        return Coroutine.each(all, i -> profile(centre, i, steps))
                .then(profiles -> links(centre, profiles)
                        .map(links -> new SeparableModel(space, variables, centre, profiles, links, tuning)));
    }

    /** The edges next to a model's centre that several variables move, if there are any. */
    public Coroutine<Optional<ObliqueEdges>> obliqueEdges(SeparableModel model) {
        return tuning.uses(Feature.OBLIQUE_EDGES)
                ? new ObliqueTest(space, variables, model.centre(), model.profiles(), tuning).measure()
                : Coroutine.done(Optional.empty());
    }

    private Coroutine<Profile> profile(EvaluatedPoint centre, int i, int steps) {
        Line axis = Line.axis(space, centre.x(), variables.index(i), variables.scale(i, centre));
        Node start = new Node(variables.position(i, centre), centre);
        if (variables.isInteger(i)) {
            return wholeNumbers(axis, start, i, steps);
        }
        int edges = steps + 1;
        return new EdgeScan(axis, bisections[i], edges, tuning)
                .walk(start, reach(centre, i, -edges))
                .then(below -> new EdgeScan(axis, bisections[i], edges, tuning)
                        .walk(start, reach(centre, i, edges))
                        .map(above -> joined(below, above, i, steps)));
    }

    /** Where a scan for so many edges ends; one that goes down has a negative number. */
    private double reach(EvaluatedPoint from, int i, int edges) {
        double end = variables.position(i, from) + constants.reachPerEdge() * edges * variables.scale(i, from);
        return Vectors.clamp(end, variables.lower(i), variables.upper(i));
    }

    private Coroutine<Profile> wholeNumbers(Line axis, Node start, int i, int steps) {
        List<Double> places = IntStream.rangeClosed(-steps, steps)
                .mapToObj(step -> start.t() + step)
                .filter(t -> t >= variables.lower(i) && t <= variables.upper(i))
                .toList();
        return Coroutine.each(places, t -> t == start.t() ? Coroutine.done(start) : axis.at(t))
                .map(all -> {
                    List<Node> nodes = all.stream()
                            .filter(node -> !node.point().isFailed())
                            .toList();
                    List<Piece> pieces = nodes.stream()
                            .map(node -> new Piece(node.t(), node.t(), List.of(node)))
                            .toList();
                    return new Profile(pieces, nodes.indexOf(start));
                });
    }

    /** A piece that no edge ends goes on to the bound. Past the last edge only one point is known, which is dropped. */
    private Profile joined(List<List<Node>> below, List<List<Node>> above, int i, int steps) {
        List<List<Node>> rising = new ArrayList<>(below.subList(1, below.size()));
        Collections.reverse(rising);
        int own = rising.size();
        rising.add(Stream.concat(below.get(0).stream(), above.get(0).stream()).toList());
        rising.addAll(above.subList(1, above.size()));
        List<Piece> pieces = new ArrayList<>();
        for (int p = Math.max(0, own - steps); p < Math.min(rising.size(), own + steps + 1); p++) {
            List<Node> nodes = rising.get(p).stream()
                    .distinct()
                    .sorted(Comparator.comparingDouble(Node::t))
                    .toList();
            double lower = p == 0 ? variables.lower(i) : nodes.get(0).t();
            double upper = p == rising.size() - 1
                    ? variables.upper(i)
                    : nodes.get(nodes.size() - 1).t();
            pieces.add(new Piece(lower, upper, nodes));
        }
        return new Profile(pieces, Math.min(own, steps));
    }

    /** Two points off the axes show how the variables act together on each output. */
    private Coroutine<List<Link>> links(EvaluatedPoint centre, List<Profile> profiles) {
        if (!tuning.uses(Feature.LINKS)) {
            return Coroutine.done(Collections.nCopies(centre.outputs().length, Link.IDENTITY));
        }
        List<Node> up =
                profiles.stream().map(profile -> profile.beside(2).last()).toList();
        List<Node> down = profiles.stream()
                .map(profile -> profile.beside(-1).nodes())
                .map(nodes -> nodes.get(nodes.size() / 2))
                .toList();
        return together(centre, up)
                .then(above -> together(centre, down)
                        .map(below -> IntStream.range(0, centre.outputs().length)
                                .mapToObj(output -> above.isFailed() || below.isFailed()
                                        ? Link.IDENTITY
                                        : Link.fitted(
                                                move(centre, up, above, output), move(centre, down, below, output)))
                                .toList()));
    }

    private Coroutine<EvaluatedPoint> together(EvaluatedPoint centre, List<Node> alone) {
        double[] x = centre.x().clone();
        for (int i = 0; i < alone.size(); i++) {
            x[variables.index(i)] = alone.get(i).t();
        }
        return EvaluatedPoint.evaluate(x, Proposal.exactly(new Batch(space), "scan"));
    }

    private static Link.Move move(EvaluatedPoint centre, List<Node> alone, EvaluatedPoint together, int output) {
        double before = centre.outputs()[output];
        return new Link.Move(
                alone.stream().mapToDouble(node -> node.output(output) - before).toArray(),
                together.outputs()[output] - before);
    }
}
