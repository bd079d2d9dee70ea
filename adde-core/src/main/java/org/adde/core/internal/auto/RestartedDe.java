package org.adde.core.internal.auto;

import java.util.Map;
import org.adde.api.plugin.Settings;
import org.adde.api.search.Search;
import org.adde.api.search.Space;
import org.adde.core.internal.de.Evolution;
import org.adde.core.internal.plugins.Algorithms;
import org.adde.core.internal.plugins.EvolutionProvider;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.jspecify.annotations.Nullable;

/**
 * The global search: one {@link DeRun} after another, each with a larger population, as in IPOP (Auger and Hansen,
 * 2005). A turn is one generation.
 */
final class RestartedDe implements SearchStrategy {
    record Constants(
            // The first population has this many individuals for each variable.
            @Constant(value = 4, off = 0) double sizePerVariable,
            // But no fewer than this.
            @Constant(value = 20, off = 4) double minSize,
            // And no more than this.
            @Constant(value = 100, off = Constant.NO_LIMIT) double maxFirstSize,
            // Each population is this many times the last.
            @Constant(value = 1.5, off = 1) double growth,
            // Up to this size.
            @Constant(value = 400, off = Constant.NO_LIMIT) double maxSize,
            // For how many generations equalities are relaxed.
            @Constant(value = 200, off = 0) double relaxedGenerations,
            // The price while it cannot find a feasible region that another strategy has found.
            @Constant(value = 10, off = 1) double priceWhileInfeasible,
            // That is judged only after this many generations.
            @Constant(value = 60, off = 0) double generationsToBeFeasible) {}

    private static final double MAX_BYTES = 1e8;

    private final Constants constants;
    private final SearchState state;
    private final Search search;
    private final Algorithms algorithms;
    private final boolean relaxes;

    private double size;
    private boolean staysInfeasible;

    private @Nullable DeRun run;

    /** The search is what the engine's parts are made from. Nothing here evaluates with it. */
    RestartedDe(SearchState state, Search search, Algorithms algorithms) {
        constants = state.tuning().constants(Constants.class);
        this.state = state;
        this.search = search;
        this.algorithms = algorithms;
        Space space = state.space();
        relaxes = state.tuning().uses(Feature.EPSILON_LEVEL) && state.hasEqualities();
        size = Math.max(
                constants.minSize(),
                Math.min(constants.maxFirstSize(), constants.sizePerVariable() * space.dimension()));
    }

    @Override
    public String name() {
        return "evolution";
    }

    @Override
    public boolean isReady() {
        return state.tuning().uses(Feature.EVOLUTION);
    }

    @Override
    public Coroutine<EvaluatedPoint> turn() {
        DeRun current = run;
        if (current == null || current.isOver()) {
            return restart();
        }
        return current.nextGeneration().map(best -> {
            if (current.hasRunStrictlyFor(constants.generationsToBeFeasible())) {
                staysInfeasible = !current.isFeasible();
            }
            return best;
        });
    }

    @Override
    public double price() {
        return (staysInfeasible && state.incumbent().isFeasible()) ? constants.priceWhileInfeasible() : 1;
    }

    private Coroutine<EvaluatedPoint> restart() {
        double affordable = Math.max(Evolution.MIN_POPULATION, MAX_BYTES / Evolution.bytes(1, state.space()));
        int individuals = (int) Math.min(size, affordable);
        size = Math.min(constants.maxSize(), size * constants.growth());
        Map<String, String> given =
                Map.of("population", Integer.toString(individuals), "handler", "epsilon-level", "epsilon-end", "1");
        EvolutionProvider shade = algorithms.evolution("shade", given);
        Evolution evolution = shade.engine(new Settings(shade.settings(), given), search);
        run = new DeRun(state, evolution, state.effort()::evaluations, relaxes ? constants.relaxedGenerations() : 0);
        return run.populate(individuals);
    }
}
