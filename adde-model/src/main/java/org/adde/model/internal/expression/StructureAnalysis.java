package org.adde.model.internal.expression;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.Structure;

/** Reads the {@link Structure} of a model off its formulas. */
final class StructureAnalysis {
    /** Neither the local solver nor the simplex method takes more. */
    private static final int MOST_VARIABLES = 20_000;
    /** Shared subexpressions can make the sweeps of all outputs quadratic in the size of the graph. */
    private static final long MOST_SWEPT_NODES = 20_000_000;

    private StructureAnalysis() {}

    static Structure of(Model model) {
        if (model.variables().stream().filter(v -> v.lower() < v.upper()).count() > MOST_VARIABLES) {
            return Structure.NONE;
        }
        Constants constants = new Constants(model);
        Subgraphs subgraphs = new Subgraphs(model.graph(), constants);
        if (subgraphs.exceed(model, MOST_SWEPT_NODES)) {
            return Structure.NONE;
        }
        List<LinearPart> parts = LinearPart.ofOutputs(model, constants, subgraphs);
        Structure structure = Structure.NONE
                .withSparsity(parts.stream().map(LinearPart::variables).toArray(int[][]::new))
                .withDerivatives(new Gradients(model, constants, subgraphs, parts))
                .withLinear(IntStream.range(0, parts.size())
                        .filter(output -> parts.get(output).isWholeOutput())
                        .toArray());
        return needsWholeIntegers(model, constants) ? structure : structure.withFractionalIntegers();
    }

    /** Whether an output jumps, or is undefined, between the whole values of an integer variable. */
    private static boolean needsWholeIntegers(Model model, Constants constants) {
        Graph graph = model.graph();
        BitSet dependsOnInteger = new BitSet();
        BitSet powersOfNegatives = powersOfNegatives(model, constants);
        BitSet needsWhole = new BitSet();
        for (int node = 0; node < graph.size(); node++) {
            if (constants.contains(node)) {
                continue;
            }
            Operator operator = graph.operator(node);
            boolean depends = operator == Operator.VARIABLE
                    ? model.variables().get(graph.operand(node, 0)).integer()
                    : graph.operands(node).anyMatch(dependsOnInteger::get);
            boolean needs = switch (operator) {
                case SELECT -> dependsOnInteger.get(graph.operand(node, 0));
                case POWER -> dependsOnInteger.get(graph.operand(node, 1)) && powersOfNegatives.get(node);
                default -> depends && Partials.isStep(operator);
            };
            if (depends) {
                dependsOnInteger.set(node);
            }
            if (needs || graph.operands(node).anyMatch(needsWhole::get)) {
                needsWhole.set(node);
            }
        }
        return IntStream.range(0, model.outputs()).map(model::output).anyMatch(needsWhole::get);
    }

    /** The powers whose base may be negative. Few models have an exponent that varies, so few pay for the ranges. */
    private static BitSet powersOfNegatives(Model model, Constants constants) {
        Graph graph = model.graph();
        BitSet powers = new BitSet();
        IntStream.range(0, graph.size())
                .filter(node -> graph.operator(node) == Operator.POWER && !constants.contains(graph.operand(node, 1)))
                .forEach(powers::set);
        if (!powers.isEmpty()) {
            Ranges ranges = new Ranges(model, constants);
            for (int node : powers.stream().toArray()) {
                powers.set(node, ranges.of(graph.operand(node, 0)).lower() < 0);
            }
        }
        return powers;
    }
}
