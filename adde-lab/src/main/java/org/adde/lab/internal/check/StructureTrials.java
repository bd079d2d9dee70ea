package org.adde.lab.internal.check;

import java.time.Duration;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.adde.api.Derivatives;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.internal.coordinates.Coordinates;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;

/** Compares what a problem declares of its structure with its values, at random pairs of points. */
final class StructureTrials {
    private static final int PAIRS = 20;
    private static final int MOST_VARIABLES = 30;

    /** A slow function gets as many pairs as fit in this time. */
    private static final Duration SAMPLING = Duration.ofSeconds(1);

    /** Values may differ by this share of their size, as rounding has it. */
    private static final double ROUNDING = 1e-8;

    /** A derivative may lie outside its forward and backward differences by this share. */
    private static final double SLACK = 1e-3;

    /** Steps, for a variable's size. One that agrees is enough: noise spoils some, and curvature others. */
    private static final double[] STEPS = {1e-5, 1e-7, 1e-3};

    private final Problem problem;
    private final Structure structure;
    private final Space space;
    private final int[][] sparsity;
    private final Rng random = new Rng(1);

    private StructureTrials(Problem problem, Structure structure) {
        this.problem = problem;
        this.structure = structure;
        space = new Space(problem, problem.tolerances());
        int[] all = IntStream.range(0, space.dimension()).toArray();
        sparsity = new int[1 + space.constraintCount()][];
        Arrays.setAll(sparsity, output -> structure.variablesOf(output).orElse(all));
    }

    static void run(Problem problem) {
        if (!problem.formulas().isEmpty() || !problem.variables().stream().allMatch(Coordinates::isPlain)) {
            return; // No run uses the structure of such a problem.
        }
        Structure structure = problem.structure();
        structure.validate(problem);
        if (structure.equals(Structure.NONE)) {
            return;
        }
        StructureTrials trials = new StructureTrials(problem, structure);
        long end = System.nanoTime() + SAMPLING.toNanos();
        int pairs = 0;
        do {
            trials.tryPair();
        } while (++pairs < PAIRS && !problem.isExpensive() && System.nanoTime() - end < 0);
    }

    private void tryPair() {
        double[] a = sample();
        double[] b = sample();
        double[] atA = outputs(a);
        int[] variables = space.dimension() <= MOST_VARIABLES
                ? IntStream.range(0, space.dimension()).toArray()
                : IntStream.generate(() -> random.nextInt(space.dimension()))
                        .limit(MOST_VARIABLES)
                        .toArray();
        tryLinearity(a, atA, b);
        for (int j : structure.variablesOf(0).isPresent() ? variables : new int[0]) {
            trySparsity(a, atA, j, b[j]);
        }
        structure.derivatives().ifPresent(derivatives -> {
            double[][] gradients = gradients(derivatives, a);
            Arrays.stream(variables).filter(this::isContinuous).forEach(j -> tryDerivatives(a, atA, gradients, j));
        });
    }

    /** A linear output has the same sum at both pairs of opposite corners of a parallelogram. */
    private void tryLinearity(double[] a, double[] atA, double[] b) {
        double[] c = new double[a.length];
        double[] d = new double[a.length];
        for (int j = 0; j < a.length; j++) {
            double between = a[j] + random.nextDouble() * (b[j] - a[j]);
            c[j] = isContinuous(j) ? between : Math.rint(between);
            d[j] = Math.max(space.lower(j), Math.min(space.upper(j), a[j] + (b[j] - c[j])));
        }
        double[] atB = outputs(b);
        double[] atC = outputs(c);
        double[] atD = outputs(d);
        for (int output = 0; output < atA.length; output++) {
            double gap = atA[output] + atB[output] - atC[output] - atD[output];
            if (structure.isLinear(output) && Math.abs(gap) > rounding(atA[output], atB[output], atC[output])) {
                throw Rule.TRUE_STRUCTURE.broken(name(output) + " is declared linear, and is not");
            }
        }
    }

    private void trySparsity(double[] x, double[] before, int j, double value) {
        double[] after = outputsWith(x, j, value);
        for (int output = 0; output < after.length; output++) {
            if (Arrays.binarySearch(sparsity[output], j) < 0
                    && Math.abs(after[output] - before[output]) > rounding(before[output], after[output])) {
                throw Rule.TRUE_STRUCTURE.broken(
                        name(output) + " changes with " + variable(j) + ", which its sparsity leaves out");
            }
        }
    }

