package org.adde.core.internal.evaluation;

import org.adde.api.FailedEvaluationException;
import org.adde.api.search.Evaluator;
import org.adde.api.search.Work;

/** Stands before an evaluator: it answers the points that it knows, and learns the outcomes of the rest. */
public abstract class LookupEvaluator implements Evaluator {
    private final Evaluator evaluator;
    private final int dimension;

    /** The evaluator stays its maker's to close. */
    protected LookupEvaluator(Evaluator evaluator, int dimension) {
        this.evaluator = evaluator;
        this.dimension = dimension;
    }

    /** Sees to point {@code i} and returns true, or returns false to have it evaluated. */
    protected abstract boolean intercept(Work work, int i, Point point);

    /** Takes note of an evaluation, and reports it to the work. */
    protected abstract void learn(Work work, int i, Outcome outcome);

    @Override
    public final void evaluate(Work work) {
        Remainder remainder = new Remainder(work);
        if (remainder.first >= 0) {
            evaluator.evaluate(remainder);
        }
    }

    /** The points of a batch that are left to evaluate. */
    private final class Remainder implements Work, Freshness {
        private final Work work;
        private int first;

        Remainder(Work work) {
            this.work = work;
            first = nextUnknown();
        }

        @Override
        public int next() {
            int i = first >= 0 ? first : nextUnknown();
            first = -1;
            return i;
        }

        @Override
        public boolean wantsFreshValues() {
            return Freshness.isWanted(work);
        }

        @Override
        public boolean isOver() {
            return work.isOver();
        }

        @Override
        public long number(int i) {
            return work.number(i);
        }

        @Override
        public void copyPoint(int i, double[] x) {
            work.copyPoint(i, x);
        }

        @Override
        public double[] constraints(int i) {
            return work.constraints(i);
        }

        @Override
        public void done(int i, double objective) {
            learn(work, i, Outcome.of(point(i), objective, work.constraints(i).clone()));
        }

        @Override
        public void threw(int i, Throwable cause) {
            // Whatever ended the run may have caused the failure too, so that says nothing of the point.
            if (cause instanceof FailedEvaluationException && !work.isOver()) {
                learn(work, i, Outcome.failed(point(i), String.valueOf(cause.getMessage())));
            } else {
                work.threw(i, cause);
            }
        }

        private int nextUnknown() {
            int i = work.next();
            while (i >= 0 && intercept(work, i, point(i))) {
                i = work.next();
            }
            return i;
        }

        private Point point(int i) {
            double[] x = new double[dimension];
            work.copyPoint(i, x);
            return new Point(x);
        }
    }
}
