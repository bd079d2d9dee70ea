package org.adde.lab.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.Variable;
import org.adde.core.Failure;
import org.adde.core.Result;
import org.adde.core.StopReason;
import org.adde.lab.internal.io.TextFiles;
import org.adde.lab.internal.page.Block;
import org.adde.lab.internal.page.Table;
import org.adde.lab.internal.page.Value;
import org.adde.lab.internal.report.Words;
import org.adde.lab.internal.solve.Evaluations.Outcome;
import org.adde.lab.internal.solve.Evaluations.Point;
import org.adde.lab.internal.solve.RunWatcher.FailedPoint;
import org.adde.lab.internal.stats.Statistics;

/** Where a run's evaluations failed, and why. */
final class FailureSection {
    private static final String NOT_FINITE = "an output is missing, NaN or infinite";
    private static final int MOST_COLUMNS = 6;
    private static final int MOST_LINES = 20;
    private static final int LONGEST_LINE = 400;
    private static final int LONGEST_REASON_IN_TABLE = 120;

    private final Evaluations evaluations;
    private final List<FailedPoint> first;
    private final RunCharts charts;
    private final List<Failure> failures;

    /** The reason of an evaluation that gave none. */
    private final String unexplained;

    /** The followed variables, those first that best tell the failed evaluations from the others. */
    private final List<Integer> telling;

    FailureSection(Result result, Evaluations evaluations, List<FailedPoint> first, RunCharts charts) {
        this.evaluations = evaluations;
        this.first = first;
        this.charts = charts;
        failures = result.failures();
        unexplained = result.stopReason() == StopReason.FAILED ? "the function threw, or " + NOT_FINITE : NOT_FINITE;
        double[] separation = IntStream.range(0, evaluations.followed().size())
                .mapToDouble(j -> Statistics.separation(values(charts.failed(), j), values(charts.worked(), j)))
                .toArray();
        telling = IntStream.range(0, separation.length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> -separation[j]))
                .toList();
    }

    /** Such as "12 evaluations failed: the mesh is tangled", and below it the rest of the first such message. */
    static List<Block> reasons(List<Failure> failures) {
        List<Block> blocks = new ArrayList<>();
        for (Failure failure : failures) {
            List<String> lines = failure.reason()
                    .lines()
                    .limit(MOST_LINES)
                    .map(line -> shortened(line, LONGEST_LINE))
                    .toList();
            String first = lines.isEmpty() ? "" : lines.get(0);
            blocks.add(new Block.Paragraph(Words.count(failure.count(), "evaluation") + " failed: " + first));
            if (lines.size() > 1) {
                blocks.add(new Block.Verbatim(String.join("\n", lines.subList(1, lines.size()))));
            }
        }
        return blocks;
    }

    /** The section's blocks, for a run with failed evaluations. */
    List<Block> blocks() {
        List<Failure> all = new ArrayList<>(failures);
        long others = evaluations.count(Outcome.FAILED)
                - failures.stream().mapToLong(Failure::count).sum();
        if (others > 0) {
            all.add(new Failure(unexplained, others));
        }
        all.sort(Comparator.comparingLong(failure -> -failure.count()));
        List<Block> blocks = new ArrayList<>(reasons(all));
        if (!telling.isEmpty()) {
            if (!charts.worked().isEmpty()) {
                blocks.add(new Block.Paragraph(region(telling.get(0))));
            }
            blocks.add(new Block.Charts(
                    telling.size() == 1
                            ? List.of(charts.history(telling.get(0)))
                            : List.of(charts.map(telling.get(0), telling.get(1)), charts.history(telling.get(0)))));
        }
        blocks.add(new Block.Fold("The first failed evaluations", true, List.of(table())));
        return blocks;
    }

    private String region(int index) {
        Variable variable = evaluations.followed().get(index);
        String lowest = brief(variable, evaluations.lowestFailed(index)).text();
        String highest = brief(variable, evaluations.highestFailed(index)).text();
        String lead = "They differ from the others most in " + variable.name();
        if (lowest.equals(highest)) {
            return lead + ", which was " + lowest + " in all of them.";
        }
        return variable.choices().isEmpty()
                ? lead + ", which lay between " + lowest + " and " + highest + " in all of them."
                : lead + ".";
    }

    private Table table() {
        List<Variable> variables = evaluations.followed();
        List<Integer> shown = telling.stream().limit(MOST_COLUMNS).sorted().toList();
        List<String> columns = new ArrayList<>(List.of("Evaluation"));
        shown.forEach(j -> columns.add(variables.get(j).name()));
        columns.add("Reason");
        List<List<Value>> rows = new ArrayList<>();
        for (FailedPoint failure : first) {
            List<Value> row =
                    new ArrayList<>(List.of(Value.count((double) failure.point().number())));
            shown.forEach(j -> row.add(brief(variables.get(j), failure.point().x()[j])));
            String reason = failure.reason().lines().findFirst().orElse(unexplained);
            row.add(Value.text(shortened(reason, LONGEST_REASON_IN_TABLE)));
            rows.add(row);
        }
        String note = "A journal holds every failed evaluation, with all its variables and its whole message.";
        return new Table("failed-evaluations", "The first failed evaluations", note, columns, rows);
    }

    private static Value brief(Variable variable, double value) {
        return variable.choice(value)
                .map(Value::text)
                .orElseGet(() -> variable.integer() ? Value.number(value) : Value.rounded(value, 6));
    }

    private static String shortened(String text, int longest) {
        String line = TextFiles.oneLine(text);
        return line.length() > longest ? line.substring(0, longest) + "\u2026" : line;
    }

    private static double[] values(List<Point> points, int variable) {
        return points.stream().mapToDouble(point -> point.x()[variable]).toArray();
    }
}
