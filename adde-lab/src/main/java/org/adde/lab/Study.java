package org.adde.lab;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.core.Catalog;
import org.adde.core.Solver;
import org.adde.lab.internal.folder.Manifest;
import org.adde.lab.internal.folder.Recommendations;
import org.adde.lab.internal.folder.StructureUse;
import org.adde.lab.internal.folder.StudyFolder;
import org.adde.lab.internal.paper.Paper;
import org.adde.lab.internal.run.LocalBackend;
import org.adde.lab.run.RunBackend;
import org.adde.lab.run.RunTask;
import org.jspecify.annotations.Nullable;

/**
 * Runs every algorithm on every problem many times, and keeps the results in a folder:
 *
 * <pre>{@code
 * Study.builder().problem("g01..g13").algorithm("a-dde").algorithm("dde").runs(30).build().run(Path.of("out"));
 * }</pre>
 *
 * <p>A study is immutable. Its results depend neither on where its runs are carried out nor on interruptions.
 */
public final class Study {
    /** The number of runs of each algorithm on each problem, unless another is given. */
    public static final int DEFAULT_RUNS = 30;

    /** The first seed, unless another is given. It is fixed so that the same command resumes a study. */
    public static final long DEFAULT_SEED = 1;

    private final Manifest manifest;
    private final RunBackend backend;
    private final StudyListener listener;
    private final Consumer<Path> preparation;
    private final List<String> warnings;

    private Study(
            Manifest manifest,
            RunBackend backend,
            StudyListener listener,
            Consumer<Path> preparation,
            List<String> warnings) {
        this.warnings = List.copyOf(warnings);
        this.preparation = preparation;
        this.manifest = manifest;
        this.backend = backend;
        this.listener = listener;
    }

    /** Starts a study with every option at its default. */
    public static Builder builder() {
        return new Builder();
    }

    /**
     * Starts the study that redoes the A-DDE paper: its 13 problems, and its six algorithms at their published budgets.
     * Its report sets the paper's tables, figures and claims beside what is measured. It needs the modules
     * {@code adde-problems-cec2006} and {@code adde-baselines} on the class path.
     */
    public static Builder ofPaper() {
        Builder paper = builder().maxEvaluations(Paper.BUDGET);
        Paper.problems().forEach(paper::problem);
        Paper.ALGORITHMS.forEach(paper::algorithm);
        paper.isPaper = true;
        return paper;
    }

    /**
     * Makes a back end that carries out runs on this machine. Whoever writes a back end for other machines calls this
     * one there, on the tasks that each has received. It is thread-safe.
     *
     * @param catalog where the tasks' problems and algorithms are looked up
     * @param threads how many runs go on at once
     * @throws InputException if there is not at least one thread
     */
    public static RunBackend localBackend(Catalog catalog, int threads) {
        if (threads < 1) {
            throw new InputException("the number of threads must be at least 1, not " + threads);
        }
        return new LocalBackend(catalog, Map.of(), threads);
    }

    /**
     * Makes the runs that the folder does not hold yet. A run that fails is recorded as such, and the others go on.
     *
     * @param folder a new folder, or one with this study or a part of it: fewer problems, algorithms or runs
     * @throws InputException if the folder holds a different study, is damaged or is in use; it is then left as it was
     * @throws UncheckedIOException if a file cannot be written
     * @throws InterruptedException if the thread is interrupted; the runs that had ended are kept
     */
    public StudyResults run(Path folder) throws InterruptedException {
        warnings.forEach(listener::warned);
        try (StudyFolder study = StudyFolder.open(folder, manifest)) {
            for (String label : study.keptBlackBoxes()) {
                listener.warned(folder + ": '" + label + "' was begun as a black box, and goes on as one; to use the"
                        + " problems' structure, give it another label or choose another folder");
            }
            List<RunTask> pending = study.pending();
            if (study.untraced() > 0) {
                listener.redoing(study.untraced());
            }
            listener.started(manifest.size() - pending.size(), manifest.size());
            preparation.accept(folder);
            if (!pending.isEmpty()) {
                Object turn = new Object();
                backend.carryOut(pending, outcome -> {
                    synchronized (turn) {
                        if (study.add(outcome)) {
                            listener.recorded(outcome.row());
                        }
                    }
                });
                study.sort();
            }
            return new StudyResults(folder, study.records());
        }
    }

    /** The options of a study. A method throws {@link InputException} for a value outside its range. Not thread-safe. */
    public static final class Builder {
        private final ProblemList problems = new ProblemList();
        private final AlgorithmList algorithms = new AlgorithmList();
        /** Checks the options that a study shares with a solver, so that both refuse alike. */
        private final Solver.Builder solver = Solver.builder();

        private @Nullable Catalog catalog;
        private @Nullable RunBackend backend;
        private @Nullable Double target;
        private StudyListener listener = row -> {};
        private boolean isPaper;
        private boolean blackBox;
        private int runs = DEFAULT_RUNS;
        private long seed = DEFAULT_SEED;
        private OptionalLong maxEvaluations = OptionalLong.empty();
        private int threads = Runtime.getRuntime().availableProcessors();

