package org.adde.numerics.internal.presolve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.presolve.Presolve;
import org.adde.api.internal.presolve.Presolve.Definition;
import org.adde.api.search.Batch;
import org.adde.api.search.Space;
import org.adde.numerics.internal.derivatives.Linearisation;
import org.adde.numerics.internal.derivatives.Sparsity;
import org.adde.numerics.internal.evaluation.EvaluatedPoint;

/**
 * The elimination of defined variables (Nocedal and Wright, section 15.3): the map from the variables that are left to
 * the user's, and the chain rule back. A constraint that defines a variable becomes {@code 0 <= 1}. For one thread.
 */
public final class Substitution {
    private static final double CANCELLED = 1e-12;

    /** Only describes a space. */
    private record Outline(String name, List<Variable> variables, List<Constraint> constraints) implements Problem {
        @Override
        public double evaluate(double[] x, double[] values) {
            throw new UnsupportedOperationException();
        }
    }

    private final Presolve presolve;
    private final int[] kept;
    private final Space space;
    private final Structure structure;
    private final Sparsity userSparsity;
    private final double[][] userGradients;

    /** For each of the user's variables, its place among those that are kept, or else the complement of its definition's. */
    private final int[] places;

    private final int[][] supports;
    private final double[] sums;
    private final double[] sizes;

    /** For each definition, the kept variables that it depends on, and its derivatives by them. */
    private final int[][] definedSupports;

    private final double[][] definedSlopes;
    private final Space user;
    private final BitSet definingOutputs = new BitSet();

    public Substitution(Space user, Structure declared, Presolve presolve) {
        this.presolve = presolve;
        this.user = user;
        List<Definition> definitions = presolve.definitions();
        userSparsity = new Sparsity(user, declared);
        userGradients = userSparsity.newGradients();
        places = new int[user.dimension()];
        for (int d = 0; d < definitions.size(); d++) {
            places[definitions.get(d).variable()] = ~d;
            definingOutputs.set(1 + definitions.get(d).constraint());
        }
        kept = IntStream.range(0, places.length).filter(j -> places[j] >= 0).toArray();
        for (int i = 0; i < kept.length; i++) {
            places[kept[i]] = i;
        }
        space = reducedSpace(user);
        sums = new double[kept.length];
        sizes = new double[kept.length];
        definedSupports = new int[definitions.size()][];
        definedSlopes = new double[definitions.size()][];
        BitSet curved = new BitSet();
        for (int d = 0; d < definitions.size(); d++) {
            int output = 1 + definitions.get(d).constraint();
            definedSupports[d] = support(output, d);
            definedSlopes[d] = new double[definedSupports[d].length];
            curved.set(d, !staysLinear(declared, output, curved));
        }
        supports = new int[userGradients.length][];
        Arrays.setAll(supports, output -> definingOutputs.get(output) ? new int[0] : support(output, -1));
        structure = reduced(declared, curved);
    }

    public Space space() {
        return space;
    }

    /** That of the reduced problem. Its derivatives are to be had from {@link #chainRule} alone. */
    public Structure structure() {
        return structure;
    }

    /** Writes the user's point that a reduced one stands for. */
    public void complete(double[] reduced, double[] x) {
        Arrays.fill(x, 0);
        for (int i = 0; i < kept.length; i++) {
            x[kept[i]] = reduced[i];
        }
        presolve.completion().accept(x);
    }

    /** Copies the values of the user's constraints. One that defines a variable is 0 wherever it has a value. */
    public void reduceConstraints(double[] values, double[] reduced) {
        System.arraycopy(values, 0, reduced, 0, values.length);
        for (Definition definition : presolve.definitions()) {
            int k = definition.constraint();
            reduced[k] = Double.isFinite(values[k]) ? 0 : values[k];
        }
    }

    /** The way back, on which such a constraint is at its bound. */
    public void restoreConstraints(double[] reduced, double[] values) {
        System.arraycopy(reduced, 0, values, 0, values.length);
        for (Definition definition : presolve.definitions()) {
            int k = definition.constraint();
            values[k] = Double.isFinite(user.constraintUpper(k)) ? user.constraintUpper(k) : user.constraintLower(k);
        }
    }

