package org.adde.lab.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adde.api.Goal;
import org.adde.lab.internal.folder.AlgorithmEntry;
import org.adde.lab.internal.page.Block;
import org.adde.lab.internal.page.Chart;
import org.adde.lab.internal.run.Checkpoints;
import org.adde.lab.internal.run.Trace;
import org.adde.lab.internal.stats.Analysis;
import org.adde.lab.internal.stats.Cell;
import org.adde.lab.internal.stats.ErrorMeasure;
import org.adde.lab.run.RunRow;

/** The charts of a study. It holds the traces of one cell at a time. */
public final class StudyCharts {
    /** Evaluations on a logarithmic axis. */
    public static final Chart.Axis EVALUATIONS = new Chart.Axis("evaluations", Chart.Scale.LOG);

    /** Evaluations on a linear axis. */
    public static final Chart.Axis ELAPSED = new Chart.Axis("evaluations", Chart.Scale.LINEAR);

    /** The charts that each problem has. */
    private enum View {
        ERROR("error", Chart.Scale.LOG, Curves::error),
        OBJECTIVE("best feasible objective", Chart.Scale.LINEAR, Curves::objective),
        VIOLATION("least violation", Chart.Scale.LOG, Curves::violation),
        FEASIBLE("feasible share of recent samples", Chart.Scale.SHARE, Curves::feasibleShare),
        F("mean F", Chart.Scale.LINEAR, curves -> curves.parameter(Trace.Means::f)),
        CR("mean CR", Chart.Scale.LINEAR, curves -> curves.parameter(Trace.Means::cr)),
        NO("mean NO", Chart.Scale.LINEAR, curves -> curves.parameter(Trace.Means::offspring)),
        SR("mean Sr", Chart.Scale.LINEAR, curves -> curves.parameter(Trace.Means::sr));

        private final String label;
        private final Chart.Scale scale;

        @SuppressWarnings("ImmutableEnumChecker")
        private final Function<Curves, Chart.Line> line;

        View(String label, Chart.Scale scale, Function<Curves, Chart.Line> line) {
            this.label = label;
            this.scale = scale;
            this.line = line;
        }
    }

    private final Analysis analysis;
    private final List<Chart> convergence = new ArrayList<>();
    private final List<Block> feasibility = new ArrayList<>();
    private final List<Block> parameters = new ArrayList<>();
    private final List<long[]> grids = new ArrayList<>();
    private final List<double[]> targetSums = new ArrayList<>();

    StudyCharts(Analysis analysis) {
        this.analysis = analysis;
        long longest =
                analysis.rows().stream().mapToLong(RunRow::evaluations).max().orElse(0);
        for (AlgorithmEntry algorithm : analysis.manifest().algorithms()) {
            long budget = analysis.manifest().budgets(algorithm).getMax();
            long[] grid = Checkpoints.upTo(Math.max(1, Math.min(longest, budget)));
            grids.add(grid);
            targetSums.add(new double[grid.length]);
        }
        analysis.byProblem().forEach(this::add);
    }

    /** How soon runs are feasible and how soon they succeed, over all problems. */
    Block overview() {
        List<Chart> charts = new ArrayList<>();
        charts.add(shareOfRuns("Runs that have a feasible point", cell -> true, RunRow::firstFeasible));
        charts.add(shareOfRuns(
                "Runs that have succeeded", cell -> cell.errorMeasure().judgesSuccess(), RunRow::firstSuccess));
        return new Block.Charts(charts);
    }

    /** For each problem that has any, a fold of the charts of F, CR, NO and Sr. */
    List<Block> parameters() {
        return parameters;
    }

    /** The sections of charts that have anything to show. */
    List<Block.Section> sections() {
        String band = analysis.manifest().runs() == 1
                ? ""
                : " A line is the median of the runs, and its band lies between their quartiles."
                        + (analysis.manifest().runs() > Cell.CHARTED_RUNS
                                ? " Only the first " + Words.count(Cell.CHARTED_RUNS, "run") + " are drawn."
                                : "");
        List<Block> errors = convergence.isEmpty() ? List.of() : List.of(new Block.Charts(convergence));
        return Stream.of(
                        section(
                                "Convergence",
                                "The error of the best feasible point so far, down to 1e-8. An algorithm whose median run finds none has no line: see its violation under Feasibility. A problem with no error to draw shows the violation here."
                                        + band,
                                errors),
                        section(
                                "Targets",
                                "Each problem has 51 targets: errors from 100 down to 1e-8, five in each power of ten. Only a feasible point reaches one. Higher and further left is better.",
                                List.of(new Block.Charts(List.of(targets())))),
                        section(
                                "Feasibility",
                                "The way to the feasible region, how well it is sampled, and the progress within it."
                                        + band,
                                feasibility),
                        section(
                                "Parameters",
                                "The population's means of the scale factor F, the crossover rate CR, the number of children NO and the selection ratio Sr."
                                        + band,
                                parameters))
                .filter(section ->
                        section.parts().size() > 1 && !analysis.rows().isEmpty())
                .toList();
    }

