package org.adde.api;

/** The first derivatives of a problem's outputs, which are numbered as in {@link Structure}. */
@FunctionalInterface
public interface Derivatives {
    /**
     * Computes the gradient of every output at a point that has been evaluated. A call counts as one evaluation. It comes
     * from the thread that runs the search, so several runs of one problem may call at once.
     *
     * <p>The arrays belong to the caller, so keep none. A row may be written into, or replaced by one as long. An entry
     * that is NaN or infinite is measured by a difference.
     *
     * @param x the point
     * @param gradients a row of zeros for each output, which receives the derivative by each of its {@linkplain
     *     Structure#withSparsity variables} in turn; the objective has its own sign
     * @throws FailedEvaluationException if there are no derivatives here and the search should go on
     */
    void differentiate(double[] x, double[][] gradients);
}
