package org.adde.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.adde.api.Constraint;
import org.adde.api.FailedEvaluationException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.api.plugin.ProblemProvider;

/** A problem with a logarithmic range, a list, choices and a formula. Its function fails above a length of 8. */
public final class Bracket implements ProblemProvider {
    private static final double[] DENSITY = {2.7, 2.8, 7.8};
    private static final double[] STRENGTH = {270, 500, 400};

    static Path jarIn(Path folder) throws IOException {
        return Jars.declaring(folder.resolve("bracket.jar"), Bracket.class.getName());
    }

    @Override
    public String name() {
        return "brackets";
    }

    @Override
    public List<String> problemNames() {
        return List.of("bracket");
    }

    @Override
    public Problem create(String name) {
        return Problem.builder(name)
                .variable(Variable.log("area", 1, 1000))
                .variable(Variable.values("wall", 0.5, 0.8, 1.5))
                .variable(Variable.choices("alloy", "6061", "7075", "cast steel"))
                .variable("length", 2, 10)
                .minimize(Bracket::mass)
                .atLeast("load", x -> STRENGTH[(int) x[2]] * x[0] * x[1], 4000)
                .formula(Constraint.atMost("fits", 500), x -> x[0] * x[1])
                .build();
    }

    private static double mass(double[] x) {
        if (x[0] * x[1] > 500) {
            throw new IllegalStateException("this point does not fit");
        }
        if (x[3] > 8) {
            throw new FailedEvaluationException("the mesh is tangled");
        }
        return DENSITY[(int) x[2]] * x[0] * x[3] * (1 + x[1]);
    }
}
