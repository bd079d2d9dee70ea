package org.adde.core;

import java.util.List;
import java.util.Optional;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.Tolerances;
import org.adde.api.internal.presolve.Presolvable;
import org.adde.api.internal.presolve.Presolve;
import org.adde.api.internal.run.RunScope;
import org.adde.api.search.Algorithm;
import org.adde.api.search.Batch;
import org.adde.api.search.Evaluator;
import org.adde.api.search.Parameters;
import org.adde.api.search.Rng;
import org.adde.api.search.Search;
import org.adde.api.search.Space;
import org.adde.core.internal.evaluation.CachingEvaluator;
import org.adde.core.internal.evaluation.Outcome;
import org.adde.core.internal.journal.Journal;
import org.adde.core.internal.journal.JournalException;
import org.adde.core.internal.journal.Legs;
import org.adde.core.internal.run.RunControl;
import org.adde.core.internal.run.WarningListener;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.formulas.APrioriConstraints;
import org.jspecify.annotations.Nullable;

/** One run: it stands between an algorithm and an evaluator, and keeps the rules that hold for every algorithm. */
final class Run implements Search, Running, RunControl {

    /** Unwinds the algorithm. An error, so that an algorithm's own handling of exceptions lets it through. */
    private static final class Ended extends Error {
        private static final long serialVersionUID = 1L;

        Ended() {
            super("the run has ended", null, false, false);
        }
    }

    /** What a run is to do. */
    record Plan(
            String algorithm,
            long seed,
            Limits limits,
            Tolerances tolerances,
            List<Listener> listeners,
            Structure structure,
            Priors priors) {}

    private final Problem problem;
    private final Plan plan;
    private final @Nullable Journal journal;
    private final Legs legs;
    private final Evaluator evaluator;
    private final Space space;
    private final Rng random;
    private final Listeners listeners;
    private final RunStatistics statistics;
    private final Termination termination;
    private final Verdict verdict;
    private final Trace trace;
    private final BatchWork work;
    private final @Nullable Screen screen;
    private final Start start;
    private final DerivativeCalls derivatives;
    private final Replication replication;
    private final Confirmation confirmation;
    private final Conclusion conclusion;
    private long generations;

    Run(Problem problem, Plan plan, Evaluator evaluator, @Nullable Journal journal) {
        this.problem = problem;
        this.plan = plan;
        this.journal = journal;
        Frame frame = Frame.of(problem, plan.tolerances(), plan.priors().start());
        space = frame.space();
        List<Outcome> recorded = journal == null ? List.of() : journal.outcomes();
        Evaluator cached =
                problem.isExpensive() ? new CachingEvaluator(evaluator, space.dimension(), recorded) : evaluator;
        this.evaluator = journal == null ? cached : journal.before(cached);
        legs = new Legs(journal == null ? List.of(plan.limits().leg()) : journal.legs());
        random = new Rng(plan.seed());
        listeners = new Listeners(plan.listeners());
        statistics = new RunStatistics(problem, plan.tolerances(), frame, listeners);
        termination = new Termination(plan.limits().maxTime());
        double goodEnough = plan.limits().goodEnough(problem.goal());
        replication = new Replication(space, problem.isNoisy());
        verdict = new Verdict(problem, space, goodEnough, replication::isRandom);
        trace = new Trace(plan.listeners(), plan.algorithm(), problem.goal());
        work = new BatchWork(frame, problem.goal(), verdict, statistics, termination, replication);
        confirmation = new Confirmation(
                replication, space, legs, termination, this::evaluations, goodEnough, this::pay, trace);
        derivatives = new DerivativeCalls(problem, plan.structure(), space, statistics, termination, journal);
        conclusion = new Conclusion(problem, plan, frame, statistics, termination, verdict, work, replication, journal);
        Formulas formulas = new Formulas(problem, plan.tolerances());
        screen = problem.formulas().isEmpty() ? null : new Screen(frame, formulas);
        start = new Start(frame, KnownPoints.of(plan.priors().known(), frame, formulas, problem.goal(), this::warn));
    }