    /** On a kink the two differences part, and any slope between them passes. */
    private void tryDerivatives(double[] x, double[] values, double[][] gradients, int j) {
        double size = Math.min(space.upper(j) - space.lower(j), Math.max(1, Math.abs(x[j])));
        double room = Math.min(x[j] - space.lower(j), space.upper(j) - x[j]);
        if (room <= Arrays.stream(STEPS).max().orElseThrow() * size) {
            return;
        }
        double[] declared = new double[values.length];
        Arrays.setAll(declared, output -> {
            int place = Arrays.binarySearch(sparsity[output], j);
            return place < 0 ? Double.NaN : gradients[output][place];
        });
        int[] doubted = IntStream.range(0, values.length)
                .filter(output -> Double.isFinite(declared[output]))
                .toArray();
        double measured = Double.NaN;
        for (int attempt = 0; attempt < STEPS.length && doubted.length > 0; attempt++) {
            double step = STEPS[attempt] * size;
            double[] above = outputsWith(x, j, x[j] + step);
            double[] below = outputsWith(x, j, x[j] - step);
            doubted = Arrays.stream(doubted)
                    .filter(output -> isOutside(
                            declared[output],
                            (above[output] - values[output]) / step,
                            (values[output] - below[output]) / step,
                            rounding(values[output]) / size))
                    .toArray();
            measured = doubted.length == 0 ? Double.NaN : (above[doubted[0]] - below[doubted[0]]) / (2 * step);
        }
        if (doubted.length > 0) {
            throw Rule.TRUE_STRUCTURE.broken(
                    "the derivative of " + name(doubted[0]) + " by " + variable(j) + " is " + declared[doubted[0]]
                            + ", but differences give " + (float) measured + ProblemTrials.at(problem, x));
        }
    }

    /** A difference that is NaN shows nothing. */
    private static boolean isOutside(double derivative, double forward, double backward, double rounding) {
        double slack = SLACK * Math.abs(derivative) + rounding;
        return derivative < Math.min(forward, backward) - slack || derivative > Math.max(forward, backward) + slack;
    }

    private double[][] gradients(Derivatives derivatives, double[] x) {
        double[][] gradients = new double[sparsity.length][];
        Arrays.setAll(gradients, output -> new double[sparsity[output].length]);
        try {
            derivatives.differentiate(x.clone(), gradients);
        } catch (FailedEvaluationException allowed) {
            Arrays.stream(gradients).forEach(row -> Arrays.fill(row, Double.NaN));
        } catch (RuntimeException e) {
            throw Rule.COMPLETES.broken("its derivatives threw " + e + ProblemTrials.at(problem, x));
        }
        for (int output = 0; output < gradients.length; output++) {
            if (gradients[output] == null || gradients[output].length != sparsity[output].length) {
                throw Rule.TRUE_STRUCTURE.broken(
                        "the gradient of " + name(output) + " was replaced by one of another length");
            }
        }
        return gradients;
    }

    private double[] sample() {
        double[] x = new double[space.dimension()];
        space.sample(x, random);
        space.admit(x, x);
        for (int j = 0; j < x.length && structure.allowsFractionalIntegers(); j++) {
            double beside = x[j] + 2 * random.nextDouble() - 1;
            if (space.isInteger(j) && beside > Math.ceil(space.lower(j)) && beside < Math.floor(space.upper(j))) {
                x[j] = beside;
            }
        }
        return x;
    }

    private boolean isContinuous(int j) {
        return !space.isInteger(j) || structure.allowsFractionalIntegers();
    }

    private double[] outputsWith(double[] x, int j, double value) {
        double[] moved = x.clone();
        moved[j] = value;
        return outputs(moved);
    }

    /** In the order of a structure, and all NaN if the evaluation failed. */
    private double[] outputs(double[] x) {
        double[] values = ProblemTrials.evaluate(problem, x);
        double[] outputs = new double[sparsity.length];
        Arrays.setAll(outputs, output -> values.length == 0 ? Double.NaN : values[placeOf(output)]);
        return outputs;
    }

    private int placeOf(int output) {
        return output == 0 ? space.constraintCount() : output - 1;
    }

    private String name(int output) {
        return ProblemTrials.valueName(problem, placeOf(output));
    }

    private String variable(int j) {
        return "'" + problem.variables().get(j).name() + "'";
    }

    static double rounding(double... values) {
        return ROUNDING * (1 + Arrays.stream(values).map(Math::abs).sum());
    }
}
