package org.adde.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.coordinates.Coordinates;
import org.adde.api.search.Algorithm;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.core.internal.run.RunView;
import org.adde.core.internal.run.ToleranceCheck;

/**
 * Goes on with a run that has no objective and whose first feasible point has a swallowed constraint; see {@link
 * ToleranceCheck}. The algorithm starts again from that point, with each constraint scaled up until its tolerance is a
 * small share of its terms. The terms change as the point does, so that may take a few rounds.
 */
final class Refinement {
    private static final int MAX_ROUNDS = 6;

    /** A round is given up after this many evaluations for each variable in which the violation has not halved. */
    private static final long PATIENCE = 1000;

    private static final int MAX_DOUBLINGS = 400;
    private static final double LIFT = 1e-8;

    /** Unwinds the algorithm, as the end of a run does. */
    private static final class RoundOver extends Error {
        private static final long serialVersionUID = 1L;

        RoundOver() {
            super("the round is over", null, false, false);
        }
    }

    private final Run run;
    private final Problem problem;
    private final Tolerances tolerances;
    private final RunStatistics statistics;
    private final ToleranceCheck check;

    Refinement(Run run, Problem problem, Tolerances tolerances, RunStatistics statistics, ToleranceCheck check) {
        this.run = run;
        this.problem = problem;
        this.tolerances = tolerances;
        this.statistics = statistics;
        this.check = check;
    }

    void carryOut(Algorithm algorithm) {
        for (int count = 0; count < MAX_ROUNDS; count++) {
            Round round = new Round();
            double before = round.leastViolation;
            if (before == 0) {
                return;
            }
            try {
                round.liftZeros();
                algorithm.search(round);
            } catch (RoundOver expected) {
                // What it found is in the statistics.
            }
            if (round.leastViolation > before / 2) {
                return;
            }
        }
    }

    /** The run as the algorithm sees it in one round. */
    private final class Round extends RunView {
        private final double[] factors;
        private final Space space;
        private final Batch start;
        private final Batch unscaled = new Batch(run.space());
        private double leastViolation;
        private double toHalve;
        private long halvedAt = run.evaluations();

        Round() {
            super(run);
            Batch best = statistics.best();
            double[] x = new double[run.space().dimension()];
            run.space().admit(best.point(0), x);
            factors = factors(check.largestTerms(x, best.constraints(0)));
            space = scaledSpace(x);
            start = new Batch(space);
            System.arraycopy(x, 0, start.add(), 0, x.length);
            scale(best, start, 0);
            leastViolation = start.violation(0);
            toHalve = leastViolation;
        }

        /** A product of variables at 0 has no gradient, and 0 has no scale. So they start as small as the smallest other. */
        void liftZeros() {
            double[] x = start.point(0);
            double small =
                    Arrays.stream(x).map(Math::abs).filter(size -> size > 0).reduce(LIFT, Math::min);
            boolean lifted = false;
            for (int j = 0; j < x.length; j++) {
                if (x[j] == 0 && !space.isInteger(j) && space.contains(j, small)) {
                    x[j] = small;
                    lifted = true;
                }
            }
            if (lifted) {
                evaluate(start);
            }
        }

        @Override
        public void evaluate(Batch batch) {
            unscaled.clear();
            for (int i = 0; i < batch.size(); i++) {
                unscaled.add(batch, i);
            }
            run.evaluate(unscaled);
            for (int i = 0; i < batch.size(); i++) {
                scale(unscaled, batch, i);
                if (batch.violation(i) < leastViolation && unscaled.isFeasible(i)) {
                    leastViolation = batch.violation(i);
                    statistics.keep(unscaled, i, unscaled.objective(i), run.numberOf(i));
                }
                if (batch.violation(i) < toHalve / 2) {
                    toHalve = batch.violation(i);
                    halvedAt = run.evaluations();
                }
            }
            if (leastViolation == 0 || run.evaluations() - halvedAt > PATIENCE * (1 + space.dimension())) {
                throw new RoundOver();
            }
        }

        /** Powers of two, so that scaling rounds nothing. A constraint with no term yet gets the largest. */
        private double[] factors(double[] terms) {
            double[] all = new double[terms.length];
            double largest = 1;
            for (int k = 0; k < all.length; k++) {
                double wanted = run.space().tolerance(k) / (ToleranceCheck.RELATIVE_TOLERANCE * terms[k]);
                boolean scaled = wanted > 1 && terms[k] > 0;
                all[k] = scaled ? Math.scalb(2.0, Math.min(Math.getExponent(wanted), MAX_DOUBLINGS)) : 1;
                largest = Math.max(largest, all[k]);
            }
            for (int k = 0; k < all.length; k++) {
                all[k] = terms[k] == 0 && run.space().tolerance(k) > 0 ? largest : all[k];
            }
            return all;
        }

        private Space scaledSpace(double[] x) {
            List<Variable> variables = new ArrayList<>();
            for (Variable variable : problem.variables()) {
                variables.add(Coordinates.axis(variable).startingAt(x[variables.size()]));
            }
            List<Constraint> constraints = new ArrayList<>();
            for (Constraint constraint : problem.constraints()) {
                double factor = factors[constraints.size()];
                constraints.add(
                        new Constraint(constraint.name(), factor * constraint.lower(), factor * constraint.upper()));
            }
            return new Space(new DeclaredProblem(problem.name(), Goal.SATISFY, variables, constraints), tolerances);
        }

        private void scale(Batch from, Batch to, int i) {
            for (int k = 0; k < factors.length; k++) {
                to.constraints(i)[k] = factors[k] * from.constraints(i)[k];
            }
            to.score(i, from.objective(i));
        }

        @Override
        public Space space() {
            return space;
        }

        @Override
        public Batch start() {
            return start;
        }

        @Override
        public void converged() {
            throw new RoundOver();
        }
    }
}
