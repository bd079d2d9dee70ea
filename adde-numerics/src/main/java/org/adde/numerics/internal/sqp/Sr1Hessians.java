package org.adde.numerics.internal.sqp;

import static org.adde.numerics.internal.algebra.Vectors.dot;

import java.util.ArrayList;
import java.util.List;
import org.adde.numerics.internal.derivatives.Jacobian;
import org.adde.numerics.internal.derivatives.MeasuredHessian;
import org.adde.numerics.internal.derivatives.ScaledVariables;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.local.LocalProblem;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * A Hessian for each output, by symmetric rank-one updates from the latest Jacobians (Nocedal and Wright, sections 6.2
 * and 7.4). An output depends on few variables and is often quadratic, so its own Hessian is found in far fewer steps
 * than the Lagrangian's, and stays right when the multipliers change.
 */
final class Sr1Hessians {
    record Constants(
            // The most steps to learn from; two more than there are variables are enough.
            @Constant(value = 40, off = Constant.NO_LIMIT) double maxMemory,
            // A move of fewer difference steps than this shows only the errors of the gradients.
            @Constant(value = 10, off = 0) double minMove,
            // An update is skipped if the cosine between its residual and its step is below this.
            @Constant(value = 0.003, off = 0) double minCosine,
            // A variable is separable if two steps give it the same curvature to within this share.
            @Constant(0.3) double separableWithin,
            // In a large problem, an output of many variables gets BFGS unless this share of them is separable.
            @Constant(value = 0.9, off = 0) double separableShare,
            // Directions that no step has explored get this share of the curvature along the last one.
            @Constant(value = 0.3, off = 0) double initialShare) {}

    /** The wide outputs' memory is cut, to no less than 3 steps, where their vectors would have more entries in all. */
    private static final double MAX_WIDE_ENTRIES = 6e4;

    /** And that of all outputs, where the Jacobians would. */
    private static final double MAX_ENTRIES = 2e7;

    private static final int MIN_MEMORY = 3;

    private final Constants constants;
    private final boolean detectsSeparability;
    private final ScaledVariables variables;
    private final boolean large;
    private final Supports supports;
    private final double differenceStep;
    private final @Nullable MeasuredHessian measured;
    private final List<Jacobian> history = new ArrayList<>();

    Sr1Hessians(LocalProblem problem, boolean large, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        detectsSeparability = tuning.uses(Feature.SEPARABILITY);
        this.large = large;
        variables = problem.variables();
        supports = new Supports(variables.count(), !large);
        differenceStep = problem.derivatives().differenceStep();
        measured = problem.hessian();
    }

    /** Whether a move this long between two Jacobians says anything of the curvature. */
    boolean learnsFrom(double moved) {
        return !(moved < Math.min(constants.minMove() * differenceStep, 1e-3));
    }

    /** The model at a new Jacobian, with the curvature that it and those before it show. */
    LocalModel model(Jacobian jacobian, double[] multipliers) {
        remember(jacobian);
        LocalModel model = new LocalModel(variables, jacobian, supports.widenedBy(jacobian), differenceStep);
        if (history.size() > 1) {
            new SecantPairs(model).fit(multipliers);
        } else if (measured != null) {
            SelfScalingBfgs.fit(model.outputs[0], measured, model.scales, List.of());
        }
        model.removeTruncationError();
        return model;
    }

    private void remember(Jacobian jacobian) {
        int last = history.size() - 1;
        if (last >= 0 && !learnsFrom(variables.distance(history.get(last).at(), jacobian.at()))) {
            history.remove(last);
        }
        history.add(jacobian);
        int n = variables.count();
        double affordable = MAX_ENTRIES / ((double) jacobian.at().outputs().length * n);
        int memory = (int) Math.max(MIN_MEMORY, Math.min(Math.min(n + 2, constants.maxMemory()), affordable));
        if (history.size() > 1 + memory) {
            history.remove(0);
        }
    }

    /** The steps between the Jacobians, and the changes of each output's gradient over them. */
    private final class SecantPairs {
        private final LocalModel model;
        private final int last = history.size() - 2;
        private final double[][] steps = new double[last + 1][variables.count()];
        private final double[][] changes = new double[last + 1][];
        private final double[] lagrangianChange = new double[variables.count()];
        private final int wideMemory;

