package org.adde.core.internal.auto;

import java.util.stream.IntStream;
import org.adde.api.search.Rng;
import org.adde.api.search.Search;
import org.adde.api.search.Space;
import org.adde.core.internal.run.RunControl;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.local.LocalSearch;
import org.adde.numerics.internal.local.LocalSolver;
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
        OverheadLimit overheadLimit,
        StoppingRule stoppingRule) {

    boolean hasEqualities() {
        return IntStream.range(0, space.constraintCount())
                .anyMatch(k -> space.constraintLower(k) == space.constraintUpper(k));
    }

    boolean isAllInteger() {
        return IntStream.range(0, space.dimension()).allMatch(space::isInteger);
    }

    double[] randomPoint() {
        double[] x = new double[space.dimension()];
        space.sample(x, random);
        return x;
    }

    static SearchState of(Search search, Tuning tuning) {
        Space space = search.space();
        Archive archive = new Archive(space);
        Incumbent incumbent = new Incumbent();
        LocalSolver solver = new SqpSolver(space, tuning, RunControl.of(search)::checkLimits);
        LocalSearch local = new LocalSearch(space, search.random(), archive, solver, tuning);
        StoppingRule rule = new StoppingRule(space.dimension(), incumbent, archive, local, tuning);
        OverheadLimit limit =
                new OverheadLimit(incumbent, local, RunControl.of(search).isExpensive(), tuning);
        Lead lead = new Lead(space.dimension(), tuning);
        return new SearchState(
                space, search.random(), tuning, archive, new VisitedPoints(space), incumbent, lead, local, limit, rule);
    }
}
