package org.adde.numerics.internal.sqp;

/** A step between two Jacobians and the change of one output's gradient over it, in the variables of its support. */
@SuppressWarnings("ArrayRecordComponent") // Pairs are never compared.
record SecantPair(double[] step, double[] change) {}
