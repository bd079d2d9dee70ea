package org.adde.numerics.internal.local;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.adde.api.Structure;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.CentralDifferences;
import org.adde.numerics.internal.derivatives.DeclaredDerivatives;
import org.adde.numerics.internal.derivatives.DerivativeSource;
import org.adde.numerics.internal.derivatives.ForwardDifferences;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.derivatives.MeasuredHessian;
import org.adde.numerics.internal.derivatives.NoiseTest;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.local.LocalProblem.Aim;
import org.adde.numerics.internal.regression.RegressionSearch;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** What the strategies call for a local optimum. It chooses the variables, scales and aim of each {@link LocalSolve}. */
public final class LocalSearch {
    record Constants(
            // After this many solves with no feasible point, every other one minimises the plain sum of violations.
            @Constant(value = 4, off = 0) double solvesBeforeLeastViolation,
            // Among more variables than this, some start near 0 by chance, and would crawl if taken for small.
            @Constant(value = 50, off = Constant.NO_LIMIT) double maxVariablesToSupposeSmall) {}

    /** A dense Hessian of more variables would cost more time in each step than it saves. */
    private static final int MAX_VARIABLES_FOR_HESSIAN = 60;

    private final Constants constants;
    private final Tuning tuning;
    private final LocalSolver solver;
    private final LocalSolve.Tools tools;
    private final ScaledVariables reals;
    private final ScaledVariables all;
    private final DerivativeSource derivativesByAll;
    private final DerivativeSource derivativesOfRelaxation;
    private long solves;
    private long infeasibleSolves;

    public LocalSearch(
            Space space,
            Structure structure,
            Rng random,
            Archive archive,
            LocalSolver solver,
            RegressionSearch regression,
            Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.tuning = tuning;
        this.solver = solver;
        reals = ScaledVariables.reals(space, tuning);
        all = ScaledVariables.all(space, tuning);
        derivativesByAll = derivatives(space, structure, all);
        derivativesOfRelaxation = derivatives(space, structure, all);
        NoiseTest noiseTest = new NoiseTest(space, structure, random, archive, tuning);
        DerivativeSource differences = derivatives(space, structure, reals);
        tools = new LocalSolve.Tools(
                space,
                archive,
                solver,
                noiseTest,
                reals,
                differences,
                new BestOptimum(space, archive, reals),
                regression,
                tuning);
    }

    private DerivativeSource derivatives(Space space, Structure structure, ScaledVariables variables) {
        return structure.derivatives().isPresent()
                ? new DeclaredDerivatives(space, structure)
                : new ForwardDifferences(space, variables.count(), tuning);
    }

    /** Whether there are variables that it can move. */
    public boolean canMove() {
        return movesReals() || movesIntegers();
    }

    /** Whether there are more variables than the local solver takes. */
    public boolean isTooLarge() {
        return !solver.canSolve(all.count());
    }

    /** Solves from a point about which nothing is known: first with the integers moving too, in rounded steps. */
    public Coroutine<EvaluatedPoint> explore(EvaluatedPoint start, @Nullable EvaluatedPoint incumbent) {
        if (!movesIntegers() || start.isFailed()) {
            return solve(start, incumbent);
        }
        double radius = tuning.constants(LocalSolve.Constants.class).firstRadius();
        return solver.solve(new LocalProblem(start, all, derivativesByAll(), radius, Aim.OPTIMUM))
                .then(moved -> solve(moved.best(), incumbent));
    }

    /** Solves for the real variables with the integers held, and returns the best point on the way. */
    public Coroutine<EvaluatedPoint> solve(EvaluatedPoint start, @Nullable EvaluatedPoint incumbent) {
        return solve(start, incumbent, null);
    }

    /** The same, beginning with a Hessian from nearby if there is one. */
    public Coroutine<EvaluatedPoint> solve(
            EvaluatedPoint start, @Nullable EvaluatedPoint incumbent, @Nullable MeasuredHessian hessian) {
        return solve(start, incumbent, hessian, tools, Aim.OPTIMUM);
    }

    /** The same, with some of the reals held too, and for this aim unless no point has been feasible. */
    public Coroutine<EvaluatedPoint> solveHolding(
            EvaluatedPoint start, @Nullable EvaluatedPoint incumbent, BitSet held, Aim aim) {
        return solve(start, incumbent, null, tools.moving(reals.holding(held)), aim);
    }

    private Coroutine<EvaluatedPoint> solve(
            EvaluatedPoint start,
            @Nullable EvaluatedPoint incumbent,
            @Nullable MeasuredHessian hessian,
            LocalSolve.Tools with,
            Aim usual) {
        if (!movesReals() || start.isFailed()) {
            return Coroutine.done(start);
        }
        // Nothing tells at first whether a value near 0 is small by nature, so solves take turns in supposing so.
        boolean supposesSmall =
                (usual == Aim.OPTIMUM && solves++ % 2 == 0 && reals.count() <= constants.maxVariablesToSupposeSmall())
                        || tools.archive().traits().smallByNature();
        ScaledVariables variables = supposesSmall ? with.smallScales(start).orElse(with.reals()) : with.reals();
        return new LocalSolve(with, variables, incumbent, aim(start, incumbent, usual), hessian).from(start);
    }

