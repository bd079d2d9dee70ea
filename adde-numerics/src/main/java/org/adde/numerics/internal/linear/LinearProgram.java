package org.adde.numerics.internal.linear;

import java.util.BitSet;
import java.util.List;
import org.adde.numerics.internal.algebra.SparseVector;

/** Minimise {@code costs . x} within a box and under some rows, with some variables whole. Nobody changes its parts. */
public record LinearProgram(SparseVector costs, List<Row> rows, Box box, BitSet integers) {}
