package org.adde.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.lab.internal.folder.ProblemEntry;
import org.junit.jupiter.api.Test;

/** Checks and studies of problems with scales, lists and formulas. */
class DeclaredDomainsTest {

    private static Problem withFormula(ToDoubleFunction<double[]> formula, Set<List<Double>> seen) {
        return Problem.builder("p")
                .variable(Variable.log("r", 100, 1e6))
                .variable(Variable.values("wall", 0.5, 8))
                .minimize(x -> {
                    seen.add(List.of(x[0], x[1]));
                    return x[0];
                })
                .formula(Constraint.atMost("fits", 0), formula)
                .expensive(true)
                .build();
    }

    @Test
    void aCheckEvaluatesOnlyWhatARunCould() {
        for (double widest : new double[] {1e4, 100.001}) {
            Set<List<Double>> seen = ConcurrentHashMap.newKeySet();

            assertThat(Contracts.checkProblem(() -> withFormula(x -> x[0] - widest, seen)))
                    .isEmpty();
            assertThat(seen).isNotEmpty().allSatisfy(x -> {
                assertThat(x.get(0)).isBetween(100.0, widest);
                assertThat(x.get(1)).isIn(0.5, 8.0);
            });
        }
    }

    @Test
    void aFormulaMustAgreeWithTheFunction() {
        Problem twoFaced = new Problem() {
            @Override
            public String name() {
                return "p";
            }

            @Override
            public List<Variable> variables() {
                return List.of(Variable.choices("alloy", "steel"));
            }

            @Override
            public List<Constraint> constraints() {
                return List.of(Constraint.atMost("fits", 5));
            }

            @Override
            public Map<String, ToDoubleFunction<double[]>> formulas() {
                return Map.of("fits", x -> 1);
            }

            @Override
            public double evaluate(double[] x, double[] constraints) {
                constraints[0] = 2;
                return 0;
            }
        };

        assertThat(Contracts.checkProblem(() -> twoFaced))
                .singleElement()
                .extracting(Breach::detail)
                .isEqualTo("constraint 'fits' was 2.0, but its formula gives 1.0 at [steel]");
    }

    @Test
    void aStudyTellsScalesAndListsApart() {
        Stream<String> digests = Stream.of(
                        Variable.real("v", 1, 9),
                        Variable.log("v", 1, 9),
                        Variable.values("v", 1, 9),
                        Variable.values("v", 1, 2, 9),
                        Variable.values("v", 1, 3, 9),
                        Variable.integer("v", 0, 1),
                        Variable.choices("v", "a", "bc"),
                        Variable.choices("v", "ab", "c"),
                        Variable.choices("v", "c", "ab"))
                .map(variable ->
                        Problem.builder("p").variable(variable).minimize(x -> 0).build())
                .map(problem -> ProblemEntry.of("p", "", List.of(), problem, problem.tolerances())
                        .digest());

        assertThat(digests).doesNotHaveDuplicates();
    }
}
