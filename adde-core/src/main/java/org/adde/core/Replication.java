package org.adde.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.core.internal.evaluation.Point;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.jspecify.annotations.Nullable;

/**
 * The answer of a run whose function is random. The best value seen is only the luckiest draw, so a few candidates are
 * evaluated again, and the answer is the one whose means are best. One thread writes, and any may read the answer.
 */
final class Replication {
    /** A run keeps this share of its budget for confirming, within these counts. */
    static final double SHARE = 0.1;

    private static final int LEAST = 3;
    private static final int MOST = 100;

    /** A limit of memory. */
    private static final int MAX_POINTS = 100_000;

    private static final int CHALLENGERS = 4;

    /** A mean is safely inside a constraint, or clearly better than another, by this many standard errors. */
    private static final double SURE = 2;

    /** A draw that meets the target is evaluated this many times before that ends the run. */
    private static final int FOR_A_TARGET = 6;

    private final Space space;
    private final Comparator<Tally> bestFirst;
    private final Map<Point, Tally> tallies = new LinkedHashMap<>();
    private volatile boolean random;
    private double @Nullable [] recommended;
    private @Nullable Tally luckiest;
    private @Nullable Tally confirmed;
    private volatile @Nullable Tally answer;

    Replication(Space space, boolean random) {
        this.space = space;
        this.random = random;
        bestFirst = Comparator.<Tally>comparingDouble(tally -> tally.violation(space, 0))
                .thenComparingDouble(Tally::objective);
    }

    /** How many of so many evaluations are for confirming. */
    static int reserveOf(long evaluations) {
        return (int) Math.min(evaluations / 2, Math.max(LEAST, Math.min(MOST, (long) (SHARE * (double) evaluations))));
    }

    boolean isRandom() {
        return random;
    }

    /** Begins if two evaluations of one point differ. The first one's number is not known, so the second's stands. */
    void compare(EvaluatedPoint earlier, Batch again, long number) {
        if (again.isFailed(0) || Arrays.equals(earlier.outputs(), new EvaluatedPoint(again, 0).outputs())) {
            return;
        }
        random = true;
        Batch first = new Batch(space);
        earlier.addTo(first);
        add(first, 0, number);
        add(again, 0, number);
    }

    void add(Batch batch, int i, long number) {
        if (!random || batch.isFailed(i)) {
            return;
        }
        double[] x = admitted(batch.point(i));
        double[] outputs = new EvaluatedPoint(batch, i).outputs();
        Tally tally = tallies.compute(
                new Point(x), (point, soFar) -> soFar == null ? Tally.of(x, number, outputs) : soFar.with(outputs));
        luckiest = luckiest == null || bestFirst.compare(tally, current(luckiest)) < 0 ? tally : luckiest;
        if (tallies.size() > MAX_POINTS) {
            forgetTheWorseHalf();
        }
        publish();
    }

    void recommend(double[] x) {
        recommended = admitted(x);
        publish();
    }

    /** The confirmed point, or else the recommended one, or else the luckiest. */
    Optional<Tally> answer() {
        return Optional.ofNullable(answer);
    }

    /** Spends so many evaluations: up to half on choosing among the candidates, and the rest on the one chosen. */
    void confirm(int evaluations, Consumer<Batch> evaluator) {
        boolean hasFavourite = find(recommended) != null;
        List<Tally> candidates = ranked().distinct()
                .limit(Math.min(1 + CHALLENGERS, Math.max(1, evaluations / (2 * LEAST))))
                .toList();
        if (candidates.isEmpty() || evaluations <= 0) {
            return;
        }
        int each = evaluations / (2 * candidates.size());
        evaluator.accept(copies(candidates, each));
        Tally chosen = choose(candidates, hasFavourite);
        confirmed = chosen;
        publish();
        evaluator.accept(copies(List.of(chosen), evaluations - each * candidates.size()));
        confirmed = current(chosen).violation(space, 0) > 0 ? choose(candidates, false) : chosen;
        publish();
    }

    /** Evaluates a point again for as long as its means meet a target, and tells whether they still do in the end. */
    boolean confirmsTarget(double[] x, double goodEnough, Consumer<Batch> evaluator) {
        for (int count = 1; count <= FOR_A_TARGET; count++) {
            Tally tally = find(admitted(x));
            if (tally == null
                    || tally.violation(space, SURE) > 0
                    || tally.objective() + SURE * tally.standardError(0) > goodEnough) {
                return false;
            }
            if (tally.count >= FOR_A_TARGET) {
                confirmed = tally;
                publish();
                return true;
            }
            evaluator.accept(copies(List.of(tally), 1));
        }
        return false;
    }

    /** The search goes on, so what was confirmed may be overtaken. */
    void reopen() {
        confirmed = null;
        publish();
    }

    /** An algorithm's favourite rests on many points near it, so it gives way only to one that is clearly better. */
    private Tally choose(List<Tally> candidates, boolean favoursFirst) {
        Tally best = current(candidates.get(0));
        double errors = favoursFirst ? SURE : 0;
        for (Tally candidate : candidates) {
            Tally other = current(candidate);
            double lead = errors * Math.hypot(best.standardError(0), other.standardError(0));
            double violation = best.violation(space, favoursFirst ? -SURE : SURE);
            boolean bothFeasible = other.violation(space, SURE) == 0 && violation == 0;
            boolean better = bothFeasible
                    ? other.objective() < best.objective() - lead
                    : other.violation(space, SURE) < violation;
            best = better ? other : best;
        }
        return best;
    }

    private Batch copies(List<Tally> points, int each) {
        Batch batch = new Batch(space);
        for (Tally point : points) {
            for (int copy = 0; copy < each; copy++) {
                System.arraycopy(point.x, 0, batch.add(), 0, point.x.length);
            }
        }
        return batch;
    }

    private void publish() {
        Tally preferred = confirmed != null ? confirmed : find(recommended);
        Tally chosen = preferred != null ? preferred : luckiest;
        answer = chosen == null ? null : current(chosen);
    }

    /** The recommended point, and then all by their means, among which it stands again. */
    private Stream<Tally> ranked() {
        return Stream.concat(
                Stream.ofNullable(find(recommended)), tallies.values().stream().sorted(bestFirst));
    }

    private void forgetTheWorseHalf() {
        List<Tally> kept = ranked().limit(MAX_POINTS / 2).toList();
        tallies.clear();
        kept.forEach(tally -> tallies.put(new Point(tally.x), tally));
    }

    private Tally current(Tally tally) {
        return tallies.getOrDefault(new Point(tally.x), tally);
    }

    private @Nullable Tally find(double @Nullable [] x) {
        return x == null ? null : tallies.get(new Point(x));
    }

    private double[] admitted(double[] proposal) {
        double[] x = new double[proposal.length];
        space.admit(proposal, x);
        return x;
    }
}
