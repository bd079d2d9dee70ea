package org.adde.model.internal.expression;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/** What each output depends on, and whether it is linear, while variables are substituted out. For one thread. */
final class ReducedSparsity {
    private static final int OBJECTIVE = 0;
    /** The entries that one substitution may add to the constraints' Jacobian, beyond those that it removes. */
    private static final int MOST_GROWTH = 10;

    /** For each output, the variables that are left. Those of a defining row are what its variable is computed from. */
    private final List<BitSet> rows;

    private final List<BitSet> columns;
    private final BitSet nonlinear = new BitSet();
    private final BitSet defining = new BitSet();

    ReducedSparsity(List<LinearPart> parts, int variables) {
        rows = Stream.generate(BitSet::new).limit(parts.size()).toList();
        columns = Stream.generate(BitSet::new).limit(variables).toList();
        for (int output = 0; output < parts.size(); output++) {
            nonlinear.set(output, !parts.get(output).isWholeOutput());
            for (int variable : parts.get(output).variables()) {
                add(output, variable);
            }
        }
    }

    boolean isDefining(int output) {
        return defining.get(output);
    }

    boolean isInObjective(int variable) {
        return rows.get(OBJECTIVE).get(variable);
    }

    /** In how many constraints a variable is, the defining ones included. */
    int constraintsWith(int variable) {
        return columns.get(variable).cardinality() - (isInObjective(variable) ? 1 : 0);
    }

    /** The variables that are left in any of some outputs. */
    BitSet variablesOf(int... outputs) {
        BitSet union = new BitSet();
        Arrays.stream(outputs).forEach(output -> union.or(rows.get(output)));
        return union;
    }

    /** Whether a substitution leaves the linear constraints linear, and all of them about as sparse. */
    boolean allows(int variable, int row) {
        int growth = -rows.get(row).cardinality();
        for (int output : columns.get(variable).stream().toArray()) {
            if (output == OBJECTIVE || output == row || defining.get(output)) {
                continue;
            }
            BitSet fill = variablesOf(row);
            fill.andNot(rows.get(output));
            growth += fill.cardinality() - 1;
            if (nonlinear.get(row) && !nonlinear.get(output)) {
                return false;
            }
        }
        return growth <= MOST_GROWTH;
    }

    void substitute(int variable, int row) {
        defining.set(row);
        BitSet column = columns.get(variable);
        column.stream().forEach(output -> rows.get(output).clear(variable));
        int[] inputs = rows.get(row).stream().toArray();
        column.stream().forEach(output -> Arrays.stream(inputs).forEach(input -> add(output, input)));
        if (nonlinear.get(row)) {
            nonlinear.or(column);
        }
        column.clear();
    }

    private void add(int output, int variable) {
        rows.get(output).set(variable);
        columns.get(variable).set(output);
    }
}
