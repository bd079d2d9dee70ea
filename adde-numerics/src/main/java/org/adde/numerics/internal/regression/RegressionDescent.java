package org.adde.numerics.internal.regression;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.NoiseLevels;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.qp.QpSolver;
import org.adde.numerics.internal.qp.QuadraticProgram;
import org.adde.numerics.internal.tuning.Constant;
import org.jspecify.annotations.Nullable;

/**
 * A trust-region method on quadratic regression models (Conn, Scheinberg and Vicente, 2009). A step
 * is judged with an allowance for the noise (Sun and Nocedal, 2023). Where it fails, or the models are too unsure of its
 * gain, points are added at the distance that the noise calls for. It can be taken up again, and then gains by averaging.
 */
final class RegressionDescent {
    record Constants(
            // The first radius, as a share of each variable's scale.
            @Constant(0.5) double firstRadius,
            // The distance of the first points, one along each variable.
            @Constant(0.1) double firstSpacing,
            // A step may fall short of its prediction by this many deviations of the noise.
            @Constant(value = 3, off = 0) double allowance,
            // The pairs of opposite points that are added at a time, for each variable; twice as many once it is quiet.
            @Constant(0.25) double pairs,
            // Each pair is the one of so many random ones that the models know the least of.
            @Constant(value = 5, off = 1) double candidates,
            // A refining step is evaluated this many more times for each variable, at all but the same point.
            @Constant(value = 0.3, off = 0) double copies,
            // It ends after this many steps in a row that promise less than the noise.
            @Constant(2) double quietSteps,
            // Or when it stays behind a rival even if it gains this many times what it might.
            @Constant(value = 3, off = Constant.NO_LIMIT) double optimism,
            // Or when a step leads within this distance of that rival.
            @Constant(value = 0.15, off = 0) double sameOptimum,
            // Or after this many steps, and 4 more for each variable.
            @Constant(60) double maxSteps,
            // It has stalled after this many poor steps with no good one among them, if they are tiny or near cliffs.
            @Constant(value = 8, off = Constant.NO_LIMIT) double poorSteps) {}

    /** The ratios of the textbook's update: a step is accepted, counts as poor, or widens the region. */
    private static final double ACCEPTED = 0.1;

    private static final double POOR = 0.25;
    private static final double GOOD = 0.7;

    private static final double MIN_RADIUS = 1e-6;
    private static final double STALLED_RADIUS = 1e-4;
    private static final double RESUMED_RADIUS = 1e-2;
    private static final double NEGLIGIBLE_GAIN = 1e-7;
    private static final double BESIDE = 1e-8;
    private static final int STEPS_BEFORE_PRUNING = 3;

    private final Constants constants;
    private final RegressionSearch.Tools tools;
    private final ScaledVariables variables;
    private final QuadraticProgram program;
    private final QpSolver solver;
    private final int n;
    private EvaluatedPoint centre;
    private @Nullable EvaluatedPoint rival;
    private @Nullable EvaluatedPoint measuredAt;
    private double radius;
    private boolean refining;
    private int iterations;
    private int quiet;
    private int poor;

    RegressionDescent(RegressionSearch.Tools tools, EvaluatedPoint start, ScaledVariables variables) {
        constants = tools.tuning().constants(Constants.class);
        this.tools = tools;
        this.variables = variables;
        n = variables.count();
        program = new QuadraticProgram(n, tools.space().constraintCount(), Double.POSITIVE_INFINITY);
        solver = QpSolver.of(program, tools.tuning(), tools.checkpoint());
        centre = start;
        radius = constants.firstRadius();
    }

    /** Returns where it ends, with the values that the models estimate there. */
    Coroutine<EvaluatedPoint> descend(@Nullable EvaluatedPoint toBeat) {
        rival = toBeat;
        tools.searches().forEach(EvidenceSearch::doubt);
        long usable = tools.archive().observations().stream()
                .filter(point -> steps().reach(point.x()))
                .count();
        return toBeat != null && usable > 2L * n ? iterate() : firstPoints().then(points -> iterate());
    }

    /** Goes on from there for a few steps, and more if they gain. */
    Coroutine<EvaluatedPoint> refine() {
        rival = null;
        refining = true;
        iterations = 0;
        quiet = 0;
        poor = 0;
        radius = Math.max(radius, RESUMED_RADIUS);
        return iterate();
    }

    /** Whether it has ended because the function does not follow the models, as at a cliff. */
    boolean hasStalled() {
        return radius < MIN_RADIUS
                || (poor >= constants.poorSteps()
                        && (radius < STALLED_RADIUS || tools.archive().showsCliffs()));
    }

    private Coroutine<EvaluatedPoint> iterate() {
        tools.checkpoint().run();
        NoiseLevels noise = tools.archive().noise();
        Surface surface = new Surface(steps(), tools.archive(), tools.searches());
        ModelProblem problem =
                new ModelProblem(surface.models(), tools.margins().ranges(surface), radius);
        Prediction prediction =
                new Prediction(surface, problem, problem.solve(steps().within(radius), program, solver), noise);
        boolean stale =
                prediction.outputsThatMatter().anyMatch(output -> !noise.covers(output, centre.outputs()[output]));
        if (stale && prediction.gain < constants.allowance() * prediction.noise() && !centre.equals(measuredAt)) {
            measuredAt = centre;
            return tools.estimate()
                    .near(centre, variables)
                    .then(levels -> levels.isKnown() ? iterate() : Coroutine.done(centre));
        }
        quiet = isQuiet(prediction) ? quiet + 1 : 0;
        if (quiet >= constants.quietSteps()
                || hasStalled()
                || ++iterations > constants.maxSteps() + 4 * n
                || isPruned(prediction)) {
            return Coroutine.done(estimated(prediction.before));
        }
        return Coroutine.evaluate(new Proposal(trial(prediction), "regression", radius))
                .then(values -> judge(prediction, new EvaluatedPoint(values, 0)));
    }

