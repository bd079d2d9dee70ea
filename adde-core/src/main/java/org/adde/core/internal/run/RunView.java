package org.adde.core.internal.run;

import org.adde.api.search.Batch;
import org.adde.api.search.Parameters;
import org.adde.api.search.Rng;
import org.adde.api.search.Search;

/** A run that is shown to an algorithm in another space. This forwards what does not depend on the space. */
public abstract class RunView implements Search, RunControl {
    private final Search viewed;
    private final RunControl control;

    protected RunView(Search viewed) {
        this.viewed = viewed;
        control = RunControl.of(viewed);
    }

    @Override
    public final Rng random() {
        return viewed.random();
    }

    @Override
    public final long evaluations() {
        return viewed.evaluations();
    }

    @Override
    public final long budget() {
        return viewed.budget();
    }

    @Override
    public final void endGeneration(Batch population, Parameters means) {
        viewed.endGeneration(population, means);
    }

    @Override
    public final void checkLimits() {
        control.checkLimits();
    }

    @Override
    public final boolean isExpensive() {
        return control.isExpensive();
    }

    @Override
    public final void describeNextBatch(String strategy, String method, double radius) {
        control.describeNextBatch(strategy, method, radius);
    }
}
