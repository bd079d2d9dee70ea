package org.adde.numerics.internal.derivatives;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.adde.api.Structure;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/** The layout in which a problem gives its derivatives: for each output, the variables that it has declared, or all. */
public final class Sparsity {
    private final int[][] variables;

    public Sparsity(Space space, Structure structure) {
        int[] all = IntStream.range(0, space.dimension()).toArray();
        variables = new int[1 + space.constraintCount()][];
        Arrays.setAll(variables, output -> structure.variablesOf(output).orElse(all));
    }

    /** To read only. */
    public int[] variablesOf(int output) {
        return variables[output];
    }

    public double[][] newGradients() {
        return Arrays.stream(variables).map(row -> new double[row.length]).toArray(double[][]::new);
    }

    /** Copies gradients in this layout. */
    public Linearisation linearisation(EvaluatedPoint at, double[][] gradients) {
        return new Linearisation(
                at,
                at.x(),
                IntStream.range(0, variables.length)
                        .mapToObj(output -> SparseVector.of(variables[output], gradients[output]))
                        .toList());
    }
}
