package org.adde.model.internal.expression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.adde.api.Derivatives;

/** A model's gradients: a linear output's coefficients, and a reverse sweep for each other output. Thread-safe. */
final class Gradients implements Derivatives {
    private static final int[] NONE = {};

    private final List<LinearPart> parts;
    private final Tape tape;
    /** For each output, the slots that {@link Tape#reverse} takes; none if its gradient is constant. */
    private final int[][] operations;

    private final int[][] variables;

    @SuppressWarnings("ThreadLocalUsage") // Each model's passes have its own size and constants.
    private final ThreadLocal<Tape.Pass> passes;

    Gradients(Model model, Constants constants, Subgraphs subgraphs, List<LinearPart> parts) {
        this.parts = parts;
        Graph graph = model.graph();
        int[][] nodes = new int[model.outputs()][];
        Arrays.setAll(nodes, output -> parts.get(output).isWholeOutput() ? NONE : subgraphs.of(model.output(output)));
        BitSet recorded = new BitSet();
        Arrays.stream(nodes).flatMapToInt(Arrays::stream).forEach(recorded::set);
        tape = new Tape(model, constants, recorded);
        operations = new int[nodes.length][];
        variables = new int[nodes.length][];
        for (int output = 0; output < nodes.length; output++) {
            operations[output] = Arrays.stream(nodes[output])
                    .filter(node -> graph.operator(node) != Operator.VARIABLE)
                    .map(tape::slotOf)
                    .toArray();
            variables[output] = Arrays.stream(graph.variablesAmong(nodes[output]))
                    .map(tape::slotOf)
                    .toArray();
            nodes[output] = NONE; // The largest models would otherwise hold their sweeps twice.
        }
        passes = ThreadLocal.withInitial(() -> new Tape.Pass(tape));
    }

    @Override
    public void differentiate(double[] x, double[][] gradients) {
        Tape.Pass pass = passes.get();
        tape.forward(x, pass);
        for (int output = 0; output < operations.length; output++) {
            if (operations[output].length == 0) {
                double[] coefficients = parts.get(output).coefficients();
                System.arraycopy(coefficients, 0, gradients[output], 0, coefficients.length);
            } else {
                tape.reverse(operations[output], variables[output], pass, gradients[output]);
            }
        }
    }
}
