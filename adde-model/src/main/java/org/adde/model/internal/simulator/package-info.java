/** Any program as a problem. See {@code docs/simulators.md} and {@code docs/json-exchange.md}. */
@NullMarked
package org.adde.model.internal.simulator;

import org.jspecify.annotations.NullMarked;
