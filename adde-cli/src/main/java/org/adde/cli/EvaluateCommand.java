package org.adde.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.adde.api.FailedEvaluationException;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.run.RunScope;
import org.adde.api.search.Space;
import org.adde.core.Catalog;
import org.adde.core.ConstraintValue;
import org.adde.core.Evaluation;
import org.adde.core.internal.run.ToleranceCheck;
import org.adde.model.internal.simulator.Simulator;
import org.adde.model.internal.text.Points;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        description =
                "Compute the objective and every constraint at given points. The exchange with a simulator is shown on stderr.",
        footer = {"%nExamples:", "  adde evaluate g06 --at 15,5", "  adde evaluate g06 --points points.csv --json"})
final class EvaluateCommand implements Subcommand {
    @Mixin
    ProblemOptions source = new ProblemOptions();

    @Option(
            names = "--at",
            paramLabel = "X1,X2,...",
            description = "A point, in order or as NAME=VALUE,..., with a choice as its text. May repeat.")
    List<String> at = new ArrayList<>();

    @Option(
            names = "--points",
            paramLabel = "FILE",
            description = "A file with a point a line, split by commas or white space. A header may name the columns.")
    @Nullable
    Path file;

    @Mixin
    ToleranceOptions tolerances = new ToleranceOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Option(names = "--json", description = "Print one JSON object a line, one for each point.")
    boolean json;

    @Override
    public int run(Terminal terminal) {
        if (at.isEmpty() == (file == null)) {
            throw new InputException("give either --at X1,X2,... or --points FILE");
        }
        Catalog catalog = plugins.catalog(terminal);
        try (Problem problem = source.open(catalog, terminal)) {
            problem.warnings().forEach(terminal::warn);
            List<double[]> points = points(problem, terminal);
            if (problem instanceof Simulator simulator) {
                simulator.showExchange(terminal::note);
            }
            List<String> warnings = Stream.concat(catalog.warnings().stream(), problem.warnings().stream())
                    .toList();
            return Interruption.guard(
                    () -> evaluate(problem, points, warnings, terminal), () -> ExitStatus.INTERRUPTED);
        }
    }

    private List<double[]> points(Problem problem, Terminal terminal) {
        if (file != null) {
            return Points.read(file, problem.variables(), note -> terminal.note("adde: " + note));
        }
        return at.stream()
                .map(text -> Points.parse(text, "--at", problem.variables()))
                .toList();
    }

    /** Values that may yet turn out to be another point's are held back until the end. */
    private int evaluate(Problem problem, List<double[]> points, List<String> warnings, Terminal terminal) {
        RunScope scope = RunScope.begin(problem, Optional.empty());
        List<String> held = new ArrayList<>();
        Runnable release = () -> {
            held.forEach(terminal::print);
            held.clear();
        };
        int status;
        try {
            status = evaluate(scope.problem(), points, warnings, terminal, text -> {
                held.add(text);
                if (!scope.isProvisional()) {
                    release.run();
                }
            });
        } catch (InputException refusal) {
            throw scope.finish().orElse(refusal);
        }
        Optional<InputException> doubt = scope.finish();
        if (doubt.isPresent()) {
            throw doubt.get();
        }
        release.run();
        return status;
    }

    private int evaluate(
            Problem problem, List<double[]> points, List<String> general, Terminal terminal, Consumer<String> results) {
        Tolerances applied = tolerances.over(problem.tolerances());
        ToleranceCheck check = new ToleranceCheck(problem, new Space(problem, applied));
        PlainReport plain = new PlainReport(problem);
        int status = ExitStatus.DONE;
        for (int i = 0; i < points.size() && !Thread.currentThread().isInterrupted(); i++) {
            double[] x = points.get(i);
            Evaluation evaluation;
            Function<Evaluation, String> layout = plain::of;
            Optional<String> forbidding = Optional.empty();
            try {
                evaluation = Evaluation.of(problem, applied, x);
                forbidding = forbidding(problem, evaluation);
            } catch (InputException refusal) {
                throw refusal;
            } catch (Exception | LinkageError | StackOverflowError | AssertionError e) {
                if (Thread.currentThread().isInterrupted() || e.getCause() instanceof InterruptedException) {
                    return ExitStatus.INTERRUPTED;
                }
                boolean goOn = e instanceof FailedEvaluationException;
                terminal.error((goOn ? "the evaluation failed: " + e.getMessage() : "the problem threw " + e)
                        + Errors.hint(e)
                        + Errors.atPoint(
                                problem.variables(), Arrays.stream(x).boxed().toList()));
                if (!goOn) {
                    return ExitStatus.FAILED;
                }
                status = ExitStatus.FAILED;
                evaluation = withoutValues(problem, x);
                layout = plain::ofFailed;
            }
            double[] values = evaluation.constraints().stream()
                    .mapToDouble(ConstraintValue::value)
                    .toArray();
            List<String> own = forbidding.isEmpty()
                    ? check.warnings(x, values)
                    : List.of("the point was not evaluated: the formula of '" + forbidding.get() + "' forbids it");
            if (json) {
                results.accept(JsonReport.of(
                        evaluation,
                        Stream.concat(general.stream(), own.stream()).toList()));
            } else {
                String text = forbidding.isEmpty() ? layout.apply(evaluation) : plain.ofForbidden(evaluation);
                results.accept((i == 0 ? "" : "\n") + text);
            }
            own.forEach(terminal::warn);
        }
        return Thread.currentThread().isInterrupted() ? ExitStatus.INTERRUPTED : status;
    }

    /** The formula that kept a point from the problem: an inequality that it breaks, or one without a value. */
    private static Optional<String> forbidding(Problem problem, Evaluation evaluation) {
        Set<String> formulas = problem.formulas().keySet();
        return evaluation.constraints().stream()
                .filter(value -> Double.isNaN(evaluation.objective())
                        && formulas.contains(value.constraint().name()))
                .filter(value ->
                        value.constraint().isEquality() ? !Double.isFinite(value.value()) : value.violation() > 0)
                .map(value -> value.constraint().name())
                .findFirst();
    }

    /** Stands in for a point that failed, so that the output still has one entry for each point. */
    private static Evaluation withoutValues(Problem problem, double[] x) {
        Map<String, Double> variables = new LinkedHashMap<>();
        Map<String, String> choices = new LinkedHashMap<>();
        for (int j = 0; j < x.length; j++) {
            Variable variable = problem.variables().get(j);
            variables.put(variable.name(), x[j]);
            variable.choice(x[j]).ifPresent(text -> choices.put(variable.name(), text));
        }
        List<ConstraintValue> constraints = problem.constraints().stream()
                .map(constraint -> new ConstraintValue(constraint, Double.NaN, Double.POSITIVE_INFINITY, false))
                .toList();
        return new Evaluation(variables, Double.NaN, constraints, Double.POSITIVE_INFINITY, choices);
    }
}
