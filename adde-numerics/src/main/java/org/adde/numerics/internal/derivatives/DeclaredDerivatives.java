package org.adde.numerics.internal.derivatives;

import java.util.Arrays;
import java.util.BitSet;
import org.adde.api.Structure;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.evaluation.Coroutine;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;
import org.adde.numerics.internal.evaluation.Proposal;

/**
 * The problem's own derivatives. A forward difference stands in for one that is not finite, as that of a root at 0, and
 * for those by an integer that cannot be evaluated at fractions.
 */
public final class DeclaredDerivatives implements DerivativeSource {
    private static final double DIFFERENCE_STEP = 1e-7;

    private final Space space;
    private final Sparsity sparsity;
    private final boolean differencesIntegers;

    public DeclaredDerivatives(Space space, Structure structure) {
        this.space = space;
        sparsity = new Sparsity(space, structure);
        differencesIntegers = !structure.allowsFractionalIntegers();
    }

    @Override
    public double differenceStep() {
        return DIFFERENCE_STEP;
    }

    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public Coroutine<Jacobian> jacobian(EvaluatedPoint at, ScaledVariables variables, boolean complete) {
        Batch point = new Batch(space);
        at.addTo(point);
        System.arraycopy(variables.asEvaluated(at), 0, point.point(0), 0, space.dimension());
        double[][] gradients = sparsity.newGradients();
        return Coroutine.evaluate(Proposal.derivatives(point, gradients)).then(done -> {
            Jacobian jacobian = new Jacobian(at, variables.count(), Jacobian.Kind.EXACT);
            int[] unknown = copy(gradients, jacobian, variables).stream().toArray();
            return unknown.length == 0
                    ? Coroutine.done(jacobian.finish(variables))
                    : difference(jacobian, variables, unknown);
        });
    }

    /** Returns the variables by which some derivative is still unknown. */
    private BitSet copy(double[][] gradients, Jacobian jacobian, ScaledVariables variables) {
        int[] places = new int[space.dimension()];
        Arrays.fill(places, -1);
        BitSet unknown = new BitSet();
        for (int i = 0; i < variables.count(); i++) {
            places[variables.index(i)] = i;
            unknown.set(i, differencesIntegers && variables.isInteger(i));
        }
        for (int output = 0; output < gradients.length; output++) {
            int[] support = sparsity.variablesOf(output);
            for (int p = 0; p < support.length; p++) {
                int i = places[support[p]];
                if (i >= 0) {
                    jacobian.gradients[output][i] = gradients[output][p];
                    if (!Double.isFinite(gradients[output][p]) && !variables.isHeld(i)) {
                        unknown.set(i);
                    }
                }
            }
        }
        return unknown;
    }

    private Coroutine<Jacobian> difference(Jacobian jacobian, ScaledVariables variables, int[] unknown) {
        EvaluatedPoint at = jacobian.at();
        Probes probes = new Probes(space, at, variables);
        for (int i : unknown) {
            jacobian.differenceSteps[i] = probes.step(i, DIFFERENCE_STEP * variables.scale(i, at));
            probes.add().shift(i, jacobian.differenceSteps[i]);
        }
        return probes.evaluate("differences").map(values -> {
            for (int probe = 0; probe < unknown.length; probe++) {
                int i = unknown[probe];
                boolean whole = differencesIntegers && variables.isInteger(i);
                for (int output = 0; output < jacobian.gradients.length && !values.isFailed(probe); output++) {
                    if (whole || !Double.isFinite(jacobian.gradients[output][i])) {
                        double change = EvaluatedPoint.output(values, probe, output) - at.outputs()[output];
                        jacobian.gradients[output][i] = change / jacobian.differenceSteps[i];
                    }
                }
            }
            return jacobian.finish(variables);
        });
    }
}
