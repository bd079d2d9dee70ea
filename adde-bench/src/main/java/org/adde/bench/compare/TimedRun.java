package org.adde.bench.compare;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.search.Space;
import org.adde.bench.common.Commands;
import org.adde.bench.common.Problems;
import org.adde.bench.common.TargetRun;
import org.adde.core.Result;
import org.adde.core.Solver;

/**
 * One run of {@code auto} in a fresh JVM with 2 GB. It is loaded beside older revisions, so it may call only what release
 * 1.0 has. A chain ends at its target, and any other problem goes on to the limit of time.
 *
 * @param millisecondsPerEvaluation without the time in the function
 * @param secondsToTarget NaN if it was not reached
 */
record TimedRun(double millisecondsPerEvaluation, double secondsToTarget) {
    /** The largest of CEC 2020. */
    private static final long BUDGET = 1_000_000;

    static TimedRun of(String classPath, String problem, int seconds) throws IOException, InterruptedException {
        List<String> command = List.of(
                Commands.java(),
                "-XX:+UseSerialGC",
                "-Xmx2g",
                "-cp",
                classPath,
                TimedRun.class.getName(),
                problem,
                String.valueOf(seconds));
        String[] figures = Commands.run(Commands.root(), command)
                .lines()
                .reduce("", (warning, last) -> last)
                .split(" ", 2);
        return new TimedRun(Double.parseDouble(figures[0]), Double.parseDouble(figures[1]));
    }

    /** Takes a problem and a limit in seconds, and prints the two figures. */
    public static void main(String[] arguments) {
        Problem problem = Problems.named(arguments[0]);
        Solver.Builder solver = Solver.builder().seed(1).maxTime(Duration.ofSeconds(Long.parseLong(arguments[1])));
        boolean chain = problem.bestKnown().isEmpty();
        double target = chain ? TargetRun.ACCURACY : TargetRun.relativeToBestKnown(problem);
        Solver built =
                (chain ? solver.target(target) : solver).maxEvaluations(BUDGET).build();
        Watched watched = new Watched(problem, target);
        Result result = built.solve(watched);
        double own = (double) (System.nanoTime() - watched.began - watched.inFunction);
        System.out.println(own / 1e6 / (double) result.evaluations() + " " + watched.secondsToTarget);
    }

    private static final class Watched implements Problem {
        final long began = System.nanoTime();
        long inFunction;
        double secondsToTarget = Double.NaN;

        private final Problem problem;
        private final Space space;
        private final double target;

        Watched(Problem problem, double target) {
            this.problem = problem;
            this.target = target;
            space = new Space(problem, problem.tolerances());
        }

        @Override
        public String name() {
            return problem.name();
        }

        @Override
        public List<Variable> variables() {
            return problem.variables();
        }

        @Override
        public List<Constraint> constraints() {
            return problem.constraints();
        }

        @Override
        public Tolerances tolerances() {
            return problem.tolerances();
        }

        @Override
        public double evaluate(double[] x, double[] constraints) {
            long called = System.nanoTime();
            double objective = problem.evaluate(x, constraints);
            if (Double.isNaN(secondsToTarget) && objective <= target && space.violation(constraints) == 0) {
                secondsToTarget = (double) (System.nanoTime() - began) / 1e9;
            }
            inFunction += System.nanoTime() - called;
            return objective;
        }
    }
}
