package org.adde.numerics.internal.qp;

import org.adde.numerics.internal.tuning.Constant;
import org.adde.numerics.internal.tuning.Tuning;

/**
 * Minimise {@code g'x + x'Hx/2 + penalty * (how far the rows miss their ranges)} within a finite box. Because rows are
 * penalised and not enforced, there is a solution however inconsistent they are. The caller fills the arrays.
 */
public final class QuadraticProgram {
    record Constants(
            // With more variables than this, sparse factors and a warm start are faster than dense updates.
            @Constant(40) double maxSmallVariables) {}

    /** The order of elimination takes time and memory by the square of the variables and rows together. */
    public static final int MAX_UNKNOWNS = 6000;

    public final double[] gradient;
    public final Hessian hessian;
    public final double[] lower;
    public final double[] upper;
    public final double[][] rows;
    public final double[] rowLower;
    public final double[] rowUpper;

    /** The cost of each unit by which a row is missed, and so the greatest multiplier. */
    public double penalty = 1;

    /** The least curvature that the solver adds in every direction. It adds more where the Hessian is indefinite. */
    public double regularisation;

    private final boolean large;

    public QuadraticProgram(int variables, int rowCount, Tuning tuning) {
        this(variables, rowCount, tuning.constants(Constants.class).maxSmallVariables());
    }

    /** One that is solved by dense methods, which are the more exact, up to so many variables. */
    public QuadraticProgram(int variables, int rowCount, double maxSmallVariables) {
        large = variables > maxSmallVariables && variables + rowCount <= MAX_UNKNOWNS;
        gradient = new double[variables];
        hessian = new Hessian(variables, large);
        lower = new double[variables];
        upper = new double[variables];
        rows = new double[rowCount][variables];
        rowLower = new double[rowCount];
        rowUpper = new double[rowCount];
    }

    /** Whether it is solved by sparse methods. */
    public boolean isLarge() {
        return large;
    }

    /** The lower end of the range of variable {@code i}, or of a row, which are numbered after the variables. */
    double lower(int i) {
        return i < lower.length ? lower[i] : rowLower[i - lower.length];
    }

    double upper(int i) {
        return i < upper.length ? upper[i] : rowUpper[i - upper.length];
    }
}
