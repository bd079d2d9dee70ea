package org.adde.numerics.internal.evaluation;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.stream.IntStream;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;

/** What a run has paid for and all its methods may read: the latest points, local optima, and the function's traits. */
public final class Archive {
    /** Limits of memory, and of the time that a scan takes. */
    private static final int MAX_POINTS = 500;

    private static final int OBSERVATIONS_PER_POINT = 4;
    private static final int MAX_OPTIMA = 50;
    private static final double MAX_VALUES = 4e6;

    private final Batch points;
    private final int capacity;

    private final Deque<EvaluatedPoint> optima = new ArrayDeque<>();
    private FunctionTraits traits = FunctionTraits.SMOOTH;
    private NoiseLevels noise = NoiseLevels.NONE;
    private final Deque<Observation> observations = new ArrayDeque<>();
    private final Deque<double[]> failures = new ArrayDeque<>();
    private final Space space;
    private int oldest;

    public Archive(Space space) {
        this.space = space;
        points = new Batch(space);
        capacity = (int) Math.min(MAX_POINTS, MAX_VALUES / (space.dimension() + space.constraintCount()));
    }

    /** Keeps copies of a batch's points that have values, in place of the oldest once the archive is full. */
    public void add(Batch batch) {
        for (int i = 0; i < batch.size(); i++) {
            if (batch.isFailed(i)) {
                noteFailure(batch.point(i).clone());
                continue;
            }
            if (noise.isKnown()) {
                observe(new EvaluatedPoint(batch, i));
            }
            if (points.size() < capacity) {
                points.add(batch, i);
            } else {
                points.set(oldest, batch, i);
                oldest = oldest + 1 == capacity ? 0 : oldest + 1;
            }
        }
    }

    /** The points in no order, to read only. */
    public Batch points() {
        return points;
    }

    /** Notes a feasible point at which a local solve converged. */
    public void addLocalOptimum(EvaluatedPoint optimum) {
        optima.addLast(optimum);
        if (optima.size() > MAX_OPTIMA) {
            optima.removeFirst();
        }
    }

    public Collection<EvaluatedPoint> localOptima() {
        return Collections.unmodifiableCollection(optima);
    }

    /** The latest points that had no values. */
    public Collection<double[]> failures() {
        return Collections.unmodifiableCollection(failures);
    }

    /** The constraints that only say yes or no: they have had two values, of which one breaks them. */
    public BitSet flags() {
        BitSet flags = new BitSet();
        for (int k = 0; k < space.constraintCount(); k++) {
            int row = k;
            double[] values = IntStream.range(0, points.size())
                    .mapToDouble(i -> points.constraints(i)[row])
                    .distinct()
                    .limit(3)
                    .toArray();
            flags.set(
                    k,
                    values.length == 2 && (space.violation(k, values[0]) > 0) != (space.violation(k, values[1]) > 0));
        }
        return flags;
    }

    /** Whether the function has failed somewhere, or has a flag. */
    public boolean showsCliffs() {
        return !failures.isEmpty() || !flags().isEmpty();
    }

    private void noteFailure(double[] x) {
        failures.addLast(x);
        if (failures.size() > capacity) {
            failures.removeFirst();
        }
    }

    public NoiseLevels noise() {
        return noise;
    }

    /** The points that have come while the noise was known, and those at hand before, to read only. */
    public Collection<Observation> observations() {
        return observations;
    }

    private void observe(EvaluatedPoint point) {
        Observation last = observations.peekLast();
        if (last == null || !last.isAt(point.x(), space)) {
            observations.addLast(Observation.of(point));
        } else if (!noise.isRounding()) {
            observations.addLast(observations.removeLast().with(point));
        } else if (!Arrays.equals(last.outputs(), point.outputs())) {
            observations.addLast(Observation.of(point));
        }
        if (observations.size() > OBSERVATIONS_PER_POINT * capacity) {
            observations.removeFirst();
        }
    }

    public FunctionTraits traits() {
        return traits;
    }

    public void revise(FunctionTraits revised) {
        traits = revised;
    }

    public void revise(NoiseLevels revised) {
        boolean begins = revised.isKnown() && observations.isEmpty();
        noise = revised;
        for (int i = 0; begins && i < points.size(); i++) {
            observe(new EvaluatedPoint(points, (oldest + i) % points.size()));
        }
    }
}
