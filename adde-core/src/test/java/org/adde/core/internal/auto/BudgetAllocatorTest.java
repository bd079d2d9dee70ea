package org.adde.core.internal.auto;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.junit.jupiter.api.Test;

class BudgetAllocatorTest {
    private final BudgetAllocator allocator = new BudgetAllocator();

    private static final class Named implements SearchStrategy {
        final String name;
        int turnsLeft;

        Named(String name, int turns) {
            this.name = name;
            turnsLeft = turns;
        }

        @Override
        public String name() {
            return name;
        }

        @Override
        public boolean isReady() {
            return turnsLeft > 0;
        }

        @Override
        public Coroutine<EvaluatedPoint> turn() {
            throw new AssertionError("the allocator only chooses");
        }
    }

    @Test
    void turnsFollowTheShares() {
        allocator.add(always("small"), 1, 0).add(always("large"), 4, 0);

        assertThat(Collections.frequency(turns(500), "small")).isEqualTo(100);
    }

    @Test
    void anExtraShareAddsToTheOwn() {
        allocator.add(always("other"), 1, 0).add(always("leader"), 1, 0);

        assertThat(Collections.frequency(turns(500), "other")).isEqualTo(50);
    }

    @Test
    void aDelayedStrategyWaits() {
        allocator.add(always("first"), 1, 0).add(always("late"), 1, 95);

        assertThat(turns(20).indexOf("late")).isEqualTo(10);
    }

    @Test
    void anUrgentStrategyGoesFirstAndNoOtherPaysForIt() {
        allocator.add(always("a"), 1, 0).add(always("b"), 1, 0).addUrgent(new Named("urgent", 2));

        assertThat(turns(6)).containsExactly("urgent", "urgent", "a", "b", "a", "b");
    }

    private static Named always(String name) {
        return new Named(name, Integer.MAX_VALUE);
    }

    private List<String> turns(int count) {
        List<String> turns = new ArrayList<>();
        while (turns.size() < count) {
            Named strategy = (Named) allocator.next();
            strategy.turnsLeft--;
            turns.add(strategy.name);
            allocator.charge(strategy, 10, strategy.name.equals("leader") ? 8 : 0);
        }
        return turns;
    }
}
