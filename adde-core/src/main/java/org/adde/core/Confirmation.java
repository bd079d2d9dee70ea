package org.adde.core;

import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.core.internal.journal.Legs;

/** Decides when a run on a random function leaves off searching for its {@link Replication}. Each leg of it ends so. */
final class Confirmation {
    private final Replication replication;
    private final Legs legs;
    private final Termination termination;
    private final LongSupplier evaluations;
    private final double goodEnough;
    private final Consumer<Batch> evaluator;
    private final Consumer<Batch> confirmer;
    private final Batch part;

    /** The evaluator throws when the run is over. */
    Confirmation(
            Replication replication,
            Space space,
            Legs legs,
            Termination termination,
            LongSupplier evaluations,
            double goodEnough,
            Consumer<Batch> evaluator,
            Trace trace) {
        this.replication = replication;
        this.legs = legs;
        this.termination = termination;
        this.evaluations = evaluations;
        this.goodEnough = goodEnough;
        this.evaluator = evaluator;
        confirmer = batch -> {
            trace.describeNextBatch("confirmation", "repeat", Double.NaN);
            evaluator.accept(batch);
        };
        part = new Batch(space);
    }

    /** Evaluates an algorithm's batch, in parts if a confirmation falls due within it. */
    void evaluate(Batch batch) {
        if (termination.hasSpent(1 - Replication.SHARE)) {
            atTheEnd();
            termination.end(StopReason.MAX_TIME);
        }
        int done = 0;
        do {
            part.clear();
            for (long room = room(); part.size() < room && done + part.size() < batch.size(); ) {
                part.add(batch, done + part.size());
            }
            evaluator.accept(part);
            if (part.size() > 0) {
                replication.reopen();
            }
            for (int i = 0; i < part.size(); i++) {
                batch.set(done++, part, i);
                endIfOnTarget(i);
            }
        } while (done < batch.size());
    }

    /** For a search that ends before its budget does. */
    void atTheEnd() {
        long spent = evaluations.getAsLong();
        if (replication.isRandom() && !termination.hasCome()) {
            replication.confirm((int) Math.min(Replication.reserveOf(spent), legs.budget() - spent), confirmer);
        }
    }

    /** How many more points the search may have, after the confirmation if that is due. */
    private long room() {
        legs.reach(evaluations.getAsLong() + 1);
        long left = legs.budget() - evaluations.getAsLong();
        long reserve = Replication.reserveOf(legs.budget());
        if (left > reserve) {
            return left - reserve;
        }
        replication.confirm((int) left, confirmer);
        return 1;
    }

    private void endIfOnTarget(int i) {
        if (part.isFeasible(i)
                && part.objective(i) <= goodEnough
                && replication.confirmsTarget(part.point(i), goodEnough, confirmer)) {
            termination.end(StopReason.TARGET);
        }
    }
}
