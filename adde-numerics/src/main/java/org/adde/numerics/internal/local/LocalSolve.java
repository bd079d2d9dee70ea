package org.adde.numerics.internal.local;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.CentralDifferences;
import org.adde.numerics.internal.derivatives.DerivativeSource;
import org.adde.numerics.internal.derivatives.MeasuredHessian;
import org.adde.numerics.internal.derivatives.NoiseTest;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.FunctionTraits;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.local.LocalProblem.Aim;
import org.adde.numerics.internal.local.LocalResult.Status;
import org.adde.numerics.internal.regression.RegressionSearch;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * The calls of a {@link LocalSolver} that one start point leads to. They suit the function's {@link FunctionTraits}, and
 * revise them. A smooth function gets forward differences. A noisy one gets central differences with ever smaller steps,
 * which is implicit filtering (Gilmore and Kelley, 1995), unless a {@link RegressionSearch} takes over.
 * A point that would lead is solved again in the other scales,
 * tested for noise, and refined if the differences were too coarse for it.
 */
final class LocalSolve {
    record Constants(
            // The longest first step of a solve, as a share of each variable's scale.
            @Constant(0.5) double firstRadius,
            // A variable within this share of its scale of a bound is tried on it.
            @Constant(1e-4) double nearBound,
            // The first difference step of implicit filtering.
            @Constant(3e-2) double firstFilterStep,
            // Each further step is this many times smaller, and its trust region begins at the step before.
            @Constant(10) double filterRatio,
            // The first difference step where forward differences are too coarse.
            @Constant(1e-9) double firstRefinedStep,
            // The second and last one.
            @Constant(1e-11) double lastRefinedStep,
            // Their trust regions begin at this many steps.
            @Constant(1e4) double refinedRadius) {}

    /** What the solves of one run share. */
    record Tools(
            Space space,
            Archive archive,
            LocalSolver solver,
            NoiseTest noiseTest,
            ScaledVariables reals,
            DerivativeSource differences,
            BestOptimum optima,
            RegressionSearch regression,
            Tuning tuning) {

        Tools moving(ScaledVariables variables) {
            return new Tools(space, archive, solver, noiseTest, variables, differences, optima, regression, tuning);
        }

        Optional<ScaledVariables> smallScales(EvaluatedPoint at) {
            return tuning.uses(Feature.SMALL_SCALES) ? reals.withSmallScales(at) : Optional.empty();
        }
    }

    private final Constants constants;
    private final Tools tools;
    private final Archive archive;
    private final @Nullable EvaluatedPoint incumbent;
    private final Aim aim;
    private final @Nullable MeasuredHessian hessian;
    private ScaledVariables variables;
    private boolean imprecise;

    LocalSolve(
            Tools tools,
            ScaledVariables variables,
            @Nullable EvaluatedPoint incumbent,
            Aim aim,
            @Nullable MeasuredHessian hessian) {
        constants = tools.tuning().constants(Constants.class);
        archive = tools.archive();
        this.tools = tools;
        this.variables = variables;
        this.incumbent = incumbent;
        this.aim = aim;
        this.hessian = hessian;
    }

    Coroutine<EvaluatedPoint> from(EvaluatedPoint start) {
        boolean prunes = uses(Feature.EARLY_TERMINATION);
        if (tools.regression().isActive()) {
            return tools.regression().solve(start, tools.reals());
        }
        if (archive.traits().random() && !archive.traits().noisy()) {
            return pastNoise(start);
        }
        if (archive.traits().noisy()) {
            return filtered(start, constants.firstFilterStep(), prunes).then(this::unlessSmooth);
        }
        return smooth(start, prunes)
                .then(this::ontoBounds)
                .then(end -> aim != Aim.ROUGH_OPTIMUM && leads(end)
                        ? inOtherScales(end).then(this::finished)
                        : Coroutine.done(end));
    }

    private Coroutine<EvaluatedPoint> smooth(EvaluatedPoint start, boolean prunes) {
        LocalProblem problem = problem(start, tools.differences(), constants.firstRadius(), aim)
                .beginningWith(hessian);
        return tools.solver()
                .solve(prunes ? problem.prunedBy(incumbent, archive.localOptima()) : problem)
                .map(result -> {
                    imprecise |= result.status() == Status.IMPRECISE;
                    if (result.isOptimum()) {
                        archive.addLocalOptimum(result.best());
                    }
                    if (result.isOptimum() && aim != Aim.ROUGH_OPTIMUM) {
                        tools.optima().offer(result);
                    }
                    return result.best();
                });
    }

    /** Some constraints hold only where a variable is exactly on its bound, which no margin lets a solve reach. */
    private Coroutine<EvaluatedPoint> ontoBounds(EvaluatedPoint end) {
        double[] x = variables.snappedToBounds(end, constants.nearBound());
        if (end.isFeasible() || Arrays.equals(x, end.x()) || !uses(Feature.SNAPPING)) {
            return Coroutine.done(end);
        }
        return EvaluatedPoint.evaluate(x, new Proposal(new Batch(tools.space()), "move"))
                .then(snapped -> snapped.isFeasible()
                        ? smooth(snapped, true)
                        : Coroutine.done(snapped.beats(end) ? snapped : end));
    }

