/** Models that are fitted to scattered points, and their optima. */
@NullMarked
package org.adde.numerics.internal.surrogate;

import org.jspecify.annotations.NullMarked;
