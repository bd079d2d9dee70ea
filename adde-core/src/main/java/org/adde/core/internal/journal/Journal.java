package org.adde.core.internal.journal;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.search.Batch;
import org.adde.api.search.Evaluator;
import org.adde.api.search.FeasibilityRules;
import org.adde.api.search.Space;
import org.adde.api.search.Work;
import org.adde.core.internal.evaluation.Fractions;
import org.adde.core.internal.evaluation.Freshness;
import org.adde.core.internal.evaluation.LookupEvaluator;
import org.adde.core.internal.evaluation.Outcome;
import org.adde.core.internal.evaluation.Point;
import org.adde.numerics.internal.evaluation.Lattice;
import org.jspecify.annotations.Nullable;

/** The journal of one run: it replays what the file holds, and appends what is new. */
public final class Journal implements AutoCloseable {
    private final Path path;
    private final JournalFile file;
    private final Consumer<String> notices;
    private final Format format;
    private final Space space;
    private final Goal goal;
    private final Recording recording;
    private final long seed;
    private final boolean usesStructure;
    private final List<Leg> legs;
    private final Optional<Entry> best;
    private final AtomicLong withheld = new AtomicLong();
    private @Nullable Leg unwrittenLeg;
    private volatile boolean diverged;

    private Journal(
            Path path, JournalFile file, Identity identity, long spareSeed, Leg limits, Consumer<String> notices)
            throws IOException {
        this.path = path;
        this.file = file;
        this.notices = notices;
        space = new Space(identity.problem(), identity.tolerances());
        goal = identity.problem().goal();
        format = new Format(identity.problem());
        recording = new Recording(path, format, identity.digest(), file.lines(format.longestLine()));
        seed = identity.seed().orElseGet(() -> recordedSeed(spareSeed));
        usesStructure = identity.usesStructure() && !holdsBlackBoxRun();
        join(identity.describe(seed, usesStructure));
        if (identity.usesStructure() && !usesStructure) {
            notices.accept(path + ": the run was begun as a black box, and goes on as one; to use the problem's"
                    + " structure, name a new file");
        }
        legs = new ArrayList<>(recording.legs());
        continueUnder(limits);
        best = findBest();
        diverged = recording.hasDiverged();
    }

    /**
     * Opens a journal, or begins one.
     *
     * @param spareSeed the seed to use if neither the caller nor the file has one
     * @param limits the limits that the caller has set now
     * @throws InputException if the file is in use or is not this run's journal; it is then left as it was
     */
    public static Journal open(Path path, Identity identity, long spareSeed, Leg limits, Consumer<String> notices) {
        JournalFile file = JournalFile.open(path);
        boolean opened = false;
        try {
            Journal journal = new Journal(path, file, identity, spareSeed, limits, notices);
            opened = true;
            return journal;
        } catch (IOException e) {
            throw new InputException(path + ": cannot read the journal: " + JournalFile.reason(e), e);
        } catch (OutOfMemoryError e) {
            throw new InputException(path + ": the journal does not fit in the heap; raise -Xmx", e);
        } finally {
            if (!opened) {
                file.close();
            }
        }
    }

    public long seed() {
        return seed;
    }

    /** Whether the run is to use its problem's structure. */
    public boolean usesStructure() {
        return usesStructure;
    }

    /** The entries of the derivatives that the file held when it was opened. Only an expensive problem's are there. */
    public Map<Point, double[]> derivatives() {
        return recording.derivatives();
    }

    /** Whether a call for derivatives is the recorded one. If not, and it could not be recorded, this throws. */
    public boolean holdsDerivatives(long number, Point point) {
        if (Objects.equals(point, recording.differentiatedAt(number))) {
            return true;
        }
        noteIfDiverged(number);
        file.check();
        return false;
    }

    /** Records a call for derivatives with its entries, if any, or throws {@link JournalException}. */
    public void writeDerivatives(long number, Point point, double[] entries) {
        append(format.derivativesRow(new Format.DerivativesEntry(number, point, entries)));
        file.check();
    }

