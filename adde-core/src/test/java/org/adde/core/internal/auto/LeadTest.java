package org.adde.core.internal.auto;

import static org.adde.core.internal.auto.Points.at;
import static org.assertj.core.api.Assertions.assertThat;

import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Tuning;
import org.junit.jupiter.api.Test;

class LeadTest {
    private final SearchStrategy first = new Idle("first", false);
    private final SearchStrategy second = new Idle("second", false);
    private final Lead lead = new Lead(
            2,
            Tuning.DEFAULT
                    .with("Lead.evaluationsPerShare", 10)
                    .with("Lead.maxShare", 20)
                    .with("Lead.patience", 1000));

    private record Idle(String name, boolean refined) implements SearchStrategy {
        @Override
        public boolean isReady() {
            return false;
        }

        @Override
        public Coroutine<EvaluatedPoint> turn() {
            throw new AssertionError("it is never ready");
        }
    }

    @Test
    void theLeadersShareGrowsToItsLimitAndThenLapses() {
        lead.note(first, at(1), 100);
        assertThat(lead.extraShare(first)).isEqualTo(5);

        lead.note(second, at(2), 1000);
        assertThat(lead.extraShare(first)).isEqualTo(20);
        assertThat(lead.extraShare(second)).isZero();

        lead.note(second, at(1), 2100);
        assertThat(lead.extraShare(first)).isZero();
    }

    @Test
    void refiningTheLeadersPointDoesNotTakeTheLead() {
        lead.note(first, at(1), 100);
        lead.note(new Idle("polish", true), at(0), 200);
        assertThat(lead.extraShare(first)).isEqualTo(10);

        lead.note(second, at(0.5), 300);
        assertThat(lead.extraShare(first)).isZero();
        assertThat(lead.extraShare(second)).isEqualTo(15);
    }
}
