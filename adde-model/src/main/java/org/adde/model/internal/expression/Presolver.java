package org.adde.model.internal.expression;

import java.util.List;
import java.util.Optional;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.presolve.Presolve;

/** The presolve of a model: {@link BoundTightening}, then {@link Substitutions}. A large model goes without. */
final class Presolver {
    private static final int MOST_NODES = 250_000;
    // The substitutions keep a bit for each variable in each constraint, and visit each row's nodes in every pass.
    private static final int MOST_VARIABLES = 5_000;
    private static final int MOST_CONSTRAINTS = 20_000;
    private static final long MOST_SWEPT_NODES = 1_000_000;

    private Presolver() {}

    static Presolve of(Model model, Tolerances tolerances) {
        if (model.graph().size() > MOST_NODES) {
            return withoutDefinitions(model.variables());
        }
        Constants constants = new Constants(model);
        Optional<List<Variable>> tightened = BoundTightening.of(model, constants, tolerances);
        if (tightened.isEmpty()) {
            // The least violation may lie anywhere in the user's box.
            return withoutDefinitions(model.variables());
        }
        Subgraphs subgraphs = new Subgraphs(model.graph(), constants);
        if (model.variables().size() > MOST_VARIABLES
                || model.rows().size() > MOST_CONSTRAINTS
                || subgraphs.exceed(model, MOST_SWEPT_NODES)) {
            return withoutDefinitions(tightened.get());
        }
        List<LinearPart> parts = LinearPart.ofOutputs(model, constants, subgraphs);
        Substitutions substitutions = new Substitutions(model, constants, subgraphs, parts, tightened.get());
        List<Presolve.Definition> definitions = substitutions.definitions();
        return new Presolve(
                substitutions.variables(),
                definitions,
                new Completion(model, constants, subgraphs, parts, definitions));
    }

    private static Presolve withoutDefinitions(List<Variable> variables) {
        return new Presolve(variables, List.of(), x -> {});
    }
}
