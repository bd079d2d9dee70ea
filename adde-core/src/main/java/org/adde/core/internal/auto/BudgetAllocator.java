package org.adde.core.internal.auto;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/**
 * Shares the budget by stride scheduling (Waldspurger and Weihl, 1995). A strategy's account grows as it spends, more
 * slowly the larger its share, and the next turn goes to the lowest account, or the first of several.
 */
final class BudgetAllocator {
    private static final class Account {
        final SearchStrategy strategy;
        final double share;
        double spent;

        Account(SearchStrategy strategy, double share, double spent) {
            this.strategy = strategy;
            this.share = share;
            this.spent = spent;
        }
    }

    private final List<SearchStrategy> urgent = new ArrayList<>();
    private final List<Account> accounts = new ArrayList<>();

    /** Adds a strategy that goes first whenever it is ready, and is charged nothing. */
    BudgetAllocator addUrgent(SearchStrategy strategy) {
        urgent.add(strategy);
        return this;
    }

    /** Adds a strategy, which waits until one of share 1 has spent the delay. */
    BudgetAllocator add(SearchStrategy strategy, double share, double delay) {
        accounts.add(new Account(strategy, share, delay));
        return this;
    }

    SearchStrategy next() {
        for (Account account : accounts) {
            if (account.strategy.isUrgent()) {
                return account.strategy;
            }
        }
        for (SearchStrategy strategy : urgent) {
            if (strategy.isReady()) {
                return strategy;
            }
        }
        Account lowest = null;
        for (Account account : accounts) {
            if ((lowest == null || account.spent < lowest.spent) && account.strategy.isReady()) {
                lowest = account;
            }
        }
        return Objects.requireNonNull(lowest, "no strategy is ready").strategy;
    }

    boolean hasUnfinished() {
        return accounts.stream().anyMatch(account -> account.strategy.isUnfinished());
    }

    /** Charges a strategy for its own turn, as if its share were so much larger. */
    void charge(SearchStrategy strategy, double cost, double extraShare) {
        for (Account account : accounts) {
            if (account.strategy.equals(strategy) && !strategy.isUrgent()) {
                account.spent += cost / (account.share + extraShare);
            }
        }
    }
}
