package org.adde.numerics.internal.sqp;

import static org.adde.numerics.internal.algebra.Vectors.maxNorm;

import java.util.Arrays;
import java.util.function.Supplier;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.Jacobian;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.local.LocalProblem;
import org.adde.numerics.internal.local.LocalResult;
import org.adde.numerics.internal.local.LocalResult.Status;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * One solve by sequential quadratic programming in a trust region: Fletcher's Sl1QP method (Nocedal and Wright, section
 * 18.5). Each iteration solves the {@link SqpSubproblem}, evaluates its step, and accepts or rejects that by the ratio
 * of the actual to the predicted reduction of the {@link MeritFunction}.
 *
 * <p>It departs from the book in one thing. A Jacobian costs up to an evaluation for each variable and a step costs
 * one, so it takes secant steps, on a model that each step corrects, for as long as they gain more per evaluation.
 */
final class TrustRegionSqp {
    record Constants(
            // A feasible point has converged when the predicted reduction is below this share of the objective.
            @Constant(1e-9) double tolerance,
            // The same where only a rough optimum is wanted.
            @Constant(value = 1e-6, off = 0) double roughTolerance,
            // An infeasible one has when it is below this share of the penalty, for a radius of 1.
            @Constant(value = 1e-4, off = 0) double infeasibleTolerance,
            // A step with a ratio below minus this says more of the function's wildness than of its curvature.
            @Constant(value = 100, off = Constant.NO_LIMIT) double wildRatio,
            // Secant steps end with the first whose ratio is not above this.
            @Constant(value = 0.1, off = 0) double secantAbove,
            // They also end when they and their Jacobian have cost this many evaluations for each variable, plus 8.
            @Constant(2) double secantCost,
            // A costly subproblem counts as an evaluation for each so many multiplications in one factorisation.
            @Constant(value = 3e5, off = Constant.NO_LIMIT) double operationsPerEvaluation,
            // Within this distance of their Jacobian, short steps back to feasibility are taken whatever they gain.
            @Constant(value = 0.01, off = 0) double restorationDistance,
            // Within this distance of its Jacobian, a model is good enough to judge convergence by.
            @Constant(1e-3) double nearDistance,
            // After this many rejections in a row, reused derivatives are measured, and a tiny step ends the solve.
            @Constant(3) double rejectionsBeforeCheck,
            // After more than this many, it has stalled.
            @Constant(value = 12, off = Constant.NO_LIMIT) double maxRejections,
            // A step within this many margins of a feasible point is held back by the margin, which is then narrowed.
            @Constant(value = 100, off = 0) double marginsInTheWay,
            // An inconsistent step this short is not held back by the radius, so the penalty is raised.
            @Constant(value = 1e-3, off = 0) double shortInconsistentStep) {}

    private static final double ROUNDING = 1e-14;

    /** Iterates that have grown this many times past the start may be diverging, and are restored at each further step. */
    private static final double DIVERGING = 1e8;

    private static final double FURTHER_DIVERGENCE = 1e4;

    private final Constants constants;
    private final boolean takesSecantSteps;
    private final LocalProblem problem;
    private final ScaledVariables variables;
    private final double differenceStep;
    private final MeritFunction merit;
    private final TrustRegion region;
    private final SqpSubproblem subproblem;
    private final Sr1Hessians hessians;
    private final EarlyTermination termination;
    private final Supplier<FeasibilityRestoration> restoration;
    private final Batch trialBatch;
    private final double negligibleReduction;

    private EvaluatedPoint current;
    private EvaluatedPoint best;
    private LocalModel model;
    private double reductionOnThisModel;
    private long evaluationsOnThisModel;
    private double restorationDueAt;

    private TrustRegionSqp(LocalProblem problem, Space space, SqpWorkspace workspace, Tuning tuning, Measured first) {
        constants = tuning.constants(Constants.class);
        takesSecantSteps = tuning.uses(Feature.SECANT_STEPS);
        this.problem = problem;
        variables = problem.variables();
        differenceStep = problem.derivatives().differenceStep();
        merit = new MeritFunction(space, problem, tuning);
        region = new TrustRegion(variables, problem.radius(), tuning);
        subproblem = new SqpSubproblem(workspace, problem.aim() == LocalProblem.Aim.LEAST_VIOLATION, tuning);
        hessians = new Sr1Hessians(problem, workspace.program.isLarge(), tuning);
        termination = new EarlyTermination(problem, merit, tuning);
        restoration = () -> new FeasibilityRestoration(problem, space, workspace, tuning);
        restorationDueAt = DIVERGING * Math.max(1, maxNorm(problem.start().x()));
        trialBatch = new Batch(space);
        current = problem.start();
        best = current;
        model = modelFrom(first);
        negligibleReduction = ROUNDING * Math.min(1, model.gradientNorms[0]);
    }

