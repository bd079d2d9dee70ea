package org.adde.numerics.internal.regression;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.adde.numerics.internal.algebra.Vectors;
import org.adde.numerics.internal.evaluation.NoiseLevels;

/** The best step by a {@link Surface}, what it should gain, and how sure that is. All gains are of a merit function. */
final class Prediction {
    final double[] step;
    final double length;

    /** The outputs at the centre and after the step. */
    final double[] before;

    final double[] after;
    final double gain;

    private final Surface surface;
    private final ModelProblem problem;
    private final NoiseLevels levels;

    Prediction(Surface surface, ModelProblem problem, double[] step, NoiseLevels levels) {
        this.surface = surface;
        this.problem = problem;
        this.step = step;
        this.levels = levels;
        length = Vectors.maxNorm(step);
        before = problem.valuesAt(new double[step.length]);
        after = problem.valuesAt(step);
        gain = gainAt(after);
    }

    /** The gain of a point with these outputs. */
    double gainAt(double[] outputs) {
        return problem.merit(before) - problem.merit(outputs);
    }

    boolean isConsistent() {
        return problem.isConsistent();
    }

    /** The objective, and the constraints that bind the step. */
    IntStream outputsThatMatter() {
        return IntStream.range(0, before.length).filter(output -> price(output) > 0);
    }

    /** The standard error of the gain that the models would predict for any step. */
    double uncertainty(double[] any) {
        return combined(output -> surface.fit(output).uncertainty(any));
    }

    /** The standard deviation of a gain that is measured. */
    double noise() {
        return combined(output -> levels.at(output, output == 0 ? before[0] : after[output]));
    }

    /** The distance at which the models' error has grown to that noise, and points tell the most. */
    double reach() {
        return StrictMath.cbrt(noise() / combined(output -> surface.fit(output).error(1)));
    }

    /** The Lagrangian's error, from independent ones of the outputs. */
    private double combined(IntToDoubleFunction errors) {
        return Vectors.norm(outputsThatMatter()
                .mapToDouble(output -> price(output) * errors.applyAsDouble(output))
                .toArray());
    }

    private double price(int output) {
        return output == 0 ? 1 : problem.price(output - 1);
    }
}
