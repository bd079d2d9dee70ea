/** Mixed-integer linear models of a nonlinear problem, made from its linearisations. */
@NullMarked
package org.adde.numerics.internal.approximation;

import org.jspecify.annotations.NullMarked;
