package org.adde.numerics.internal.surrogate;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Dynamic coordinate search with a surrogate (Regis and Shoemaker, 2013). A step draws many candidates around the best
 * point, each moved in some of its variables, and evaluates the one with the best {@link Outlook}. It needs no slopes,
 * so cliffs and plateaus do not stop it, and its long steps reach the bounds. An instance serves one run.
 */
public final class CandidateSearch {
    record Constants(
            // The first deviation of a move, as a share of a variable's range.
            @Constant(0.2) double firstStep,
            // The largest, at which it begins again once it has fallen below the smallest.
            @Constant(0.4) double maxStep,
            // The smallest.
            @Constant(0.005) double minStep,
            // It grows by this factor after a success.
            @Constant(value = 1.5, off = 1) double growth,
            // It is halved after this many steps for each variable without one.
            @Constant(1.2) double patience,
            // A success gains this share of the objective.
            @Constant(1e-3) double success,
            // The candidates for each variable.
            @Constant(10) double candidates,
            // A step asks for a chance of working, drawn from 0 up to this.
            @Constant(value = 0.7, off = 0) double maxCaution,
            // And for a distance from all earlier points, drawn up to this share of the deviation.
            @Constant(value = 0.5, off = 0) double maxNovelty,
            // The probability that it takes any candidate, in case the models are wrong.
            @Constant(value = 0.1, off = 0) double blind) {}

    /** A limit of time. */
    private static final int MAX_VARIABLES = 50;

    private static final int SPECULATIVE_STEPS = 3;

    /** An open range counts as this many times a variable's size, and a vast one as a hundred times that. */
    private static final double OPEN_RANGE = 10;

    private static final double VAST_RANGE = 1000;

    private final Constants constants;
    private final Space space;
    private final Archive archive;
    private final Rng random;
    private double stepSize;
    private int misses;
    private long sinceSuccess;
    private double @Nullable [] lastMove;

    public CandidateSearch(Space space, Archive archive, Rng random, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.space = space;
        this.archive = archive;
        this.random = random;
        stepSize = constants.firstStep();
    }

    public boolean applies() {
        return space.dimension() <= MAX_VARIABLES && archive.showsCliffs();
    }

    /** The steps since the last success. */
    public long sinceSuccess() {
        return sinceSuccess;
    }

    /** Evaluates one point near the best, and returns it. */
    public Coroutine<EvaluatedPoint> step(EvaluatedPoint best) {
        double[] ranges = new double[space.dimension()];
        Arrays.setAll(
                ranges,
                j -> Math.min(
                        space.upper(j) - space.lower(j),
                        (space.isBounded(j) ? VAST_RANGE : OPEN_RANGE) * Math.max(1, Math.abs(best.x()[j]))));
        double[] x = random.flip(constants.blind()) ? moved(best, ranges) : mostPromising(best, ranges);
        return EvaluatedPoint.evaluate(x, new Proposal(new Batch(space), "candidate", stepSize))
                .map(trial -> {
                    adapt(best, trial);
                    return trial;
                });
    }

    private double[] mostPromising(EvaluatedPoint best, double[] ranges) {
        Outlook outlook = new Outlook(space, archive, new Metric(space, ranges), best, stepSize);
        double caution = random.uniform(0, constants.maxCaution());
        double novelty = stepSize * constants.maxNovelty() * random.uniform(0.1, 1);
        Stream<double[]> drawn =
                Stream.generate(() -> moved(best, ranges)).limit((long) (constants.candidates() * ranges.length));
        return Stream.concat(speculative(best), drawn)
                .map(outlook::at)
                .min(Comparator.comparing((Outlook.Forecast forecast) -> forecast.novelty() <= novelty)
                        .thenComparing(forecast -> forecast.chance() < caution)
                        .thenComparingDouble(Outlook.Forecast::violation)
                        .thenComparingDouble(Outlook.Forecast::objective))
                .orElseThrow()
                .x();
    }

    /** Further along the move that has just gained. */
    private Stream<double[]> speculative(EvaluatedPoint best) {
        return Stream.ofNullable(lastMove)
                .flatMap(move -> IntStream.rangeClosed(1, SPECULATIVE_STEPS).mapToObj(times -> {
                    double[] x = best.x().clone();
                    Vectors.addScaled(x, times, move);
                    space.admit(x, x);
                    return x;
                }));
    }

    /** The number of variables that move is spread evenly on a log scale. */
    private double[] moved(EvaluatedPoint from, double[] ranges) {
        double[] x = from.x().clone();
        double share = StrictMath.pow(x.length, -random.nextDouble());
        int surely = random.nextInt(x.length);
        for (int j = 0; j < x.length; j++) {
            if (j == surely || random.flip(share)) {
                double move = stepSize * ranges[j] * random.nextGaussian();
                move = space.isInteger(j) ? Math.copySign(Math.ceil(Math.abs(move)), move) : move;
                x[j] = space.isCategorical(j) ? space.sample(j, random) : x[j] + move;
            }
        }
        space.admit(x, x);
        return x;
    }

    private void adapt(EvaluatedPoint best, EvaluatedPoint trial) {
        double[] move = trial.x().clone();
        Vectors.addScaled(move, -1, best.x());
        lastMove = trial.beats(best) ? move : null;
        boolean succeeds = trial.clearlyBeats(best)
                && (!best.isFeasible()
                        || best.objective() - trial.objective() > constants.success() * Math.abs(best.objective()));
        sinceSuccess = succeeds ? 0 : sinceSuccess + 1;
        if (succeeds) {
            misses = 0;
            stepSize = Math.min(constants.maxStep(), constants.growth() * stepSize);
        } else if (++misses >= constants.patience() * move.length) {
            misses = 0;
            stepSize = stepSize < constants.minStep() ? constants.maxStep() : stepSize / 2;
        }
    }
}
