package org.adde.numerics.internal.sqp;

import static org.adde.numerics.internal.algebra.Vectors.addScaled;
import static org.adde.numerics.internal.algebra.Vectors.clamp;
import static org.adde.numerics.internal.algebra.Vectors.maxNorm;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.qp.QpSolution;
import org.adde.numerics.internal.qp.QuadraticProgram;
import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Feature;
import org.adde.numerics.internal.tuning.Tuning;
import org.jspecify.annotations.Nullable;

/**
 * Minimises the model of the merit function within the trust region (Nocedal and Wright, section 18.5). The models of
 * the constraints are curved too, so this takes a few quadratic programs, each linearised at the step before: a
 * second-order correction (section 15.6) that costs no evaluation.
 */
final class SqpSubproblem {
    record Constants(
            // The most quadratic programs for one step.
            @Constant(4) double maxPrograms,
            // They end when one changes the step by less than this share.
            @Constant(value = 1e-3, off = 0) double correctionTolerance,
            // The first step is also tried at half its length this many times, and further while nothing gains.
            @Constant(value = 2, off = 0) double halvings,
            // What missing a constraint costs, with all gradients at length 1: so much that feasibility comes first.
            @Constant(value = 1e4, off = 1e10) double firstPenalty,
            // The curvature that is assumed on the first Jacobian, as a share of what would stop a step at the radius.
            @Constant(value = 0.3, off = 1e-6) double firstRegularisation,
            // The same on later ones, where it only has to keep the program strictly convex.
            @Constant(1e-6) double regularisation,
            // The objective's scale keeps this share from one Jacobian to the next, once its gradient has vanished.
            @Constant(value = 0.1, off = 0) double objectiveScaleMemory) {}

    private static final double MAX_PENALTY = 1e10;
    private static final double PENALTY_GROWTH = 1000;
    private static final int MAX_HALVINGS = 8;

    /** Past so many multiplications for one factorisation, an evaluation is the cheaper way to learn of the curves. */
    private static final double MAX_OPERATIONS_FOR_CORRECTIONS = 5e5;

    /** The square of a number past this, or past its inverse, is out of range. */
    private static final double HUGE = 1e150;

    private final Constants constants;
    private final SqpWorkspace workspace;
    private final QuadraticProgram program;
    private final boolean unscaledViolation;
    private final int n;
    private final double maxPrograms;
    private final Damping damping;
    private final double[] multipliers;
    private final double[] outputScales;
    private final double[] hessianWeights;
    private @Nullable QpSolution previous;
    private double penalty;
    private double minObjectiveScale;
    private int jacobians;
    private Step.Status status = Step.Status.CONSISTENT;

    SqpSubproblem(SqpWorkspace workspace, boolean unscaledViolation, Tuning tuning) {
        constants = tuning.constants(Constants.class);
        this.workspace = workspace;
        this.unscaledViolation = unscaledViolation;
        program = workspace.program;
        n = program.gradient.length;
        maxPrograms = tuning.uses(Feature.SECOND_ORDER_CORRECTION) ? constants.maxPrograms() : 1;
        multipliers = new double[1 + program.rows.length];
        multipliers[0] = 1;
        damping = new Damping(program.isLarge(), tuning);
        outputScales = new double[multipliers.length];
        hessianWeights = new double[multipliers.length];
        penalty = constants.firstPenalty();
    }

    /** Returns the step, and leaves the merit function weighted to suit it. */
    Step solve(LocalModel model, MeritFunction merit, TrustRegion region) {
        List<double[]> moves = correctedMoves(model, merit, region, maxPrograms);
        damping.update(region.isBinding(maxNorm(moves.get(0))));
        Step step = bestOf(moves, model, merit, region);
        // Only under the weights of its own multipliers is the first move sure to lower the merit.
        // And only if the program is convex, which damping brings about.
        boolean misled = step.predictedReduction() == 0 && (damping.raiseFully() || moves.size() > 1);
        return misled ? bestOf(correctedMoves(model, merit, region, 1), model, merit, region) : step;
    }

    private Step bestOf(List<double[]> moves, LocalModel model, MeritFunction merit, TrustRegion region) {
        merit.updateWeights(multipliers, outputScales);
        double[] values = model.values();
        Step best = new Step(new double[n], 0, 0, values, status);
        for (double[] move : moves) {
            best = better(best, step(move, model, merit, values));
        }
        double[] shorter = moves.get(0);
        for (int halving = 0;
                halving < constants.halvings() || (halving < MAX_HALVINGS && best.predictedReduction() == 0);
                halving++) {
            shorter = shorter.clone();
            Vectors.scale(shorter, 0.5);
            best = better(best, step(shorter, model, merit, values));
        }
        double[] rounded = best.move().clone();
        return region.round(rounded, model.scales) ? step(rounded, model, merit, values) : best;
    }

    /** About how many multiplications one factorisation takes. */
    double operations() {
        return workspace.solver.operations();
    }

