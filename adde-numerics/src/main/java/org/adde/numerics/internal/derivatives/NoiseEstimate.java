package org.adde.numerics.internal.derivatives;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.NoiseLevels;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * Measures each output's noise from a table of differences along a short line (Moré and Wild, 2011). Rounding leaves
 * that line flat, so it is read from the digits of the values instead.
 */
public final class NoiseEstimate {
    record Constants(
            // The probes of a line.
            @Constant(8) double probes,
            // Their scaled distance.
            @Constant(1e-6) double spacing,
            // A smooth output's third differences are below this share of its first ones.
            @Constant(1e-3) double smoothShare,
            // A flat line is followed further, each probe this many times as far out as the last.
            @Constant(3) double growth,
            // A rounded output first changes by at most this many units of its last place. A step may be any height.
            @Constant(20) double maxUnits) {}

    /** An output with more digits has not been rounded for printing. One with fewer is a count or a flag, and exact. */
    private static final int MAX_PRINTED_DIGITS = 12;

    private static final int MIN_PRINTED_DIGITS = 3;
    private static final MathContext SURE_DIGITS = new MathContext(15);
    private static final double ARITHMETIC = 1e-11;

    /** A jump shows in this many third differences. */
    private static final int MOST_OF_A_JUMP = 3;

    private final Constants constants;
    private final Space space;
    private final Archive archive;
    private final Rng random;

    public NoiseEstimate(Space space, Archive archive, Rng random, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.space = space;
        this.archive = archive;
        this.random = random;
    }

    /** Revises the archive's levels by those near a point, to none if there are none, and returns them. */
    public Coroutine<NoiseLevels> near(EvaluatedPoint point, ScaledVariables variables) {
        double[] values = point.outputs();
        double[] units = new double[values.length];
        Arrays.setAll(units, output -> lastPlace(output, values[output]));
        // An error that is even over one unit has a twelfth of its square as variance.
        double[] rounding =
                Arrays.stream(units).map(unit -> unit / Math.sqrt(12)).toArray();
        if (archive.noise().isRounding()) {
            return Coroutine.done(revised(archive.noise().with(values, rounding, true)));
        }
        return along(point, variables, probe -> constants.probes() + probe).then(line -> {
            double[] deviations = new double[values.length];
            Arrays.setAll(deviations, output -> Math.max(scatter(line, output), rounding[output]));
            if (IntStream.range(0, values.length).anyMatch(output -> deviations[output] > 2 * rounding[output])) {
                return Coroutine.done(revised(archive.noise().with(values, deviations, false)));
            }
            return isRounded(point, variables, units)
                    .map(rounded ->
                            revised(rounded ? NoiseLevels.NONE.with(values, rounding, true) : NoiseLevels.NONE));
        });
    }

    private NoiseLevels revised(NoiseLevels levels) {
        archive.revise(levels);
        return levels;
    }

    private Coroutine<Boolean> isRounded(EvaluatedPoint point, ScaledVariables variables, double[] units) {
        if (Vectors.maxNorm(units) == 0 || changesByUnits(point, variables, units)) {
            return Coroutine.done(Vectors.maxNorm(units) > 0);
        }
        return along(point, variables, probe -> 2 * constants.probes() * StrictMath.pow(constants.growth(), probe))
                .map(ladder -> changesByUnits(point, variables, units));
    }

    /** The probes are in the archive by now, beside others that may stand in for those that failed. */
    private boolean changesByUnits(EvaluatedPoint point, ScaledVariables variables, double[] units) {
        double reach =
                2 * constants.probes() * StrictMath.pow(constants.growth(), constants.probes()) * constants.spacing();
        return IntStream.range(0, archive.points().size())
                .mapToObj(p -> new EvaluatedPoint(archive.points(), p))
                .filter(other -> variables.distance(point, other) < reach)
                .anyMatch(other -> IntStream.range(0, units.length).anyMatch(output -> {
                    double change = Math.abs(other.outputs()[output] - point.outputs()[output]);
                    return change > 0 && change <= constants.maxUnits() * units[output];
                }));
    }

    /** Probes at so many spacings from the point, in a random direction away from the nearer bounds. */
    private Coroutine<Batch> along(EvaluatedPoint point, ScaledVariables variables, IntToDoubleFunction spacings) {
        double[] direction = NoiseTest.inward(point, variables, constants.spacing(), random);
        return new Probes(space, point, variables)
                .along(direction, (int) Math.ceil(constants.probes()), spacings)
                .evaluate(NoiseTest.METHOD);
    }

    /** The third differences of independent errors have 20 times their variance. A lone jump is no noise. */
    private double scatter(Batch line, int output) {
        double squares = 0;
        int differences = 0;
        int rough = 0;
        for (int p = 0; p + 3 < line.size(); p++) {
            if (IntStream.rangeClosed(p, p + 3).noneMatch(line::isFailed)) {
                double[] v = IntStream.rangeClosed(p, p + 3)
                        .mapToDouble(probe -> EvaluatedPoint.output(line, probe, output))
                        .toArray();
                double third = Math.abs(v[3] - 3 * v[2] + 3 * v[1] - v[0]);
                rough += third > constants.smoothShare() * Math.abs(v[3] - v[0]) + ARITHMETIC * Math.abs(v[0]) ? 1 : 0;
                squares += third * third;
                differences++;
            }
        }
        return rough > MOST_OF_A_JUMP || (rough > 0 && rough == differences)
                ? Math.sqrt(squares / differences / 20)
                : 0;
    }

    /** An output is printed to so many digits or so many places, and its longest values show which; 0 if it is not. */
    private double lastPlace(int output, double value) {
        Batch points = archive.points();
        int digits = 0;
        int places = -Double.MAX_EXPONENT;
        for (int p = 0; p < points.size() && digits <= MAX_PRINTED_DIGITS; p++) {
            BigDecimal printed =
                    new BigDecimal(EvaluatedPoint.output(points, p, output), SURE_DIGITS).stripTrailingZeros();
            digits = Math.max(digits, printed.precision());
            places = printed.signum() == 0 ? places : Math.max(places, printed.scale());
        }
        if (digits < MIN_PRINTED_DIGITS || digits > MAX_PRINTED_DIGITS) {
            return 0;
        }
        return StrictMath.pow(10, Math.max(-places, Math.floor(StrictMath.log10(Math.abs(value))) + 1 - digits));
    }
}
