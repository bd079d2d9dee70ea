package org.adde.numerics.internal.local;

import java.util.Optional;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.DerivativeSource;
import org.adde.numerics.internal.derivatives.ForwardDifferences;
import org.adde.numerics.internal.derivatives.MeasuredHessian;
import org.adde.numerics.internal.derivatives.NoiseTest;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.local.LocalProblem.Aim;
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
    private long solves;
    private long infeasibleSolves;

    public LocalSearch(Space space, Rng random, Archive archive, LocalSolver solver, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.tuning = tuning;
        this.solver = solver;
        reals = ScaledVariables.reals(space, tuning);
        all = ScaledVariables.all(space, tuning);
        derivativesByAll = new ForwardDifferences(space, all.count(), tuning);
        NoiseTest noiseTest = new NoiseTest(space, random, archive, tuning);
        DerivativeSource differences = new ForwardDifferences(space, reals.count(), tuning);
        tools = new LocalSolve.Tools(space, archive, solver, noiseTest, reals, differences, tuning);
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
        return solver.solve(new LocalProblem(start, all, derivativesByAll, radius, Aim.OPTIMUM))
                .then(moved -> solve(moved.best(), incumbent));
    }

    /** Solves for the real variables with the integers held, and returns the best point on the way. */
    public Coroutine<EvaluatedPoint> solve(EvaluatedPoint start, @Nullable EvaluatedPoint incumbent) {
        return solve(start, incumbent, null);
    }

    /** The same, beginning with a Hessian from nearby if there is one. */
    public Coroutine<EvaluatedPoint> solve(
            EvaluatedPoint start, @Nullable EvaluatedPoint incumbent, @Nullable MeasuredHessian hessian) {
        if (!movesReals() || start.isFailed()) {
            return Coroutine.done(start);
        }
        // Nothing tells at first whether a value near 0 is small by nature, so solves take turns in supposing so.
        boolean supposesSmall = (solves++ % 2 == 0 && reals.count() <= constants.maxVariablesToSupposeSmall())
                || tools.archive().traits().smallByNature();
        ScaledVariables variables = supposesSmall ? tools.smallScales(start).orElse(reals) : reals;
        return new LocalSolve(tools, variables, incumbent, aim(start, incumbent), hessian).from(start);
    }

    /** The evaluations that {@link #hessianAt} takes; infinite where it would be of no use. */
    public double costOfHessian() {
        boolean useful = tuning.uses(Feature.MEASURED_HESSIAN)
                && reals.count() <= MAX_VARIABLES_FOR_HESSIAN
                && !tools.archive().traits().noisy();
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

    private boolean movesReals() {
        return reals.count() > 0 && solver.canSolve(reals.count());
    }

    private boolean movesIntegers() {
        return all.count() > reals.count() && solver.canSolve(all.count()) && tuning.uses(Feature.INTEGER_STEPS);
    }

    /** Where there may be no feasible point, the answer is the one whose plain sum of violations is least. */
    private Aim aim(EvaluatedPoint start, @Nullable EvaluatedPoint incumbent) {
        infeasibleSolves = (incumbent == null || incumbent.isFeasible()) ? 0 : infeasibleSolves + 1;
        boolean resumes = incumbent != null && !incumbent.beats(start) && !start.beats(incumbent);
        return infeasibleSolves > constants.solvesBeforeLeastViolation() && (infeasibleSolves % 2 == 0 || resumes)
                ? Aim.LEAST_VIOLATION
                : Aim.OPTIMUM;
    }
}
