/** Keeping proposals within the constraints that cost nothing to compute. */
@NullMarked
package org.adde.numerics.internal.formulas;

import org.jspecify.annotations.NullMarked;
