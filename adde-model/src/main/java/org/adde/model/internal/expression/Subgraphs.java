package org.adde.model.internal.expression;

import java.util.Arrays;

/** Finds the nodes that one formula is computed from, without the {@link Constants}. For one thread. */
final class Subgraphs {
    private final Graph graph;
    private final Constants constants;
    private final int[] lastVisit;
    private final int[] queue;
    private int visit;

    Subgraphs(Graph graph, Constants constants) {
        this.graph = graph;
        this.constants = constants;
        lastVisit = new int[graph.size()];
        queue = new int[graph.size()];
    }

    /** The nodes in rising order, which is an order of evaluation. The root is last, unless it is a constant. */
    int[] of(int root) {
        int[] nodes = Arrays.copyOf(queue, collect(root));
        Arrays.sort(nodes);
        return nodes;
    }

    /** Whether the outputs have more than so many nodes in all. A shared node counts for each output that uses it. */
    boolean exceed(Model model, long limit) {
        long total = 0;
        for (int output = 0; output < model.outputs() && total <= limit; output++) {
            total += collect(model.output(output));
        }
        return total > limit;
    }

    private int collect(int root) {
        visit++;
        int count = enqueue(root, 0);
        for (int next = 0; next < count; next++) {
            int node = queue[next];
            for (int i = 0; i < graph.operator(node).arity(); i++) {
                count = enqueue(graph.operand(node, i), count);
            }
        }
        return count;
    }

    private int enqueue(int node, int count) {
        if (lastVisit[node] == visit || constants.contains(node)) {
            return count;
        }
        lastVisit[node] = visit;
        queue[count] = node;
        return count + 1;
    }
}
