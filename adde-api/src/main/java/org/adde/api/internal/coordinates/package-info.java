/** The mapping between the values that a user declares and the plain box that an algorithm searches. */
@NullMarked
package org.adde.api.internal.coordinates;

import org.jspecify.annotations.NullMarked;
