package org.adde.core;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.coordinates.Coordinates;
import org.adde.api.internal.run.RunScope;
import org.adde.api.plugin.AlgorithmProvider;
import org.adde.api.plugin.Settings;
import org.adde.api.search.Evaluator;
import org.adde.core.internal.auto.Auto;
import org.adde.core.internal.evaluation.DirectEvaluator;
import org.adde.core.internal.evaluation.Outcome;
import org.adde.core.internal.evaluation.Point;
import org.adde.core.internal.evaluation.PoolEvaluator;
import org.adde.core.internal.journal.Identity;
import org.adde.core.internal.journal.Journal;
import org.jspecify.annotations.Nullable;

/**
 * Solves problems: {@code Solver.builder().seed(1).build().solve(problem)}.
 *
 * <p>A solver is immutable, and may solve many problems at once if its listeners allow that.
 */
public final class Solver {
    /** The algorithm that is used unless another is named. */
    public static final String DEFAULT_ALGORITHM = "auto";

    /** The cap on evaluations unless another is given. */
    public static final long DEFAULT_MAX_EVALUATIONS = 180_000;

    private static final int MAX_THREADS = 4096;

    private final Builder options;
    private final AlgorithmProvider algorithm;
    private final Settings settings;
    private final Priors priors;

    private Solver(Builder options) {
        this.options = options;
        priors = new Priors(options.start, options.known);
        Catalog catalog = options.catalog == null ? Catalog.builtIn() : options.catalog;
        algorithm = catalog.algorithm(options.algorithm, options.settings);
        try {
            settings = new Settings(algorithm.settings(), options.settings);
        } catch (InputException e) {
            throw new InputException("algorithm '" + algorithm.name() + "': " + e.getMessage(), e);
        }
    }

    /** Starts a solver with every option at its default. */
    public static Builder builder() {
        return new Builder();
    }

    /** Starts another solver with this one's options. */
    public Builder toBuilder() {
        return options.copy();
    }

    /** The algorithm's name, as its plugin spells it. */
    public String algorithm() {
        return algorithm.name();
    }

    /** The value of each of the algorithm's settings, defaults included. */
    public Map<String, String> settings() {
        return settings.asMap();
    }

    /** Whether this solver ignores a problem's {@linkplain Problem#structure structure}, as all but {@code auto} do. */
    public boolean isBlackBox() {
        return options.blackBox || !(algorithm instanceof Auto);
    }

    /** The tolerances that this solver applies to a problem: its own where it has them, else the problem's. */
    public Tolerances tolerances(Problem problem) {
        return new Tolerances(
                options.equalityTolerance.orElse(problem.tolerances().equality()),
                options.inequalityTolerance.orElse(problem.tolerances().inequality()));
    }

    /**
     * Runs one search. If the calling thread is interrupted, this returns the best point so far and leaves the thread
     * interrupted. The problem is not closed.
     *
     * @throws InputException if the problem is ill-formed, the settings do not suit it, or the journal is refused
     * @throws SolveException if the problem, a plugin or a listener threw, or the journal could not be written; it
     *     carries the best point so far
     */
    public Result solve(Problem problem) {
        // A drawn seed is short enough to type, and to survive a reader of JSON that has only doubles.
        long seed = options.seed.orElseGet(() -> ThreadLocalRandom.current().nextInt(1_000_000_000));
        Limits limits = new Limits(options.maxEvaluations, options.target, options.maxTime);
        Structure structure = structureOf(problem);
        priors.check(problem);
        if (options.journal == null) {
            return run(problem, structure, seed, limits, null);
        }
        boolean usesStructure = !structure.equals(Structure.NONE);
        Identity identity = new Identity(
                problem,
                algorithm(),
                changedSettings(),
                tolerances(problem),
                options.seed,
                usesStructure,
                priors.start(),
                priors.known());
        try (Journal journal = Journal.open(options.journal, identity, seed, limits.leg(), options.journalNotices)) {
            return run(problem, journal.usesStructure() ? structure : Structure.NONE, journal.seed(), limits, journal);
        }
    }

    /**
     * Begins a search whose points the caller evaluates. The problem only describes them: it is never called, and its
     * structure and this solver's threads and evaluator are not used.
     *
     * @throws InputException as {@link #solve} does
     */
    public AskAndTell askAndTell(Problem problem) {
        return new AskAndTell(toBuilder().blackBox(true).build(), problem);
    }

