package org.adde.core.internal.run;

/** What a listener also implements to hear where each evaluation was. Calls for derivatives are left out. */
public interface PointListener {

    /**
     * An evaluation at whole integers has counted. The arrays are reused, so keep neither.
     *
     * @param x the user's values
     * @param objective with its own sign; NaN if the evaluation failed
     * @param violation infinite if it failed, or if a value is not finite
     */
    void point(long number, double[] x, double objective, double[] constraints, double violation);
}
