package org.adde.numerics.internal.surrogate;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.ForwardDifferences;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.formulas.APrioriConstraints;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.local.LocalProblem;
import org.adde.numerics.internal.local.LocalResult;
import org.adde.numerics.internal.local.LocalSolver;
import org.adde.numerics.internal.sqp.SqpSolver;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * A trust-region method on a {@link RadialBasisModel} of the points nearest to its centre, after ORBIT (Wild, Regis and
 * Shoemaker, 2008). A step costs one evaluation, which joins the points. It takes none to improve the model, and ends
 * once the points that were given have no more to tell.
 */
public final class SurrogateDescent {
    record Constants(
            // The first radius, as a share of each variable's spread among the points.
            @Constant(0.5) double firstRadius,
            // It ends after this many steps in a row without a gain.
            @Constant(3) double patience,
            // Or with a step shorter than this. Points that are nearer to each other count as one.
            @Constant(1e-4) double resolution,
            // The model has this many times the points that a quadratic needs, if there are so many.
            @Constant(1.5) double surplus,
            // The weight of a violation against the objective, each in units of its spread among the points nearby.
            @Constant(10) double penalty) {}

    /** Limits of time: the fit takes the cube of the points. */
    private static final int MAX_POINTS = 300;

    private static final int MAX_MODEL_CALLS = 5000;

    private final Constants constants;
    private final Space space;
    private final Optional<APrioriConstraints> formulas;
    private final Tuning tuning;
    private final Runnable checkpoint;
    private final List<EvaluatedPoint> points;
    private final Metric metric;
    private final LocalSolver solver;

    public SurrogateDescent(
            Space space,
            List<EvaluatedPoint> known,
            Optional<APrioriConstraints> formulas,
            Tuning tuning,
            Runnable checkpoint) {
        constants = tuning.constants(Constants.class);
        this.space = space;
        this.formulas = formulas;
        this.tuning = tuning;
        this.checkpoint = checkpoint;
        points = new ArrayList<>(known);
        metric = new Metric(space, known);
        solver = new SqpSolver(space, tuning, checkpoint);
    }

    /** Where it ends, from a point that has been evaluated. That may be just outside a curved constraint. */
    public Coroutine<EvaluatedPoint> from(EvaluatedPoint start) {
        boolean determined = Math.min(points.size(), MAX_POINTS) > space.dimension() + 1;
        if (start.isFailed() || !determined || !tuning.uses(Feature.SURROGATE)) {
            return Coroutine.done(start);
        }
        points.add(0, start);
        return iterate(start, constants.firstRadius(), 0);
    }

    private Coroutine<EvaluatedPoint> iterate(EvaluatedPoint centre, double radius, int misses) {
        double[] x = minimise(modelAround(centre), centre, radius);
        double length = metric.distance(x, centre.x());
        if (!(length > constants.resolution())) {
            return Coroutine.done(centre);
        }
        return EvaluatedPoint.evaluate(x, new Proposal(new Batch(space), "surrogate", radius))
                .then(trial -> {
                    if (!trial.isFailed()) {
                        points.add(0, trial);
                    }
                    if (!trial.isFailed() && gains(centre, trial)) {
                        return iterate(trial, radius, 0);
                    }
                    return misses + 1 < constants.patience()
                            ? iterate(centre, Math.min(radius, length) / 2, misses + 1)
                            : Coroutine.done(centre);
                });
    }

    /** By an exact penalty function. */
    private boolean gains(EvaluatedPoint centre, EvaluatedPoint trial) {
        List<EvaluatedPoint> near =
                metric.nearest(points, centre.x(), 2 * space.dimension() + 2, constants.resolution());
        double gain = (centre.objective() - trial.objective()) / spread(near, 0);
        for (int k = 0; k < space.constraintCount(); k++) {
            double less = space.violation(k, centre.outputs()[k + 1]) - space.violation(k, trial.outputs()[k + 1]);
            gain += constants.penalty() * less / spread(near, k + 1);
        }
        return gain > 0;
    }

    private static double spread(List<EvaluatedPoint> near, int output) {
        DoubleSummaryStatistics values =
                near.stream().mapToDouble(point -> point.outputs()[output]).summaryStatistics();
        return values.getMax() > values.getMin() ? values.getMax() - values.getMin() : 1;
    }

    private RadialBasisModel modelAround(EvaluatedPoint centre) {
        double wanted = constants.surplus() * RadialBasisModel.pointsForQuadratic(space.dimension());
        int count = (int) Math.min(MAX_POINTS, wanted);
        return new RadialBasisModel(space, metric.nearest(points, centre.x(), count, constants.resolution()));
    }

    /** The local solver, with the model in place of the evaluator. */
    private double[] minimise(RadialBasisModel model, EvaluatedPoint centre, double radius) {
        Box region = Box.of(space);
        for (int j = 0; j < region.size(); j++) {
            double x = space.isInteger(j) ? Math.rint(centre.x()[j]) : centre.x()[j];
            double reach = space.isInteger(j) ? Math.ceil(radius * metric.spread(j)) : radius * metric.spread(j);
            region.narrow(j, x - reach, x + reach);
        }
        Coroutine<EvaluatedPoint> solve = EvaluatedPoint.evaluate(centre.x(), new Proposal(new Batch(space), "model"))
                .then(start -> solve(start, ScaledVariables.all(space, tuning), region))
                .then(moved -> solve(moved, ScaledVariables.reals(space, tuning), region));
        for (int calls = 0; !solve.isDone(); solve = solve.resume()) {
            checkpoint.run();
            predict(model, solve.proposal().batch());
            calls += solve.proposal().batch().size();
            if (calls > MAX_MODEL_CALLS) {
                return centre.x();
            }
        }
        return solve.result().x();
    }

    private Coroutine<EvaluatedPoint> solve(EvaluatedPoint start, ScaledVariables variables, Box region) {
        if (start.isFailed() || variables.count() == 0 || !solver.canSolve(variables.count())) {
            return Coroutine.done(start);
        }
        ForwardDifferences differences = new ForwardDifferences(space, variables.count(), tuning);
        ScaledVariables within = variables.within(region.lower(), region.upper());
        return solver.solve(new LocalProblem(start, within, differences, 1, LocalProblem.Aim.ROUGH_OPTIMUM))
                .map(LocalResult::best);
    }

    private void predict(RadialBasisModel model, Batch batch) {
        double[] x = new double[space.dimension()];
        for (int i = 0; i < batch.size(); i++) {
            space.admit(batch.point(i), x);
            double[] outputs = model.outputs(x);
            System.arraycopy(outputs, 1, batch.constraints(i), 0, outputs.length - 1);
            if (formulas.isPresent()) {
                formulas.get().allows(x, batch.constraints(i));
            }
            batch.score(i, outputs[0]);
        }
    }
}
