/** The page of one problem solved, as its engineer wants to see it. Nothing here is promised to stay. */
@NullMarked
package org.adde.lab.internal.solve;

import org.jspecify.annotations.NullMarked;
