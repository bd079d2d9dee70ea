package org.adde.numerics.internal.sqp;

import java.util.ArrayList;
import java.util.List;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.local.LocalProblem;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * Tells when a local solve is no longer worth its evaluations: it has stalled, it cannot beat the incumbent, or it has
 * come near a known optimum, as in the clustering methods of global optimisation (Rinnooy Kan and Timmer, 1987).
 */
final class EarlyTermination {
    record Constants(
            // A solve may yet gain this many times the reduction that its model predicts.
            @Constant(value = 10, off = 1) double optimism,
            // Progress is judged over this many Jacobians.
            @Constant(value = 8, off = Constant.NO_LIMIT) double window,
            // It has stalled if they closed less than this share of the gap to feasibility and to the incumbent.
            @Constant(value = 0.1, off = 0) double minShareOfGap,
            // Or if they gained less than this share of the objective.
            @Constant(value = 1e-8, off = 0) double minShareOfObjective,
            // It only creeps, as along the edge of a step, if this many Jacobians have gained next to nothing.
            @Constant(value = 50, off = Constant.NO_LIMIT) double creepWindow,
            // That is, less than this share of the objective.
            @Constant(1e-4) double creepShare,
            // And of what a step this long down its gradient would gain.
            @Constant(value = 0.01, off = 0) double creepStep) {}

    private static final double TIE = 1e-6;

    private final Constants constants;
    private final ScaledVariables variables;
    private final MeritFunction merit;
    private final List<EvaluatedPoint> knownOptima = new ArrayList<>();
    private final double objectiveToBeat;
    private final double violationToBeat;
    private final List<EvaluatedPoint> iterates = new ArrayList<>();

    EarlyTermination(LocalProblem problem, MeritFunction merit, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        variables = problem.variables();
        this.merit = merit;
        EvaluatedPoint incumbent = problem.incumbent();
        objectiveToBeat =
                incumbent != null && incumbent.isFeasible() ? incumbent.objective() : Double.POSITIVE_INFINITY;
        violationToBeat = incumbent == null ? 0 : incumbent.violation();
        for (EvaluatedPoint optimum : problem.knownOptima()) {
            // A solve that begins at an optimum is there to refine it.
            if (variables.distance(optimum, problem.start()) > 2 * LocalProblem.SAME_OPTIMUM_WITHIN) {
                knownOptima.add(optimum);
            }
        }
    }

    /** Notes a point at which a Jacobian was measured. */
    void note(EvaluatedPoint iterate) {
        iterates.add(iterate);
    }

    /** Whether there have been enough Jacobians for the model's curvature to mean something. */
    boolean hasCurvature() {
        return iterates.size() > 2;
    }

    /** Whether the incumbent stays ahead even if the model's prediction is far too modest. */
    boolean isDominated(EvaluatedPoint current, double predictedReduction) {
        return current.objective() - constants.optimism() * predictedReduction
                > objectiveToBeat + TIE * Math.abs(objectiveToBeat);
    }

    boolean approachesKnownOptimum(EvaluatedPoint current) {
        double value = current.objective() + merit.penalty(current.outputs());
        for (EvaluatedPoint optimum : knownOptima) {
            if (value > optimum.objective()
                    && variables.distance(optimum, current) < LocalProblem.SAME_OPTIMUM_WITHIN) {
                return true;
            }
        }
        return false;
    }

    /** The objective's gradient gives it a size where its value happens to be near 0. */
    boolean isStalled(EvaluatedPoint current, double gradientNorm) {
        double shareToRemove = current.isFeasible() ? 1 : Math.max(0.01, 1 - violationToBeat / current.violation());
        double gap =
                shareToRemove * merit.penalty(current.outputs()) + Math.max(0, current.objective() - objectiveToBeat);
        double size = Math.abs(current.objective());
        return gainOver(constants.window(), current)
                        < constants.minShareOfGap() * gap + constants.minShareOfObjective() * size
                || (current.isFeasible()
                        && gainOver(constants.creepWindow(), current)
                                < constants.creepShare() * (size + constants.creepStep() * gradientNorm));
    }

    /** Infinite until there have been so many Jacobians. */
    private double gainOver(double jacobians, EvaluatedPoint current) {
        if (iterates.size() <= jacobians) {
            return Double.POSITIVE_INFINITY;
        }
        EvaluatedPoint earlier = iterates.get(iterates.size() - 1 - (int) jacobians);
        return Math.abs(merit.reduction(earlier.outputs(), current.outputs()));
    }
}