    /** Receives the gradients by the user's variables. */
    public double[][] userGradients() {
        return userGradients;
    }

    /** Those gradients, at the first point of a batch. */
    public Linearisation userLinearisation(Batch point) {
        return userSparsity.linearisation(new EvaluatedPoint(point, 0), userGradients);
    }

    /** Turns those gradients into the ones by the variables that are left. */
    public void chainRule(double[][] gradients) {
        for (int d = 0; d < definedSlopes.length; d++) {
            Definition definition = presolve.definitions().get(d);
            int output = 1 + definition.constraint();
            int place = Arrays.binarySearch(userSparsity.variablesOf(output), definition.variable());
            gather(output, d, -1 / userGradients[output][place], definedSupports[d], definedSlopes[d]);
        }
        for (int output = definingOutputs.nextClearBit(0);
                output < gradients.length;
                output = definingOutputs.nextClearBit(output + 1)) {
            gather(output, -1, 1, supports[output], gradients[output]);
        }
    }

    /** Writes a multiple of an output's total derivatives, with one definition's own variable left out. */
    private void gather(int output, int own, double factor, int[] support, double[] slopes) {
        int[] variables = userSparsity.variablesOf(output);
        for (int p = 0; p < variables.length; p++) {
            int place = places[variables[p]];
            double slope = userGradients[output][p];
            if (place >= 0) {
                add(place, slope);
            } else if (~place != own && slope != 0) {
                for (int q = 0; q < definedSupports[~place].length; q++) {
                    add(definedSupports[~place][q], slope * definedSlopes[~place][q]);
                }
            }
        }
        for (int q = 0; q < support.length; q++) {
            int i = support[q];
            // A redundant equality cancels, and what rounding leaves of it must not become a constraint.
            slopes[q] = Math.abs(sums[i]) < CANCELLED * sizes[i] ? 0 : factor * sums[i];
            sums[i] = 0;
            sizes[i] = 0;
        }
    }

    private void add(int i, double term) {
        sums[i] += term;
        sizes[i] += Math.abs(term);
    }

    private int[] support(int output, int own) {
        BitSet support = new BitSet();
        for (int j : userSparsity.variablesOf(output)) {
            if (places[j] >= 0) {
                support.set(places[j]);
            } else if (~places[j] != own) {
                Arrays.stream(definedSupports[~places[j]]).forEach(support::set);
            }
        }
        return support.stream().toArray();
    }

    private boolean staysLinear(Structure declared, int output, BitSet curvedDefinitions) {
        return declared.isLinear(output)
                && Arrays.stream(userSparsity.variablesOf(output))
                        .noneMatch(j -> places[j] < 0 && curvedDefinitions.get(~places[j]));
    }

    private Structure reduced(Structure declared, BitSet curvedDefinitions) {
        Structure reduced = Structure.NONE
                .withDerivatives(declared.derivatives().orElseThrow())
                .withSparsity(supports)
                .withLinear(IntStream.range(0, supports.length)
                        .filter(output ->
                                definingOutputs.get(output) || staysLinear(declared, output, curvedDefinitions))
                        .toArray());
        return declared.allowsFractionalIntegers() ? reduced.withFractionalIntegers() : reduced;
    }

    private Space reducedSpace(Space user) {
        List<Constraint> constraints = IntStream.range(0, user.constraintCount())
                .mapToObj(k -> definingOutputs.get(1 + k)
                        ? Constraint.atMost("c" + k, 1)
                        : new Constraint("c" + k, user.constraintLower(k), user.constraintUpper(k)))
                .toList();
        double[] tolerances = new double[2];
        for (int k = 0; k < constraints.size(); k++) {
            tolerances[user.constraintLower(k) == user.constraintUpper(k) ? 0 : 1] = user.tolerance(k);
        }
        List<Variable> variables =
                Arrays.stream(kept).mapToObj(presolve.variables()::get).toList();
        return new Space(
                new Outline("presolved", variables, constraints), new Tolerances(tolerances[0], tolerances[1]));
    }
}
