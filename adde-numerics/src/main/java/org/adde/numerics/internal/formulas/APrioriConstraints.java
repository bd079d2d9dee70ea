package org.adde.numerics.internal.formulas;

/**
 * The constraints that are formulas of the variables, and so are known before a point is evaluated (Le Digabel and Wild,
 * 2015). A point that breaks one of their inequalities cannot be evaluated.
 */
public interface APrioriConstraints {

    /** Their places among the constraints, to read only. */
    int[] indices();

    /** Writes their values at a proposal, leaves the other constraints, and tells whether it may be evaluated. */
    boolean allows(double[] proposal, double[] constraints);
}