    /** The recorded legs, and a new one if the limits have changed. */
    public List<Leg> legs() {
        return legs;
    }

    /** The outcomes that the file held when it was opened. */
    public List<Outcome> outcomes() {
        return Lists.transform(recording.entries(), Entry::outcome);
    }

    /** The best of {@link #outcomes} whose integers are whole. */
    public Optional<Entry> best() {
        return best;
    }

    /** Whether the run has left the recorded path, now or in an earlier replay. */
    public boolean hasDiverged() {
        return diverged;
    }

    /** The points that were handed out and never begun, because the file could not have recorded them. */
    public long withheld() {
        return withheld.get();
    }

    /** Puts the journal before an evaluator. Its methods throw {@link JournalException} when the file fails. */
    public Evaluator before(Evaluator evaluator) {
        return new Replay(evaluator);
    }

    /** Waits until every row is on the disk, or throws {@link JournalException}. */
    public void flush() {
        file.flush();
    }

    /**
     * Begins the run again further down the file, because values in it may belong to other points. The legs that had
     * spent their budgets before the file was opened are carried over: their answers were counted when they ended.
     */
    public void retract() {
        long kept = recording.lastOfSpentLeg();
        file.append(format.runRow(recording.run()));
        recording.legs().stream().filter(leg -> leg.from() <= kept).forEach(leg -> file.append(format.legRow(leg)));
        unwrittenLeg = null;
        for (long number = 1; number <= kept; number++) {
            Outcome outcome = recording.outcome(number);
            if (outcome != null) {
                write(number, outcome);
            }
        }
        try {
            file.flush();
            notices.accept(path + ": the evaluations from number " + (kept + 1)
                    + " on are in doubt; they stay in the file, and will not be replayed");
        } catch (JournalException e) {
            notices.accept(e.getMessage() + "; do not resume it, since its values are in doubt");
        }
    }

    @Override
    public void close() {
        file.close();
    }

    private long recordedSeed(long spareSeed) {
        try {
            return recording.run().isEmpty()
                    ? spareSeed
                    : Long.parseLong(recording.run().getOrDefault(Identity.SEED, ""));
        } catch (NumberFormatException e) {
            throw new InputException(path + ": the journal is damaged: its seed is not a whole number", e);
        }
    }

    /** A run that was begun as a black box can only be replayed as one. */
    private boolean holdsBlackBoxRun() {
        return Format.BLACK_BOX_VERSION.equals(recording.run().get(Format.VERSION_KEY))
                && !outcomes().isEmpty()
                && !isHopeless();
    }

    /** Checks that the file is this run's, before anything is written, and begins the run if it is new. */
    private void join(Map<String, String> run) {
        boolean isNew = recording.run().isEmpty();
        Optional<String> conflict = Identity.conflict(recording.run(), run);
        boolean sameName = recording.run().getOrDefault(Identity.PROBLEM, "").equals(run.get(Identity.PROBLEM));
        boolean beginsAgain = sameName
                && recording.hasSameColumns()
                && (isHopeless() || (conflict.isPresent() && outcomes().isEmpty()));
        if (!isNew && !beginsAgain && (conflict.isPresent() || !recording.hasSameColumns())) {
            throw new InputException(path + ": " + conflict.orElse("the journal's first line has been changed"));
        }
        file.keep(recording.intactBytes());
        if (recording.isTorn()) {
            notices.accept(path + ": dropped an incomplete last line");
        }
        if (isHopeless()) {
            notices.accept(path + ": every recorded evaluation failed, so the run begins again");
        }
        if (isNew || beginsAgain) {
            recording.begin(run);
            file.append((isNew ? format.header() + "\n" : "") + format.runRow(run));
            file.sync();
            file.syncFolder();
        }
    }

