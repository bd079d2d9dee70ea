package org.adde.core.internal.auto;

import java.util.function.DoubleSupplier;
import java.util.function.LongSupplier;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * What a run has spent, counted in evaluations. A linear program costs none, and a local solve on declared derivatives
 * few, so their algebra is converted. It counts operations and not time, so that a seed still gives one result.
 */
final class Effort {
    record Constants(
            // So many multiplications count as one evaluation.
            @Constant(2e4) double operationsPerEvaluation,
            // The same for an expensive problem.
            @Constant(1e6) double operationsPerExpensiveEvaluation,
            // And for the regression of a function with errors, which nothing cheaper could replace.
            @Constant(2e7) double operationsPerFittedEvaluation,
            // On a cheap problem, the models that follow from a call for derivatives count as this many for each
            // variable.
            @Constant(value = 2, off = 0) double perVariable,
            // The price of a costly strategy rises by 1 for each so many evaluations a variable without a gain.
            @Constant(value = 2000, off = Constant.NO_LIMIT) double idlePerPrice,
            // Up to this.
            @Constant(8) double maxPrice) {}

    private final Constants constants;
    private final int variables;
    private final LongSupplier evaluations;
    private final DoubleSupplier otherOperations;
    private final DoubleSupplier regression;
    private final double perOperation;
    private final double perDerivatives;
    private double extra;
    private long discounted;

    Effort(
            LongSupplier evaluations,
            DoubleSupplier otherOperations,
            DoubleSupplier regression,
            int variables,
            boolean expensive,
            Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.variables = variables;
        this.evaluations = evaluations;
        this.otherOperations = otherOperations;
        this.regression = regression;
        perOperation =
                1 / (expensive ? constants.operationsPerExpensiveEvaluation() : constants.operationsPerEvaluation());
        perDerivatives = expensive ? 0 : constants.perVariable() * variables;
    }

    void addOperations(double operations) {
        extra += perOperation * operations;
    }

    void addDerivatives() {
        extra += perDerivatives;
    }

    /** Leaves out the evaluations of a test that found nothing, so that the search stays on its path. */
    void discount(long count) {
        discounted += count;
    }

    /** What has been spent beside the evaluations. */
    double overhead() {
        double ofRegression = regression.getAsDouble() / constants.operationsPerFittedEvaluation();
        return extra + perOperation * otherOperations.getAsDouble() + ofRegression;
    }

    /** What a strategy with costly algebra pays. It rises from the last gain on, so that cheap searches get their chance. */
    double priceSince(long lastGainAt) {
        return Math.min(
                constants.maxPrice(), 1 + (double) (total() - lastGainAt) / variables / constants.idlePerPrice());
    }

    /** The evaluations alone. */
    long evaluations() {
        return evaluations.getAsLong() - discounted;
    }

    long total() {
        return evaluations() + (long) overhead();
    }
}
