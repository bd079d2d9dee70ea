package org.adde.numerics.internal.steps;

import java.util.List;
import org.adde.numerics.internal.steps.Line.Node;

/**
 * A range of one variable in which no output jumps, as far as is known.
 *
 * @param nodes the points of it that have been evaluated, in rising order
 */
record Piece(double lower, double upper, List<Node> nodes) {
    Node first() {
        return nodes.get(0);
    }

    Node last() {
        return nodes.get(nodes.size() - 1);
    }
}
