/** Mixed-integer models: {@code auto} with and without their structure, beside SCIP. */
@NullMarked
package org.adde.bench.minlp;

import org.jspecify.annotations.NullMarked;
