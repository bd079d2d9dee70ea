package org.adde.model.internal.expression;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.api.internal.Digests;

/**
 * What a reader has understood of a model, ready to be compiled.
 *
 * @param files the files that were read, the main one first; it gives the problem its name
 * @param variables in the order of the graph's variable indexes
 * @param rows the constraints
 * @param goal what is wanted of the objective
 * @param objective a node; any constant if the model has no objective
 * @param objectiveName what the model calls it
 * @param graph holds all the nodes
 * @param warnings see {@link Problem#warnings}
 */
public record Model(
        List<Path> files,
        List<Variable> variables,
        List<Row> rows,
        Goal goal,
        int objective,
        Optional<String> objectiveName,
        Graph graph,
        List<String> warnings) {

    /** A model whose objective has no name. */
    public Model(
            List<Path> files,
            List<Variable> variables,
            List<Row> rows,
            Goal goal,
            int objective,
            Graph graph,
            List<String> warnings) {
        this(files, variables, rows, goal, objective, Optional.empty(), graph, warnings);
    }

    /** A constraint and the node that computes its value. */
    public record Row(Constraint constraint, int body) {}

    /** The model that a problem was compiled from, which it must have been. */
    public static Model of(Problem compiled) {
        return ((CompiledProblem) compiled).model();
    }

    int outputs() {
        return 1 + rows.size();
    }

    /** The node of an output, numbered as in {@link org.adde.api.Structure}. */
    int output(int index) {
        return index == 0 ? objective : rows.get(index - 1).body();
    }

    /** Compiles the model. With a constant objective every feasible point is optimal, so the goal is to find one. */
    public Problem compile() {
        return compile("");
    }

    /** As {@link #compile}, with a fingerprint that also changes with a bound, where much of a model's data end up. */
    public Problem compileWithBoundsInFingerprint() {
        MessageDigest digest = Digests.sha256();
        ByteBuffer bytes = ByteBuffer.allocate(2 * Double.BYTES + 1);
        for (Variable variable : variables) {
            bytes.clear().putDouble(variable.lower()).putDouble(variable.upper());
            digest.update(bytes.put((byte) (variable.integer() ? 1 : 0)).flip());
        }
        for (Row row : rows) {
            bytes.clear()
                    .putDouble(row.constraint().lower())
                    .putDouble(row.constraint().upper());
            digest.update(bytes.flip());
        }
        digest.update(goal.name().getBytes(StandardCharsets.UTF_8));
        return compile(HexFormat.of().formatHex(digest.digest()));
    }

    private Problem compile(String fingerprintEnd) {
        int[] outputs = new int[rows.size() + 1];
        for (int k = 0; k < rows.size(); k++) {
            outputs[k] = rows.get(k).body();
        }
        outputs[rows.size()] = objective;
        Problem problem = new CompiledProblem(
                List.copyOf(files),
                List.copyOf(variables),
                rows.stream().map(Row::constraint).toList(),
                graph.isConstant(objective) ? Goal.SATISFY : goal,
                objectiveName,
                new Schedule(graph, outputs),
                fingerprintEnd,
                List.copyOf(warnings));
        try {
            Problem.validate(problem);
        } catch (InputException e) {
            throw new InputException(files.get(0) + ": " + e.getMessage(), e);
        }
        return problem;
    }
}
