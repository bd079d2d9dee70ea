package org.adde.numerics.internal.sqp;

import java.util.Arrays;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.Jacobian;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.local.LocalProblem;
import org.adde.numerics.internal.qp.QpSolution;
import org.adde.numerics.internal.qp.QuadraticProgram;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * Newton steps of least length back to the constraints, with the objective ignored (Nocedal and Wright, section 15.4).
 * On an unbounded problem every step of SQP reaches the radius, so none of its iterates would ever be feasible.
 */
final class FeasibilityRestoration {
    private static final double PENALTY = 1e4;

    private final LocalProblem problem;
    private final SqpWorkspace workspace;
    private final MeritFunction merit;
    private final TrustRegion region;
    private final Proposal trial;

    FeasibilityRestoration(LocalProblem problem, Space space, SqpWorkspace workspace, Tuning tuning) {
        this.problem = problem;
        this.workspace = workspace;
        merit = new MeritFunction(space, problem, tuning);
        region = new TrustRegion(problem.variables(), 1, tuning);
        trial = new Proposal(new Batch(space), "restoration");
    }

    /** Steps for as long as that halves the violation, and returns the least violating point. */
    Coroutine<EvaluatedPoint> from(EvaluatedPoint point) {
        return problem.derivatives()
                .jacobian(point, problem.variables(), true)
                .then(jacobian -> EvaluatedPoint.evaluate(newtonPoint(jacobian), trial))
                .then(next -> {
                    boolean goesOn = !next.isFeasible() && next.violation() < point.violation() / 2;
                    return goesOn ? from(next) : Coroutine.done(next.beats(point) ? next : point);
                });
    }

    private double[] newtonPoint(Jacobian jacobian) {
        LocalModel model = new LocalModel(
                problem.variables(), jacobian, new Supports(problem.variables().count(), false).widenedBy(jacobian), 0);
        merit.placeTargets(model);
        region.centre(jacobian.at(), model.scales);
        QuadraticProgram program = workspace.program;
        int n = model.scales.length;
        program.penalty = PENALTY;
        Arrays.fill(program.gradient, 0);
        System.arraycopy(region.lower, 0, program.lower, 0, n);
        System.arraycopy(region.upper, 0, program.upper, 0, n);
        for (int row = 0; row < program.rows.length; row++) {
            QuadraticModel output = model.outputs[row + 1];
            double scale = model.gradientNorms[row + 1] > 0 ? model.gradientNorms[row + 1] : 1;
            output.linearise(new double[n], 1 / scale, program.rows[row]);
            program.rowLower[row] = (merit.lower(row + 1) - output.value) / scale;
            program.rowUpper[row] = (merit.upper(row + 1) - output.value) / scale;
        }
        program.hessian.clear();
        program.regularisation = 1;
        QpSolution step = workspace.solver.solve(null); // Solved or not, the step is judged by its values.
        return region.destination(jacobian.at(), step.x(), model.scales);
    }
}
