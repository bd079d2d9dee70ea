package org.adde.model.internal.simulator;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.api.internal.NamedObjective;
import org.adde.api.internal.run.RunAware;
import org.adde.api.internal.run.RunScope;
import org.adde.model.internal.simulator.Definition.Formula;
import org.adde.model.internal.text.FailureLimits;
import org.jspecify.annotations.Nullable;

/** A problem that another program evaluates. It starts nothing before its first point. Thread-safe. */
public final class Simulator implements Problem, NamedObjective, RunAware, FailureLimits {
    private final Definition definition;
    private final Shared shared;
    private final SimulatorRun run;

    Simulator(Definition definition) {
        this(definition, new Shared(definition), Optional.empty());
    }

    private Simulator(Definition definition, Shared shared, Optional<Duration> maxTime) {
        this.definition = definition;
        this.shared = shared;
        run = new SimulatorRun(definition.file(), maxTime);
    }

    /**
     * Passes on each line of the exchange, from any thread: a command after {@code $}, stdin after {@code >}, stdout
     * after {@code <} and stderr after {@code !}; a filled template's name after {@code @} and its lines after
     * {@code |}; and what was found for an output after {@code =}.
     */
    public void showExchange(Consumer<String> lines) {
        shared.trace.sendTo(lines);
    }

    /** Passes on, from any thread, the notice that an answer is awaited which does not seem to be coming. */
    public void showNotices(Consumer<String> messages) {
        shared.notices = messages;
    }

    @Override
    public RunScope beginRun(Optional<Duration> maxTime) {
        return new Scope(new Simulator(definition, shared, maxTime));
    }

    @Override
    public String name() {
        return String.valueOf(definition.file().getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    @Override
    public List<Variable> variables() {
        return definition.variables();
    }

    @Override
    public List<Constraint> constraints() {
        return definition.constraints();
    }

    @Override
    public Goal goal() {
        return definition.goal();
    }

    @Override
    public Optional<String> objectiveName() {
        return definition.objective();
    }

    @Override
    public double evaluate(double[] x, double[] constraints) {
        Answer answer;
        try {
            answer = shared.pool.evaluate(x, run);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException("the simulator was interrupted", e);
        }
        for (int k = 0; k < constraints().size(); k++) {
            constraints[k] = value(constraints().get(k).name(), x, answer);
        }
        return definition.objective().map(name -> value(name, x, answer)).orElse(0.0);
    }

    private double value(String name, double[] x, Answer answer) {
        Formula formula = definition.formulas().get(name);
        return formula == null ? answer.value(name) : formula.function().applyAsDouble(x);
    }

    @Override
    public Map<String, ToDoubleFunction<double[]>> formulas() {
        return definition.formulas().entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        Map.Entry::getKey, entry -> entry.getValue().function()));
    }

    @Override
    public List<String> warnings() {
        List<String> hints = new Hints(definition, shared.requests).warnings();
        return Stream.concat(hints.stream(), definition.inputs().warnings().stream())
                .map(warning -> definition.file() + ": " + warning)
                .toList();
    }

    /** Warns of each script that is newer than a journal, and that the fingerprint does not cover. */
    public List<String> warningsOnResuming(Path journal) {
        Inputs inputs = definition.inputs();
        if (inputs.scriptsDefine() || journal.toFile().length() == 0) {
            return List.of();
        }
        return inputs.scripts().stream()
                .filter(script ->
                        script.toFile().lastModified() > journal.toFile().lastModified())
                .map(script -> script + " is newer than " + journal + ", whose values may be out of date; list it in"
                        + " 'files' and name a new journal, which is then refused after a change")
                .toList();
    }

    @Override
    public double failedAbove(String output) {
        return definition.outputs().limit(output);
    }

    @Override
    public boolean isExpensive() {
        return true;
    }

    @Override
    public boolean isNoisy() {
        return definition.noisy();
    }

    @Override
    public List<Path> files() {
        Inputs inputs = definition.inputs();
        return Stream.of(
                        Stream.of(definition.file()),
                        inputs.templates().stream().map(Template::file),
                        inputs.defining().stream(),
                        inputs.copies().values().stream().filter(Files::isRegularFile))
                .flatMap(paths -> paths)
                .distinct()
                .toList();
    }

    @Override
    public String fingerprint() {
        synchronized (shared) {
            if (shared.fingerprint == null) {
                shared.fingerprint = Fingerprint.of(definition);
            }
            return shared.fingerprint;
        }
    }

    @Override
    public void close() {
        shared.pool.close();
    }

    /** What a simulator has in common with the views that its runs evaluate. */
    private static final class Shared {
        private final WorkerPool pool;
        private final Requests requests;
        private final Trace trace = new Trace();
        private volatile Consumer<String> notices = message -> {};
        private @Nullable String fingerprint;

        Shared(Definition definition) {
            requests = new Requests(definition);
            pool = new WorkerPool(definition, requests, trace, text -> notices.accept(definition.file() + ": " + text));
        }
    }

    private record Scope(Simulator problem) implements RunScope {
        @Override
        public boolean isProvisional() {
            return problem.run.hasUnverifiedAnswers();
        }

        @Override
        public Optional<InputException> finish() {
            return problem.run.finish();
        }
    }
}
