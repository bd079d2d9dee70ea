package org.adde.numerics.internal.formulas;

import java.util.Arrays;
import java.util.function.Consumer;
import org.adde.api.search.Batch;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;
import org.adde.numerics.internal.tuning.Tuning;

/** Turns each proposal into points that meet the {@link APrioriConstraints}, as far as its method lets them move. */
public final class FormulaRepair {
    private final Space space;
    private final APrioriConstraints formulas;
    private final Projection ontoAll;
    private final Projection ontoInequalities;

    public FormulaRepair(Space space, APrioriConstraints formulas, Rng random, Tuning tuning, Runnable checkpoint) {
        this.space = space;
        this.formulas = formulas;
        int[] inequalities = Arrays.stream(formulas.indices())
                .filter(k -> space.constraintLower(k) < space.constraintUpper(k))
                .toArray();
        ontoAll = new Projection(space, formulas, formulas.indices(), random, tuning, checkpoint);
        ontoInequalities = new Projection(space, formulas, inequalities, random, tuning, checkpoint);
    }

    /** Gives the proposal's batch its values. Its points may have moved by then. */
    public void evaluate(Proposal proposal, Consumer<Batch> evaluator) {
        Batch batch = proposal.batch();
        EvaluatedPoint base = proposal.base();
        if (base != null) {
            new InwardStencil(space, formulas, ontoInequalities, base).evaluate(batch, evaluator);
            return;
        }
        for (int i = 0; proposal.movable() != Proposal.Movable.NOTHING && i < batch.size(); i++) {
            double[] x = ontoAll.of(batch.point(i), proposal.movable() == Proposal.Movable.ANYTHING);
            System.arraycopy(x, 0, batch.point(i), 0, x.length);
        }
        evaluator.accept(batch);
    }
}
