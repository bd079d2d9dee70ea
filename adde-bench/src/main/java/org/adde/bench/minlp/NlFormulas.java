package org.adde.bench.minlp;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.adde.api.InputException;
import org.adde.model.internal.expression.Graph;
import org.adde.model.internal.expression.Operator;

/** Writes formulas in the prefix notation of a .nl file, with the operators that SCIP's reader takes. */
final class NlFormulas {
    private static final String PLUS = "o0\n";
    private static final String POWER = "o5\n";
    private static final String NEGATE = "o16\n";
    private static final String SUM = "o54\n";

    private final Graph graph;
    private final int[] columnOfVariable;

    NlFormulas(Graph graph, int[] columnOfVariable) {
        this.graph = graph;
        this.columnOfVariable = columnOfVariable;
    }

    /**
     * Appends a formula. A shared node is written out wherever it is used.
     *
     * @throws InputException if SCIP does not have one of its operators
     */
    void write(int node, StringBuilder out) {
        Operator operator = graph.operator(node);
        int a = graph.operand(node, 0);
        if (operator == Operator.CONSTANT) {
            out.append('n').append(graph.value(node)).append('\n');
        } else if (operator == Operator.VARIABLE) {
            out.append('v').append(columnOfVariable[a]).append('\n');
        } else if (isSum(node)) {
            writeSum(node, out);
        } else if (operator == Operator.MULTIPLY && a == graph.operand(node, 1)) {
            // As a product, a square of a sum would hide from SCIP that it is convex.
            write(a, out.append(POWER));
            out.append("n2\n");
        } else {
            out.append('o').append(opcode(operator)).append('\n');
            for (int i = 0; i < operator.arity(); i++) {
                write(graph.operand(node, i), out);
            }
        }
    }

    private boolean isSum(int node) {
        return graph.operator(node) == Operator.ADD || graph.operator(node) == Operator.SUBTRACT;
    }

    /** The graph holds a long sum as a chain, which is too deep to recurse on. */
    private void writeSum(int sum, StringBuilder out) {
        record Term(int node, boolean negated) {}
        List<Term> terms = new ArrayList<>();
        Deque<Term> open = new ArrayDeque<>(List.of(new Term(sum, false)));
        while (!open.isEmpty()) {
            Term term = open.pop();
            if (isSum(term.node())) {
                boolean subtracts = graph.operator(term.node()) == Operator.SUBTRACT;
                open.push(new Term(graph.operand(term.node(), 1), term.negated() != subtracts));
                open.push(new Term(graph.operand(term.node(), 0), term.negated()));
            } else {
                terms.add(term);
            }
        }
        out.append(terms.size() == 2 ? PLUS : SUM + terms.size() + "\n");
        terms.forEach(term -> write(term.node(), out.append(term.negated() ? NEGATE : "")));
    }

    private static int opcode(Operator operator) {
        return switch (operator) {
            case MULTIPLY -> 2;
            case DIVIDE -> 3;
            case POWER -> 5;
            case ABS -> 15;
            case NEGATE -> 16;
            case SQRT -> 39;
            case SIN -> 41;
            case LOG10 -> 42;
            case LOG -> 43;
            case EXP -> 44;
            case COS -> 46;
            default -> throw new InputException("it does not read " + operator.method());
        };
    }
}
