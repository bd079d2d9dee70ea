package org.adde.bench.minlp;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.Variable;
import org.adde.model.internal.expression.Model;

/**
 * A model as the text of a .nl file for SCIP, after D. M. Gay's "Writing .nl Files". It lists no sparsity for a nonlinear
 * output, which SCIP does not need and the AMPL Solver Library would.
 */
final class NlFile {
    private static final int OBJECTIVE = 0;

    private final Model model;
    private final Structure structure;
    /** The format wants the integer variables last. */
    private final int[] variableOfColumn;

    private final int[] columnOfVariable;
    /** The format wants the linear constraints last. */
    private final int[] outputOfRow;

    /** Of each output; they are right for the linear ones. */
    private final double[][] coefficients;

    private final double[] constants;

    /** @throws InputException if the model is too large to declare its structure */
    NlFile(Problem problem) {
        model = Model.of(problem);
        structure = problem.structure();
        List<Variable> variables = model.variables();
        variableOfColumn = lastIf(
                IntStream.range(0, variables.size()), j -> variables.get(j).integer());
        columnOfVariable = new int[variables.size()];
        IntStream.range(0, variables.size()).forEach(column -> columnOfVariable[variableOfColumn[column]] = column);
        outputOfRow = lastIf(IntStream.rangeClosed(1, model.rows().size()), structure::isLinear);

        // A fixed variable is part of an output's constant.
        double[] origin = variables.stream()
                .mapToDouble(v -> v.lower() == v.upper() ? v.lower() : 0)
                .toArray();
        double[] values = new double[outputOfRow.length];
        constants = new double[1 + values.length];
        constants[OBJECTIVE] = problem.evaluate(origin, values);
        System.arraycopy(values, 0, constants, 1, values.length);
        coefficients = new double[constants.length][];
        Arrays.setAll(coefficients, output -> new double[variablesOf(output).length]);
        structure.derivatives().orElseThrow().differentiate(origin, coefficients);
    }

    private static int[] lastIf(IntStream indexes, IntPredicate last) {
        return indexes.boxed()
                .sorted(Comparator.comparing(last::test))
                .mapToInt(index -> index)
                .toArray();
    }

    /** The model's point, from the values of the file's columns. */
    double[] point(double[] columns) {
        return Arrays.stream(columnOfVariable).mapToDouble(c -> columns[c]).toArray();
    }

    /** @throws InputException if SCIP does not have one of the model's operators */
    String text() {
        StringBuilder out = new StringBuilder(header());
        NlFormulas formulas = new NlFormulas(model.graph(), columnOfVariable);
        for (int row = 0; row < outputOfRow.length; row++) {
            out.append('C').append(row).append('\n');
            if (structure.isLinear(outputOfRow[row])) {
                out.append("n0\n");
            } else {
                formulas.write(model.rows().get(outputOfRow[row] - 1).body(), out);
            }
        }
        out.append(model.goal() == Goal.MAXIMIZE ? "O0 1\n" : "O0 0\n");
        if (structure.isLinear(OBJECTIVE)) {
            out.append('n').append(constants[OBJECTIVE]).append('\n');
        } else {
            formulas.write(model.objective(), out);
        }
        out.append(outputOfRow.length == 0 ? "" : "r\n");
        for (int output : outputOfRow) {
            Constraint constraint = model.rows().get(output - 1).constraint();
            double constant = structure.isLinear(output) ? constants[output] : 0;
            out.append(bounds(constraint.lower() - constant, constraint.upper() - constant));
        }
        out.append("b\n");
        for (int index : variableOfColumn) {
            Variable variable = model.variables().get(index);
            out.append(bounds(variable.lower(), variable.upper()));
        }
        for (int row = 0; row < outputOfRow.length; row++) {
            writeTerms("J" + row, outputOfRow[row], out);
        }
        writeTerms("G0", OBJECTIVE, out);
        return out.toString();
    }

    /** Every variable is declared nonlinear, so that it may stand in any formula. */
    private String header() {
        int variables = variableOfColumn.length;
        long integers = model.variables().stream().filter(Variable::integer).count();
        long nonlinear = Arrays.stream(outputOfRow)
                .filter(output -> !structure.isLinear(output))
                .count();
        return String.join(
                "\n",
                "g3 1 1 0",
                variables + " " + outputOfRow.length + " 1 0 0",
                nonlinear + (structure.isLinear(OBJECTIVE) ? " 0" : " 1"),
                "0 0",
                variables + " " + variables + " " + variables,
                "0 0 0 1",
                "0 0 " + integers + " 0 0",
                Arrays.stream(outputOfRow).map(this::terms).sum() + " " + terms(OBJECTIVE),
                "0 0",
                "0 0 0 0 0\n");
    }

    private static String bounds(double lower, double upper) {
        if (Double.isInfinite(lower)) {
            return Double.isInfinite(upper) ? "3\n" : "1 " + upper + "\n";
        }
        return Double.isInfinite(upper) ? "2 " + lower + "\n" : "0 " + lower + " " + upper + "\n";
    }

    private int terms(int output) {
        return structure.isLinear(output) ? coefficients[output].length : 0;
    }

    private void writeTerms(String segment, int output, StringBuilder out) {
        if (terms(output) > 0) {
            out.append(segment).append(' ').append(terms(output)).append('\n');
            int[] variables = variablesOf(output);
            for (int place = 0; place < variables.length; place++) {
                out.append(columnOfVariable[variables[place]] + " " + coefficients[output][place] + "\n");
            }
        }
    }

    private int[] variablesOf(int output) {
        return structure.variablesOf(output).orElseThrow(() -> new InputException("too large to be written for it"));
    }
}
