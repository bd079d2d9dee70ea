package org.adde.bench.quality;

import static org.adde.bench.common.TargetRun.ACCURACY;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.bench.common.Commands;
import org.adde.bench.common.TargetRun;
import org.adde.core.Catalog;
import org.adde.core.Solver;

/**
 * Some problems, and the protocol under which they are run.
 *
 * @param tolerance of all constraints; without one, each problem's own apply
 * @param variation how the problems are restated, if they are
 * @param blackBox whether their structure is ignored, as it must be beside a solver that takes only values
 */
record Suite(
        List<Case> cases,
        int runs,
        long budget,
        OptionalDouble tolerance,
        Optional<Variation> variation,
        boolean blackBox) {
    private Suite(List<Case> cases, int runs, long budget, OptionalDouble tolerance) {
        this(cases, runs, budget, tolerance, Optional.empty(), true);
    }

    private static final Path REFERENCE = Commands.root().resolve("adde-bench/reference");
    private static final int CEC_RUNS = 25;
    private static final int MODEL_RUNS = 5;
    private static final OptionalDouble MODEL_TOLERANCE = OptionalDouble.of(1e-6);
    private static final String OPTIMUM = "# Optimum: ";
    private static final double GEAR_TRAIN_TARGET = 1e-9;

    /** The 23 problems of CEC 2006 that have a feasible point. */
    static Suite cec() throws IOException {
        Map<String, Case.Baseline> baselines = new HashMap<>();
        reference("cec2006-slsqp.tsv").forEach(row -> baselines.put(row[0], baseline(row, 1, CEC_RUNS)));
        List<Case> cases = new ArrayList<>();
        for (String name : Catalog.builtIn().problemNames()) {
            if (name.matches("g\\d\\d") && !name.equals("g20")) {
                double target = TargetRun.nearBestKnown(Catalog.builtIn().problem(name));
                cases.add(new Case(name, name, target, baselines.getOrDefault(name, Case.Baseline.NONE)));
            }
        }
        return new Suite(cases, CEC_RUNS, 500_000, OptionalDouble.empty());
    }

    /** Those of the 56 problems of CEC 2020 with a feasible point whose names hold a pattern, at its least budget. */
    static Suite realWorld(Pattern only) {
        List<Case> cases = new ArrayList<>();
        for (String name : Catalog.builtIn().problemNames()) {
            if (name.matches("rc\\d\\d")
                    && !name.equals("rc51")
                    && only.matcher(name).find()) {
                double target = TargetRun.relativeToBestKnown(Catalog.builtIn().problem(name));
                cases.add(new Case(name, name, target, Case.Baseline.NONE));
            }
        }
        if (cases.isEmpty()) {
            throw new InputException("no name of a feasible problem from rc01 to rc57 holds '" + only + "'");
        }
        return new Suite(cases, CEC_RUNS, 100_000, OptionalDouble.empty());
    }

    /** The rows of a table in {@code adde-bench/reference}. */
    static List<String[]> reference(String table) throws IOException {
        return rows(REFERENCE.resolve(table));
    }

    /**
     * The public models of {@code reference/models.tsv}, or those of a folder's own table in that format: name, variables,
     * constraints, reference, and SLSQP's successes and median.
     */
    static Suite models(Path folder, String extension) throws IOException {
        Path own = folder.resolve("models.tsv");
        List<Case> cases = new ArrayList<>();
        for (String[] row : rows(Files.exists(own) ? own : REFERENCE.resolve("models.tsv"))) {
            Path file = folder.resolve(row[0] + extension);
            if (!Files.exists(file)) {
                throw new InputException(file + " is missing; adde-bench/reference/README.md says where to get it");
            }
            double target = target(Double.parseDouble(row[3]), 1);
            cases.add(new Case(row[0], file.toString(), target, baseline(row, 4, MODEL_RUNS)));
        }
        return new Suite(cases, MODEL_RUNS, 100_000, MODEL_TOLERANCE);
    }

    /** The models that {@code rough.tsv} lists (name, min or max, reference). */
    static Suite rough(Path folder) throws IOException {
        List<Case> cases = new ArrayList<>();
        for (String[] row : rows(folder.resolve("rough.tsv"))) {
            double target = target(Double.parseDouble(row[2]), row[1].equals("max") ? -1 : 1);
            cases.add(new Case(row[0], folder.resolve(row[0] + ".mod").toString(), target, Case.Baseline.NONE));
        }
        return new Suite(cases, 10, 180_000, MODEL_TOLERANCE);
    }

    /** This suite, and then the example models of a folder. */
    Suite withExamples(Path folder) throws IOException {
        List<Case> all = new ArrayList<>(cases);
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(f -> f.toString().endsWith(".mod")).sorted().toList()) {
                all.add(example(file));
            }
        }
        return new Suite(all, runs, budget, tolerance, variation, blackBox);
    }

    Suite withRuns(int count) {
        return new Suite(cases, count, budget, tolerance, variation, blackBox);
    }

    Suite withBudget(long evaluations) {
        return new Suite(cases, runs, evaluations, tolerance, variation, blackBox);
    }

    Suite with(Variation restated) {
        return new Suite(cases, runs, budget, tolerance, Optional.of(restated), blackBox);
    }

    Suite withStructure() {
        return new Suite(cases, runs, budget, tolerance, variation, false);
    }

    /** Runs a case with the seeds from 1, to its target or, if the solver is to stop by itself, without one. */
    List<TargetRun> run(Case task, Solver solver, boolean stopsByItself) {
        Solver.Builder builder = solver.toBuilder().blackBox(blackBox);
        tolerance.ifPresent(both -> builder.equalityTolerance(both).inequalityTolerance(both));
        Solver tolerant = builder.build();
        Problem stated = Catalog.builtIn().problem(task.source());
        try (Problem problem = variation.map(restated -> restated.of(stated)).orElse(stated)) {
            return IntStream.rangeClosed(1, runs)
                    .mapToObj(seed -> stopsByItself
                            ? TargetRun.stoppingByItself(tolerant, problem, task.target(), seed)
                            : TargetRun.of(tolerant, problem, task.target(), budget, seed))
                    .toList();
        }
    }

    /** The examples' optima are too small for an absolute test, so theirs is relative. */
    private static Case example(Path file) throws IOException {
        String line = Files.readAllLines(file).stream()
                .filter(text -> text.startsWith(OPTIMUM))
                .findFirst()
                .orElseThrow();
        double optimum = Double.parseDouble(line.substring(OPTIMUM.length(), line.length() - 1));
        double target = Math.max(optimum * (1 + ACCURACY), GEAR_TRAIN_TARGET);
        return new Case(file.getFileName().toString().replace(".mod", ""), file.toString(), target, Case.Baseline.NONE);
    }

    private static double target(double reference, int sign) {
        return reference + sign * ACCURACY * Math.max(1, Math.abs(reference));
    }

    /** Reads the successes and, if there were any, the median in the next column. */
    private static Case.Baseline baseline(String[] row, int column, int runs) {
        double median = column + 1 < row.length ? Double.parseDouble(row[column + 1]) : Double.NaN;
        return new Case.Baseline(Integer.parseInt(row[column]) == runs, median);
    }

    private static List<String[]> rows(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .map(line -> line.split("\t"))
                .toList();
    }
}
