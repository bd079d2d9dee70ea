/** Functions that jump, as {@code ceil} and price breaks do: where their edges lie, and which cell to try next. */
@NullMarked
package org.adde.numerics.internal.steps;

import org.jspecify.annotations.NullMarked;
