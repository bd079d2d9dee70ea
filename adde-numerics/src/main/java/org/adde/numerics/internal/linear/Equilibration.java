package org.adde.numerics.internal.linear;

import java.util.Arrays;
import org.adde.numerics.internal.algebra.SparseVector;

/** Geometric scaling of a linear program's variables (Tomlin, 1975), since a simplex method overlooks small pivots. */
final class Equilibration {
    private static final int PASSES = 4;

    private Equilibration() {}

    /** A unit for each variable in which the coefficients of a row are alike: a power of two, and 1 for an integer. */
    static double[] units(LinearProgram program) {
        int n = program.box().size();
        double[] exponents = new double[n];
        for (int pass = 0; pass < PASSES; pass++) {
            double[] sums = new double[n];
            int[] counts = new int[n];
            for (Row row : program.rows()) {
                SparseVector terms = row.terms();
                double mean = 0;
                for (int p = 0; p < terms.size(); p++) {
                    mean += (Math.getExponent(terms.values()[p]) + exponents[terms.indices()[p]]) / terms.size();
                }
                for (int p = 0; p < terms.size(); p++) {
                    sums[terms.indices()[p]] += mean - Math.getExponent(terms.values()[p]);
                    counts[terms.indices()[p]]++;
                }
            }
            Arrays.setAll(exponents, j -> counts[j] == 0 || program.integers().get(j) ? 0 : sums[j] / counts[j]);
        }
        Box box = program.box();
        double[] units = new double[n];
        for (int j = 0; j < n; j++) {
            // No unit is larger than the variable's values, which the method's absolute tolerance would swallow.
            int size = Math.getExponent(Math.max(Math.abs(box.lower()[j]), Math.abs(box.upper()[j])));
            units[j] = Math.scalb(1.0, (int)
                    Math.min(Math.round(exponents[j]), program.integers().get(j) ? 0 : size));
        }
        return units;
    }
}
