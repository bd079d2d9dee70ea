package org.adde.model.internal.expression;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Tolerances;
import org.adde.api.Variable;

/**
 * Feasibility-based bound tightening (FBBT): rounds of interval arithmetic, backward from the constraints' bounds and
 * forward again. No point that is feasible within the tolerances is cut off.
 */
final class BoundTightening {
    private static final int MOST_ROUNDS = 20;
    /** In all rounds together. */
    private static final int MOST_NODE_VISITS = 1_000_000;
    /** The share of a real variable's width that a bound must gain to count. */
    private static final double LEAST_GAIN = 1e-3;
    /** A larger bound would give a variable a worse scale than none. */
    private static final double LARGEST_NEW_BOUND = 1e9;

    private static final double SMALLEST_BOUND = 1e-200;

    private final Model model;
    private final Graph graph;
    private final Ranges ranges;
    private final Preimages preimages;
    /** The nodes that are not NaN at any feasible point. Only those say anything of their operands. */
    private final BitSet defined = new BitSet();

    private final int[] variableNodes;

    private BoundTightening(Model model, Constants constants) {
        this.model = model;
        graph = model.graph();
        ranges = new Ranges(model, constants);
        preimages = new Preimages(graph, ranges);
        IntStream.range(0, model.outputs()).map(model::output).forEach(defined::set);
        for (int node = defined.length() - 1; node >= 0; node = defined.previousSetBit(node - 1)) {
            for (int i = 0; i < operandsAlwaysUsed(node); i++) {
                defined.set(graph.operand(node, i));
            }
        }
        variableNodes = graph.variablesAmong(defined.stream().toArray());
    }

    /** The model's variables with the bounds that its constraints imply, or nothing if no point is feasible. */
    static Optional<List<Variable>> of(Model model, Constants constants, Tolerances tolerances) {
        BoundTightening tightening = new BoundTightening(model, constants);
        return tightening.imposeRows(tolerances) && tightening.propagate()
                ? Optional.of(tightening.tightened(model.variables()))
                : Optional.empty();
    }

    private int operandsAlwaysUsed(int node) {
        return switch (graph.operator(node)) {
            case SELECT, AND, OR -> 1;
            default -> graph.operator(node).arity();
        };
    }

    private boolean imposeRows(Tolerances tolerances) {
        for (Model.Row row : model.rows()) {
            Constraint constraint = row.constraint();
            double tolerance = tolerances.of(constraint);
            Interval allowed = new Interval(constraint.lower(), constraint.upper())
                    .plus(new Interval(-tolerance, tolerance).widened());
            if (!ranges.narrow(row.body(), allowed.widened())) {
                return false;
            }
        }
        return true;
    }

    private boolean propagate() {
        List<Variable> known = model.variables();
        for (int round = 0; round < Math.min(MOST_ROUNDS, MOST_NODE_VISITS / graph.size()); round++) {
            if (!backward() || !forward()) {
                return false;
            }
            List<Variable> tighter = tightened(known);
            if (tighter.equals(known)) {
                break;
            }
            known = tighter;
        }
        return true;
    }

    private boolean backward() {
        for (int node = defined.length() - 1; node >= 0; node = defined.previousSetBit(node - 1)) {
            for (int i = 0; i < operandsAlwaysUsed(node); i++) {
                int operand = graph.operand(node, i);
                if (!graph.isConstant(operand) && !ranges.narrow(operand, preimages.of(node, i))) {
                    return false;
                }
            }
        }
        for (int node : variableNodes) {
            Interval range = ranges.of(node);
            if (model.variables().get(graph.operand(node, 0)).integer()
                    && !ranges.narrow(node, new Interval(Math.ceil(range.lower()), Math.floor(range.upper())))) {
                return false;
            }
        }
        return true;
    }

    private boolean forward() {
        for (int node = 0; node < graph.size(); node++) {
            if (!ranges.narrow(node, ranges.image(node)) && defined.get(node)) {
                return false;
            }
        }
        return true;
    }

    private List<Variable> tightened(List<Variable> variables) {
        List<Variable> result = new ArrayList<>(variables);
        for (int node : variableNodes) {
            int index = graph.operand(node, 0);
            result.set(index, tightened(variables.get(index), ranges.of(node)));
        }
        return List.copyOf(result);
    }

    private static Variable tightened(Variable variable, Interval range) {
        boolean raises = isWorthwhile(variable, variable.lower(), range.lower());
        boolean lowers = isWorthwhile(variable, variable.upper(), range.upper());
        if (!raises && !lowers) {
            return variable;
        }
        Interval bounds = new Interval(
                raises ? flushed(range.lower()) : variable.lower(), lowers ? flushed(range.upper()) : variable.upper());
        OptionalDouble start = variable.start().stream().map(bounds::clamp).findAny();
        return new Variable(variable.name(), bounds.lower(), bounds.upper(), variable.integer(), start);
    }

    /** The slack for underflow must not become a variable's range, and so its scale. */
    private static double flushed(double bound) {
        return Math.abs(bound) < SMALLEST_BOUND ? 0 : bound;
    }

    private static boolean isWorthwhile(Variable variable, double old, double implied) {
        if (Double.isInfinite(old)) {
            return Math.abs(implied) <= LARGEST_NEW_BOUND;
        }
        double width = variable.upper() - variable.lower();
        if (Double.isInfinite(width) && Math.abs(implied) > Math.max(LARGEST_NEW_BOUND, Math.abs(old))) {
            return false;
        }
        double scale = Double.isFinite(width) ? width : Math.max(1, Math.abs(old));
        return Math.abs(implied - old) > (variable.integer() ? 0 : LEAST_GAIN * scale);
    }
}
