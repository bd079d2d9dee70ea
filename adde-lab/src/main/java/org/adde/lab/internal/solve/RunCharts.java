package org.adde.lab.internal.solve;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.adde.api.Goal;
import org.adde.api.Variable;
import org.adde.core.Result;
import org.adde.lab.internal.page.Scatter;
import org.adde.lab.internal.page.Scatter.Axis;
import org.adde.lab.internal.page.Scatter.Kind;
import org.adde.lab.internal.page.Scatter.Series;
import org.adde.lab.internal.solve.Evaluations.Outcome;
import org.adde.lab.internal.solve.Evaluations.Point;

/** The charts of one run's evaluations. Without an objective, the violation takes its place. */
final class RunCharts {
    private static final MathContext KEPT_DIGITS = new MathContext(10);

    private final Evaluations evaluations;
    private final Result result;
    private final Goal goal;
    private final String objective;
    private final List<Point> feasible;
    private final List<Point> infeasible;
    private final List<Point> failed;
    private final List<Point> best;
    private final ToDoubleFunction<Point> height;
    private final Axis heights;
    private final Axis numbers;

    RunCharts(Evaluations evaluations, Result result, Goal goal, String objective) {
        this.evaluations = evaluations;
        this.result = result;
        this.goal = goal;
        this.objective = objective;
        feasible = evaluations.sample(Outcome.FEASIBLE);
        infeasible = evaluations.sample(Outcome.INFEASIBLE);
        failed = evaluations.sample(Outcome.FAILED);
        double violation = result.best().violation();
        best = Double.isFinite(violation)
                ? List.of(evaluations.point(
                        result.bestFoundAt().orElse(result.evaluations()),
                        result.best().point(),
                        result.objective(),
                        violation))
                : List.of();
        height = goal == Goal.SATISFY ? Point::violation : Point::objective;
        heights = Axes.around(
                goal == Goal.SATISFY ? "violation" : objective, values(worked(), height), values(best, height));
        numbers = Axes.ofEvaluations(result.evaluations());
    }

    /** The evaluations that have values. */
    List<Point> worked() {
        return Stream.concat(feasible.stream(), infeasible.stream()).toList();
    }

    List<Point> failed() {
        return failed;
    }

    /** Every evaluation in its order, under the best so far. */
    Scatter course() {
        List<Point> steps = goal == Goal.SATISFY
                ? evaluations.steps()
                : evaluations.steps().stream()
                        .filter(step -> step.violation() == 0)
                        .toList();
        List<Series> series = new ArrayList<>(dots(Point::number, height, false));
        series.add(line(
                goal == Goal.SATISFY ? "least so far" : "best feasible so far", steps, height, result.evaluations()));
        return new Scatter(heights.label() + " by evaluation", numbers, heights, series);
    }

    /** How much was still to be gained at each evaluation, which shows whether more of them would have helped. */
    Scatter gainToCome() {
        ToDoubleFunction<Point> gain = step -> goal.minimized(step.objective() - result.objective());
        List<Point> steps = evaluations.steps().stream()
                .filter(step -> step.violation() == 0 && gain.applyAsDouble(step) > 0)
                .toList();
        return descent("Distance from the final " + objective, "distance", "best feasible so far", steps, gain);
    }

    /** The way to the first feasible point, if the chart of the course does not show it. */
    Scatter leastViolation() {
        List<Point> steps = evaluations.steps().stream()
                .filter(step -> step.violation() > 0 && goal != Goal.SATISFY)
                .toList();
        String title = result.feasible() ? "The way to the first feasible point" : "The least violation";
        return descent(title, "violation", "least so far", steps, Point::violation);
    }

    /** The objective against one of the followed variables. */
    Scatter against(int variable) {
        Axis axis = axisOf(variable);
        return new Scatter(axis.label(), axis, heights, dots(point -> point.x()[variable], height, false));
    }

    /** The evaluations in the plane of two variables. */
    Scatter map(int across, int up) {
        Axis x = axisOf(across);
        Axis y = axisOf(up);
        return new Scatter(
                "Failures by " + x.label() + " and " + y.label(),
                x,
                y,
                dots(point -> point.x()[across], point -> point.x()[up], true));
    }

    /** The value of a variable in each evaluation. */
    Scatter history(int variable) {
        Axis y = axisOf(variable);
        return new Scatter(
                "Failures by evaluation and " + y.label(),
                numbers,
                y,
                dots(Point::number, point -> point.x()[variable], true));
    }

    private Axis axisOf(int index) {
        Variable variable = evaluations.followed().get(index);
        List<Point> all = Stream.concat(worked().stream(), failed.stream()).toList();
        return Axes.of(variable, values(all, point -> point.x()[index]), values(best, point -> point.x()[index]));
    }

    /** A line that falls toward 0 on a logarithmic axis, and ends where it gets there. A single step is no descent. */
    private Scatter descent(String title, String label, String name, List<Point> steps, ToDoubleFunction<Point> y) {
        if (steps.size() < 2) {
            return new Scatter(title, numbers, heights, List.of());
        }
        long last = steps.get(steps.size() - 1).number();
        long end = evaluations.steps().stream()
                .mapToLong(Point::number)
                .filter(number -> number > last)
                .findFirst()
                .orElse(result.evaluations());
        Axis x = steps.get(0).violation() > 0 ? Axes.ofEvaluations(end) : numbers;
        return new Scatter(title, x, Axes.logarithmic(label, values(steps, y)), List.of(line(name, steps, y, end)));
    }

    private List<Series> dots(ToDoubleFunction<Point> x, ToDoubleFunction<Point> y, boolean failedHaveY) {
        return List.of(
                new Series(Kind.INFEASIBLE, "infeasible", placed(infeasible, x, y)),
                new Series(Kind.FEASIBLE, "feasible", placed(feasible, x, y)),
                new Series(Kind.FAILED, "failed", placed(failed, x, failedHaveY ? y : point -> Double.NaN)),
                new Series(Kind.BEST, result.feasible() ? "best" : "least violating", placed(best, x, y)));
    }

    /** The last step holds until the given evaluation. */
    private static Series line(String name, List<Point> steps, ToDoubleFunction<Point> y, long end) {
        List<double[]> points = new ArrayList<>(placed(steps, Point::number, y));
        if (!points.isEmpty()) {
            double[] last = points.get(points.size() - 1);
            points.add(new double[] {Math.max((double) end, last[0]), last[1], last[2]});
        }
        return new Series(Kind.COURSE, name, points);
    }

    private static List<double[]> placed(List<Point> points, ToDoubleFunction<Point> x, ToDoubleFunction<Point> y) {
        return points.stream()
                .map(point -> new double[] {
                    rounded(x.applyAsDouble(point)), rounded(y.applyAsDouble(point)), (double) point.number()
                })
                .toList();
    }

    private static double[] values(List<Point> points, ToDoubleFunction<Point> measure) {
        return points.stream().mapToDouble(measure).map(RunCharts::rounded).toArray();
    }

    private static double rounded(double value) {
        return Double.isFinite(value) ? new BigDecimal(value, KEPT_DIGITS).doubleValue() : value;
    }
}