        private Builder() {}

        /** Where problems and algorithms are looked up; {@link Catalog#builtIn} by default. */
        public Builder catalog(Catalog plugins) {
            catalog = plugins;
            return this;
        }

        /**
         * Adds a problem by name, a suite by its plugin's name, a range such as {@code g01..g13}, a file, or
         * {@code model.mod+data.dat}.
         */
        public Builder problem(String nameRangeOrFile) {
            return problem(nameRangeOrFile, List.of());
        }

        /** Adds a problem from a file and its files of data. */
        public Builder problem(String file, List<Path> data) {
            problems.add(file, data);
            return this;
        }

        /** Adds a problem that the caller made, and closes. All threads evaluate it at once. */
        public Builder problem(Problem problem) {
            problems.add(problem);
            return this;
        }

        /**
         * Adds an algorithm as {@code [LABEL=]NAME[:KEY=VALUE]...}, such as {@code small=dde:population=20}. The key
         * {@code max-evaluations} gives it a budget of its own, and {@code black-box} its own choice of {@link #blackBox}.
         * The first algorithm is tested against each of the others. A study that is given none runs the solver's default.
         */
        public Builder algorithm(String text) {
            algorithms.add(text);
            return this;
        }

        /** Adds an algorithm under a label, with its own settings. */
        public Builder algorithm(String label, String name, Map<String, ?> settings) {
            algorithms.add(label, name, settings);
            return this;
        }

        /** A setting for every algorithm that declares it and has no value of its own. At least one must declare it. */
        public Builder set(String key, Object value) {
            algorithms.set(key, String.valueOf(value));
            return this;
        }

        /** Whether to ignore each problem's {@linkplain Problem#structure structure}, and use its values alone. */
        public Builder blackBox(boolean ignoresStructure) {
            blackBox = ignoresStructure;
            return this;
        }

        /** How many runs each algorithm makes on each problem. */
        public Builder runs(int count) {
            runs = count;
            return this;
        }

        /** The seed of the first run. Run k, from 0, has this seed plus k, and equals a solver's run with that seed. */
        public Builder seed(long value) {
            seed = value;
            return this;
        }

        /**
         * The budget of each run. Without one, a run gets its problem's {@link Problem#recommendedBudget}, or else
         * {@link Solver#DEFAULT_MAX_EVALUATIONS}.
         */
        public Builder maxEvaluations(long count) {
            solver.maxEvaluations(count);
            maxEvaluations = OptionalLong.of(count);
            return this;
        }

        /** Ends a run, as a success, at the first feasible point whose objective is at least this good. */
        public Builder target(double objective) {
            solver.target(objective);
            target = objective;
            return this;
        }

        /** Overrides each problem's tolerance of equalities. */
        public Builder equalityTolerance(double tolerance) {
            solver.equalityTolerance(tolerance);
            return this;
        }

        /** Overrides each problem's tolerance of inequalities. */
        public Builder inequalityTolerance(double tolerance) {
            solver.inequalityTolerance(tolerance);
            return this;
        }

        /** How many runs go on at once on this machine; one for each core by default. */
        public Builder threads(int count) {
            solver.threads(count);
            threads = count;
            return this;
        }

        /** Carries out the runs somewhere else than on {@link #threads}. Every problem must then be a name or a file. */
        public Builder backend(RunBackend where) {
            backend = where;
            return this;
        }

        /** Sets the listener. */
        public Builder listener(StudyListener hearer) {
            listener = hearer;
            return this;
        }

        /**
         * Makes the study. Later calls to this builder do not change it.
         *
         * @throws InputException if a problem, an algorithm or a setting is unknown, wrong or listed twice
         */
        public Study build() {
            Catalog plugins = catalog == null ? Catalog.builtIn() : catalog;
            AlgorithmList.Resolved contenders =
                    algorithms.resolve(plugins, maxEvaluations.orElse(Solver.DEFAULT_MAX_EVALUATIONS), blackBox);
            Solver any = solver.catalog(plugins)
                    .algorithm(contenders.entries().get(0).name())
                    .build();
            ProblemList.Resolved subjects = problems.resolve(
                    plugins, any::tolerances, !contenders.usingStructure().isEmpty());
            Recommendations recommended = maxEvaluations.isPresent()
                    ? Recommendations.NONE
                    : new Recommendations(subjects.budgets(), contenders.withoutOwnBudget());
            StructureUse structure = new StructureUse(subjects.structured(), contenders.usingStructure());
            Manifest manifest =
                    Manifest.of(seed, runs, target, subjects.entries(), contenders.entries(), recommended, structure);
            if (backend != null && !subjects.given().isEmpty()) {
                throw new InputException("a back end needs each problem as a name or a file, not as an object");
            }
            Consumer<Path> preparation =
                    isPaper ? folder -> Paper.measureFeatures(folder, plugins, manifest.seed()) : folder -> {};
            return new Study(
                    manifest,
                    backend == null ? new LocalBackend(plugins, subjects.given(), threads) : backend,
                    listener,
                    preparation,
                    subjects.warnings());
        }
    }
}
