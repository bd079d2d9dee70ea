package org.adde.api;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a problem tells of its function beyond the values. Each part is optional, and {@code auto} takes it on trust.
 * Begin with {@link #NONE}. Immutable.
 *
 * <p>The outputs are numbered from 0, which is the objective; constraint {@code k} is output {@code k + 1}.
 */
public final class Structure {
    /** A black box. */
    public static final Structure NONE = new Structure(null, null, new BitSet(), false);

    private final @Nullable Derivatives derivatives;
    private final int @Nullable [][] sparsity;
    private final BitSet linear;
    private final boolean fractions;

    private Structure(
            @Nullable Derivatives derivatives, int @Nullable [][] sparsity, BitSet linear, boolean fractions) {
        this.derivatives = derivatives;
        this.sparsity = sparsity;
        this.linear = linear;
        this.fractions = fractions;
    }

    /** Declares first derivatives, which take the place of finite differences. */
    public Structure withDerivatives(Derivatives gradients) {
        return new Structure(requireNonNull(gradients, "gradients"), sparsity, linear, fractions);
    }

    /**
     * Declares, for each output, the variables that it depends on. Without this, each depends on all.
     *
     * @param variables for each output, the variables' places in {@code x}, in rising order
     * @throws InputException if the places are negative or do not rise
     */
    public Structure withSparsity(int[]... variables) {
        int[][] copy = Arrays.stream(variables).map(int[]::clone).toArray(int[][]::new);
        for (int output = 0; output < copy.length; output++) {
            for (int place = 0; place < copy[output].length; place++) {
                if (copy[output][place] <= (place == 0 ? -1 : copy[output][place - 1])) {
                    throw new InputException("the variables of output " + output + " must rise from 0, and are "
                            + Arrays.toString(copy[output]));
                }
            }
        }
        return new Structure(derivatives, copy, linear, fractions);
    }

    /**
     * Declares that these outputs too are a constant plus multiples of the variables.
     *
     * @throws InputException if a number is negative
     */
    public Structure withLinear(int... outputs) {
        BitSet more = (BitSet) linear.clone();
        for (int output : outputs) {
            if (output < 0) {
                throw new InputException("outputs are numbered from 0, so output " + output + " cannot be linear");
            }
            more.set(output);
        }
        return new Structure(derivatives, sparsity, more, fractions);
    }

    /** Declares that the integer variables may be evaluated at fractions. Such a point is never the result. */
    public Structure withFractionalIntegers() {
        return new Structure(derivatives, sparsity, linear, true);
    }

    /** The derivatives, if they are declared. */
    public Optional<Derivatives> derivatives() {
        return Optional.ofNullable(derivatives);
    }

    /** The variables that an output depends on, as a new array, if they are declared. */
    public Optional<int[]> variablesOf(int output) {
        return sparsity == null ? Optional.empty() : Optional.of(sparsity[output].clone());
    }

    /** Whether an output is declared linear. */
    public boolean isLinear(int output) {
        return linear.get(output);
    }

    /** Whether the integer variables may be evaluated at fractions. */
    public boolean allowsFractionalIntegers() {
        return fractions;
    }

    /**
     * Checks that this structure fits a problem, as a solver does before it uses it.
     *
     * @throws InputException if it names an output or a variable that the problem does not have
     */
    public void validate(Problem problem) {
        int outputs = 1 + problem.constraints().size();
        int variables = problem.variables().size();
        String subject = "problem '" + problem.name() + "': ";
        String numbering = "the outputs are numbered from 0, the objective, to " + (outputs - 1);
        if (linear.length() > outputs) {
            throw new InputException(
                    subject + "output " + (linear.length() - 1) + " is declared linear, but " + numbering);
        }
        if (sparsity != null && sparsity.length != outputs) {
            throw new InputException(subject + "the sparsity has " + sparsity.length + " rows, but " + numbering);
        }
        for (int output = 0; sparsity != null && output < outputs; output++) {
            int[] row = sparsity[output];
            if (row.length > 0 && row[row.length - 1] >= variables) {
                throw new InputException(subject + "output " + output + " depends on variable " + row[row.length - 1]
                        + ", but the variables are numbered from 0 to " + (variables - 1));
            }
        }
    }
}
