package org.adde.core;

import java.util.Arrays;
import org.adde.api.search.Space;

/** The evaluations of a random function at one point, by Welford's running means. Immutable. */
final class Tally {
    /** The point in the box that is searched. */
    final double[] x;

    /** The number of its first evaluation. */
    final long first;

    final int count;

    /** The minimised objective, and then the constraints. */
    private final double[] means;

    private final double[] squares;

    private Tally(double[] x, long first, int count, double[] means, double[] squares) {
        this.x = x;
        this.first = first;
        this.count = count;
        this.means = means;
        this.squares = squares;
    }

    static Tally of(double[] x, long number, double[] outputs) {
        return new Tally(x, number, 1, outputs, new double[outputs.length]);
    }

    Tally with(double[] outputs) {
        Tally next = new Tally(x, first, count + 1, means.clone(), squares.clone());
        for (int output = 0; output < outputs.length; output++) {
            double deviation = outputs[output] - means[output];
            next.means[output] += deviation / next.count;
            next.squares[output] += deviation * (outputs[output] - next.means[output]);
        }
        return next;
    }

    double objective() {
        return means[0];
    }

    double[] constraints() {
        return Arrays.copyOfRange(means, 1, means.length);
    }

    /** Of an output's mean; 0 until there are two values. */
    double standardError(int output) {
        return count < 2 ? 0 : Math.sqrt(squares[output] / (count - 1) / count);
    }

    /** The violation if each inequality were so many standard errors worse than its mean. */
    double violation(Space space, double errors) {
        double sum = 0;
        for (int k = 0; k < space.constraintCount(); k++) {
            double error = space.constraintLower(k) < space.constraintUpper(k) ? errors * standardError(k + 1) : 0;
            sum += Math.max(space.violation(k, means[k + 1] - error), space.violation(k, means[k + 1] + error));
        }
        return sum;
    }
}