    /** Begins a search as {@link #askAndTell(Problem)} does, for a problem that has no function in Java. */
    public AskAndTell askAndTell(String name, Goal goal, List<Variable> variables, List<Constraint> constraints) {
        return askAndTell(new DeclaredProblem(name, goal, List.copyOf(variables), List.copyOf(constraints)));
    }

    /** A model takes time to find its structure, so it is asked only if that will be used. */
    private Structure structureOf(Problem problem) {
        if (isBlackBox()
                || problem.isNoisy()
                || !problem.formulas().isEmpty()
                || !problem.variables().stream().allMatch(Coordinates::isPlain)) {
            return Structure.NONE;
        }
        Structure structure = problem.structure();
        structure.validate(problem);
        return structure;
    }

    private Result run(Problem problem, Structure structure, long seed, Limits limits, @Nullable Journal journal) {
        Run.Plan plan =
                new Run.Plan(algorithm.name(), seed, limits, tolerances(problem), options.listeners, structure, priors);
        RunScope scope = RunScope.begin(problem, limits.maxTime());
        try (Evaluator evaluator = evaluator(scope.problem())) {
            return new Run(problem, plan, evaluator, journal)
                    .carryOut(search -> algorithm.create(settings).search(search), scope);
        }
    }

    private Map<String, String> changedSettings() {
        Map<String, String> changed = new TreeMap<>(settings.asMap());
        new Settings(algorithm.settings(), Map.of()).asMap().forEach(changed::remove);
        return changed;
    }

    private Evaluator evaluator(Problem problem) {
        if (options.evaluator != null) {
            return options.evaluator.apply(problem);
        }
        return options.threads == 1 ? new DirectEvaluator(problem) : new PoolEvaluator(problem, options.threads);
    }

    /**
     * The options of a solver. A method throws {@link InputException} for a value outside its range, and
     * {@link NullPointerException}, with the argument's name, for null. Not thread-safe.
     */
    public static final class Builder {
        private final Map<String, String> settings = new LinkedHashMap<>();
        private final List<Listener> listeners = new ArrayList<>();
        private final Map<String, Double> start = new TreeMap<>();
        private final List<Outcome> known = new ArrayList<>();
        private @Nullable Catalog catalog;
        private @Nullable Function<Problem, Evaluator> evaluator;
        private @Nullable Path journal;
        private Consumer<String> journalNotices = notice -> {};
        private String algorithm = DEFAULT_ALGORITHM;
        private OptionalLong seed = OptionalLong.empty();
        private OptionalLong maxEvaluations = OptionalLong.empty();
        private OptionalDouble target = OptionalDouble.empty();
        private Optional<Duration> maxTime = Optional.empty();
        private OptionalDouble equalityTolerance = OptionalDouble.empty();
        private OptionalDouble inequalityTolerance = OptionalDouble.empty();
        private int threads = 1;
        private boolean blackBox;

        private Builder() {}

        /** Where algorithms and their parts are looked up; {@link Catalog#builtIn} by default. */
        public Builder catalog(Catalog catalog) {
            this.catalog = requireNonNull(catalog, "catalog");
            return this;
        }

        /** The algorithm or parameter control, by name. */
        public Builder algorithm(String name) {
            algorithm = requireNonNull(name, "name");
            return this;
        }

        /** One of the algorithm's settings. The value is a number or a word. */
        public Builder set(String key, Object value) {
            requireNonNull(key, "key");
            requireNonNull(value, "value");
            settings.keySet().removeIf(key::equalsIgnoreCase);
            settings.put(key, String.valueOf(value));
            return this;
        }

        /** The seed of the random numbers. Without one, each run draws its own and reports it. */
        public Builder seed(long value) {
            seed = OptionalLong.of(value);
            return this;
        }

        /**
         * Starts a variable at this value, in place of the problem's own start. That of a choice is its index. A run
         * refuses a name that its problem lacks, and a value that the variable does not take.
         */
        public Builder start(String variable, double value) {
            requireNonNull(variable, "variable");
            require(Double.isFinite(value), "the start value of '" + variable + "' must be finite, not " + value);
            start.put(variable, value);
            return this;
        }

