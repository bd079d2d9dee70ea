package org.adde.numerics.internal.local;

import java.util.Optional;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.SparseVector;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.Archive;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.jspecify.annotations.Nullable;

/** The best point at which a local solve has converged, whose slopes give the result its multipliers. */
public final class BestOptimum {
    /** Within this scaled distance the slopes hold, unless there is a kink. */
    private static final double NEAR = 1e-4;

    /** At a kink a slope is off by more than this share, both of the slopes and of the output's size. */
    private static final double KINK = 1e-2;

    private static final double ROUNDING = 1e-12;

    private final Space space;
    private final Archive archive;
    private final ScaledVariables reals;
    private @Nullable EvaluatedPoint best;
    private @Nullable Linearisation news;

    BestOptimum(Space space, Archive archive, ScaledVariables reals) {
        this.space = space;
        this.archive = archive;
        this.reals = reals;
    }

    void offer(LocalResult result) {
        EvaluatedPoint point = result.best();
        if (best == null || (point.beats(best) && reals.distance(best, point) > NEAR)) {
            best = point;
            news = result.jacobian().linearisation(reals);
        }
    }

    /** Takes an optimum that was found otherwise. */
    public void replace(Linearisation optimum) {
        best = optimum.at();
        news = optimum;
    }

    /** The slopes there, once for each new optimum, unless the points nearby contradict them. */
    public Optional<Linearisation> takeNews() {
        Optional<Linearisation> taken = Optional.ofNullable(news)
                .filter(optimum -> !archive.traits().noisy() && !archive.noise().isKnown() && isSmooth(optimum));
        news = null;
        return taken;
    }

    private boolean isSmooth(Linearisation optimum) {
        Batch points = archive.points();
        double[] move = new double[space.dimension()];
        for (int i = 0; i < points.size(); i++) {
            EvaluatedPoint other = new EvaluatedPoint(points, i);
            double distance = reals.distance(optimum.at(), other);
            if (distance < NEAR) {
                for (int j = 0; j < move.length; j++) {
                    move[j] = space.isInteger(j) ? 0 : other.x()[j] - optimum.x()[j];
                }
                if (!predicts(optimum, other, move, distance)) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean predicts(Linearisation optimum, EvaluatedPoint other, double[] move, double distance) {
        for (int output = 0; output < other.outputs().length; output++) {
            SparseVector slopes = optimum.gradients().get(output);
            double value = optimum.at().outputs()[output];
            double error = Math.abs(other.outputs()[output] - value - slopes.dot(move));
            double size = Math.max(1, Math.abs(value));
            if (error
                    > KINK * Math.max(slopes.absoluteDot(move), distance * size)
                            + ROUNDING * (size + slopes.absoluteDot(optimum.x()))) {
                return false;
            }
        }
        return true;
    }
}
