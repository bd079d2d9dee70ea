/** A problem in the variables that its presolve leaves. */
@NullMarked
package org.adde.numerics.internal.presolve;

import org.jspecify.annotations.NullMarked;