    private void add(List<Cell> cells) {
        Map<View, List<Chart.Line>> lines = new EnumMap<>(View.class);
        for (Cell cell : cells) {
            Curves curves =
                    new Curves(cell, cell.traces().limit(Cell.CHARTED_RUNS).toList());
            for (View view : View.values()) {
                lines.computeIfAbsent(view, absent -> new ArrayList<>()).add(view.line.apply(curves));
            }
            double[] reached = curves.targetsReached(grids.get(cell.algorithmIndex()));
            double[] sums = targetSums.get(cell.algorithmIndex());
            Arrays.setAll(sums, i -> sums[i] + reached[i]);
        }
        String name = cells.get(0).problem().name();
        ErrorMeasure errorMeasure = cells.get(0).errorMeasure();
        Function<View, Chart> chart = view -> {
            String label = view == View.ERROR && !errorMeasure.known() ? "distance from the best found" : view.label;
            String title = view == View.ERROR ? name : name + ": " + view.label;
            return new Chart(
                    title,
                    view.compareTo(View.F) < 0 ? EVALUATIONS : ELAPSED,
                    new Chart.Axis(label, view.scale),
                    lines.getOrDefault(view, List.of()));
        };
        boolean hasError =
                errorMeasure.goal() != Goal.SATISFY && !chart.apply(View.ERROR).blank();
        Stream.of(chart.apply(hasError ? View.ERROR : View.VIOLATION))
                .filter(drawn -> !drawn.blank())
                .forEach(convergence::add);
        fold(
                feasibility,
                name,
                Stream.of(View.VIOLATION, View.FEASIBLE, View.OBJECTIVE).map(chart));
        fold(parameters, name, Stream.of(View.F, View.CR, View.NO, View.SR).map(chart));
    }

    private static void fold(List<Block> folds, String name, Stream<Chart> charts) {
        List<Chart> drawn = charts.filter(chart -> !chart.blank()).toList();
        if (!drawn.isEmpty()) {
            folds.add(new Block.Fold(name, folds.isEmpty(), List.of(new Block.Charts(drawn))));
        }
    }

    private Chart targets() {
        return shares(
                "Targets reached",
                "share of the targets",
                (a, cells) -> Arrays.stream(targetSums.get(a))
                        .map(sum -> sum / cells.size())
                        .toArray());
    }

    private Chart shareOfRuns(String title, Predicate<Cell> counts, ToLongFunction<RunRow> when) {
        return shares(title, "share of the runs", (a, cells) -> {
            long[] times = cells.stream()
                    .filter(counts)
                    .flatMap(cell -> cell.rows().stream())
                    .mapToLong(row -> row.failed() ? 0 : when.applyAsLong(row))
                    .toArray();
            return Arrays.stream(grids.get(a))
                    .mapToDouble(at -> (double) Arrays.stream(times)
                                    .filter(time -> time > 0 && time <= at)
                                    .count()
                            / times.length)
                    .toArray();
        });
    }

    /** A line for each algorithm, from its shares at the evaluations of its grid. */
    private Chart shares(String title, String label, BiFunction<Integer, List<Cell>, double[]> shares) {
        List<Chart.Line> lines = new ArrayList<>();
        for (AlgorithmEntry algorithm : analysis.manifest().algorithms()) {
            long[] grid = grids.get(lines.size());
            double[] values = shares.apply(lines.size(), analysis.cells(algorithm.label()));
            List<double[]> points = IntStream.range(0, grid.length)
                    .filter(i -> Double.isFinite(values[i]))
                    .mapToObj(i -> new double[] {(double) grid[i], Curves.rounded(values[i])})
                    .toList();
            lines.add(new Chart.Line(algorithm.label(), lines.size(), points));
        }
        return new Chart(title, EVALUATIONS, new Chart.Axis(label, Chart.Scale.SHARE), lines);
    }

    private static Block.Section section(String title, String introduction, List<Block> blocks) {
        return new Block.Section(
                title,
                Stream.concat(Stream.of(new Block.Paragraph(introduction)), blocks.stream())
                        .toList());
    }
}
