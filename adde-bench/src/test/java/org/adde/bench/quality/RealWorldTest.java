package org.adde.bench.quality;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.adde.bench.common.Solvers;
import org.adde.bench.common.TargetRun;
import org.adde.core.Solver;
import org.adde.core.internal.auto.Auto;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealWorldTest {

    /** The optimum of rc03 is feasible only exactly on a bound, rc22 has a plateau beside it, and rc41 is sharp. */
    @ParameterizedTest
    @CsvSource({"rc03, SNAPPING, 2000", "rc22, STEADY_STATE, 100000", "rc41, REFINEMENT, 6000"})
    void aProblemNeedsItsFeature(String name, Feature feature, int budget) {
        Suite suite = Suite.realWorld(Pattern.compile(name)).withRuns(3).withBudget(budget);
        Solver without = Solvers.of(new Auto("variant", Tuning.DEFAULT.without(feature)));

        assertThat(suite.run(suite.cases().get(0), Solvers.named("auto"), false))
                .allMatch(TargetRun::success);
        assertThat(suite.run(suite.cases().get(0), without, false)).anyMatch(run -> !run.success());
    }

    @Test
    void theReportTellsASuccessFromAMiss() {
        RealWorldReport report =
                new RealWorldReport(Solvers.named("auto"), 1, List.<String[]>of(new String[] {"rc08", "2.5"}));

        report.run(new Case("rc20", "rc20", 264, Case.Baseline.NONE));
        report.run(new Case("rc08", "rc08", 1, Case.Baseline.NONE));

        assertThat(report.toString())
                .contains("| rc08 | 0 | 1 | 100,000 | 2.00000 | 2.50000 |", "solved: 1 of 2", "every run: 2");
    }
}
