/** The local search for functions whose values have errors, on quadratic models that are fitted by least squares. */
@NullMarked
package org.adde.numerics.internal.regression;

import org.jspecify.annotations.NullMarked;