    /** Solves within a box with the integers taken for reals; empty unless that ends all but feasible. */
    public Coroutine<Optional<Linearisation>> relax(double[] x, Box box, @Nullable EvaluatedPoint incumbent) {
        ScaledVariables variables = all.relaxed().within(box.lower(), box.upper());
        double radius = tuning.constants(LocalSolve.Constants.class).firstRadius();
        return EvaluatedPoint.evaluate(x, new Proposal(new Batch(tools.space()), "move"))
                .then(start -> start.isFailed()
                        ? Coroutine.done(Optional.<Linearisation>empty())
                        : solver.solve(new LocalProblem(
                                                start, variables, derivativesOfRelaxation, radius, Aim.ROUGH_OPTIMUM)
                                        .prunedBy(incumbent, List.of()))
                                .map(result -> Optional.of(result.jacobian().linearisation(variables))
                                        .filter(end -> end.isNearlyFeasible(tools.space()))))
                .relaxed();
    }

    /** The nearest feasible point to one that rounding has left just outside, with some variables held. */
    public Coroutine<EvaluatedPoint> restore(EvaluatedPoint start, BitSet held) {
        if (!movesReals() || start.isFailed() || start.isFeasible()) {
            return Coroutine.done(start);
        }
        double radius = tuning.constants(LocalSolve.Constants.class).firstRadius();
        return solver.solve(
                        new LocalProblem(start, reals.holding(held), tools.differences(), radius, Aim.EXACT_EQUALITIES))
                .map(LocalResult::best);
    }

    /** The coefficients of a problem whose outputs are all linear. Long differences lose the fewest digits. */
    public Coroutine<Linearisation> lineariseLinear(EvaluatedPoint point) {
        DerivativeSource source =
                derivativesByAll.isExact() ? derivativesByAll : new CentralDifferences(tools.space(), 1);
        return source.jacobian(point, all, true).map(jacobian -> jacobian.linearisation(all));
    }

    /** The tangents at a point, by the integers too. */
    public Coroutine<Linearisation> linearise(EvaluatedPoint point) {
        return derivativesByAll().jacobian(point, all, false).map(jacobian -> jacobian.linearisation(all));
    }

    public BestOptimum bestOptimum() {
        return tools.optima();
    }

    /** Solves for the real variables within narrower bounds, which hold the start and where the function is smooth. */
    public Coroutine<EvaluatedPoint> solveWithin(
            EvaluatedPoint start, @Nullable EvaluatedPoint incumbent, double[] lower, double[] upper) {
        if (!movesReals() || start.isFailed()) {
            return Coroutine.done(start);
        }
        double radius = tuning.constants(LocalSolve.Constants.class).firstRadius();
        DerivativeSource differences = new ForwardDifferences(tools.space(), reals.count(), tuning);
        LocalProblem problem = new LocalProblem(start, reals.within(lower, upper), differences, radius, Aim.OPTIMUM);
        return solver.solve(problem.prunedBy(incumbent, List.of())).map(LocalResult::best);
    }

    /** The evaluations that {@link #hessianAt} takes; infinite where it would be of no use. */
    public double costOfHessian() {
        boolean useful = tuning.uses(Feature.MEASURED_HESSIAN)
                && reals.count() <= MAX_VARIABLES_FOR_HESSIAN
                && !tools.archive().traits().noisy()
                && !tools.regression().isActive();
        return useful ? (double) MeasuredHessian.cost(reals) : Double.POSITIVE_INFINITY;
    }

    public Coroutine<Optional<MeasuredHessian>> hessianAt(EvaluatedPoint optimum) {
        return MeasuredHessian.at(optimum, reals, tools.space());
    }

    /** About how many multiplications the algebra of all solves has taken. */
    public double operationsSoFar() {
        return solver.operationsSoFar();
    }

    /** Whether a solve that ended at a point was on its way to this optimum. */
    public boolean isSameOptimum(EvaluatedPoint optimum, EvaluatedPoint end) {
        return reals.distance(optimum, end) < LocalProblem.SAME_OPTIMUM_WITHIN;
    }

    /** Small differences would show only the noise. */
    private DerivativeSource derivativesByAll() {
        return tools.regression().isActive() && !derivativesByAll.isExact()
                ? new CentralDifferences(
                        tools.space(),
                        tuning.constants(LocalSolve.Constants.class).firstFilterStep())
                : derivativesByAll;
    }

    private boolean movesReals() {
        return reals.count() > 0 && solver.canSolve(reals.count());
    }

    private boolean movesIntegers() {
        return all.count() > reals.count() && solver.canSolve(all.count()) && tuning.uses(Feature.INTEGER_STEPS);
    }

    /** Where there may be no feasible point, the answer is the one whose plain sum of violations is least. */
    private Aim aim(EvaluatedPoint start, @Nullable EvaluatedPoint incumbent, Aim usual) {
        infeasibleSolves = (incumbent == null || incumbent.isFeasible()) ? 0 : infeasibleSolves + 1;
        boolean resumes = incumbent != null && !incumbent.beats(start) && !start.beats(incumbent);
        return infeasibleSolves > constants.solvesBeforeLeastViolation() && (infeasibleSolves % 2 == 0 || resumes)
                ? Aim.LEAST_VIOLATION
                : usual;
    }
}
