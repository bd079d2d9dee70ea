package org.adde.api.internal.presolve;

import org.adde.api.Tolerances;

/** A problem that has its constraints as formulas, and so can be made smaller before it is searched. */
public interface Presolvable {
    /** Evaluates nothing. */
    Presolve presolve(Tolerances tolerances);
}