    boolean isCostly() {
        return program.isLarge() && operations() > MAX_OPERATIONS_FOR_CORRECTIONS;
    }

    /** The multiplier of each output in the last solution; 1 for the objective. */
    double[] multipliers() {
        return multipliers;
    }

    /** Raises the penalty, and tells whether it could. A badly scaled constraint can have a larger multiplier still. */
    boolean raisePenalty() {
        boolean possible = penalty < MAX_PENALTY;
        penalty = Math.min(MAX_PENALTY, PENALTY_GROWTH * penalty);
        return possible;
    }

    /** Scales each output by the length of its gradient in a new model. */
    void rescale(LocalModel model) {
        jacobians++;
        // The objective's gradient vanishes at an inner optimum, and the penalty must not vanish with it.
        double objectiveNorm = model.gradientNorms[0];
        minObjectiveScale = Math.max(1e-3 * objectiveNorm, constants.objectiveScaleMemory() * minObjectiveScale);
        for (int output = 0; output < outputScales.length; output++) {
            double scale = output == 0 ? Math.max(objectiveNorm, minObjectiveScale) : model.gradientNorms[output];
            outputScales[output] =
                    scale > 1 / HUGE && scale < HUGE ? scale : Math.max(1, Math.abs(model.outputs[output].value));
        }
        if (unscaledViolation) {
            double least = Arrays.stream(outputScales).skip(1).min().orElse(1);
            Arrays.fill(outputScales, 1, outputScales.length, least);
        }
    }

    /** A start near the objective's own minimum shows almost no gradient, and would make feasibility look worthless. */
    void noteObjectiveSlope(double slope) {
        if (jacobians == 1 && slope < HUGE) {
            outputScales[0] = Math.max(outputScales[0], slope);
        }
    }

    private List<double[]> correctedMoves(LocalModel model, MeritFunction merit, TrustRegion region, double most) {
        List<double[]> moves = new ArrayList<>();
        double[] move = new double[n];
        boolean first = jacobians == 1;
        double share = first ? constants.firstRegularisation() : Math.max(damping.share(), constants.regularisation());
        program.regularisation = share / region.radius();
        while (moves.size() < most) {
            linearise(model, merit, region, move);
            addScaled(program.gradient, first || damping.share() > 0 ? program.regularisation : 0, move);
            model.writeHessian(hessianWeights, program);
            QpSolution solution = workspace.solver.solve(previous);
            boolean solved = solution.isSolved();
            if (solved) {
                readMultipliers(solution);
            } else if (moves.isEmpty()) {
                status = Step.Status.UNSOLVED;
            } else {
                break;
            }
            move = move.clone();
            addScaled(move, 1, solution.x());
            moves.add(move);
            boolean settled = !(maxNorm(solution.x()) > constants.correctionTolerance() * maxNorm(move));
            if (!solved || settled || model.isLinear() || isCostly()) {
                break;
            }
        }
        return moves;
    }

    private void linearise(LocalModel model, MeritFunction merit, TrustRegion region, double[] move) {
        program.penalty = penalty;
        model.outputs[0].linearise(move, 1 / outputScales[0], program.gradient);
        hessianWeights[0] = 1 / outputScales[0];
        for (int row = 0; row < program.rows.length; row++) {
            int output = row + 1;
            double scale = outputScales[output];
            double value = model.outputs[output].linearise(move, 1 / scale, program.rows[row]);
            program.rowLower[row] = (merit.lower(output) - value) / scale;
            program.rowUpper[row] = (merit.upper(output) - value) / scale;
            hessianWeights[output] = clamp(multipliers[output] / outputScales[0] * scale, -penalty, penalty) / scale;
        }
        if (program.isLarge() && status == Step.Status.INCONSISTENT) {
            // Multipliers at the penalty would ask for so large a shift that no step gets anywhere.
            Arrays.fill(hessianWeights, 1, hessianWeights.length, 0);
        }
        for (int i = 0; i < n; i++) {
            program.lower[i] = region.lower[i] - move[i];
            program.upper[i] = region.upper[i] - move[i];
        }
    }

    private void readMultipliers(QpSolution solution) {
        previous = solution;
        boolean consistent = true;
        for (int row = 0; row < program.rows.length; row++) {
            double multiplier = solution.multipliers()[row];
            multipliers[row + 1] =
                    Double.isFinite(multiplier) ? multiplier * outputScales[0] / outputScales[row + 1] : 0;
            consistent &= Math.abs(multiplier) < penalty;
        }
        status = consistent ? Step.Status.CONSISTENT : Step.Status.INCONSISTENT;
    }

    private Step step(double[] move, LocalModel model, MeritFunction merit, double[] values) {
        double[] predicted = model.predict(move);
        return new Step(move, maxNorm(move), merit.reduction(values, predicted), predicted, status);
    }

    private static Step better(Step best, Step candidate) {
        return candidate.predictedReduction() > best.predictedReduction() ? candidate : best;
    }
}
