package org.adde.core.internal.auto;

import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.regression.RegressionSearch;

/** Refines the best optimum of a function with errors. Each turn adds points near it, which make its models surer. */
final class Averaging implements SearchStrategy {
    private final RegressionSearch regression;

    Averaging(SearchState state) {
        regression = state.regression();
    }

    @Override
    public String name() {
        return "averaging";
    }

    @Override
    public boolean isReady() {
        return regression.best().isPresent();
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        return regression.refine();
    }

    @Override
    public boolean refined() {
        return true;
    }
}
