/** What a model can work out of its own constraints before a search. */
@NullMarked
package org.adde.api.internal.presolve;

import org.jspecify.annotations.NullMarked;
