package org.adde.core;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.core.internal.evaluation.Fractions;
import org.adde.core.internal.evaluation.Point;
import org.adde.core.internal.journal.Journal;
import org.jspecify.annotations.Nullable;

/** Calls a problem for its derivatives, and counts and records each call. An expensive one is asked once for a point. */
final class DerivativeCalls {
    private static final double[] NO_ENTRIES = {};

    private final Problem problem;
    private final Structure structure;
    private final Space space;
    private final RunStatistics statistics;
    private final Termination termination;
    private final @Nullable Journal journal;
    private final Map<Point, double[]> known = new HashMap<>();

    DerivativeCalls(
            Problem problem,
            Structure structure,
            Space space,
            RunStatistics statistics,
            Termination termination,
            @Nullable Journal journal) {
        this.problem = problem;
        this.structure = structure;
        this.space = space;
        this.statistics = statistics;
        this.termination = termination;
        this.journal = journal;
        if (journal != null) {
            known.putAll(journal.derivatives());
        }
    }

    /** Differentiates at the one point of a batch. The objective's gradient is that of the objective to minimise. */
    void differentiate(Batch batch, double[][] gradients) {
        Point point = admit(batch.point(0));
        boolean isNew = journal != null && !journal.holdsDerivatives(statistics.evaluations() + 1, point);
        statistics.countDerivatives(
                problem.goal().minimized(batch.objective(0)), batch.violation(0) + Fractions.of(space, point.values()));
        if (!recall(point, gradients) && !call(point, gradients)) {
            return;
        }
        if (journal != null && isNew) {
            journal.writeDerivatives(statistics.evaluations(), point, known.getOrDefault(point, NO_ENTRIES));
        }
        if (problem.goal() == Goal.MAXIMIZE) {
            Arrays.setAll(gradients[0], place -> -gradients[0][place]);
        }
    }

    private Point admit(double[] proposal) {
        double[] x = new double[space.dimension()];
        if (structure.allowsFractionalIntegers()) {
            Fractions.admit(space, proposal, x);
        } else {
            space.admit(proposal, x);
        }
        return new Point(x);
    }

    private boolean recall(Point point, double[][] gradients) {
        double[] entries = known.get(point);
        // A journal's entries are of no use once the problem has declared another sparsity.
        if (entries == null
                || entries.length
                        != Arrays.stream(gradients).mapToInt(row -> row.length).sum()) {
            return false;
        }
        int from = 0;
        for (double[] gradient : gradients) {
            System.arraycopy(entries, from, gradient, 0, gradient.length);
            from += gradient.length;
        }
        return true;
    }

    /** Returns false if the call has ended the run. */
    private boolean call(Point point, double[][] gradients) {
        fill(gradients, 0);
        double[][] rows = gradients.clone();
        try {
            structure.derivatives().orElseThrow().differentiate(point.values().clone(), rows);
        } catch (FailedEvaluationException none) {
            rows = gradients;
            fill(gradients, Double.NaN);
        } catch (Throwable thrown) {
            if (thrown instanceof InterruptedException || thrown.getCause() instanceof InterruptedException) {
                termination.end(StopReason.INTERRUPTED);
            } else {
                fail("the problem's derivatives threw " + thrown, thrown, point);
            }
            return false;
        }
        // It is natural to assign a whole row, and not to write into it.
        for (int output = 0; output < rows.length; output++) {
            int wanted = gradients[output].length;
            if (rows[output] == null || rows[output].length != wanted) {
                String message = "the problem's derivatives replaced row " + output + " by one that has not "
                        + Plurals.count(wanted, "value");
                fail(message, new IllegalStateException(message), point);
                return false;
            }
            System.arraycopy(rows[output], 0, gradients[output], 0, wanted);
        }
        if (problem.isExpensive()) {
            known.put(
                    point,
                    Arrays.stream(gradients).flatMapToDouble(Arrays::stream).toArray());
        }
        return true;
    }

    private void fail(String message, Throwable cause, Point point) {
        List<Double> x = Arrays.stream(point.values()).boxed().toList();
        termination.fail(new Termination.Fault(message, cause, x));
    }

    private static void fill(double[][] gradients, double value) {
        for (double[] gradient : gradients) {
            Arrays.fill(gradient, value);
        }
    }
}
