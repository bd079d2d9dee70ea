package org.adde.numerics.internal.evaluation;

/**
 * What the evidence so far says of the function. It is revised both ways as more comes.
 *
 * @param noisy whether small difference steps show only noise or rounding, so that large ones do better
 * @param smallByNature whether variables near 0 have that size by nature, as a capacitance does
 * @param random whether one point can give different values; once seen, that is not revised
 */
public record FunctionTraits(boolean noisy, boolean smallByNature, boolean random) {
    /** What is assumed at first. */
    public static final FunctionTraits SMOOTH = new FunctionTraits(false, false, false);

    public FunctionTraits withNoisy(boolean value) {
        return new FunctionTraits(value, smallByNature, random);
    }

    public FunctionTraits withSmallByNature(boolean value) {
        return new FunctionTraits(noisy, value, random);
    }

    public FunctionTraits asRandom() {
        return new FunctionTraits(noisy, smallByNature, true);
    }
}
