package org.adde.bench.quality;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.Variable;

/** One run's view of a {@link Truth}, through a simulator that prints, errs or fails. For one thread. */
final class Imperfect implements Problem {

    /** What is wrong with the outputs. */
    enum Condition {
        EXACT("exact"),
        SIX_DIGITS("6 digits"),
        FOUR_DIGITS("4 digits"),
        PRINTED_LIMITS("6 digits, with limits"),
        RIPPLE("ripple"),
        NOISE("noise"),
        FAILURES("failures");

        final String label;

        Condition(String label) {
            this.label = label;
        }

        boolean hasErrors() {
            return this == RIPPLE || this == NOISE;
        }
    }

    /** An error is a share of the value, but at least of this share of its scale. */
    static final double LEAST_SIZE = 0.01;

    private static final double LIMIT_IN_SCALES = 100;
    private static final double FAILING_SHARE = 0.15;
    private static final int STREAM_OF_RIPPLE = 3;
    private static final int STREAM_OF_NOISE = 4;
    private static final int STREAM_OF_FAILURES = 5;

    private final Truth truth;
    private final Condition condition;
    private final double level;
    private final int seed;
    private long calls;

    Imperfect(Truth truth, Condition condition, double level, int seed) {
        this.truth = truth;
        this.condition = condition;
        this.level = level;
        this.seed = seed;
    }

    @Override
    public String name() {
        return truth.problem.name();
    }

    @Override
    public List<Variable> variables() {
        double[] start = truth.start(seed);
        return IntStream.range(0, start.length)
                .mapToObj(j -> truth.problem.variables().get(j).startingAt(start[j]))
                .toList();
    }

    @Override
    public List<Constraint> constraints() {
        return IntStream.range(0, truth.problem.constraints().size())
                .mapToObj(k -> Constraint.atMost("g" + (k + 1), limit(k + 1)))
                .toList();
    }

    @Override
    public boolean isExpensive() {
        return true;
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
        long place = Truth.hash(Arrays.stream(x)
                .mapToLong(value -> Double.doubleToLongBits(value + 0.0))
                .toArray());
        double[] values = truth.outputs(x);
        Arrays.setAll(
                values, output -> Double.isFinite(values[output]) ? seen(values[output], output, place) : Double.NaN);
        calls++;
        System.arraycopy(values, 1, constraints, 0, constraints.length);
        return values[0];
    }

    private double seen(double value, int output, long place) {
        double error = level * Math.max(Math.abs(value), LEAST_SIZE * truth.scale(output));
        return switch (condition) {
            case EXACT -> value;
            case SIX_DIGITS, PRINTED_LIMITS -> rounded(value + limit(output), 6);
            case FOUR_DIGITS -> rounded(value, 4);
            case RIPPLE -> value + error * (2 * Truth.uniform(STREAM_OF_RIPPLE, place, output) - 1);
            case NOISE -> value + error * gaussian(Truth.hash(STREAM_OF_NOISE, truth.number, seed, calls, output));
            case FAILURES -> Truth.uniform(STREAM_OF_FAILURES, place) < FAILING_SHARE ? Double.NaN : value;
        };
    }

    private double limit(int output) {
        return condition == Condition.PRINTED_LIMITS && output > 0 ? LIMIT_IN_SCALES * truth.scale(output) : 0;
    }

    private static double rounded(double value, int digits) {
        return new BigDecimal(value, new MathContext(digits, RoundingMode.HALF_EVEN)).doubleValue();
    }

    /** By the Box-Muller transform. */
    private static double gaussian(long key) {
        double radius = StrictMath.sqrt(-2 * StrictMath.log(1 - Truth.uniform(key, 0)));
        return radius * StrictMath.cos(2 * Math.PI * Truth.uniform(key, 1));
    }
}