    private Coroutine<EvaluatedPoint> judge(Prediction prediction, EvaluatedPoint trial) {
        double allowance = constants.allowance() * prediction.noise() + Double.MIN_NORMAL;
        double gain = trial.isFailed() ? Double.NEGATIVE_INFINITY : prediction.gainAt(trial.outputs());
        double ratio = (gain + allowance) / (Math.max(0, prediction.gain) + allowance);
        boolean unsure = prediction.uncertainty(prediction.step) > prediction.gain;
        centre = ratio > ACCEPTED ? trial : centre;
        poor = ratio > GOOD ? 0 : poor + (ratio < POOR ? 1 : 0);
        if (ratio > GOOD && quiet == 0) {
            radius = Math.min(1, Math.max(radius, 2 * prediction.length));
        } else if (ratio < POOR) {
            radius = Math.max(prediction.length, radius / 4) / (unsure ? 1.5 : 2);
            prediction
                    .outputsThatMatter()
                    .forEach(output -> tools.searches().get(output).doubt());
        }
        if (ratio >= POOR && quiet == 0 && !unsure) {
            return iterate();
        }
        return morePoints(prediction).then(points -> iterate());
    }

    private boolean isQuiet(Prediction prediction) {
        return !(prediction.gain > Math.max(prediction.noise(), NEGLIGIBLE_GAIN * Math.abs(prediction.before[0])));
    }

    private boolean isPruned(Prediction prediction) {
        EvaluatedPoint toBeat = rival;
        if (toBeat == null || !toBeat.isFeasible() || prediction.before[0] <= toBeat.objective()) {
            return false;
        }
        double[] apart = steps().to(toBeat.x());
        Vectors.addScaled(apart, -1, prediction.step);
        if (Vectors.maxNorm(apart) < constants.sameOptimum() && steps().reach(toBeat.x())) {
            return true;
        }
        boolean seesOptimum = prediction.isConsistent() && (prediction.length < 0.9 * radius || quiet > 0);
        double mightGain = constants.optimism() * (prediction.gain + prediction.uncertainty(prediction.step));
        return seesOptimum
                && iterations > STEPS_BEFORE_PRUNING
                && prediction.after[0] - mightGain > toBeat.objective() + prediction.noise();
    }

    /** Copies pin the constraints down, and where the best point seen is the result, they give it more chances. */
    private Batch trial(Prediction prediction) {
        Batch batch = new Batch(tools.space());
        steps().add(prediction.step, batch);
        boolean copies = refining && quiet > 0 && !tools.archive().noise().isRounding();
        for (int copy = 0; copies && copy < constants.copies() * n; copy++) {
            double[] beside = new double[n];
            Arrays.setAll(
                    beside, i -> prediction.step[i] + BESIDE * tools.random().nextGaussian());
            steps().add(beside, batch);
        }
        return batch;
    }

    private Coroutine<Batch> firstPoints() {
        Batch batch = new Batch(tools.space());
        for (int i = 0; i < n; i++) {
            double[] step = new double[n];
            step[i] = tools.random().flip(0.5) ? constants.firstSpacing() : -constants.firstSpacing();
            steps().addProbe(step, batch);
        }
        return Coroutine.evaluate(new Proposal(batch, "design", radius));
    }

    private Coroutine<Batch> morePoints(Prediction prediction) {
        double distance = Math.min(1, Math.max(prediction.reach(), Math.min(radius / 2, prediction.length)));
        Batch batch = new Batch(tools.space());
        for (int pair = 0; pair < n * constants.pairs() * (quiet > 0 ? 2 : 1); pair++) {
            double[] offset = Stream.generate(() -> randomStep(distance))
                    .limit((long) constants.candidates())
                    .map(step -> Map.entry(prediction.uncertainty(step), step))
                    .max(Map.Entry.comparingByKey())
                    .orElseThrow()
                    .getValue();
            steps().addProbe(offset, batch);
            Vectors.scale(offset, -1);
            steps().addProbe(offset, batch);
        }
        return Coroutine.evaluate(new Proposal(batch, "design", radius));
    }

    /** Half of them move all variables, and half only one or two. */
    private double[] randomStep(double length) {
        Rng random = tools.random();
        double density = random.flip(0.5) ? 1 : 1.5 / n;
        double[] step = new double[n];
        Arrays.setAll(step, i -> random.flip(density) ? random.nextGaussian() : 0);
        step[random.nextInt(n)] += random.nextGaussian();
        Vectors.scale(step, length / Vectors.norm(step));
        return step;
    }

    private EvaluatedPoint estimated(double[] outputs) {
        Batch batch = new Batch(tools.space());
        centre.addTo(batch);
        EvaluatedPoint.score(batch, 0, outputs);
        return new EvaluatedPoint(batch, 0);
    }

    private Steps steps() {
        return new Steps(centre, variables);
    }
}
