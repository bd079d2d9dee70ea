package org.adde.bench.minlp;

import java.util.OptionalLong;
import org.adde.api.Problem;
import org.adde.core.Result;
import org.adde.core.Solver;
import org.adde.model.Models;

/** One run of {@code auto}. Its time includes the presolve, but not the reading of the model. */
record AutoContender(String name, Solver solver) implements Contender {
    static AutoContender withStructure(Solver.Builder limited) {
        return new AutoContender("auto", limited.build());
    }

    static AutoContender asBlackBox(Solver.Builder limited) {
        return new AutoContender("black box", limited.blackBox(true).build());
    }

    @Override
    public Outcome run(Instance instance) {
        Solver targeted = solver.toBuilder()
                .equalityTolerance(Instance.TOLERANCES.equality())
                .inequalityTolerance(Instance.TOLERANCES.inequality())
                .target(instance.target())
                .build();
        try (Problem problem = Models.read(instance.file())) {
            long began = System.nanoTime();
            Result result = targeted.solve(problem);
            double seconds = (System.nanoTime() - began) / 1e9;
            return new Outcome(
                    result.objective(), result.feasible(), seconds, OptionalLong.of(result.evaluations()), "");
        }
    }
}
