package org.adde.numerics.internal.formulas;

import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/**
 * The probes of a finite difference, taken from the allowed side of the {@link APrioriConstraints}. A forbidden probe is
 * mirrored through the base point, as in a backward difference. In a corner, where the mirror image is forbidden too,
 * the difference is measured a little further inside. Either way its values are right to first order.
 */
final class InwardStencil {
    private static final int BASE = -1;

    /** A probe has the base point's values plus the difference of two others, each a place in the batch or the base. */
    private record Difference(int to, int from) {}

    private final Space space;
    private final APrioriConstraints formulas;
    private final Projection projection;
    private final EvaluatedPoint base;
    private final Batch allowed;
    private final Map<DoubleBuffer, Integer> places = new HashMap<>();
    private final List<double[]> shifts = new ArrayList<>();

    InwardStencil(Space space, APrioriConstraints formulas, Projection projection, EvaluatedPoint base) {
        this.space = space;
        this.formulas = formulas;
        this.projection = projection;
        this.base = base;
        allowed = new Batch(space);
    }

    void evaluate(Batch probes, Consumer<Batch> evaluator) {
        double[] origin = new double[space.dimension()];
        space.admit(base.x(), origin);
        List<Optional<Difference>> differences = IntStream.range(0, probes.size())
                .mapToObj(i -> plan(probes.point(i), origin))
                .toList();
        evaluator.accept(allowed);
        for (int i = 0; i < probes.size(); i++) {
            double[] outputs = differences.get(i).map(this::outputs).orElseGet(this::noOutputs);
            System.arraycopy(outputs, 1, probes.constraints(i), 0, outputs.length - 1);
            formulas.allows(probes.point(i), probes.constraints(i));
            probes.score(i, outputs[0]);
        }
    }

    private Optional<Difference> plan(double[] proposal, double[] origin) {
        double[] probe = new double[origin.length];
        space.admit(proposal, probe);
        if (isAllowed(probe)) {
            return Optional.of(new Difference(place(probe), BASE));
        }
        double[] mirrored = plus(origin, 1, plus(origin, -1, probe));
        if (isAllowed(mirrored)) {
            return Optional.of(new Difference(BASE, place(mirrored)));
        }
        if (shifts.stream().noneMatch(shift -> fits(shift, probe, origin))) {
            shifts.add(plus(projection.inside(origin, probe), -1, origin));
            shifts.add(plus(projection.of(probe, false), -1, probe));
        }
        return shifts.stream()
                .filter(shift -> fits(shift, probe, origin))
                .findFirst()
                .map(shift -> new Difference(place(plus(probe, 1, shift)), place(plus(origin, 1, shift))));
    }

    private boolean fits(double[] shift, double[] probe, double[] origin) {
        return isAllowed(plus(probe, 1, shift)) && isAllowed(plus(origin, 1, shift));
    }

    private boolean isAllowed(double[] x) {
        return IntStream.range(0, x.length).allMatch(j -> space.contains(j, x[j]))
                && formulas.allows(x, new double[space.constraintCount()]);
    }

    /** A point that several probes need is evaluated once. */
    private int place(double[] x) {
        return places.computeIfAbsent(DoubleBuffer.wrap(x), absent -> {
            System.arraycopy(x, 0, allowed.add(), 0, x.length);
            return allowed.size() - 1;
        });
    }

    private double[] outputs(Difference difference) {
        double[] to = outputsAt(difference.to());
        return difference.from() == BASE ? to : plus(base.outputs(), 1, plus(to, -1, outputsAt(difference.from())));
    }

    private double[] outputsAt(int place) {
        return place == BASE ? base.outputs() : new EvaluatedPoint(allowed, place).outputs();
    }

    private double[] noOutputs() {
        double[] outputs = new double[1 + space.constraintCount()];
        Arrays.fill(outputs, Double.NaN);
        return outputs;
    }

    private static double[] plus(double[] a, double factor, double[] b) {
        double[] sum = a.clone();
        Vectors.addScaled(sum, factor, b);
        return sum;
    }
}
