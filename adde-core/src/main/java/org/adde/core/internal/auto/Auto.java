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
import org.adde.numerics.internal.steps.Survey;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/** The plugin of the default algorithm, and the list of its strategies. It has no settings. */
public final class Auto implements Composite {
    record Constants(
            // Evolution's share of the budget, where multistart, hopping and late acceptance each have 1.
            @Constant(value = 4, off = 1) double evolutionShare,
            // That of steady-state evolution, which runs only where all variables are integers.
            @Constant(value = 8, off = 1) double steadyStateShare,
            // That of the branch and bound of a linear model.
            @Constant(value = 50, off = 1) double linearShare,
            // That of large neighbourhood search.
            @Constant(value = 8, off = 1) double largeNeighbourhoodShare,
            // That of outer approximation, of Undercover and of diving.
            @Constant(value = 4, off = 1) double integerShare,
            // That of the coordinate search on integers.
            @Constant(value = 2, off = 1) double neighbourhoodShare,
            // That of the search among choices.
            @Constant(value = 8, off = 1) double choiceShare,
            // That of the search from known points.
            @Constant(value = 2, off = 1) double knownShare,
            // That of the search among cells, once an output has been seen to jump.
            @Constant(value = 4, off = 1) double cellShare,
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
        return run -> {
            Search search = tuning.uses(Feature.PRESOLVE) ? PresolvedSearch.of(run) : run;
            SearchState state = SearchState.of(search, tuning);
            new Portfolio(search, state, strategies(search, state, others)).run();
        };
    }

    private BudgetAllocator strategies(Search search, SearchState state, Algorithms others) {
        Constants constants = tuning.constants(Constants.class);
        LinearModel linear = new LinearModel(state, search.start(), RunControl.of(search)::warn);
        if (state.local().isTooLarge() && !linear.isReady()) {
            RunControl.of(search).warn(tooLarge());
        }
        Multistart multistart = new Multistart(state);
        MasterSolver master = new MasterSolver(state);
        double delay =
                multistart.isReady() ? constants.delay() * (search.space().dimension() + 1) : 0;
        Survey survey = new Survey(search.space(), tuning);
        return new BudgetAllocator()
                .addUrgent(new Enumeration(state))
                .addUrgent(new JumpWatch(state, survey))
                .add(linear, constants.linearShare(), 0)
                .add(opening(search, state), constants.knownShare(), 0)
                .add(new ExtendedPoll(state), constants.choiceShare(), 0)
                .add(new OuterApproximation(state, master), constants.integerShare(), 0)
                .add(new LargeNeighbourhoodSearch(state, master), constants.largeNeighbourhoodShare(), 0)
                .add(new Undercover(state, master), constants.integerShare(), 0)
                .add(new Diving(state), constants.integerShare(), 0)
                .add(new IntegerNeighbourhood(state), constants.neighbourhoodShare(), 0)
                .add(new Polish(state), 1, 0)
                .add(new CliffSearch(state, RunControl.of(search).isExpensive()), 1, delay)
                .add(multistart, 1, 0)
                .add(new Averaging(state), 1, 0)
                .add(new CellSearch(state, survey), constants.cellShare(), 0)
                .add(new KinkDescent(state, state.checkpoint()), 1, delay)
                .add(new BasinHopping(state), 1, delay)
                .add(new LateAcceptance(state), 1, delay)
                .add(new SteadyStateDe(state), constants.steadyStateShare(), delay)
                .add(new RestartedDe(state, search, others), constants.evolutionShare(), delay);
    }

    private static SearchStrategy opening(Search search, SearchState state) {
        return RunControl.of(search)
                .known()
                .<SearchStrategy>map(known -> new WarmStart(state, known, search.start()))
                .orElseGet(() -> new StartPoint(state, search.start()));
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
