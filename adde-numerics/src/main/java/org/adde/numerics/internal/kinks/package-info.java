/** Objectives whose slope jumps, as that of {@code max} and {@code abs} does. */
@NullMarked
package org.adde.numerics.internal.kinks;

import org.jspecify.annotations.NullMarked;
