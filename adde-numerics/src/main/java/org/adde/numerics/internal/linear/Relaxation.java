package org.adde.numerics.internal.linear;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.adde.numerics.internal.algebra.Vectors;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.ModelEntity;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;

/**
 * A linear program without its demand for whole numbers, solved by ojAlgo's dual simplex method. Each solve begins at the
 * basis of the last, with other bounds on the integers. No point is taken on trust: it must meet the rows.
 */
public final class Relaxation {
    /** The size of its dense tableau. That limits the memory, and the time in which no clock can stop a solve. */
    public static final double MAX_ENTRIES = 5e6;

    private static final double FEASIBLE_WITHIN = 1e-7;

    /** ojAlgo forgets the place of a variable whose reduced cost is 0, so costs are moved by about this share of the largest. */
    private static final double PERTURBATION = 1e-7;

    private static final double GOLDEN_RATIO = 0.618_033_988_749_895;

    /** Its tableau is never factorised again, so rounding errors add up until it is built anew. */
    private static final int SOLVES_PER_TABLEAU = 500;

    /** Its tolerance is absolute, so rounding in large terms can make it see a conflict. Rows then get this share of them. */
    private static final double LOOSENING = 1e-12;

    // What its work costs, in multiplications: a solve, each entry of the tableau in one, and a number that is handed
    // over.
    private static final double PER_SOLVE = 2e4;
    private static final double PER_ENTRY = 3;
    private static final double PER_NUMBER = 2e3;

    // The first solve takes more pivots, and they touch more rows the fuller those are.
    private static final double FIRST_SOLVE_FACTOR = 5;
    private static final double PER_NUMBER_AND_ROW = 15;

    public enum Status {
        OPTIMAL,
        INFEASIBLE,
        UNBOUNDED,
        /** It is too large, or rounding got in the way. */
        UNSOLVED
    }

    @SuppressWarnings("ArrayRecordComponent") // Outcomes are never compared.
    public record Outcome(Status status, double[] x) {}

    private final LinearProgram program;
    private final boolean perturbs;
    private final Box current;
    private final double[] units;
    private List<Row> rows;
    private @Nullable LinearSolver solver;
    private int solves;
    private double operations;

    /** With perturbed costs it is about twice as fast, and the optimum is only nearly one. */
    public Relaxation(LinearProgram program, boolean perturbs) {
        this.program = program;
        this.perturbs = perturbs;
        rows = program.rows();
        units = Equilibration.units(program);
        current = program.box().copy();
    }

    /** Only the bounds of the integers are taken from the box. */
    public Outcome solve(Box box) {
        if (box.size() == 0) {
            return new Outcome(Status.OPTIMAL, new double[0]);
        }
        if ((double) rows.size() * (box.size() + rows.size()) > MAX_ENTRIES) {
            return new Outcome(Status.UNSOLVED, new double[box.size()]);
        }
        solver = ++solves % SOLVES_PER_TABLEAU == 0 ? null : solver;
        Outcome outcome = simplex(box);
        if (outcome.status() == Status.UNSOLVED) {
            double[] x = outcome.x();
            rows = isFeasible(x)
                    ? program.rows().stream()
                            .map(row -> row.loosened(LOOSENING * row.terms().absoluteDot(x)))
                            .toList()
                    : rows;
            solver = null;
            outcome = simplex(box);
        }
        solver = outcome.status() == Status.UNSOLVED ? null : solver;
        return outcome;
    }

    /** About how many multiplications all solves have taken. */
    double operations() {
        return operations;
    }

    boolean isFeasible(double[] x) {
        return program.rows().stream().allMatch(row -> row.relativeMiss(x) <= FEASIBLE_WITHIN);
    }

    private Outcome simplex(Box box) {
        boolean first = solver == null;
        LinearSolver simplex = solver == null ? build() : solver;
        solver = simplex;
        BitSet integers = program.integers();
        for (int j = integers.nextSetBit(0); j >= 0; j = integers.nextSetBit(j + 1)) {
            if (first || current.lower()[j] != box.lower()[j] || current.upper()[j] != box.upper()[j]) {
                current.lower()[j] = box.lower()[j];
                current.upper()[j] = box.upper()[j];
                simplex.updateRange(j, box.lower()[j], box.upper()[j]);
            }
        }
        operations +=
                (first ? FIRST_SOLVE_FACTOR : 1) * (PER_SOLVE + PER_ENTRY * rows.size() * (box.size() + rows.size()));
        Optimisation.Result result = simplex.solve();
        double[] x = new double[box.size()];
        Arrays.setAll(x, j -> current.clamp(j, units[j] * result.doubleValue(j)));
        return new Outcome(status(result.getState(), isFeasible(x)), x);
    }

    private static Status status(Optimisation.State claimed, boolean feasible) {
        if (!feasible) {
            return claimed == Optimisation.State.INFEASIBLE ? Status.INFEASIBLE : Status.UNSOLVED;
        }
        if (claimed == Optimisation.State.UNBOUNDED) {
            return Status.UNBOUNDED;
        }
        return claimed.isOptimal() ? Status.OPTIMAL : Status.UNSOLVED;
    }

    private LinearSolver build() {
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        // Only the dense tableau keeps its basis from one solve to the next.
        model.options.sparse = false;
        model.options.iterations_abort = 100 + 10 * (rows.size() + current.size());
        double[] costs = new double[units.length];
        Arrays.setAll(costs, j -> units[j] * program.costs().get(j));
        double costScale = 1 / Math.max(Double.MIN_NORMAL, Vectors.maxNorm(costs));
        for (int j = 0; j < current.size(); j++) {
            double cost = costScale * costs[j] + (perturbs ? perturbation(j) : 0);
            bound(
                    model.addVariable().weight(cost),
                    program.box().lower()[j] / units[j],
                    program.box().upper()[j] / units[j]);
        }
        for (Row row : rows) {
            Expression expression = model.addExpression();
            for (int p = 0; p < row.terms().size(); p++) {
                int j = row.terms().indices()[p];
                expression.set(j, units[j] * row.terms().values()[p]);
            }
            bound(expression, row.lower(), row.upper());
            operations += (PER_NUMBER + PER_NUMBER_AND_ROW * rows.size())
                    * (2 + row.terms().size());
        }
        return LinearSolver.newSolver(model);
    }

    /** It pushes a variable towards a bound that it has, so it makes no program unbounded. */
    private double perturbation(int j) {
        double size = PERTURBATION * (1 + (j * GOLDEN_RATIO) % 1);
        if (Double.isFinite(program.box().lower()[j])) {
            return size;
        }
        return Double.isFinite(program.box().upper()[j]) ? -size : 0;
    }

    private static void bound(ModelEntity<?> entity, double lower, double upper) {
        if (Double.isFinite(lower)) {
            entity.lower(lower);
        }
        if (Double.isFinite(upper)) {
            entity.upper(upper);
        }
    }
}
