package org.adde.core.internal.auto;

import java.util.ArrayList;
import java.util.List;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * The best few optima, in order. They are told apart by their values, since one optimum may be a whole valley or have
 * mirror images, and would otherwise fill the pool.
 */
final class ElitePool {
    record Constants(
            // The most optima that it holds.
            @Constant(value = 15, off = 1) double size,
            // Two objectives within this share of each other belong to one optimum.
            @Constant(value = 1e-3, off = 0) double sameWithin,
            // An optimum is picked in inverse proportion to this power of its rank.
            @Constant(value = 0.3, off = 0) double rankPower) {}

    private static final class Member {
        EvaluatedPoint point;
        int picks;

        Member(EvaluatedPoint point) {
            this.point = point;
        }
    }

    private final Constants constants;
    private final List<Member> members = new ArrayList<>();

    ElitePool(Tuning tuning) {
        constants = tuning.constants(Constants.class);
    }

    /** Takes the point if it is new and good enough, and tells whether it is clearly the best. */
    boolean offer(EvaluatedPoint point) {
        if (point.isFailed()) {
            return false;
        }
        boolean leads = isEmpty() || point.clearlyBeats(best());
        int rank = 0;
        while (rank < members.size() && !point.beats(pointAt(rank)) && !isSame(pointAt(rank), point)) {
            rank++;
        }
        if (rank == members.size() || !isSame(pointAt(rank), point)) {
            members.add(rank, new Member(point));
        } else if (point.beats(pointAt(rank))) {
            members.get(rank).point = point;
        }
        if (members.size() > constants.size()) {
            members.remove(members.size() - 1);
        }
        return leads;
    }

    /** The optimum that has been picked least for its rank. */
    EvaluatedPoint pick() {
        int least = 0;
        for (int rank = 1; rank < members.size(); rank++) {
            least = wear(rank) < wear(least) ? rank : least;
        }
        members.get(least).picks++;
        return pointAt(least);
    }

    EvaluatedPoint best() {
        return pointAt(0);
    }

    EvaluatedPoint worst() {
        return pointAt(members.size() - 1);
    }

    boolean isEmpty() {
        return members.isEmpty();
    }

    void clear() {
        members.clear();
    }

    private double wear(int rank) {
        return (members.get(rank).picks + 1) * StrictMath.pow(rank + 1, constants.rankPower());
    }

    private EvaluatedPoint pointAt(int rank) {
        return members.get(rank).point;
    }

    private boolean isSame(EvaluatedPoint member, EvaluatedPoint point) {
        return member.isFeasible()
                && point.isFeasible()
                && Math.abs(member.objective() - point.objective())
                        <= constants.sameWithin() * Math.abs(member.objective());
    }
}
