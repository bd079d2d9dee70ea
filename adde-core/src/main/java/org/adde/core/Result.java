package org.adde.core;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.adde.api.Goal;

/**
 * The outcome of one run. Immutable. Two runs with one seed give equal results, unless a clock or a signal ended them;
 * only {@code discardedEvaluations} depends on the workers.
 *
 * @param problem the problem's name
 * @param algorithm the algorithm's name
 * @param seed the seed that repeats the run
 * @param best the best point evaluated, by the feasibility rules; its values are NaN if no evaluation gave any, and
 *     with 0 evaluations it is only the start, or the middle of the box
 * @param evaluations how many evaluations counted against the budget
 * @param firstFeasible which evaluation, from 1, was the first feasible one; empty if none of this run was
 * @param stopReason why the run ended
 * @param failures the failed evaluations, by reason
 * @param discardedEvaluations evaluations that workers had begun when the run ended, and that did not count
 * @param warnings what the user should know before trusting the result, each in words that may change between releases
 * @param derivativeEvaluations how many of the evaluations were calls for the problem's own derivatives
 * @param multipliers for each constraint, the rate at which the optimal objective changes as its bound rises, with the
 *     integers held; 0 where it does not bind. Empty unless a local solve has converged at the best point.
 * @param bestFoundAt which evaluation, from 1, gave the best point; empty if none gave any values
 * @param standardError that of the objective, where the function is random; {@code best} is then the point that is best
 *     by the means of its evaluations, and has those. Empty for any other function, and until a point has two.
 */
public record Result(
        String problem,
        String algorithm,
        long seed,
        Evaluation best,
        long evaluations,
        OptionalLong firstFeasible,
        StopReason stopReason,
        List<Failure> failures,
        long discardedEvaluations,
        List<String> warnings,
        long derivativeEvaluations,
        List<Double> multipliers,
        OptionalLong bestFoundAt,
        OptionalDouble standardError) {

    /** Copies the lists. */
    public Result {
        failures = List.copyOf(failures);
        warnings = List.copyOf(warnings);
        multipliers = List.copyOf(multipliers);
    }

    /** A result with what release 1.0 had. */
    public Result(
            String problem,
            String algorithm,
            long seed,
            Evaluation best,
            long evaluations,
            OptionalLong firstFeasible,
            StopReason stopReason,
            List<Failure> failures,
            long discardedEvaluations,
            List<String> warnings) {
        this(
                problem,
                algorithm,
                seed,
                best,
                evaluations,
                firstFeasible,
                stopReason,
                failures,
                discardedEvaluations,
                warnings,
                0,
                List.of(),
                OptionalLong.empty(),
                OptionalDouble.empty());
    }

    /** A result without warnings. */
    public Result(
            String problem,
            String algorithm,
            long seed,
            Evaluation best,
            long evaluations,
            OptionalLong firstFeasible,
            StopReason stopReason,
            List<Failure> failures,
            long discardedEvaluations) {
        this(
                problem,
                algorithm,
                seed,
                best,
                evaluations,
                firstFeasible,
                stopReason,
                failures,
                discardedEvaluations,
                List.of());
    }

    /** Whether a feasible point was found. If not, {@link #best} is the least violating one. */
    public boolean feasible() {
        return best.feasible();
    }

    /** The objective of the best point, with its own sign. */
    public double objective() {
        return best.objective();
    }

    /** This result, with a point from before the run, of that number, as its best if that is better. */
    Result orBetter(Evaluation earlier, long number, Goal goal) {
        boolean better = (earlier.feasible() && feasible())
                ? goal.minimized(earlier.objective()) < goal.minimized(objective())
                : earlier.violation() < best.violation();
        return better ? copy(earlier, OptionalLong.of(number), standardError, stopReason, warnings, multipliers) : this;
    }

    Result withEstimate(Evaluation means, long number, OptionalDouble error) {
        return copy(means, OptionalLong.of(number), error, stopReason, warnings, multipliers);
    }

    Result with(StopReason reason, List<String> remarks) {
        return copy(best, bestFoundAt, standardError, reason, remarks, multipliers);
    }

    Result withMultipliers(List<Double> values) {
        return copy(best, bestFoundAt, standardError, stopReason, warnings, values);
    }

    private Result copy(
            Evaluation point,
            OptionalLong foundAt,
            OptionalDouble error,
            StopReason reason,
            List<String> remarks,
            List<Double> prices) {
        return new Result(
                problem,
                algorithm,
                seed,
                point,
                evaluations,
                firstFeasible,
                reason,
                failures,
                discardedEvaluations,
                remarks,
                derivativeEvaluations,
                prices,
                foundAt,
                error);
    }
}
