package org.adde.api.internal.presolve;

import java.util.List;
import java.util.function.Consumer;
import org.adde.api.Variable;

/**
 * What the formulas of a problem imply. An optimum within the tolerances is never lost by it.
 *
 * @param variables all of the problem's, with the bounds that the constraints imply
 * @param definitions the variables that need no search, each after those that it is computed from
 * @param completion writes the defined variables into a point that has all others; for one thread
 */
public record Presolve(List<Variable> variables, List<Definition> definitions, Consumer<double[]> completion) {
    /**
     * A real variable that takes the value at which a constraint is at its bound. It enters that constraint as a constant
     * multiple. Wherever the other variables are within their tightened bounds, it is within the user's own.
     */
    public record Definition(int variable, int constraint) {}
}
