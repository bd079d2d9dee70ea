package org.adde.model.internal.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Variable;
import org.adde.api.internal.presolve.Presolve.Definition;

/** Chooses greedily the implied free variables that a row defines, so that they need no search. */
final class Substitutions {
    private static final int NO_ROW = 0;
    /** One substitution may allow another in an earlier row. */
    private static final int PASSES = 3;

    private static final int TRIES_PER_ROW = 3;
    /** Markowitz's threshold: dividing by a smaller share of the row's largest coefficient spoils the other rows. */
    private static final double LEAST_PIVOT = 1e-3;

    private final Model model;
    private final List<LinearPart> parts;
    private final ReducedSparsity sparsity;
    private final ImpliedFreeVariables impliedFree;
    /** The bounds that every completed point keeps. Nothing holds a defined variable to its tightened ones. */
    private final List<Variable> box;
    /** The variables whose tightened bounds keep a defined variable within its own, and so must stay in force. */
    private final BitSet kept = new BitSet();
    /** For each variable, the output that defines it. */
    private final int[] rowOf;

    private long undefined;

    Substitutions(Model model, Constants constants, Subgraphs subgraphs, List<LinearPart> parts, List<Variable> box) {
        this.model = model;
        this.parts = parts;
        this.box = new ArrayList<>(box);
        sparsity = new ReducedSparsity(parts, box.size());
        impliedFree = new ImpliedFreeVariables(model, constants, subgraphs);
        rowOf = new int[box.size()];
        undefined = box.stream().filter(v -> v.lower() < v.upper()).count();
        pass(true);
        int passes = 0;
        while (passes < PASSES && pass(false)) {
            passes++;
        }
    }

    /** The tightened variables, but the defined ones as the user gave them. */
    List<Variable> variables() {
        return List.copyOf(box);
    }

    /** In an order of computing. */
    List<Definition> definitions() {
        List<Definition> ordered = new ArrayList<>();
        BitSet waiting = new BitSet();
        IntStream.range(0, rowOf.length).filter(this::isDefined).forEach(waiting::set);
        while (!waiting.isEmpty()) {
            for (int variable : waiting.stream().toArray()) {
                int[] inputs = parts.get(rowOf[variable]).variables();
                if (Arrays.stream(inputs).noneMatch(input -> input != variable && waiting.get(input))) {
                    ordered.add(new Definition(variable, rowOf[variable] - 1));
                    waiting.clear(variable);
                }
            }
        }
        return List.copyOf(ordered);
    }

    /** The bound at which a constraint defines a variable. */
    static double bindingBound(Constraint constraint) {
        return Double.isFinite(constraint.upper()) ? constraint.upper() : constraint.lower();
    }

    /** Offers each row one definition, and says whether any took it. */
    private boolean pass(boolean objectiveOnly) {
        long before = undefined;
        for (int row = 1; row < model.outputs() && undefined > 1; row++) {
            int[] candidates = sparsity.isDefining(row) ? new int[0] : candidates(row, objectiveOnly);
            for (int variable : candidates) {
                if (sparsity.allows(variable, row)) {
                    define(variable, row);
                    break;
                }
            }
        }
        return undefined < before;
    }

    /** The best few variables that a row could define. */
    private int[] candidates(int row, boolean objectiveOnly) {
        LinearPart part = parts.get(row);
        int[] variables = part.variables();
        // A variable that the row's defined variables are computed from would close a cycle.
        BitSet upstream = sparsity.variablesOf(Arrays.stream(variables)
                .filter(this::isDefined)
                .map(j -> rowOf[j])
                .toArray());
        double largest = Arrays.stream(part.coefficients())
                .filter(Double::isFinite)
                .map(Math::abs)
                .max()
                .orElse(0);
        int[] places = IntStream.range(0, variables.length)
                .filter(i -> !objectiveOnly || parts.get(0).coefficientOf(variables[i]) != 0)
                .filter(i -> !upstream.get(variables[i]) && canDefine(row, variables[i], largest))
                .toArray();
        if (places.length == 0) {
            return places;
        }
        BitSet free = impliedFree.of(row, part, bindingBound(constraint(row)), box);
        return Arrays.stream(places)
                .filter(free::get)
                .mapToObj(i -> variables[i])
                .sorted(Comparator.comparing((Integer j) -> !sparsity.isInObjective(j))
                        .thenComparingInt(sparsity::constraintsWith))
                .limit(TRIES_PER_ROW)
                .mapToInt(j -> j)
                .toArray();
    }

    private boolean canDefine(int row, int variable, double largestCoefficient) {
        double coefficient = parts.get(row).coefficientOf(variable);
        if (!Double.isFinite(coefficient) || box.get(variable).integer() || isDefined(variable) || kept.get(variable)) {
            return false;
        }
        if (constraint(row).isEquality()) {
            return Math.abs(coefficient) >= LEAST_PIVOT * largestCoefficient || sparsity.constraintsWith(variable) == 1;
        }
        return isPushedAgainst(constraint(row), variable, coefficient) && sparsity.constraintsWith(variable) == 1;
    }

    /** Whether the objective gains by moving a variable towards the only bound of an inequality. */
    private boolean isPushedAgainst(Constraint constraint, int variable, double coefficient) {
        double cost = model.goal().minimized(parts.get(0).coefficientOf(variable));
        boolean hasUpper = Double.isFinite(constraint.upper());
        return hasUpper != Double.isFinite(constraint.lower())
                && Double.isFinite(cost)
                && Math.signum(cost) * Math.signum(coefficient) == (hasUpper ? -1 : 1);
    }

    private void define(int variable, int row) {
        Variable own = model.variables().get(variable);
        if (!Interval.of(own).encloses(Interval.ALL)) {
            Arrays.stream(parts.get(row).variables())
                    .filter(j -> !box.get(j).equals(model.variables().get(j)))
                    .forEach(kept::set);
        }
        box.set(variable, own);
        rowOf[variable] = row;
        sparsity.substitute(variable, row);
        undefined--;
    }

    private boolean isDefined(int variable) {
        return rowOf[variable] != NO_ROW;
    }

    private Constraint constraint(int row) {
        return model.rows().get(row - 1).constraint();
    }
}
