package org.adde.python.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.adde.api.search.Evaluator;
import org.adde.api.search.Work;
import org.adde.core.Evaluation;
import org.adde.core.Result;
import org.adde.core.Solver;
import org.adde.core.StopReason;
import org.adde.core.internal.evaluation.CachingEvaluator;
import org.adde.core.internal.evaluation.Freshness;
import org.adde.core.internal.evaluation.Outcome;

/**
 * One search. The two sides take turns: Python tells some values and says how many points it wants, and gets those or
 * the result. The algorithm runs only on this side's turn, and on this thread, so it may use the pipe too.
 */
final class Session implements Evaluator {
    /** What Python wants in place of a number of points, to end the search. */
    private static final int STOP = -1;

    private static final Set<StopReason> ENDS_OF_ITS_OWN = Set.of(StopReason.CONVERGED, StopReason.EXHAUSTED);
    private static final int TRIES_FOR_THE_NEAREST_MISS = 2000;

    /** Point {@code index} of the batch. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Task(int index, long number, double[] x) {}

    private final Pipe pipe;
    private final PythonProblem problem;
    private final Progress progress;
    private final Solver.Builder solver;
    private final List<Task> ready = new ArrayList<>();
    private final Map<Long, Task> out = new HashMap<>();
    private int wanted;

    Session(Pipe pipe, Request request) {
        this.pipe = pipe;
        problem = new PythonProblem(request, pipe);
        progress = new Progress(pipe);
        solver = Options.read(request, notice -> pipe.send(new Reply(Reply.Kind.NOTICE).text(notice)));
        for (int left = request.count(); left > 0; left--) {
            double[] x = request.numbers();
            solver.known(x, request.number(), problem.withFormulas(x, request.numbers()));
        }
    }

    /** Python's time is worth more than a lookup, so not even a cheap function is called twice without need. */
    void run() {
        Evaluator evaluator = problem.isExpensive()
                ? this
                : new CachingEvaluator(this, problem.variables().size(), List.of());
        solver.listener(progress).evaluator(any -> evaluator);
        Result result = solver.build().solve(problem);
        boolean allForbidden = result.evaluations() == 0 && ENDS_OF_ITS_OWN.contains(result.stopReason());
        pipe.send(progress.describe(Reply.Kind.RESULT, result, allForbidden ? nearestMiss(result) : result.best()));
    }

    /** As in SciPy, the point and the violation of a search that found nothing show how near it came. */
    private Evaluation nearestMiss(Result result) {
        return Solver.builder()
                .seed(result.seed())
                .maxEvaluations(TRIES_FOR_THE_NEAREST_MISS)
                .build()
                .solve(problem.formulasAlone())
                .best();
    }

    @Override
    public void evaluate(Work work) {
        while (prepare(work)) {
            handOut();
            hear(work, pipe.receive());
        }
    }

    /** Takes points from the batch, and tells whether that still needs something of Python. */
    private boolean prepare(Work work) {
        // With no point out, one is taken even if none is wanted: only so does the end of a batch show.
        int most = out.isEmpty() ? Math.max(wanted, 1) : wanted;
        while (ready.size() < most) {
            int i = work.next();
            if (i < 0) {
                break;
            }
            double[] x = new double[problem.variables().size()];
            work.copyPoint(i, x);
            Outcome recorded = Freshness.isWanted(work) ? null : progress.replayedAt(x);
            if (recorded == null) {
                ready.add(new Task(i, work.number(i), x));
            } else {
                recorded.report(work, i);
            }
        }
        return !work.isOver() && !(ready.isEmpty() && out.isEmpty());
    }

    private void handOut() {
        List<Task> tasks = ready.subList(0, Math.min(wanted, ready.size()));
        Reply reply = progress.counts(Reply.Kind.POINTS).integer(tasks.size());
        for (Task task : tasks) {
            out.put(task.number(), task);
            progress.handedOut(task.x());
            reply.integer(task.number()).numbers(task.x());
        }
        tasks.clear();
        pipe.send(reply);
    }

    private void hear(Work work, Request request) {
        wanted = request.count();
        for (int left = request.count(); left > 0; left--) {
            Task task = Objects.requireNonNull(out.remove(request.integer()), "a point that is not out");
            double objective = request.number();
            double[] values = problem.withFormulas(task.x(), request.numbers());
            System.arraycopy(values, 0, work.constraints(task.index()), 0, values.length);
            work.done(task.index(), objective);
        }
        if (wanted == STOP) {
            progress.stop();
        }
    }
}
