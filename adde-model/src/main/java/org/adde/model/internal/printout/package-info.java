/** Finds numbers in what a program prints, as it comes and in bounded memory. */
@NullMarked
package org.adde.model.internal.printout;

import org.jspecify.annotations.NullMarked;