    /** Runs the algorithm to its end. */
    Result carryOut(Algorithm algorithm, RunScope scope) {
        try {
            flushJournal();
            listeners.started(this);
            search(algorithm);
        } catch (Ended expected) {
            termination.end(StopReason.MAX_EVALUATIONS);
        } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError | AssertionError e) {
            if (e instanceof InputException refusal && statistics.evaluations() == 0) {
                throw refusal;
            }
            termination.fail(new Termination.Fault("the run failed: " + e, e, List.of()));
        }
        Optional<InputException> doubt = scope.finish();
        if (doubt.isPresent()) {
            throw conclusion.retract(doubt.get());
        }
        flushJournal();
        return conclusion.result();
    }

    private void search(Algorithm algorithm) {
        try {
            algorithm.search(this);
            start();
            confirmation.atTheEnd();
            termination.end(StopReason.CONVERGED);
        } catch (Ended ended) {
            if (!isFeasibleOnlyByTolerance() || termination.hasCome()) {
                throw ended;
            }
            new Refinement(this, problem, plan.tolerances(), statistics, verdict.beginRefinement()).carryOut(algorithm);
            termination.end(StopReason.TARGET);
        }
    }

    /** Without an objective, a point that is really feasible would have ended the run. */
    private boolean isFeasibleOnlyByTolerance() {
        return problem.goal() == Goal.SATISFY
                && statistics.bestViolation() == 0
                && !verdict.isRefining()
                && !isRandom();
    }

    @Override
    public void evaluate(Batch batch) {
        if (start.isDue()) {
            start();
        }
        if (screen == null) {
            spend(batch);
            return;
        }
        screen.evaluate(batch, this::spend);
        if (screen.isHopeless()) {
            warn(screen.finding(false));
            termination.end(StopReason.CONVERGED);
            throw new Ended();
        }
    }

    private void spend(Batch batch) {
        if (isRandom()) {
            confirmation.evaluate(batch);
            checkLimits();
        } else {
            pay(batch);
        }
    }

    private void pay(Batch batch) {
        int affordable = (int) Math.min(batch.size(), plan.limits().budget() - statistics.evaluations());
        long expected = statistics.evaluations() + affordable;
        if (affordable > 0 && !termination.hasCome()) {
            legs.reach(expected);
            work.begin(batch, affordable);
            try {
                evaluator.evaluate(work);
            } catch (JournalException e) {
                fail(e);
            }
            work.finish();
            trace.step(batch, (int) (statistics.evaluations() - (expected - affordable)), statistics.evaluations());
        }
        if (termination.hasCome() || affordable < batch.size() || isFeasibleOnlyByTolerance()) {
            throw new Ended();
        }
        if (statistics.evaluations() != expected) {
            throw new IllegalStateException("the evaluator returned before it had reported every point");
        }
    }

    /** The number under which point {@code i} of the last batch was evaluated. */
    long numberOf(int i) {
        return work.number(screen == null ? i : screen.placeOf(i));
    }

    @Override
    public boolean isRandom() {
        return replication.isRandom();
    }

    @Override
    public void repeat(Batch point) {
        EvaluatedPoint earlier = new EvaluatedPoint(point, 0);
        work.repeat(point);
        pay(point);
        replication.compare(earlier, point, evaluations());
    }

    @Override
    public void recommend(double[] x) {
        if (isRandom()) {
            replication.recommend(x);
        }
    }

    @Override
    public void evaluateRelaxed(Batch batch) {
        if (plan.structure().allowsFractionalIntegers()) {
            work.relax(batch);
        }
        evaluate(batch);
    }

    @Override
    public void differentiate(Batch point, double[][] gradients) {
        if (statistics.evaluations() >= plan.limits().budget() || termination.hasCome()) {
            throw new Ended();
        }
        legs.reach(statistics.evaluations() + 1);
        try {
            derivatives.differentiate(point, gradients);
        } catch (JournalException e) {
            fail(e);
        }
        trace.step(point, 1, statistics.evaluations());
        checkLimits();
    }

    @Override
    public Structure structure() {
        return plan.structure();
    }

    @Override
    public Optional<Presolve> presolve() {
        return plan.structure().derivatives().isPresent() && problem instanceof Presolvable model
                ? Optional.of(model.presolve(plan.tolerances()))
                        .map(presolve -> plan.priors().isEmpty() ? presolve : Start.of(presolve, start()))
                : Optional.empty();
    }

    @Override
    public Optional<APrioriConstraints> takeFormulas() {
        if (screen != null) {
            screen.failForbiddenPoints();
        }
        return Optional.ofNullable(screen);
    }

    @Override
    public Optional<Batch> known() {
        return start.known();
    }

    @Override
    public void noteOptimum(Linearisation optimum) {
        conclusion.noteOptimum(optimum);
    }

    @Override
    public void optimal() {
        termination.end(StopReason.OPTIMAL);
        throw new Ended();
    }

    @Override
    public void trust(Batch batch) {
        work.trust(batch);
    }

    @Override
    public void exhausted() {
        if (screen != null && evaluations() == 0) {
            warn(screen.finding(true));
        } else if (statistics.allFailed()) {
            String reason = soFar().failures().get(0).reason();
            termination.fail(new Termination.Fault(
                    "every point has failed; the first: " + reason, new FailedEvaluationException(reason), List.of()));
        }
        if (!isRandom()) {
            termination.end(StopReason.EXHAUSTED);
        }
    }

    @Override
    public void warn(String warning) {
        conclusion.warn(warning);
        for (Listener listener : plan.listeners()) {
            if (listener instanceof WarningListener interested) {
                interested.warned(warning);
            }
        }
    }

    @Override
    public void describeNextBatch(String strategy, String method, double radius) {
        trace.describeNextBatch(strategy, method, radius);
    }

    @Override
    public boolean isExpensive() {
        return problem.isExpensive();
    }

    @Override
    public void checkLimits() {
        if (termination.hasCome()) {
            throw new Ended();
        }
    }

    @Override
    public Batch start() {
        return start.evaluatedBy(batch -> {
            trace.describeNextBatch("start", "point", Double.NaN);
            evaluate(batch);
            if (screen != null && !plan.priors().start().isEmpty()) {
                screen.findingOfStart().ifPresent(this::warn);
            }
        });
    }

    @Override
    public void endGeneration(Batch population, Parameters means) {
        generations++;
        if (listeners.isEmpty()) {
            return;
        }
        int feasible = 0;
        for (int i = 0; i < population.size(); i++) {
            feasible += population.isFeasible(i) ? 1 : 0;
        }
        listeners.generation(new Generation(
                generations,
                statistics.evaluations(),
                statistics.bestObjective(),
                statistics.bestViolation(),
                (double) feasible / population.size(),
                means.f(),
                means.cr(),
                means.offspring(),
                means.sr()));
    }

    @Override
    public void converged() {
        if (legs.mayConverge()) {
            confirmation.atTheEnd();
        }
        if (legs.converge()) {
            termination.end(StopReason.CONVERGED);
            throw new Ended();
        }
    }

    @Override
    public Space space() {
        return space;
    }

    @Override
    public Rng random() {
        return random;
    }

    @Override
    public long evaluations() {
        return statistics.evaluations();
    }

    @Override
    public long budget() {
        return legs.budget();
    }

    @Override
    public void stop() {
        termination.end(StopReason.INTERRUPTED);
    }

    @Override
    public Result soFar() {
        return conclusion.soFar();
    }

    private void flushJournal() {
        try {
            if (journal != null) {
                journal.flush();
            }
        } catch (JournalException e) {
            fail(e);
        }
    }

    private void fail(JournalException e) {
        termination.fail(new Termination.Fault(String.valueOf(e.getMessage()), e, List.of()));
    }
}