        /**
         * Adds an earlier evaluation, which costs nothing. {@code auto} fits its models to all of them, and every
         * algorithm starts from the best. Its numbers may be rounded, so it is evaluated again before it can be the
         * result. One with a value that is NaN is left out, unless that is the value of a formula.
         *
         * @param x the variables in their declared order
         * @param objective with its own sign
         * @param constraints the value of every constraint, in their declared order
         */
        public Builder known(double[] x, double objective, double... constraints) {
            requireNonNull(x, "x");
            requireNonNull(constraints, "constraints");
            known.add(Outcome.of(new Point(x.clone()), objective, constraints.clone()));
            return this;
        }

        /** The budget, which is spent exactly unless something else ends the run first. */
        public Builder maxEvaluations(long count) {
            require(count >= 1, "the budget must be at least 1 evaluation, not " + count);
            maxEvaluations = OptionalLong.of(count);
            return this;
        }

        /** Ends a run at the first feasible point whose objective is at least this good. */
        public Builder target(double objective) {
            require(Double.isFinite(objective), "the target must be a finite number, not " + objective);
            target = OptionalDouble.of(objective);
            return this;
        }

        /** Begins no evaluation after this much time, and gives up a simulator whose answer is malformed. */
        public Builder maxTime(Duration time) {
            requireNonNull(time, "time");
            require(!time.isNegative() && !time.isZero(), "the time limit must be above 0");
            maxTime = Optional.of(time);
            return this;
        }

        /** Overrides the problem's tolerance of equalities. */
        public Builder equalityTolerance(double tolerance) {
            equalityTolerance = OptionalDouble.of(new Tolerances(tolerance, 0).equality());
            return this;
        }

        /** Overrides the problem's tolerance of inequalities. */
        public Builder inequalityTolerance(double tolerance) {
            inequalityTolerance = OptionalDouble.of(new Tolerances(0, tolerance).inequality());
            return this;
        }

        /** Whether to ignore the problem's {@linkplain Problem#structure structure}, and use its values alone. */
        public Builder blackBox(boolean ignoresStructure) {
            blackBox = ignoresStructure;
            return this;
        }

        /** How many threads evaluate. It does not change the result, and pays from about 10 microseconds a point. */
        public Builder threads(int count) {
            require(
                    count >= 1 && count <= MAX_THREADS,
                    "the number of threads must be from 1 to " + MAX_THREADS + ", not " + count);
            threads = count;
            return this;
        }

        /** Evaluates somewhere else than on {@link #threads}. Each run makes its own evaluator, and closes it. */
        public Builder evaluator(Function<Problem, Evaluator> factory) {
            evaluator = requireNonNull(factory, "factory");
            return this;
        }

        /**
         * Records each evaluation in a file as it finishes. If the file holds some already, the run replays them, with
         * their seed, and ends as if it had never stopped. A journal serves one run of one problem.
         */
        public Builder journal(Path file) {
            return journal(file, notice -> {});
        }

        /** As {@link #journal(Path)}, and passes on what a user would want to know, such as that a run is resumed. */
        public Builder journal(Path file, Consumer<String> notices) {
            requireNonNull(notices, "notices");
            journal = requireNonNull(file, "file");
            journalNotices = notices;
            return this;
        }

        /** Adds a listener. */
        public Builder listener(Listener listener) {
            listeners.add(requireNonNull(listener, "listener"));
            return this;
        }

        /**
         * Makes the solver. Later calls to this builder do not change it.
         *
         * @throws InputException if the algorithm or a setting is unknown, or a setting is outside its range
         */
        public Solver build() {
            return new Solver(copy());
        }

        private Builder copy() {
            Builder copy = new Builder();
            copy.settings.putAll(settings);
            copy.listeners.addAll(listeners);
            copy.start.putAll(start);
            copy.known.addAll(known);
            copy.catalog = catalog;
            copy.evaluator = evaluator;
            copy.journal = journal;
            copy.journalNotices = journalNotices;
            copy.algorithm = algorithm;
            copy.seed = seed;
            copy.maxEvaluations = maxEvaluations;
            copy.target = target;
            copy.maxTime = maxTime;
            copy.equalityTolerance = equalityTolerance;
            copy.inequalityTolerance = inequalityTolerance;
            copy.threads = threads;
            copy.blackBox = blackBox;
            return copy;
        }

        private static void require(boolean condition, String otherwise) {
            if (!condition) {
                throw new InputException(otherwise);
            }
        }
    }
}
