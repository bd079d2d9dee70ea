package org.adde.core.internal.auto;

import java.util.Arrays;
import java.util.Optional;
import org.adde.api.Structure;
import org.adde.api.internal.presolve.Presolve;
import org.adde.api.search.Batch;
import org.adde.api.search.Search;
import org.adde.api.search.Space;
import org.adde.core.internal.evaluation.Fractions;
import org.adde.core.internal.run.RunControl;
import org.adde.core.internal.run.RunView;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.presolve.Substitution;
import org.jspecify.annotations.Nullable;

/**
 * A run as {@code auto} sees it after a presolve: with tighter bounds, and without the variables that an equality
 * defines. Every point is completed and evaluated on the user's own model, whose constraints all stay.
 */
final class PresolvedSearch extends RunView {
    private final Search run;
    private final RunControl control;
    private final Substitution substitution;
    private final Space space;
    private final Batch completed;
    private @Nullable Batch start;

    private PresolvedSearch(Search run, Presolve presolve) {
        super(run);
        this.run = run;
        control = RunControl.of(run);
        substitution = new Substitution(run.space(), control.structure(), presolve);
        space = substitution.space();
        completed = new Batch(run.space());
    }

    /** The run itself if its problem has no presolve. */
    static Search of(Search run) {
        Optional<Presolve> presolve = RunControl.of(run).presolve();
        return presolve.isPresent() ? new PresolvedSearch(run, presolve.get()) : run;
    }

    @Override
    public void evaluate(Batch batch) {
        run.evaluate(complete(batch, false));
        takeValues(completed, batch);
    }

    @Override
    public void evaluateRelaxed(Batch batch) {
        control.evaluateRelaxed(complete(batch, true));
        takeValues(completed, batch);
    }

    @Override
    public void differentiate(Batch point, double[][] gradients) {
        restore(point, true);
        control.differentiate(completed, substitution.userGradients());
        substitution.chainRule(gradients);
    }

    /** Multipliers belong to the user's constraints, so they need the slopes by the user's variables. */
    @Override
    public void noteOptimum(Linearisation optimum) {
        Batch point = new Batch(space);
        optimum.at().addTo(point);
        restore(point, false);
        control.describeNextBatch("multipliers", "derivatives", Double.NaN);
        control.differentiate(completed, substitution.userGradients());
        control.noteOptimum(substitution.userLinearisation(completed));
    }

    @Override
    public Batch start() {
        if (start == null) {
            start = new Batch(space);
            Batch given = run.start();
            if (given.size() > 0) {
                Arrays.setAll(start.add(), space::origin);
                if (Arrays.equals(complete(start, false).point(0), given.point(0))) {
                    takeValues(given, start);
                } else {
                    control.describeNextBatch("start", "point", Double.NaN);
                    evaluate(start);
                }
            }
        }
        return start;
    }

    private Batch complete(Batch batch, boolean relaxed) {
        completed.clear();
        double[] x = new double[space.dimension()];
        for (int i = 0; i < batch.size(); i++) {
            if (relaxed) {
                Fractions.admit(space, batch.point(i), x);
            } else {
                space.admit(batch.point(i), x);
            }
            substitution.complete(x, completed.add());
        }
        return completed;
    }

    private void takeValues(Batch from, Batch to) {
        for (int i = 0; i < to.size(); i++) {
            substitution.reduceConstraints(from.constraints(i), to.constraints(i));
            to.score(i, from.objective(i));
        }
    }

    /** Completes the one point of a batch, which has its values. */
    private void restore(Batch point, boolean relaxed) {
        substitution.restoreConstraints(
                point.constraints(0), complete(point, relaxed).constraints(0));
        completed.score(0, point.objective(0));
    }

    @Override
    public Structure structure() {
        return substitution.structure();
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public void converged() {
        run.converged();
    }

    @Override
    public void exhausted() {
        control.exhausted();
    }

    @Override
    public void optimal() {
        control.optimal();
    }

    @Override
    public void warn(String warning) {
        control.warn(warning);
    }
}
