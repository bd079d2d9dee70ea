package org.adde.model.internal.expression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.adde.api.Constraint;
import org.adde.api.internal.presolve.Presolve.Definition;

/**
 * Writes the defined variables into a point. It evaluates their rows with the same roundings as the compiled model, which
 * therefore finds the residuals that are found here. For one thread.
 */
final class Completion implements Consumer<double[]> {
    /** Newton's step is exact but for rounding, which matters when the row's terms are large. */
    private static final int CORRECTIONS = 2;
    /** Each doubles the one before. */
    private static final int MOST_NUDGES = 64;

    private final Graph graph;
    private final double[] values;
    private final DefiningRow[] rows;

    Completion(
            Model model,
            Constants constants,
            Subgraphs subgraphs,
            List<LinearPart> parts,
            List<Definition> definitions) {
        graph = model.graph();
        values = new double[graph.size()];
        Arrays.setAll(values, constants::value);
        rows = definitions.stream()
                .map(definition -> new DefiningRow(model, subgraphs, parts, definition))
                .toArray(DefiningRow[]::new);
    }

    @Override
    public void accept(double[] x) {
        for (DefiningRow row : rows) {
            row.solve(x);
        }
    }

    private void evaluate(int[] nodes, double[] x) {
        for (int node : nodes) {
            values[node] =
                    graph.operator(node) == Operator.VARIABLE ? x[graph.operand(node, 0)] : graph.compute(node, values);
        }
    }

    private final class DefiningRow {
        private final int variable;
        private final Interval bounds;
        private final double coefficient;
        private final int root;
        private final double target;
        /** The sign of a residual that violates an inequality, and 0 for an equality. */
        private final int wrongSide;

        private final int[] independentNodes;
        private final int[] dependentNodes;

        DefiningRow(Model model, Subgraphs subgraphs, List<LinearPart> parts, Definition definition) {
            Model.Row row = model.rows().get(definition.constraint());
            Constraint constraint = row.constraint();
            variable = definition.variable();
            bounds = Interval.of(model.variables().get(variable));
            coefficient = parts.get(1 + definition.constraint()).coefficientOf(variable);
            root = row.body();
            target = Substitutions.bindingBound(constraint);
            wrongSide = constraint.isEquality() ? 0 : target == constraint.upper() ? 1 : -1;
            int[] nodes = subgraphs.of(root);
            BitSet dependent = new BitSet();
            for (int node : nodes) {
                if (graph.operator(node) == Operator.VARIABLE
                        ? graph.operand(node, 0) == variable
                        : graph.operands(node).anyMatch(dependent::get)) {
                    dependent.set(node);
                }
            }
            dependentNodes = dependent.stream().toArray();
            independentNodes =
                    Arrays.stream(nodes).filter(node -> !dependent.get(node)).toArray();
        }

        void solve(double[] x) {
            evaluate(independentNodes, x);
            double value = -residual(0, x) / coefficient;
            double residual = residual(value, x);
            for (int step = 0; step < CORRECTIONS && residual != 0; step++) {
                double corrected = value - residual / coefficient;
                double smaller = residual(corrected, x);
                if (!(Math.abs(smaller) < Math.abs(residual))) {
                    break;
                }
                value = corrected;
                residual = smaller;
            }
            double nudge = Math.max(Math.ulp(value), Math.abs(residual / coefficient));
            for (int step = 0; step < MOST_NUDGES && wrongSide * residual > 0; step++) {
                value -= Math.copySign(nudge, wrongSide * coefficient);
                residual = residual(value, x);
                nudge *= 2;
            }
            // The variable is implied free, so only rounding or an undefined row takes it beyond its bounds.
            x[variable] = bounds.clamp(Double.isFinite(value) ? value + 0.0 : 0);
        }

        private double residual(double value, double[] x) {
            x[variable] = value;
            evaluate(dependentNodes, x);
            return values[root] - target;
        }
    }
}