    /** Whoever mends a broken simulator wants it tried again, not the failures replayed. */
    private boolean isHopeless() {
        List<Leg> recorded = recording.legs();
        Lattice lattice = Lattice.of(space);
        long points = lattice == null ? Long.MAX_VALUE : lattice.size();
        return !recorded.isEmpty()
                && outcomes().size()
                        >= Math.min(
                                Math.min(Outcome.HOPELESS_FAILURES, points),
                                recorded.get(recorded.size() - 1).budget())
                && outcomes().stream().allMatch(outcome -> outcome.failure() != null);
    }

    private void continueUnder(Leg limits) {
        long last = recording.last();
        if (limits.budget() > last
                && (legs.isEmpty() || !legs.get(legs.size() - 1).hasLimitsOf(limits))) {
            unwrittenLeg = new Leg(last + 1, limits.budget(), limits.mayConverge());
            legs.add(unwrittenLeg);
        }
        if (limits.budget() < last) {
            notices.accept(path + ": the journal holds " + last + " evaluations, and the budget covers only the first "
                    + limits.budget());
        } else if (last > 0) {
            notices.accept(path + ": resuming with " + recording.count() + " recorded evaluations");
        }
    }

    private Optional<Entry> findBest() {
        Batch scored = new Batch(space);
        scored.add();
        scored.add();
        scored.score(0, Double.NaN);
        Entry found = null;
        for (Entry entry : recording.entries()) {
            Outcome outcome = entry.outcome();
            System.arraycopy(outcome.constraints(), 0, scored.constraints(1), 0, outcome.constraints().length);
            scored.score(1, goal.minimized(outcome.objective()));
            if (FeasibilityRules.compare(scored, 1, scored, 0) < 0 && fraction(outcome) == 0) {
                scored.set(0, scored, 1);
                found = entry;
            }
        }
        return Optional.ofNullable(found);
    }

    private void write(long number, Outcome outcome) {
        double violation = Double.isFinite(outcome.objective()) ? space.violation(outcome.constraints()) : Double.NaN;
        double fraction = fraction(outcome);
        double total = Double.isNaN(violation) ? Double.POSITIVE_INFINITY : violation + fraction;
        append(format.evaluationRow(number, outcome, total, fraction > 0));
    }

    private double fraction(Outcome outcome) {
        return usesStructure ? Fractions.of(space, outcome.point().values()) : 0;
    }

    /** To be called for an evaluation that is not the recorded one, if there is any of its number. */
    private void noteIfDiverged(long number) {
        if (!diverged && (recording.outcome(number) != null || recording.differentiatedAt(number) != null)) {
            diverged = true;
            notices.accept(path + ": evaluation " + number + " is not at the recorded point; from here on"
                    + " the journal serves as a cache, and its best point is kept");
        }
    }

    private void append(String row) {
        file.append(unwrittenLeg == null ? row : format.legRow(unwrittenLeg) + row);
        unwrittenLeg = null;
    }

    /** Answers by number while the run follows the record, and by point once it has left it. */
    private final class Replay extends LookupEvaluator {
        private final Map<Point, Outcome> byPoint = new HashMap<>();

        Replay(Evaluator evaluator) {
            super(evaluator, space.dimension());
        }

        @Override
        protected boolean intercept(Work work, int i, Point point) {
            Outcome recorded = recording.outcome(work.number(i));
            if (recorded != null && recorded.point().equals(point)) {
                recorded.report(work, i);
                return true;
            }
            noteIfDiverged(work.number(i));
            try {
                file.check();
            } catch (JournalException e) {
                withheld.incrementAndGet();
                throw e;
            }
            Outcome cached = diverged && !Freshness.isWanted(work) ? find(point) : null;
            if (cached != null) {
                learn(work, i, cached);
            }
            return cached != null;
        }

        @Override
        protected void learn(Work work, int i, Outcome outcome) {
            write(work.number(i), outcome);
            outcome.report(work, i);
            file.check();
        }

        private @Nullable Outcome find(Point point) {
            if (byPoint.isEmpty()) {
                outcomes().forEach(outcome -> byPoint.putIfAbsent(outcome.point(), outcome));
            }
            return byPoint.get(point);
        }
    }
}
