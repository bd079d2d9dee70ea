/**
 * The process that the Python package starts. Both ends of its protocol ship in one wheel, so it has no version and
 * promises nothing. The other end is {@code adde/_search.py}.
 */
@NullMarked
package org.adde.python.internal;

import org.jspecify.annotations.NullMarked;
