package org.adde.model.internal.expression;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.ConstraintTerms;
import org.adde.api.internal.NamedObjective;
import org.adde.api.internal.presolve.Presolvable;
import org.adde.api.internal.presolve.Presolve;
import org.jspecify.annotations.Nullable;

/** A model as bytecode. Each thread has its own scratch array, so any number may evaluate at once. */
final class CompiledProblem implements Problem, ConstraintTerms, NamedObjective, Presolvable {
    private static final double[] NO_SCRATCH = {};
    private static final ThreadLocal<double[]> SCRATCH = ThreadLocal.withInitial(() -> NO_SCRATCH);

    private final List<Path> files;
    private final List<Variable> variables;
    private final List<Constraint> constraints;
    private final Goal goal;
    private final Optional<String> objectiveName;
    private final String fingerprint;
    private final List<String> warnings;
    private final Kernel[] kernels;
    private final int scratchSize;
    private final Graph graph;
    private final int[] bodies;
    private final int objective;
    private @Nullable Structure structure;

    /** A model whose objective has no name. */
    CompiledProblem(
            List<Path> files,
            List<Variable> variables,
            List<Constraint> constraints,
            Goal goal,
            Schedule schedule,
            String fingerprintEnd,
            List<String> warnings) {
        this(files, variables, constraints, goal, Optional.empty(), schedule, fingerprintEnd, warnings);
    }

    CompiledProblem(
            List<Path> files,
            List<Variable> variables,
            List<Constraint> constraints,
            Goal goal,
            Optional<String> objectiveName,
            Schedule schedule,
            String fingerprintEnd,
            List<String> warnings) {
        this.files = files;
        this.variables = variables;
        this.constraints = constraints;
        this.goal = goal;
        this.objectiveName = objectiveName;
        this.fingerprint = schedule.digest() + fingerprintEnd;
        this.warnings = warnings;
        this.kernels = new KernelWriter(schedule).load();
        this.scratchSize = schedule.scratchSize();
        this.graph = schedule.graph();
        this.bodies =
                IntStream.range(0, constraints.size()).map(schedule::output).toArray();
        this.objective = schedule.output(constraints.size());
    }

    @Override
    public double evaluate(double[] x, double[] values) {
        double[] scratch = scratchSize == 0 ? NO_SCRATCH : scratch();
        int last = kernels.length - 1;
        for (int i = 0; i < last; i++) {
            kernels[i].run(x, values, scratch);
        }
        return kernels[last].run(x, values, scratch);
    }

    @Override
    public double[] largestTerms(double[] x) {
        return Arrays.stream(bodies).mapToDouble(new TermSizes(graph, x)::of).toArray();
    }

    /** Made on demand, because most algorithms never ask. */
    @Override
    public synchronized Structure structure() {
        if (structure == null) {
            structure = StructureAnalysis.of(model());
        }
        return structure;
    }

    @Override
    public Presolve presolve(Tolerances tolerances) {
        return Presolver.of(model(), tolerances);
    }

    Model model() {
        List<Model.Row> rows = IntStream.range(0, bodies.length)
                .mapToObj(k -> new Model.Row(constraints.get(k), bodies[k]))
                .toList();
        return new Model(files, variables, rows, goal, objective, graph, warnings);
    }

    private double[] scratch() {
        double[] scratch = SCRATCH.get();
        if (scratch.length < scratchSize) {
            scratch = new double[scratchSize];
            SCRATCH.set(scratch);
        }
        return scratch;
    }

    @Override
    public String name() {
        String file = String.valueOf(files.get(0).getFileName());
        int dot = file.lastIndexOf('.');
        return dot > 0 ? file.substring(0, dot) : file;
    }

    @Override
    public List<Variable> variables() {
        return variables;
    }

    @Override
    public List<Constraint> constraints() {
        return constraints;
    }

    @Override
    public Goal goal() {
        return goal;
    }

    @Override
    public Optional<String> objectiveName() {
        return objectiveName;
    }

    @Override
    public List<Path> files() {
        return files;
    }

    @Override
    public String fingerprint() {
        return fingerprint;
    }

    @Override
    public List<String> warnings() {
        return warnings;
    }
}