    static Coroutine<LocalResult> solve(LocalProblem problem, Space space, SqpWorkspace workspace, Tuning tuning) {
        return measure(problem, problem.start(), false)
                .then(first -> new TrustRegionSqp(problem, space, workspace, tuning, first).iterate());
    }

    private Coroutine<LocalResult> iterate() {
        Step step = solveSubproblem();
        if (problem.aim() == LocalProblem.Aim.ROUGH_OPTIMUM && isRoughlyOptimal(step)) {
            return model.isFresh() ? end(Status.CONVERGED) : iterateOnNewJacobian(false);
        }
        if (isNegligible(step)) {
            return confirmConvergence(step);
        }
        if (model.isFresh() && region.rejections() == 0) {
            boolean seesOptimum = step.isConsistent() && !region.isBinding(step.length()) && termination.hasCurvature();
            if (seesOptimum && termination.isDominated(current, step.predictedReduction())) {
                return end(Status.PRUNED);
            }
            if (termination.isStalled(current, model.gradientNorms[0])) {
                return end(termination.isDominated(current, 0) ? Status.PRUNED : Status.STALLED);
            }
        }
        if (!model.isFresh() && !isWorthASecantStep(step)) {
            return iterateOnNewJacobian(false);
        }
        double[] x = region.destination(current, step.move(), model.scales);
        return EvaluatedPoint.evaluate(x, new Proposal(trialBatch, "sqp", region.radius()))
                .then(trial -> judge(Arrays.equals(x, trial.x()) ? step : taken(step, trial), trial));
    }

    /** The step to where the driver has moved its point. */
    private Step taken(Step step, EvaluatedPoint trial) {
        double[] move = new double[variables.count()];
        Arrays.setAll(move, i -> (variables.position(i, trial) - variables.position(i, current)) / model.scales[i]);
        return new Step(move, step.length(), step.predictedReduction(), step.predicted(), step.status());
    }

    private Coroutine<LocalResult> judge(Step step, EvaluatedPoint trial) {
        evaluationsOnThisModel++;
        best = trial.beats(best) ? trial : best;
        boolean fresh = model.isFresh();
        double actualReduction =
                trial.isFailed() ? Double.NEGATIVE_INFINITY : merit.reduction(current.outputs(), trial.outputs());
        double ratio = actualReduction / step.predictedReduction();
        if (ratio > -constants.wildRatio()) {
            model.interpolate(step.move(), trial);
        }
        if (ratio > 0) {
            model.recentre(step.move(), trial);
            current = trial;
            reductionOnThisModel += actualReduction;
            region.accept(step.length(), ratio, fresh);
            if (termination.approachesKnownOptimum(current)) {
                return end(Status.PRUNED);
            }
        } else if (fresh) {
            return reject(step, trial, ratio);
        } else {
            region.limit(Math.max(step.length(), model.drift()));
        }
        boolean goesOn = !problem.derivatives().isExact()
                && (fresh || ratio > constants.secantAbove())
                && isWorthASubproblem(actualReduction);
        return goesOn ? iterate() : iterateOnNewJacobian(false);
    }

    private Coroutine<LocalResult> reject(Step step, EvaluatedPoint trial, double ratio) {
        if (trial.isFailed()) {
            region.avoid(current, trial, step.length());
        } else {
            region.reject(step.length(), ratio);
            if (!current.isFeasible()) {
                subproblem.noteObjectiveSlope(Math.abs(trial.objective() - current.objective()) / step.length());
            }
        }
        int rejections = region.rejections();
        if (rejections == constants.rejectionsBeforeCheck() && !model.jacobian.isComplete()) {
            return iterateOnNewJacobian(true);
        }
        boolean tiny = step.length() < differenceStep;
        if (rejections > (tiny ? constants.rejectionsBeforeCheck() : constants.maxRejections())) {
            // So near an optimum, the error of the differences is all that is left.
            boolean near = tiny && current.isFeasible() && termination.hasCurvature();
            boolean matters =
                    step.predictedReduction() > EvaluatedPoint.CLEAR_RELATIVE_GAIN * Math.abs(current.objective());
            return end(!near ? Status.STALLED : matters ? Status.IMPRECISE : Status.CONVERGED);
        }
        return iterate();
    }

