package org.adde.model.internal.ampl;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.internal.Sizes;
import org.adde.model.internal.ampl.Context.View;
import org.adde.model.internal.ampl.Expression.SetValued;
import org.adde.model.internal.expression.Limits;
import org.adde.model.internal.expression.Lines;
import org.adde.model.internal.expression.Model;
import org.adde.model.internal.expression.Operator;

/** Turns the declarations, as they stand, into single variables and constraints. */
final class Expansion {
    private static final double ROUNDING = 1e-12;
    private static final String DECLARATION = "the declaration";

    private final Context context;
    private final Instance instance;
    private final Subproblem problem;
    private final List<Column> columns = new ArrayList<>();
    private final List<Draft> drafts = new ArrayList<>();
    private Goal goal = Goal.SATISFY;
    private Optional<String> objectiveName = Optional.empty();

    /** A constraint that may yet turn out to be a bound. */
    private record Draft(String name, int at, double lower, int body, double upper) {}

    Expansion(Context context, Instance instance) {
        this.context = context;
        this.instance = instance;
        this.problem = instance.current;
    }

    Model model() {
        Command.runAll(context, instance.checks);
        problem.listItems(context);
        List<VariableSymbol> variables = instance.scope.declared(VariableSymbol.class);
        for (VariableSymbol symbol : variables) {
            if (symbol.definition == null) {
                symbol.checkStartValues(context);
                symbol.forEachMember(context, View.DATA, () -> addColumn(symbol, symbol.domain.key()));
            }
        }
        for (VariableSymbol symbol : variables) {
            for (Coefficient coefficient : symbol.coefficients) {
                symbol.forEachMember(context, View.FORMULA, () -> coefficient.contribute(context, symbol));
            }
        }
        int objective = objective();
        for (RowSymbol.Relation symbol : instance.scope.declared(RowSymbol.Relation.class)) {
            symbol.forEachMember(context, View.FORMULA, () -> addRelation(symbol, symbol.domain.key()));
        }
        for (VariableSymbol symbol : variables) {
            if (symbol.definition != null && !(symbol.lowers.isEmpty() && symbol.uppers.isEmpty())) {
                symbol.forEachMember(context, View.FORMULA, () -> addBoundsOfDefined(symbol, symbol.domain.key()));
            }
        }
        List<Model.Row> rows = rows();
        return new Model(
                context.sources.paths(),
                columns.stream().map(Column::variable).toList(),
                rows,
                goal,
                objective,
                objectiveName,
                context.graph,
                context.warnings());
    }

    private void addColumn(VariableSymbol symbol, Tuple key) {
        if (columns.size() == Sizes.MAX_VARIABLES) {
            throw context.error(Limits.exceeded(Sizes.MAX_VARIABLES, "variables"));
        }
        String name = name(symbol, key);
        double start = symbol.current(context, key, symbol.at);
        if (!Double.isFinite(start)) {
            throw context.error("the start value of " + name + " is not finite");
        }
        Column column = new Column(name, start);
        if (problem.excludes(symbol, key)) {
            column.tighten(context, start, start, DECLARATION, symbol.at);
        } else {
            if (symbol.integer && !problem.relaxed) {
                column.makeInteger();
            }
            if (symbol.allowed != null) {
                restrict(column, symbol.allowed, symbol.at);
            }
            column.tighten(context, symbol.lower(context, key), symbol.upper(context, key), DECLARATION, symbol.at);
        }
        symbol.number(context, key, columns.size());
        columns.add(column);
    }

    /** Honours {@code var x in SET} where bounds can say the same. */
    private void restrict(Column column, SetValued allowed, int at) {
        if (allowed instanceof Sets.Interval interval) {
            if (interval.openFrom() || interval.openTo()) {
                throw context.error("a variable 'in' an open interval is not supported");
            }
            if (interval.whole() && !problem.relaxed) {
                column.makeInteger();
            }
            column.tighten(context, interval.lowest(context), interval.highest(context), DECLARATION, at);
            return;
        }
        Members members = allowed.members(context);
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        boolean whole = true;
        for (long i = 0; i < members.size(); i++) {
            context.work(1);
            double member = Algebra.number(context, members.get(i).get(0), at);
            whole &= member == Math.rint(member);
            least = Math.min(least, member);
            most = Math.max(most, member);
        }
        if (!whole || most - least + 1 != (double) members.size()) {
            throw context.error("a variable 'in' a set other than consecutive whole numbers is not supported");
        }
        if (!problem.relaxed) {
            column.makeInteger();
        }
        column.tighten(context, least, most, DECLARATION, at);
    }

