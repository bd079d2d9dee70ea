package org.adde.core;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.core.internal.evaluation.Outcome;
import org.adde.core.internal.journal.Journal;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.jspecify.annotations.Nullable;

/** What a run hands to its caller: the result, or the exception that carries it. */
final class Conclusion {
    private static final String UNCONFIRMED =
            "the function is random, and the run ended before it had confirmed its answer, which may be a lucky draw";

    private final Problem problem;
    private final Run.Plan plan;
    private final Frame frame;
    private final RunStatistics statistics;
    private final Termination termination;
    private final Verdict verdict;
    private final BatchWork work;
    private final Replication replication;
    private final @Nullable Journal journal;
    private final List<String> warnings;
    private @Nullable Linearisation optimum;

    Conclusion(
            Problem problem,
            Run.Plan plan,
            Frame frame,
            RunStatistics statistics,
            Termination termination,
            Verdict verdict,
            BatchWork work,
            Replication replication,
            @Nullable Journal journal) {
        this.problem = problem;
        this.plan = plan;
        this.frame = frame;
        this.statistics = statistics;
        this.termination = termination;
        this.verdict = verdict;
        this.work = work;
        this.replication = replication;
        this.journal = journal;
        warnings = new CopyOnWriteArrayList<>(problem.warnings());
    }

    void warn(String warning) {
        warnings.add(warning);
    }

    void noteOptimum(Linearisation slopes) {
        optimum = slopes;
    }

    /** Any thread may ask, at any time. It has no multipliers, which cost a quadratic program. */
    Result soFar() {
        Result result = bestResult();
        if (!replication.isRandom()
                || result.standardError().isPresent()
                || result.bestFoundAt().isEmpty()) {
            return verdict.conclude(result, warnings);
        }
        return verdict.conclude(
                result, Stream.concat(warnings.stream(), Stream.of(UNCONFIRMED)).toList());
    }

    /** The result of a run that has ended. If the run has failed, this throws. */
    Result result() {
        Termination.Fault fault = termination.fault();
        if (fault != null) {
            throw exceptionFor(fault);
        }
        return optimum == null ? soFar() : Sensitivity.withMultipliers(soFar(), optimum, frame, problem.goal());
    }

    /** Values that may belong to other points are neither reported nor replayed. */
    SolveException retract(InputException doubt) {
        if (journal != null) {
            journal.retract();
        }
        Result none = new RunStatistics(problem, plan.tolerances(), frame, new Listeners(List.of()))
                .result(plan.algorithm(), plan.seed(), StopReason.FAILED, statistics.evaluations());
        String message = String.valueOf(doubt.getMessage());
        return new SolveException(
                message,
                doubt,
                none.with(StopReason.FAILED, List.of("no values are reported, since they may belong to other points")),
                List.of());
    }

    private Result bestResult() {
        StopReason reason = Objects.requireNonNullElse(termination.reason(), StopReason.INTERRUPTED);
        long discarded = work.uncounted() - (journal == null ? 0 : journal.withheld());
        Result result = statistics.result(plan.algorithm(), plan.seed(), reason, discarded);
        if (replication.isRandom()) {
            return replication.answer().map(answer -> estimated(result, answer)).orElse(result);
        }
        // A faithful replay that ends at a limit must not see past it, although the journal may.
        boolean atLimit = reason == StopReason.TARGET || reason == StopReason.MAX_EVALUATIONS;
        if (journal == null || (atLimit && !journal.hasDiverged())) {
            return result;
        }
        return journal.best()
                .map(best -> result.orBetter(describe(best.outcome()), best.number(), problem.goal()))
                .orElse(result);
    }

    private Result estimated(Result result, Tally answer) {
        double objective = problem.goal().minimized(answer.objective());
        return result.withEstimate(
                Evaluation.describe(
                        problem, plan.tolerances(), frame.valuesOf(answer.x), objective, answer.constraints()),
                answer.first,
                answer.count > 1 ? OptionalDouble.of(answer.standardError(0)) : OptionalDouble.empty());
    }

    private Evaluation describe(Outcome outcome) {
        return Evaluation.describe(
                problem, plan.tolerances(), outcome.point().values(), outcome.objective(), outcome.constraints());
    }

    /** A problem may find its input wrong only when it is called, as a simulator does whose command does not start. */
    private RuntimeException exceptionFor(Termination.Fault fault) {
        if (fault.cause() instanceof InputException refusal && !fault.point().isEmpty()) {
            return statistics.evaluations() <= 1
                    ? refusal
                    : new SolveException(String.valueOf(refusal.getMessage()), refusal, soFar(), fault.point());
        }
        return new SolveException(fault.message(), fault.cause(), soFar(), fault.point());
    }
}
