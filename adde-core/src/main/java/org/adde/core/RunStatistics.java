package org.adde.core;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.search.Batch;
import org.adde.api.search.FeasibilityRules;

/**
 * What a run has counted and found. One thread writes at a time; the rare writes are synchronised so that another may
 * read the best point while the run goes on.
 */
final class RunStatistics {
    private static final int MOST_REASONS = 10;
    private static final String OTHER_REASONS = "other reasons";

    private final Problem problem;
    private final Tolerances tolerances;
    private final Frame frame;
    private final Listeners listener;
    private final Batch best;
    private final Map<String, Failure> failures = new LinkedHashMap<>();
    private double bestObjective = Double.NaN;
    private boolean hasBest;
    private long evaluations;
    private long derivativeEvaluations;
    private long failed;
    private long firstFeasible;
    private long bestFoundAt;

    RunStatistics(Problem problem, Tolerances tolerances, Frame frame, Listeners listener) {
        this.problem = problem;
        this.tolerances = tolerances;
        this.frame = frame;
        this.listener = listener;
        best = new Batch(frame.space());
        Arrays.setAll(best.add(), frame.space()::origin);
        Arrays.fill(best.constraints(0), Double.NaN);
        best.score(0, Double.NaN);
    }

    /** Counts an evaluation, whose objective with its own sign is given, and tells whether it is the best so far. */
    boolean count(Batch batch, int i, double objective) {
        evaluations++;
        listener.evaluated(evaluations, objective, batch.violation(i));
        if (listener.wantPoints()) {
            listener.point(
                    evaluations, frame.valuesOf(batch.point(i)), objective, batch.constraints(i), batch.violation(i));
        }
        boolean improved = FeasibilityRules.compare(batch, i, best, 0) < 0 || !hasBest;
        if (improved) {
            keep(batch, i, objective, evaluations);
            listener.improved(evaluations, objective, batch.violation(i));
        }
        return improved;
    }

    /** Counts an evaluation that cannot be the result, because an integer variable is at a fraction. */
    void countRelaxed(double objective, double violation) {
        evaluations++;
        listener.evaluated(evaluations, objective, violation);
    }

    /** Counts a call for derivatives at a point that has these values. */
    void countDerivatives(double objective, double violation) {
        derivativeEvaluations++;
        evaluations++;
        listener.evaluated(evaluations, objective, violation);
    }

    synchronized void noteFailure(String reason) {
        failed++;
        String kind = reason.lines().findFirst().orElse("");
        boolean listed = failures.containsKey(kind) || failures.size() < MOST_REASONS;
        failures.merge(
                listed ? kind : OTHER_REASONS,
                new Failure(listed ? reason : OTHER_REASONS, 1),
                (first, next) -> new Failure(first.reason(), first.count() + 1));
    }

    long evaluations() {
        return evaluations;
    }

    boolean allFailed() {
        return failed == evaluations;
    }

    /** The best point as a batch of one, to read only. */
    Batch best() {
        return best;
    }

    double bestObjective() {
        return bestObjective;
    }

    double bestViolation() {
        return best.violation(0);
    }

    synchronized Result result(String algorithm, long seed, StopReason reason, long discarded) {
        double[] x = frame.valuesOf(best.point(0));
        return new Result(
                problem.name(),
                algorithm,
                seed,
                Evaluation.describe(problem, tolerances, x, bestObjective, best.constraints(0)),
                evaluations,
                firstFeasible == 0 ? OptionalLong.empty() : OptionalLong.of(firstFeasible),
                reason,
                List.copyOf(failures.values()),
                discarded,
                List.of(),
                derivativeEvaluations,
                List.of(),
                best.isFailed(0) ? OptionalLong.empty() : OptionalLong.of(bestFoundAt),
                OptionalDouble.empty());
    }

    /** Makes a point that has been counted, under this number, the best. */
    synchronized void keep(Batch batch, int i, double objective, long number) {
        bestFoundAt = number;
        best.set(0, batch, i);
        bestObjective = objective;
        hasBest = true;
        if (firstFeasible == 0 && batch.isFeasible(i)) {
            firstFeasible = evaluations;
        }
    }
}
