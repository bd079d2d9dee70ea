package org.adde.lab.internal.report;

import java.util.List;
import java.util.Locale;
import org.adde.core.StopReason;

/** Small pieces of English. */
public final class Words {
    private static final int MOST_NAMED = 8;

    private Words() {}

    /** Such as "1 run" or "2,340 runs". */
    public static String count(long count, String noun) {
        return count(count) + " " + noun + (count == 1 ? "" : "s");
    }

    public static String count(long count) {
        return String.format(Locale.ROOT, "%,d", count);
    }

    /** Such as "a, b and c". */
    public static String list(List<String> names) {
        int last = names.size() - 1;
        return last < 1
                ? String.join("", names)
                : String.join(", ", names.subList(0, last)) + " and " + names.get(last);
    }

    /** Says why a run stopped, and which evaluation was the first feasible one unless that is 0. */
    public static String course(StopReason stopReason, long evaluations, long firstFeasible) {
        String reason = switch (stopReason) {
            case MAX_EVALUATIONS -> "the budget was spent";
            case TARGET -> "it had reached its target";
            case MAX_TIME -> "the time was up";
            case CONVERGED -> evaluations == 0 ? "it had found no point to evaluate" : "it had converged";
            case INTERRUPTED -> "it was interrupted";
            case FAILED -> "it failed";
            case UNBOUNDED -> "the objective was improving without end";
            case EXHAUSTED -> "it had evaluated every point that could be feasible";
            case OPTIMAL -> "it had solved the linear problem exactly";
        };
        return "The run stopped after " + count(evaluations, "evaluation") + " because " + reason + "."
                + (firstFeasible == 0 ? "" : " Evaluation " + count(firstFeasible) + " was the first feasible one.");
    }

    /** Such as "none", "g02 and g10", or "12 problems". */
    public static String problems(List<String> names) {
        if (names.isEmpty()) {
            return "none";
        }
        return names.size() > MOST_NAMED ? count(names.size(), "problem") : list(names);
    }
}
