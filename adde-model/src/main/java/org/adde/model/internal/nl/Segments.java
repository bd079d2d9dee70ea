package org.adde.model.internal.nl;

import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.adde.model.internal.nl.Expressions.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Variable;
import org.adde.model.internal.expression.Graph;
import org.adde.model.internal.expression.Model;

/** Reads what follows the header: segments in any order, each begun by its letter. */
final class Segments {
    private static final int REAL_SUFFIX = 4;

    private final NlInput in;
    private final Header header;
    private final Names names;
    private final Graph graph;
    private final Expressions expressions;

    private final List<Variable> variables = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();
    private final double[] starts;
    private final int[] bodies;
    private final int[] conditions;
    private final int[] objectives;
    private Goal goal = Goal.SATISFY;
    private long constraintTerms;
    private long objectiveTerms;

    private record Range(double lower, double upper) {}

    Segments(NlInput in, Header header, Names names) {
        this.in = in;
        this.header = header;
        this.names = names;
        graph = new Graph(in::error);
        expressions = new Expressions(in, header, graph);
        starts = new double[header.variables];
        bodies = unread(header.constraints);
        conditions = unread(header.logicalConstraints);
        objectives = unread(header.objectives);
    }

    Model read() {
        if (header.complementarity) {
            throw in.error("complementarity constraints are not supported");
        }
        while (!in.atEnd()) {
            segment(in.key());
        }
        checkComplete();
        List<Model.Row> rows = new ArrayList<>();
        for (int k = 0; k < bodies.length; k++) {
            rows.add(new Model.Row(constraints.get(k), bodies[k]));
        }
        for (int condition : conditions) {
            rows.add(new Model.Row(Constraint.atLeast(names.constraint(rows.size()), 1), condition));
        }
        for (int i = 0; i < starts.length; i++) {
            variables.set(i, variables.get(i).startingAt(starts[i]));
        }
        int objective = objectives.length == 0 ? graph.constant(0) : objectives[0];
        return new Model(
                names.files(), variables, rows, goal, objective, names.objective(rows.size()), graph, List.of());
    }

    static String shown(char key) {
        return key > ' ' && key <= '~' ? "'" + key + "'" : "the character " + (int) key;
    }

    private void segment(char key) {
        switch (key) {
            case 'C' -> formula(bodies, in.index("constraint", bodies.length));
            case 'L' -> formula(conditions, in.index("logical constraint", conditions.length));
            case 'O' -> objective();
            case 'V' -> expressions.define();
            case 'J' -> constraintTerms += linearPart(bodies, "constraint");
            case 'G' -> objectiveTerms += linearPart(objectives, "objective");
            case 'b' -> variableBounds();
            case 'r' -> constraintBounds();
            case 'x' -> startValues();
            case 'd' -> skip(in.count(), 1, 1);
            case 'k', 'K' -> skip(in.count(), 1, 0);
            case 'S' -> suffix();
            case 'F' -> importedFunction();
            default -> throw in.error("expected a segment but found " + shown(key));
        }
    }

    private void objective() {
        int index = in.index("objective", objectives.length);
        Goal sense = in.integer() == 0 ? Goal.MINIMIZE : Goal.MAXIMIZE;
        goal = index == 0 ? sense : goal;
        formula(objectives, index);
    }

    private void formula(int[] nodes, int index) {
        if (nodes[index] != NONE) {
            throw in.error("this segment comes twice");
        }
        in.endRecord();
        nodes[index] = expressions.read();
    }

    private int linearPart(int[] nodes, String kind) {
        int index = in.index(kind, nodes.length);
        int terms = in.count();
        if (nodes[index] == NONE) {
            throw in.error("the linear part of " + kind + " " + index + " comes before its nonlinear part");
        }
        in.endRecord();
        nodes[index] = expressions.addTerms(nodes[index], terms);
        return terms;
    }

