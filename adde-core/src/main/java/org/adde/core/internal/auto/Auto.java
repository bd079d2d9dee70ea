package org.adde.core.internal.auto;

import java.util.Locale;
import org.adde.api.plugin.AlgorithmProvider;
import org.adde.api.plugin.Settings;
import org.adde.api.search.Algorithm;
import org.adde.api.search.Search;
import org.adde.core.internal.plugins.Algorithms;
import org.adde.core.internal.plugins.Composite;
import org.adde.core.internal.run.RunControl;
import org.adde.numerics.internal.sqp.SqpSolver;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** The plugin of the default algorithm, and the list of its strategies. It has no settings. */
public final class Auto implements Composite {
    record Constants(
            // Evolution's share of the budget, where multistart, hopping and late acceptance each have 1.
            @Constant(value = 4, off = 1) double evolutionShare,
            // That of steady-state evolution, which runs only where all variables are integers.
            @Constant(value = 8, off = 1) double steadyStateShare,
            // Most problems end within a few local solves, so all but multistart wait this many evaluations a variable.
            @Constant(value = 100, off = 0) double delay) {}

    private final String name;
    private final Tuning tuning;
    private final @Nullable Algorithms algorithms;

    public Auto() {
        this("auto", Tuning.DEFAULT);
    }

    /** A variant under another name, for an ablation. */
    public Auto(String name, Tuning tuning) {
        this(name, tuning, null);
    }

    private Auto(String name, Tuning tuning, @Nullable Algorithms algorithms) {
        this.name = name;
        this.tuning = tuning;
        this.algorithms = algorithms;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return "SQP, basin hopping and differential evolution on one budget, with nothing to tune";
    }

    @Override
    public AlgorithmProvider from(Algorithms others) {
        return new Auto(name, tuning, others);
    }

    @Override
    public Algorithm create(Settings settings) {
        Algorithms others = algorithms;
        if (others == null) {
            throw new IllegalStateException("auto is built from other plugins: get it from Catalog.algorithm");
        }
        return search -> {
            SearchState state = SearchState.of(search, tuning);
            if (state.local().isTooLarge()) {
                RunControl.of(search).warn(tooLarge());
            }
            new Portfolio(search, state, strategies(search, state, others)).run();
        };
    }

    private BudgetAllocator strategies(Search search, SearchState state, Algorithms others) {
        Constants constants = tuning.constants(Constants.class);
        Multistart multistart = new Multistart(state);
        double delay =
                multistart.isReady() ? constants.delay() * (search.space().dimension() + 1) : 0;
        return new BudgetAllocator()
                .addUrgent(new StartPoint(state, search.start()))
                .addUrgent(new IntegerNeighbourhood(state))
                .addUrgent(new Enumeration(state))
                .add(multistart, 1, 0)
                .add(new BasinHopping(state), 1, delay)
                .add(new LateAcceptance(state), 1, delay)
                .add(new SteadyStateDe(state), constants.steadyStateShare(), delay)
                .add(new RestartedDe(state, search, others), constants.evolutionShare(), delay);
    }

    private static String tooLarge() {
        return String.format(
                Locale.ROOT,
                "the problem is too large for auto's local solver, which takes %,d variables and %,d variables times"
                        + " outputs; the search relies on evolution, and may end far from the optimum",
                SqpSolver.MAX_VARIABLES,
                SqpSolver.MAX_JACOBIAN_ENTRIES);
    }
}
