package org.adde.core;

import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import org.adde.api.Constraint;
import org.adde.api.Derivatives;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.Variable;

/**
 * Maximises -(x - 1)^2 - (y - 2)^2 - (n - 2.4)^2 where x + y + n <= 4, and keeps count of its calls. The optimum is -0.66
 * at (0.5, 1.5, 2), and that of the relaxation is better.
 */
class Differentiable implements Problem {
    static final double OPTIMUM = -0.66;

    final Queue<List<Double>> calls = new ConcurrentLinkedQueue<>();
    final Queue<List<Double>> derivativeCalls = new ConcurrentLinkedQueue<>();
    final AtomicInteger structureCalls = new AtomicInteger();
    boolean expensive;
    boolean fractions = true;
    Derivatives derivatives = (x, gradients) -> {
        gradients[0][0] = -2 * (x[0] - 1);
        gradients[0][1] = -2 * (x[1] - 2);
        gradients[0][2] = -2 * (x[2] - 2.4);
        Arrays.fill(gradients[1], 1);
    };

    static boolean isFractional(List<Double> x) {
        return x.get(2) != Math.rint(x.get(2));
    }

    @Override
    public String name() {
        return "differentiable";
    }

    @Override
    public List<Variable> variables() {
        return List.of(Variable.real("x", -5, 5), Variable.real("y", -5, 5), Variable.integer("n", 0, 9));
    }

    @Override
    public List<Constraint> constraints() {
        return List.of(Constraint.atMost("sum", 4));
    }

    @Override
    public Goal goal() {
        return Goal.MAXIMIZE;
    }

    @Override
    public boolean isExpensive() {
        return expensive;
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
        calls.add(Arrays.stream(x).boxed().toList());
        constraints[0] = x[0] + x[1] + x[2];
        return -(x[0] - 1) * (x[0] - 1) - (x[1] - 2) * (x[1] - 2) - (x[2] - 2.4) * (x[2] - 2.4);
    }

    @Override
    public Structure structure() {
        structureCalls.incrementAndGet();
        Structure structure = Structure.NONE.withLinear(1).withDerivatives((x, gradients) -> {
            derivativeCalls.add(Arrays.stream(x).boxed().toList());
            derivatives.differentiate(x, gradients);
        });
        return fractions ? structure.withFractionalIntegers() : structure;
    }
}