    /** The objective that a command chose, or else the first that is not dropped. */
    private int objective() {
        Subproblem.Choice chosen = problem.objective;
        if (chosen != null && !problem.excludes(chosen.symbol(), chosen.key())) {
            return objective(chosen.symbol(), chosen.key());
        }
        for (RowSymbol.Objective symbol : problem.objectives(instance.scope)) {
            context.enter(symbol.at);
            Members members = context.viewing(View.DATA, () -> symbol.domain.members(context));
            for (long i = 0; i < members.size(); i++) {
                context.work(1);
                if (!problem.excludes(symbol, members.get(i))) {
                    return objective(symbol, members.get(i));
                }
            }
        }
        return context.graph.constant(0);
    }

    private int objective(RowSymbol.Objective symbol, Tuple key) {
        context.enter(symbol.at);
        goal = symbol.goal;
        objectiveName = Optional.of(key.after(symbol.name));
        return Algebra.node(
                context,
                symbol.evaluate(context, View.FORMULA, key, symbol.at, () -> symbol.formula.value(context)),
                symbol.at);
    }

    private void addRelation(RowSymbol.Relation symbol, Tuple key) {
        if (problem.excludes(symbol, key)) {
            return;
        }
        Object left = symbol.sides.get(0).value(context);
        Object right = symbol.sides.get(1).value(context);
        int at = symbol.at;
        if (symbol.sides.size() == 3) {
            Object last = symbol.sides.get(2).value(context);
            if (left instanceof Algebra.Formula || last instanceof Algebra.Formula) {
                throw context.error(
                        "a variable in an outer side of a ranged constraint is not supported; write two constraints");
            }
            add(symbol, key, Algebra.number(context, left, at), right, Algebra.number(context, last, at));
            return;
        }
        // The value that results show is the side with variables, or else left minus right as written.
        Object body;
        double bound = 0;
        boolean atMost;
        if (right instanceof Double number) {
            body = left;
            bound = number;
            atMost = true;
        } else if (left instanceof Double number) {
            body = right;
            bound = number;
            atMost = false;
        } else {
            atMost = !symbol.reversed;
            body = Algebra.apply(context, Operator.SUBTRACT, atMost ? left : right, atMost ? right : left, at);
        }
        add(
                symbol,
                key,
                symbol.equality || !atMost ? bound : Double.NEGATIVE_INFINITY,
                body,
                symbol.equality || atMost ? bound : Double.POSITIVE_INFINITY);
    }

    private void addBoundsOfDefined(VariableSymbol symbol, Tuple key) {
        add(symbol, key, symbol.lower(context, key), symbol.value(context, key, symbol.at), symbol.upper(context, key));
    }

    private void add(Symbol symbol, Tuple key, double lower, Object body, double upper) {
        if (drafts.size() == Sizes.MAX_CONSTRAINTS) {
            throw context.error(Limits.exceeded(Sizes.MAX_CONSTRAINTS, "constraints"));
        }
        drafts.add(new Draft(name(symbol, key), symbol.at, lower, Algebra.node(context, body, symbol.at), upper));
    }

    private String name(Symbol symbol, Tuple key) {
        String name = key.after(symbol.name);
        context.work(name.length() / 4);
        return name;
    }

    /** The constraints that neither become bounds nor always hold. */
    private List<Model.Row> rows() {
        Lines lines = new Lines(context.graph);
        List<Model.Row> rows = new ArrayList<>();
        for (Draft draft : drafts) {
            Constraint constraint = constraint(draft);
            Optional<Lines.Line> line = lines.of(draft.body());
            if (line.isPresent()) {
                double a = (draft.lower() - line.get().intercept()) / line.get().slope();
                double b = (draft.upper() - line.get().intercept()) / line.get().slope();
                columns.get(line.get().variable())
                        .tighten(context, Math.min(a, b), Math.max(a, b), "the constraint " + draft.name(), draft.at());
            } else if (!alwaysHolds(draft)) {
                rows.add(new Model.Row(constraint, draft.body()));
            }
        }
        return rows;
    }

    private Constraint constraint(Draft draft) {
        try {
            return new Constraint(draft.name(), draft.lower(), draft.upper());
        } catch (InputException e) {
            throw context.error(draft.at(), String.valueOf(e.getMessage()));
        }
    }

    private boolean alwaysHolds(Draft draft) {
        if (!context.graph.isConstant(draft.body())) {
            return false;
        }
        double value = context.graph.value(draft.body());
        double slack = Double.isFinite(value) ? ROUNDING * Math.max(1, Math.abs(value)) : 0;
        return value >= draft.lower() - slack && value <= draft.upper() + slack;
    }
}
