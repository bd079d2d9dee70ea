package org.adde.numerics.internal.approximation;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.adde.api.search.Rng;
import org.adde.numerics.internal.linear.Box;
import org.adde.numerics.internal.linear.Row;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * The neighbourhoods of adaptive large neighbourhood search (Hendel, 2022): which integers stay free while the others are
 * fixed. Each kind frees more while its master problems are solved within their nodes, and else fewer.
 */
public final class Neighbourhoods {
    record Constants(
            // The share of the integers that is free at first.
            @Constant(0.4) double firstShare,
            // It is multiplied by this after a master problem that was solved.
            @Constant(1.1) double widening,
            // And by this after one that was not.
            @Constant(0.8) double narrowing,
            // An integer that agrees with the relaxation is drawn as if it differed by this.
            @Constant(value = 0.05, off = Constant.NO_LIMIT) double leastDifference) {}

    /** Distances are final long before this many passes over the rows, or else far enough. */
    private static final int MAX_PASSES = 10;

    private static final double UNREACHED = 1e9;

    private enum Kind {
        /** Any. */
        SCATTERED,
        /** Those that stand together in the list. */
        ADJACENT,
        /** Those that short linear constraints connect. */
        CONNECTED,
        /** Those that differ from the relaxation's, as in RINS (Danna, Rothberg and Le Pape, 2005). */
        RELAXATION_INDUCED
    }

    private final Constants constants;
    private final int[] integers;
    private final Tangents tangents;
    private final Rng random;
    private final double[] shares = new double[Kind.values().length];
    private double @Nullable [] relaxed;
    private int latest;

    public Neighbourhoods(int[] integers, Tangents tangents, Rng random, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.integers = integers;
        this.tangents = tangents;
        this.random = random;
        Arrays.fill(shares, constants.firstShare());
    }

    /** Takes the optimum of a master problem in all the integers, with fractions allowed. */
    public void noteRelaxation(double[] x) {
        relaxed = x;
    }

    /** Fixes the integers of a box that lie outside a random neighbourhood, at the centre's values. */
    public void fixSome(Box box, double[] centre) {
        if (integers.length == 0) {
            return;
        }
        latest = random.nextInt(shares.length);
        double[] distances = distances(Kind.values()[latest], centre);
        Arrays.stream(integers)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> distances[j]))
                .skip((long) Math.ceil(shares[latest] * integers.length))
                .forEach(j -> box.fix(j, centre[j]));
    }

    /** Hears whether the master problem in the last neighbourhood was solved within its nodes. */
    public void adapt(boolean solved) {
        double share = shares[latest] * (solved ? constants.widening() : constants.narrowing());
        shares[latest] = Math.max(2.0 / integers.length, Math.min(1, share));
    }

    /** Moves one free integer's bound past the centre. Those off their lower bound are the fewer, and so are preferred. */
    public void forceChange(Box box, double[] centre) {
        int chosen = -1;
        double highest = 0;
        for (int j : integers) {
            double draw = random.nextDouble() * (centre[j] > box.lower()[j] ? 2 : 1);
            if (!box.isFixed(j) && draw > highest) {
                chosen = j;
                highest = draw;
            }
        }
        if (chosen >= 0) {
            double value = centre[chosen];
            boolean down = value >= box.upper()[chosen] || (value > box.lower()[chosen] && random.flip(0.5));
            box.narrow(
                    chosen, down ? Double.NEGATIVE_INFINITY : value + 1, down ? value - 1 : Double.POSITIVE_INFINITY);
        }
    }

    /** The integers with the least distances are the neighbourhood. */
    private double[] distances(Kind kind, double[] centre) {
        int from = random.nextInt(integers.length);
        double[] distances =
                kind == Kind.CONNECTED ? pathLengths(integers[from], centre.length) : new double[centre.length];
        for (int place = 0; place < integers.length; place++) {
            int j = integers[place];
            double difference = relaxed == null ? 0 : Math.abs(relaxed[j] - centre[j]);
            distances[j] += switch (kind) {
                case SCATTERED, CONNECTED -> random.nextDouble();
                case ADJACENT -> Math.floorMod(place - from, integers.length);
                case RELAXATION_INDUCED -> -random.nextDouble() * (constants.leastDifference() + difference);
            };
        }
        return distances;
    }

    /** Shortest paths through the linear constraints (Bellman and Ford), each of a random length up to its number of terms. */
    private double[] pathLengths(int origin, int variables) {
        List<Row> rows = tangents.linearRows();
        double[] rowLengths = rows.stream()
                .mapToDouble(row -> row.terms().size() * random.nextDouble())
                .toArray();
        double[] lengths = new double[variables];
        Arrays.fill(lengths, UNREACHED);
        lengths[origin] = 0;
        boolean changed = true;
        for (int pass = 0; changed && pass < MAX_PASSES; pass++) {
            changed = false;
            for (int i = 0; i < rowLengths.length; i++) {
                double reached = UNREACHED;
                for (int j : rows.get(i).terms().indices()) {
                    reached = Math.min(reached, lengths[j] + rowLengths[i]);
                }
                for (int j : rows.get(i).terms().indices()) {
                    changed |= reached < lengths[j];
                    lengths[j] = Math.min(lengths[j], reached);
                }
            }
        }
        return lengths;
    }
}
