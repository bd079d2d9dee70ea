/** Quadratic programs: small ones on dense factors, large ones on sparse. Begin at {@code QpSolver}. */
@NullMarked
package org.adde.numerics.internal.qp;

import org.jspecify.annotations.NullMarked;
