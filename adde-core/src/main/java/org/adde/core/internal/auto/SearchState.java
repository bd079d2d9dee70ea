package org.adde.core.internal.auto;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.adde.api.Structure;
import org.adde.api.search.Rng;
import org.adde.api.search.Search;
import org.adde.api.search.Space;
import org.adde.core.internal.run.RunControl;
import org.adde.numerics.internal.approximation.Neighbourhoods;
import org.adde.numerics.internal.approximation.Tangents;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.formulas.APrioriConstraints;
import org.adde.numerics.internal.local.LocalSearch;
import org.adde.numerics.internal.local.LocalSolver;
import org.adde.numerics.internal.regression.RegressionSearch;
import org.adde.numerics.internal.sqp.SqpSolver;
import org.adde.numerics.internal.tuning.Tuning;

/** What the strategies of one run share. There is no way to evaluate in it: a strategy proposes. */
record SearchState(
        Space space,
        Rng random,
        Tuning tuning,
        Archive archive,
        VisitedPoints visited,
        Incumbent incumbent,
        Lead lead,
        LocalSearch local,
        RegressionSearch regression,
        OverheadLimit overheadLimit,
        StoppingRule stoppingRule,
        Structure structure,
        Optional<APrioriConstraints> formulas,
        Tangents tangents,
        Assignments assignments,
        Neighbourhoods neighbourhoods,
        Effort effort,
        Runnable checkpoint) {

    boolean hasEqualities() {
        return IntStream.range(0, space.constraintCount())
                .anyMatch(k -> space.constraintLower(k) == space.constraintUpper(k));
    }

    boolean isAllInteger() {
        return IntStream.range(0, space.dimension()).allMatch(space::isInteger);
    }

    /** Whether there are integers to choose, and a point to begin at. */
    boolean canChooseIntegers() {
        return assignments.integers().length > 0 && !local.isTooLarge() && incumbent.point() != null;
    }

    /** Whether a point breaks a formula, and so cannot be evaluated where it is. */
    boolean forbids(double[] x) {
        return formulas.isPresent() && !formulas.get().allows(x, new double[space.constraintCount()]);
    }

    double priceOfAlgebra() {
        return effort.priceSince(incumbent.lastGainAt());
    }

    double[] randomPoint() {
        double[] x = new double[space.dimension()];
        space.sample(x, random);
        return x;
    }

    static SearchState of(Search search, Tuning tuning) {
        Space space = search.space();
        RunControl control = RunControl.of(search);
        Structure structure = control.structure();
        Archive archive = new Archive(space);
        Incumbent incumbent = new Incumbent();
        LocalSolver solver = new SqpSolver(space, tuning, control::checkLimits);
        RegressionSearch regression = new RegressionSearch(
                space, archive, search.random(), control.isExpensive(), tuning, control::checkLimits);
        LocalSearch local = new LocalSearch(space, structure, search.random(), archive, solver, regression, tuning);
        Tangents tangents = new Tangents(space, structure);
        // With differences, the evaluations of a local solve already stand for its algebra.
        DoubleSupplier algebra = structure.derivatives().isPresent() ? local::operationsSoFar : () -> 0;
        Effort effort = new Effort(
                search::evaluations,
                algebra,
                regression::operationsSoFar,
                space.dimension(),
                control.isExpensive(),
                tuning);
        Assignments assignments = new Assignments(space, tangents, local, effort, search.random());
        return new SearchState(
                space,
                search.random(),
                tuning,
                archive,
                new VisitedPoints(space),
                incumbent,
                new Lead(space.dimension(), tuning),
                local,
                regression,
                new OverheadLimit(incumbent, local, control.isExpensive(), tuning),
                new StoppingRule(space.dimension(), incumbent, archive, local, tuning),
                structure,
                control.takeFormulas(),
                tangents,
                assignments,
                new Neighbourhoods(assignments.integers(), tangents, search.random(), tuning),
                effort,
                control::checkLimits);
    }
}
