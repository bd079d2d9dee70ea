package org.adde.bench.minlp;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.api.internal.ConstraintTerms;
import org.adde.bench.common.Commands;
import org.adde.model.Models;

/** The program {@code scip}, on one thread and otherwise with its defaults. Its point is judged on our own model. */
record Scip(Path program, Duration limit) implements Contender {
    /** SCIP looks at its clock only now and then. */
    private static final Duration GRACE = Duration.ofSeconds(30);

    static Optional<Scip> onPath(Duration limit) {
        return Arrays.stream(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator))
                .map(folder -> Path.of(folder, "scip").toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst()
                .map(file -> new Scip(file, limit));
    }

    @Override
    public String name() {
        return "SCIP";
    }

    @Override
    public Outcome run(Instance instance) throws IOException, InterruptedException {
        Path folder = Files.createTempDirectory("adde-scip");
        try (Problem problem = Models.read(instance.file())) {
            NlFile file;
            try {
                file = new NlFile(problem);
                Files.writeString(folder.resolve("model.nl"), file.text());
            } catch (InputException e) {
                return Outcome.withoutPoint(0, "not run: " + e.getMessage());
            }
            Files.write(folder.resolve("scip.set"), settings(instance));
            long began = System.nanoTime();
            boolean succeeded = execute(folder);
            double seconds = (System.nanoTime() - began) / 1e9;
            Path solution = folder.resolve("model.sol");
            if (!succeeded || !Files.exists(solution)) {
                return Outcome.withoutPoint(seconds, "it failed");
            }
            double[] columns = primalValues(Files.readAllLines(solution));
            return columns.length == 0
                    ? Outcome.withoutPoint(seconds, "")
                    : judged(problem, file.point(columns), seconds);
        } finally {
            Commands.delete(folder);
        }
    }

    private List<String> settings(Instance instance) {
        return List.of(
                "limits/time = " + limit.toMillis() / 1e3,
                "limits/primal = " + instance.target(),
                "lp/threads = 1",
                "parallel/maxnthreads = 1");
    }

    private boolean execute(Path folder) throws IOException, InterruptedException {
        // AMPL's protocol gives the point with all its digits, and reads the settings in the working folder.
        ProcessBuilder builder = new ProcessBuilder(program.toString(), "model", "-AMPL")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD);
        builder.environment().put("OMP_NUM_THREADS", "1");
        builder.environment().put("OPENBLAS_NUM_THREADS", "1");
        Process process = builder.start();
        try {
            return process.waitFor(limit.plus(GRACE).toMillis(), TimeUnit.MILLISECONDS) && process.exitValue() == 0;
        } finally {
            process.destroyForcibly().waitFor();
        }
    }

    /** After its options, a .sol file counts constraints, duals, variables and primal values, and lists both kinds. */
    static double[] primalValues(List<String> lines) {
        int options = lines.indexOf("Options") + 1;
        int counts = options + 1 + Integer.parseInt(lines.get(options).strip());
        int first = counts + 4 + Integer.parseInt(lines.get(counts + 1).strip());
        return lines
                .subList(first, first + Integer.parseInt(lines.get(counts + 3).strip()))
                .stream()
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /**
     * SCIP's tolerance is ours, but it is relative on linear rows and covers bounds and integrality too. So that this does
     * not count against it, a row may miss by the tolerance times its largest term, with a remark.
     */
    static Outcome judged(Problem problem, double[] returned, double seconds) {
        double[] x = new double[returned.length];
        for (int j = 0; j < x.length; j++) {
            Variable variable = problem.variables().get(j);
            double value = variable.integer() ? Math.rint(returned[j]) : returned[j];
            x[j] = Math.max(variable.lower(), Math.min(variable.upper(), value));
        }
        double[] values = new double[problem.constraints().size()];
        double objective = problem.evaluate(x, values);
        double[] terms = ((ConstraintTerms) problem).largestTerms(x);
        boolean feasible = Double.isFinite(objective);
        double worstMiss = 0;
        for (int k = 0; k < values.length; k++) {
            double tolerance = Instance.TOLERANCES.of(problem.constraints().get(k));
            double excess = problem.constraints().get(k).violation(values[k], Instance.TOLERANCES);
            if (excess > 0) {
                feasible &= Double.isFinite(excess) && excess <= tolerance * terms[k];
                worstMiss = Math.max(worstMiss, tolerance + excess);
            }
        }
        String remark = worstMiss > 0 ? String.format(Locale.ROOT, "misses a row by %.1e", worstMiss) : "";
        return new Outcome(objective, feasible, seconds, OptionalLong.empty(), remark);
    }
}