        SecantPairs(LocalModel model) {
            this.model = model;
            double wideEntries = 1;
            for (QuadraticModel output : model.outputs) {
                wideEntries += large && output.isWide() ? output.support.length : 0;
            }
            wideMemory = (int) Math.max(MIN_MEMORY, MAX_WIDE_ENTRIES / wideEntries);
            for (int pair = 0; pair <= last; pair++) {
                EvaluatedPoint from = history.get(pair).at();
                EvaluatedPoint to = history.get(pair + 1).at();
                for (int i = 0; i < variables.count(); i++) {
                    steps[pair][i] = (variables.position(i, to) - variables.position(i, from)) / model.scales[i];
                }
                if (last - pair < wideMemory) {
                    model.noteSecant(steps[pair]);
                }
            }
        }

        void fit(double[] multipliers) {
            // The objective comes last, because it carries the initial Hessian for all outputs.
            for (int output = model.outputs.length - 1; output >= 0; output--) {
                QuadraticModel fitted = model.outputs[output];
                List<SecantPair> pairs = pairsOf(output);
                if (output == 0 && measured != null) {
                    SelfScalingBfgs.fit(fitted, measured, model.scales, pairs);
                    addInitialHessian(fitted);
                    continue;
                }
                boolean curved = fitted.isNonlinear();
                if (curved
                        && large
                        && fitted.isWide()
                        && !isMostlySeparable(fitted)
                        && LimitedMemoryBfgs.suits(pairs)) {
                    LimitedMemoryBfgs.fit(fitted, pairs, output == 0);
                    continue;
                }
                if (curved) {
                    fitDiagonal(fitted, multipliers[output]);
                }
                if (output == 0) {
                    addInitialHessian(fitted);
                }
                if (curved || output == 0) {
                    pairs.forEach(pair -> fitted.update(pair.step(), pair.change(), constants.minCosine()));
                }
            }
        }

        private boolean isMostlySeparable(QuadraticModel fitted) {
            int changed = 0;
            int separable = 0;
            for (int k = 0; k < fitted.support.length; k++) {
                changed += changes[last][k] == 0 ? 0 : 1;
                separable += isSeparable(k, fitted.support[k]) ? 1 : 0;
            }
            return separable > constants.separableShare() * changed;
        }

        private List<SecantPair> pairsOf(int output) {
            QuadraticModel fitted = model.outputs[output];
            int[] support = fitted.support;
            int memory = fitted.isWide() ? wideMemory : support.length + 2;
            List<SecantPair> pairs = new ArrayList<>();
            for (int pair = Math.max(0, last + 1 - memory); pair <= last; pair++) {
                Jacobian before = history.get(pair);
                Jacobian after = history.get(pair + 1);
                double[] change = new double[support.length];
                for (int k = 0; k < support.length; k++) {
                    change[k] = after.changeSince(before, output, support[k]) * model.scales[support[k]];
                }
                changes[pair] = change;
                fitted.noteChange(change);
                pairs.add(new SecantPair(fitted.restrict(steps[pair]), change));
            }
            return pairs;
        }

        private void fitDiagonal(QuadraticModel fitted, double multiplier) {
            // A few steps tell all of a narrow output's Hessian, so that needs no initial one.
            boolean needsInitial = !large || fitted.isWide();
            for (int k = 0; k < fitted.support.length; k++) {
                int i = fitted.support[k];
                if (isSeparable(k, i)) {
                    fitted.diagonal[k] = changes[last][k] / steps[last][i];
                } else if (needsInitial) {
                    lagrangianChange[i] += multiplier * changes[last][k];
                }
            }
        }

        /** Whether a derivative changed in proportion to its own variable twice running, whatever the others did. */
        private boolean isSeparable(int k, int i) {
            if (last < 1 || !detectsSeparability) {
                return false;
            }
            double recent = changes[last][k] / steps[last][i];
            double earlier = changes[last - 1][k] / steps[last - 1][i];
            return Math.abs(recent - earlier) < constants.separableWithin() * Math.abs(recent);
        }

        private void addInitialHessian(QuadraticModel objective) {
            double curvature = constants.initialShare()
                    * Math.abs(dot(lagrangianChange, steps[last]))
                    / dot(steps[last], steps[last]);
            for (int k = 0; Double.isFinite(curvature) && k < objective.support.length; k++) {
                objective.diagonal[k] += lagrangianChange[objective.support[k]] == 0 ? 0 : curvature;
            }
        }
    }
}