    /** Solves again with a narrower margin or a higher penalty for as long as one of those holds the step back. */
    private Step solveSubproblem() {
        while (true) {
            region.centre(current, model.scales);
            merit.placeTargets(model);
            Step step = subproblem.solve(model, merit, region);
            boolean changed = (step.isInconsistent() && merit.dropMarginsInTheWay(model, step.predicted()))
                    || (marginIsInTheWay(step) && merit.narrowMargin())
                    || (penaltyIsTooLow(step) && subproblem.raisePenalty());
            if (!changed) {
                return step;
            }
        }
    }

    private boolean marginIsInTheWay(Step step) {
        if (current.isFeasible()) {
            return step.length() < constants.marginsInTheWay() * merit.margin()
                    && (step.length() > 0 || model.isFresh())
                    && !termination.isDominated(current, step.predictedReduction());
        }
        return step.isInconsistent() && !region.isBinding(step.length()) && merit.missesOnlyNarrowly(step.predicted());
    }

    private boolean penaltyIsTooLow(Step step) {
        return step.isInconsistent()
                && step.length() < Math.min(constants.shortInconsistentStep(), region.radius() / 10)
                && !termination.isDominated(current, 0);
    }

    private boolean isRoughlyOptimal(Step step) {
        return step.predictedReduction() < constants.roughTolerance() * Math.abs(current.objective())
                && step.isConsistent()
                && !region.isBinding(step.length())
                && (current.isFeasible() || (variables.isRelaxed() && merit.missesOnlyNarrowly(current.outputs())));
    }

    private boolean isNegligible(Step step) {
        double predicted = step.predictedReduction();
        if (!(predicted > 0) || step.length() < ROUNDING) {
            return true;
        }
        if (current.isFeasible()) {
            return predicted < constants.tolerance() * Math.abs(current.objective()) + negligibleReduction;
        }
        double penalty = merit.penalty(current.outputs());
        return step.isInconsistent()
                && predicted < constants.infeasibleTolerance() * penalty * Math.min(1, region.radius());
    }

    /** The model sees nothing more to gain, which counts only once all its derivatives were measured here. */
    private Coroutine<LocalResult> confirmConvergence(Step step) {
        Status status = step.status() == Step.Status.UNSOLVED ? Status.STALLED : Status.CONVERGED;
        if (model.drift() > differenceStep || !model.jacobian.isComplete()) {
            boolean near = model.drift() < constants.nearDistance();
            return near && termination.isDominated(current, 0) ? end(status) : iterateOnNewJacobian(near);
        }
        return current.isFeasible() && merit.narrowMargin() ? iterate() : end(status);
    }

    private boolean isWorthASecantStep(Step step) {
        // The last Newton steps back to feasibility gain little merit, but without them there is no answer.
        boolean restores = !current.isFeasible()
                && step.length() < 0.1 * model.drift()
                && model.drift() < constants.restorationDistance();
        return takesSecantSteps
                && evaluationsOnThisModel <= constants.secantCost() * variables.count() + 8
                && (restores || step.predictedReduction() * evaluationsOnThisModel >= reductionOnThisModel);
    }

    /** Where the algebra outweighs a Jacobian, the last step's gain must say so beforehand. */
    private boolean isWorthASubproblem(double lastReduction) {
        double cost = subproblem.operations() / constants.operationsPerEvaluation();
        return !subproblem.isCostly() || lastReduction * (double) evaluationsOnThisModel >= reductionOnThisModel * cost;
    }

    private Coroutine<LocalResult> iterateOnNewJacobian(boolean complete) {
        double size = maxNorm(current.x());
        if (size > restorationDueAt && !current.isFeasible()) {
            restorationDueAt = FURTHER_DIVERGENCE * size;
            return restoration.get().from(current).then(restored -> {
                current = restored;
                best = restored.beats(best) ? restored : best;
                return iterateOnNewJacobian(complete);
            });
        }
        double moved = variables.distance(model.jacobian.at(), current);
        if (hessians.learnsFrom(moved)) {
            region.limitAfter(moved);
        }
        return measure(problem, current, complete).then(measured -> {
            model = modelFrom(measured);
            return iterate();
        });
    }

    private LocalModel modelFrom(Measured measured) {
        evaluationsOnThisModel = measured.evaluations();
        reductionOnThisModel = 0;
        termination.note(current);
        merit.rememberWeights();
        LocalModel fresh = hessians.model(measured.jacobian(), subproblem.multipliers());
        subproblem.rescale(fresh);
        return fresh;
    }

    private Coroutine<LocalResult> end(Status status) {
        return Coroutine.done(new LocalResult(best, status, model.jacobian));
    }

    private static Coroutine<Measured> measure(LocalProblem problem, EvaluatedPoint at, boolean complete) {
        return problem.derivatives().jacobian(at, problem.variables(), complete).counted(Measured::new);
    }

    private record Measured(Jacobian jacobian, long evaluations) {}
}
