package org.adde.lab.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;

/** What is kept of one run's evaluations for its page. It takes a megabyte or two, however long the run is. */
final class Evaluations {
    /** Of more variables than this, only the first are followed. */
    static final int MOST_VARIABLES = 60;

    private static final int MOST_STEPS = 2000;

    /** How an evaluation went, and how many of that kind are kept. */
    enum Outcome {
        FEASIBLE(1000),
        INFEASIBLE(600),
        FAILED(400);

        private final int kept;

        Outcome(int kept) {
            this.kept = kept;
        }

        static Outcome of(double violation) {
            return violation == 0 ? FEASIBLE : Double.isFinite(violation) ? INFEASIBLE : FAILED;
        }
    }

    /** One evaluation, with the values of the {@linkplain #followed followed} variables. */
    @SuppressWarnings("ArrayRecordComponent") // Points are never compared.
    record Point(long number, double[] x, double objective, double violation) {}

    private record Ranked(double rank, Point point) {}

    /** The evaluations of one kind that have the lowest ranks, with the highest of those at the head. */
    private static final class Sample {
        private final PriorityQueue<Ranked> kept = new PriorityQueue<>(Comparator.comparingDouble(one -> -one.rank()));
        private long offered;
    }

    private final List<Variable> variables;
    private final List<Constraint> constraints;
    private final Tolerances tolerances;
    private final int[] followed;
    private final Map<Outcome, Sample> samples = new EnumMap<>(Outcome.class);
    private final long[] broken;
    private final double[] lowestFailed;
    private final double[] highestFailed;
    private final List<Point> steps = new ArrayList<>();
    private final SplittableRandom random = new SplittableRandom(1);

    Evaluations(Problem problem, Tolerances tolerances) {
        variables = List.copyOf(problem.variables());
        constraints = List.copyOf(problem.constraints());
        this.tolerances = tolerances;
        followed = IntStream.range(0, variables.size())
                .filter(j -> variables.get(j).lower() < variables.get(j).upper())
                .limit(MOST_VARIABLES)
                .toArray();
        broken = new long[constraints.size()];
        lowestFailed = new double[followed.length];
        highestFailed = new double[followed.length];
        Arrays.fill(lowestFailed, Double.POSITIVE_INFINITY);
        Arrays.fill(highestFailed, Double.NEGATIVE_INFINITY);
    }

    /**
     * Priority sampling, with a weight of 1 over the evaluation's number. A search spends its later evaluations near
     * the answer, so a uniform sample would show little of the rest of the box.
     */
    void add(long number, double[] x, double objective, double[] values, double violation) {
        Outcome outcome = Outcome.of(violation);
        of(outcome).offered++;
        for (int k = 0; outcome == Outcome.INFEASIBLE && k < broken.length; k++) {
            broken[k] += constraints.get(k).violation(values[k], tolerances) > 0 ? 1 : 0;
        }
        for (int i = 0; outcome == Outcome.FAILED && i < followed.length; i++) {
            lowestFailed[i] = Math.min(lowestFailed[i], x[followed[i]]);
            highestFailed[i] = Math.max(highestFailed[i], x[followed[i]]);
        }
        PriorityQueue<Ranked> sample = of(outcome).kept;
        double rank = random.nextDouble() * number;
        if (sample.size() == outcome.kept && rank < sample.element().rank()) {
            sample.remove();
        }
        if (sample.size() < outcome.kept) {
            sample.add(new Ranked(rank, point(number, x, objective, violation)));
        }
    }

    /** Notes an improvement. When there are too many, those go that the next one follows most closely. */
    void improve(long number, double objective, double violation) {
        if (steps.size() == MOST_STEPS) {
            double closeness = Math.pow((double) number, 2.0 / MOST_STEPS);
            List<Point> all = List.copyOf(steps);
            steps.subList(1, MOST_STEPS).clear();
            for (Point step : all) {
                Point last = steps.get(steps.size() - 1);
                if (step.number() > closeness * last.number() || (step.violation() == 0 && last.violation() > 0)) {
                    steps.add(step);
                }
            }
        }
        if (Double.isFinite(violation)) {
            steps.add(new Point(number, new double[0], objective, violation));
        }
    }

    /** A point as it is kept. */
    Point point(long number, double[] x, double objective, double violation) {
        return new Point(number, Arrays.stream(followed).mapToDouble(j -> x[j]).toArray(), objective, violation);
    }

    /** The variables that are not fixed, or the first of them. */
    List<Variable> followed() {
        return Arrays.stream(followed).mapToObj(variables::get).toList();
    }

    /** The evaluations of one kind or a sample of them, in their order. */
    List<Point> sample(Outcome outcome) {
        return of(outcome).kept.stream()
                .map(Ranked::point)
                .sorted(Comparator.comparingLong(Point::number))
                .toList();
    }

    long count(Outcome outcome) {
        return of(outcome).offered;
    }

    long count() {
        return samples.values().stream().mapToLong(sample -> sample.offered).sum();
    }

    /** How many evaluations are in the samples. */
    int kept() {
        return samples.values().stream().mapToInt(sample -> sample.kept.size()).sum();
    }

    /** The improvements, without their variables. */
    List<Point> steps() {
        return steps;
    }

    /** The share of the evaluations with values that broke a constraint. */
    double shareBreaking(int constraint) {
        return (double) broken[constraint] / (count() - count(Outcome.FAILED));
    }

    /** The least value of a followed variable in any failed evaluation. */
    double lowestFailed(int variable) {
        return lowestFailed[variable];
    }

    double highestFailed(int variable) {
        return highestFailed[variable];
    }

    private Sample of(Outcome outcome) {
        return samples.computeIfAbsent(outcome, absent -> new Sample());
    }
}
