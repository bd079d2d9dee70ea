/** Linear programs, with and without integer variables. */
@NullMarked
package org.adde.numerics.internal.linear;

import org.jspecify.annotations.NullMarked;
