package org.adde.model.internal.ampl;

import org.adde.api.InputException;
import org.adde.api.Variable;
import org.adde.api.internal.Suggestions;
import org.adde.model.internal.expression.Operator;

/** A variable that stands for one of some texts. They have no order, so it can only be tested for being one of them. */
record Choice(Variable variable, int node) {

    Object compare(Context context, Operator operator, Object other, int at) {
        if (operator != Operator.EQUAL || !(other instanceof String text)) {
            throw misused(context, at);
        }
        int index = variable.choices().indexOf(text);
        if (index < 0) {
            throw context.error(
                    at,
                    "'" + text + "' is not a choice of " + variable.name()
                            + Suggestions.didYouMean(text, variable.choices()));
        }
        return Algebra.apply(context, operator, new Algebra.Formula(node), (double) index, at);
    }

    InputException misused(Context context, int at) {
        return context.error(
                at,
                "'" + variable.name() + "' is a choice, not a number; test it with = or !=, as in (if "
                        + variable.name() + " = '" + variable.choices().get(0) + "' then 1 else 2)");
    }
}
