package org.adde.bench.minlp;

import java.util.OptionalLong;

/**
 * How one solver's run on one model ended.
 *
 * @param objective NaN if there is no point
 * @param seconds by the wall clock
 * @param evaluations empty if the solver does not count any
 * @param remark what else a reader should know, or nothing
 */
record Outcome(double objective, boolean feasible, double seconds, OptionalLong evaluations, String remark) {
    static Outcome withoutPoint(double seconds, String reason) {
        return new Outcome(Double.NaN, false, seconds, OptionalLong.empty(), reason);
    }
}
