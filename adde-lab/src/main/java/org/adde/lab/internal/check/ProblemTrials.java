package org.adde.lab.internal.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Problem;

/** Evaluates a problem at a sample of points, and then again in other orders, instances and threads. */
public final class ProblemTrials {
    private static final int POINTS = 100;
    private static final int FEWEST_POINTS = 4;
    private static final int THREADS = 2;
    private static final int VARIABLES_SHOWN = 10;

    /** A slow function gets as many points as fit in this time. */
    private static final Duration SAMPLING = Duration.ofSeconds(1);

    /** A quick function is called for this long on each thread, so that the calls do overlap. */
    private static final Duration CONTENTION = Duration.ofMillis(50);

    /** The values are the constraints' and then the objective; none if the evaluation failed. */
    private static final class Sample {
        private final double[] point;
        private final double[] values;

        Sample(double[] point, double[] values) {
            this.point = point;
            this.values = values;
        }
    }

    private final Supplier<Problem> maker;
    private final List<Sample> samples = new ArrayList<>();

    private ProblemTrials(Supplier<Problem> maker) {
        this.maker = maker;
    }

    public static void run(Supplier<Problem> maker, Findings findings) {
        findings.passes(new ProblemTrials(maker)::tryAll);
    }

    private void tryAll() {
        try (Problem problem = maker.get()) {
            sample(problem);
            for (int i = samples.size() - 1; i >= 0; i--) {
                repeat(problem, i, Rule.DETERMINISTIC, "a second call");
            }
            tryAnotherInstance(problem);
            Threads.together(THREADS, Threads.NO_LIMIT, thread -> contend(problem, thread));
            StructureTrials.run(problem);
        }
    }

    private void sample(Problem problem) {
        AllowedPoints points = new AllowedPoints(problem);
        long end = System.nanoTime() + SAMPLING.toNanos();
        int most = problem.isExpensive() ? FEWEST_POINTS : POINTS;
        for (int i = 0; i < most && (i < FEWEST_POINTS || System.nanoTime() - end < 0); i++) {
            // Searches do reach the bounds, where functions are most often wrong.
            double[] x = i == 1 || i == 2 ? points.corner(i == 1) : points.any();
            Sample sample = new Sample(x, evaluate(problem, x));
            samples.add(sample);
            compareFormulas(problem, sample);
        }
        if (samples.stream().allMatch(sample -> sample.values.length == 0)) {
            throw Rule.COMPLETES.broken("all " + samples.size() + " evaluations failed");
        }
    }

    /** A run takes a formula's value from whichever of the two it has called. */
    private static void compareFormulas(Problem problem, Sample sample) {
        Map<String, ToDoubleFunction<double[]>> formulas = problem.formulas();
        for (int k = 0; k < sample.values.length - 1 && !formulas.isEmpty(); k++) {
            ToDoubleFunction<double[]> formula =
                    formulas.get(problem.constraints().get(k).name());
            double value = formula == null ? Double.NaN : formula.applyAsDouble(sample.point.clone());
            if (Math.abs(value - sample.values[k]) > StructureTrials.rounding(value)) {
                throw Rule.TRUE_STRUCTURE.broken(valueName(problem, k) + " was " + sample.values[k]
                        + ", but its formula gives " + value + at(problem, sample.point));
            }
        }
    }

    /** The first instance is used again afterwards, because making or closing the second may have harmed it. */
    private void tryAnotherInstance(Problem first) {
        try (Problem second = maker.get()) {
            if (!declarations(first).equals(declarations(second))) {
                throw Rule.DECLARED.broken(
                        "two instances differ in their variables, constraints, budget or fingerprint");
            }
            repeat(second, 0, Rule.NO_SHARED_STATE, "a second instance");
            repeat(second, 1, Rule.NO_SHARED_STATE, "a second instance");
        }
        repeat(first, 0, Rule.NO_SHARED_STATE, "a call after another instance was closed");
        repeat(first, 1, Rule.NO_SHARED_STATE, "a call after another instance was closed");
    }

    private static List<Object> declarations(Problem problem) {
        return List.of(
                problem.name(),
                problem.variables(),
                problem.constraints(),
                Set.copyOf(problem.formulas().keySet()),
                problem.goal(),
                problem.tolerances(),
                problem.recommendedBudget(),
                problem.fingerprint());
    }

    private void contend(Problem problem, int thread) {
        long end = System.nanoTime() + CONTENTION.toNanos();
        do {
            for (int i = 0; i < samples.size(); i++) {
                repeat(problem, (i + thread) % samples.size(), Rule.THREAD_SAFE, "a call beside another thread's");
            }
        } while (!problem.isExpensive() && System.nanoTime() - end < 0);
    }

    private void repeat(Problem problem, int i, Rule rule, String occasion) {
        Sample sample = samples.get(i);
        double[] values;
        try {
            values = evaluate(problem, sample.point);
        } catch (BreachException e) {
            throw rule.broken(occasion + " went wrong: " + e.detail());
        }
        int k = Arrays.mismatch(sample.values, values);
        if (k < 0 || problem.isNoisy()) {
            return;
        }
        if (values.length != sample.values.length) {
            throw rule.broken("of the first call and " + occasion + ", only one failed" + at(problem, sample.point));
        }
        throw rule.broken(valueName(problem, k) + " was " + sample.values[k] + ", but " + occasion + " gave "
                + values[k] + at(problem, sample.point));
    }

    /** The values of the constraints and then the objective; none if the evaluation failed. */
    static double[] evaluate(Problem problem, double[] x) {
        double[] constraints = new double[problem.constraints().size()];
        Sentinels.mark(constraints);
        double objective;
        try {
            objective = problem.evaluate(x.clone(), constraints);
        } catch (FailedEvaluationException allowed) {
            return new double[0];
        } catch (RuntimeException e) {
            throw Rule.COMPLETES.broken("it threw " + e + at(problem, x));
        } finally {
            stopIfInterrupted();
        }
        int blank = Sentinels.first(constraints);
        if (blank >= 0 && Double.isFinite(objective)) {
            throw Rule.EVERY_VALUE_WRITTEN.broken(valueName(problem, blank) + " was not set" + at(problem, x));
        }
        double[] values = Arrays.copyOf(constraints, constraints.length + 1);
        values[constraints.length] = objective;
        return values;
    }

    private static void stopIfInterrupted() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the check was interrupted");
        }
    }

    static String valueName(Problem problem, int k) {
        return k < problem.constraints().size()
                ? "constraint '" + problem.constraints().get(k).name() + "'"
                : "the objective";
    }

    static String at(Problem problem, double[] x) {
        return IntStream.range(0, Math.min(x.length, VARIABLES_SHOWN))
                .mapToObj(j -> problem.variables().get(j).choice(x[j]).orElse(Double.toString(x[j])))
                .collect(Collectors.joining(", ", " at [", x.length > VARIABLES_SHOWN ? ", ...]" : "]"));
    }
}