    private void variableBounds() {
        in.endRecord();
        variables.clear();
        for (int i = 0; i < header.variables; i++) {
            Range range = range();
            String name = names.variable(i);
            double lower = header.isBinary(i) ? Math.max(0, range.lower()) : range.lower();
            double upper = header.isBinary(i) ? Math.min(1, range.upper()) : range.upper();
            boolean integer = header.isInteger(i);
            variables.add(bounded(() -> new Variable(name, lower, upper, integer, OptionalDouble.empty())));
        }
    }

    private void constraintBounds() {
        in.endRecord();
        constraints.clear();
        for (int k = 0; k < header.constraints; k++) {
            Range range = range();
            String name = names.constraint(k);
            constraints.add(bounded(() -> new Constraint(name, range.lower(), range.upper())));
        }
    }

    private <T> T bounded(Supplier<T> maker) {
        try {
            return maker.get();
        } catch (InputException e) {
            throw new CrossedBoundsException(in.error(String.valueOf(e.getMessage())));
        }
    }

    private Range range() {
        char kind = in.key();
        Range range = switch (kind) {
            case '0' -> new Range(in.real(), in.real());
            case '1' -> new Range(NEGATIVE_INFINITY, in.real());
            case '2' -> new Range(in.real(), POSITIVE_INFINITY);
            case '3' -> new Range(NEGATIVE_INFINITY, POSITIVE_INFINITY);
            case '4' -> {
                double value = in.real();
                yield new Range(value, value);
            }
            case '5' -> throw in.error("complementarity constraints are not supported");
            default -> throw in.error("expected a kind of bound from 0 to 4 but found " + shown(kind));
        };
        in.endRecord();
        return range;
    }

    private void startValues() {
        int count = in.count();
        in.endRecord();
        for (int i = 0; i < count; i++) {
            int variable = in.index("variable", starts.length);
            starts[variable] = in.real();
            if (Double.isInfinite(starts[variable])) {
                throw in.error("the start value of " + names.variable(variable) + " is not finite");
            }
            in.endRecord();
        }
    }

    /** Suffixes are hints, but for the one that states a constraint. */
    private void suffix() {
        boolean real = (in.integer() & REAL_SUFFIX) != 0;
        int count = in.count();
        if (in.name().equals("sosno")) {
            throw in.error("special ordered sets (the suffix 'sosno') are not supported");
        }
        skip(count, real ? 1 : 2, real ? 1 : 0);
    }

    private void importedFunction() {
        for (int i = 0; i < 3; i++) {
            in.integer();
        }
        throw in.error("the imported function '" + in.name() + "' is not supported");
    }

    private void skip(int records, int integers, int reals) {
        in.endRecord();
        for (int record = 0; record < records; record++) {
            for (int i = 0; i < integers; i++) {
                in.integer();
            }
            for (int i = 0; i < reals; i++) {
                in.real();
            }
            in.endRecord();
        }
    }

    /** A file that is cut between two segments is well formed, and only the header's counts give it away. */
    private void checkComplete() {
        require(Arrays.stream(bodies).allMatch(node -> node != NONE), "a constraint (a C segment)");
        require(Arrays.stream(conditions).allMatch(node -> node != NONE), "a logical constraint (an L segment)");
        require(Arrays.stream(objectives).allMatch(node -> node != NONE), "an objective (an O segment)");
        require(constraints.size() == header.constraints, "the bounds of the constraints (the r segment)");
        require(variables.size() == header.variables, "the bounds of the variables (the b segment)");
        require(constraintTerms >= header.constraintTerms, "linear terms of the constraints (J segments)");
        require(objectiveTerms >= header.objectiveTerms, "linear terms of the objective (a G segment)");
    }

    private void require(boolean present, String what) {
        if (!present) {
            throw in.error("the file ends without " + what + "; it may be truncated");
        }
    }

    private static int[] unread(int count) {
        int[] nodes = new int[count];
        Arrays.fill(nodes, NONE);
        return nodes;
    }
}
