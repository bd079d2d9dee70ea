package org.adde.bench.scaling;

import java.util.List;
import java.util.OptionalLong;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.bench.common.Meter;

/** A problem that notes what its thread allocates from the middle of a run to the last evaluation. */
final class AllocationProbe implements Problem {
    private final Problem problem;
    private final long budget;
    private long evaluations;
    private long atMiddle;
    private long atEnd;

    AllocationProbe(Problem problem, long budget) {
        this.problem = problem;
        this.budget = budget;
    }

    double bytesPerEvaluation() {
        return (double) (atEnd - atMiddle) / (budget - budget / 2);
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
        evaluations++;
        if (evaluations == budget / 2) {
            atMiddle = Meter.allocatedBytes();
        } else if (evaluations == budget) {
            atEnd = Meter.allocatedBytes();
        }
        return problem.evaluate(x, constraints);
    }

    @Override
    public String name() {
        return problem.name();
    }

    @Override
    public List<Variable> variables() {
        return problem.variables();
    }

    @Override
    public List<Constraint> constraints() {
        return problem.constraints();
    }

    @Override
    public Goal goal() {
        return problem.goal();
    }

    @Override
    public Tolerances tolerances() {
        return problem.tolerances();
    }

    @Override
    public OptionalLong recommendedBudget() {
        return problem.recommendedBudget();
    }
}
