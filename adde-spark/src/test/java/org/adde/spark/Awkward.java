package org.adde.spark;

import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.plugin.ProblemProvider;

/** Problems that fail, throw, dawdle, hang or recommend a budget. Under a local master a test shares these counters with them. */
public final class Awkward implements ProblemProvider {
    static final AtomicInteger SLOW_CALLS = new AtomicInteger();
    static final Semaphore HANGING = new Semaphore(0);
    static final Semaphore INTERRUPTED = new Semaphore(0);

    @Override
    public String name() {
        return "awkward";
    }

    @Override
    public List<String> problemNames() {
        return List.of("failing", "throwing", "slow", "hanging", "brief");
    }

    @Override
    public Problem create(String name) {
        ProblemBuilder problem = Problem.builder(name).variable("x", 0, 1).minimize(x -> value(name, x[0]));
        return (name.equals("brief") ? problem.recommendedBudget(300) : problem).build();
    }

    private static double value(String name, double x) {
        if (name.equals("failing") && x > 0.7) {
            throw new FailedEvaluationException("too large");
        }
        if (name.equals("throwing") && x < 0.01) {
            throw new ArithmeticException("too small");
        }
        try {
            if (name.equals("slow")) {
                SLOW_CALLS.incrementAndGet();
                Thread.sleep(500);
            } else if (name.equals("hanging")) {
                HANGING.release();
                Thread.sleep(Long.MAX_VALUE);
            }
        } catch (InterruptedException e) {
            INTERRUPTED.release();
            throw new IllegalStateException(e);
        }
        return x;
    }
}