    /** A solve may have ended only because it had the scale of some variable wrong. */
    private Coroutine<EvaluatedPoint> inOtherScales(EvaluatedPoint end) {
        boolean wasSmall = variables != tools.reals();
        Optional<ScaledVariables> others = wasSmall ? Optional.of(tools.reals()) : tools.smallScales(end);
        if (others.isEmpty()) {
            return Coroutine.done(end);
        }
        variables = others.get();
        return smooth(end, false).map(further -> {
            if (further.clearlyBeats(end)) {
                archive.revise(archive.traits().withSmallByNature(!wasSmall));
            } else if (wasSmall) {
                variables = tools.smallScales(further).orElse(tools.reals());
            }
            return further;
        });
    }

    /** Or because its difference step was wrong: too small for the noise, or else too large for a sharp optimum. */
    private Coroutine<EvaluatedPoint> finished(EvaluatedPoint end) {
        Coroutine<Boolean> test = uses(Feature.IMPLICIT_FILTERING)
                ? tools.noiseTest().isNoisyNear(end, variables)
                : Coroutine.done(false);
        return test.then(noisy -> noisy ? pastNoise(end) : refined(end));
    }

    private Coroutine<EvaluatedPoint> pastNoise(EvaluatedPoint end) {
        return tools.regression()
                .takesOver(end, tools.reals())
                .then(takesOver -> takesOver ? tools.regression().solve(end, tools.reals()) : filteredOnTrial(end));
    }

    /** The function counts as noisy once the test says so and implicit filtering gains by it. */
    private Coroutine<EvaluatedPoint> filteredOnTrial(EvaluatedPoint end) {
        variables = archive.traits().smallByNature() ? variables : tools.reals();
        return filtered(end, constants.firstFilterStep(), false).map(further -> {
            archive.revise(archive.traits()
                    .withNoisy(further.clearlyBeats(end) || archive.traits().random()));
            return further;
        });
    }

    /**
     * A sharp optimum, such as that of a norm of residuals, often lies where the equalities hold exactly. Past that,
     * central differences help, since they have no error of first order.
     */
    private Coroutine<EvaluatedPoint> refined(EvaluatedPoint end) {
        if (!imprecise || !uses(Feature.REFINEMENT)) {
            return Coroutine.done(end);
        }
        return best(problem(end, tools.differences(), constants.firstRadius(), Aim.EXACT_EQUALITIES))
                .then(exact -> centrally(exact, constants.firstRefinedStep())
                        .then(finer -> finer.clearlyBeats(exact)
                                ? centrally(finer, constants.lastRefinedStep())
                                : Coroutine.done(finer)));
    }

    private Coroutine<EvaluatedPoint> centrally(EvaluatedPoint start, double step) {
        return best(problem(start, new CentralDifferences(tools.space(), step), constants.refinedRadius() * step, aim));
    }

    /** The noise may have belonged to one region. Where the best points lie decides. */
    private Coroutine<EvaluatedPoint> unlessSmooth(EvaluatedPoint end) {
        if (!leads(end)) {
            return Coroutine.done(end);
        }
        return tools.noiseTest().isNoisyNear(end, variables).then(noisy -> {
            archive.revise(archive.traits().withNoisy(noisy || archive.traits().random()));
            return noisy ? Coroutine.done(end) : smooth(end, false);
        });
    }

    /** Implicit filtering from this difference step down, for as long as that gains and can still lead. */
    private Coroutine<EvaluatedPoint> filtered(EvaluatedPoint start, double step, boolean prunes) {
        boolean first = step == constants.firstFilterStep();
        double smaller = step / constants.filterRatio();
        double radius = first ? constants.firstRadius() : constants.filterRatio() * step;
        LocalProblem problem = problem(start, new CentralDifferences(tools.space(), step), radius, aim);
        return tools.solver()
                .solve(prunes ? problem.prunedBy(incumbent, List.of()) : problem)
                .then(result -> {
                    boolean goesOn = result.status() != Status.PRUNED
                            && (first || result.best().beats(start))
                            && smaller
                                    > constants.filterRatio()
                                            * tools.differences().differenceStep();
                    return goesOn ? filtered(result.best(), smaller, prunes) : Coroutine.done(result.best());
                });
    }

    private LocalProblem problem(EvaluatedPoint start, DerivativeSource derivatives, double radius, Aim towards) {
        return new LocalProblem(start, variables, derivatives, radius, towards);
    }

    private Coroutine<EvaluatedPoint> best(LocalProblem problem) {
        return tools.solver().solve(problem).map(LocalResult::best);
    }

    private boolean leads(EvaluatedPoint end) {
        return incumbent == null || end.clearlyBeats(incumbent);
    }

    private boolean uses(Feature feature) {
        return tools.tuning().uses(feature);
    }
}
