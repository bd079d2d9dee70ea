package org.adde.model.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Structure;
import org.adde.api.Variable;
import org.adde.model.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
    private static final double STEP = 1e-6;

    @TempDir
    Path folder;

    private Problem minimizing(String objective) throws IOException {
        String declarations = "var x; var y <= 0; var p >= 2, <= 2; var n integer >= -3, <= 3; var r >= 0;";
        return Models.read(Files.writeString(
                folder.resolve("m.mod"),
                declarations + "minimize f: " + objective + ";" + "s.t. all: x + y + p + n + r <= 100;"));
    }

    /** The first output is the objective. */
    private static Problem problem(Graph graph, int variables, int... outputs) {
        List<Model.Row> rows = IntStream.range(1, outputs.length)
                .mapToObj(k -> new Model.Row(Constraint.atMost("c" + k, 0), outputs[k]))
                .toList();
        List<Variable> box = IntStream.range(0, variables)
                .mapToObj(j -> Variable.real("x" + j, -2, 2))
                .toList();
        return new Model(List.of(Path.of("m")), box, rows, Goal.MINIMIZE, outputs[0], graph, List.of()).compile();
    }

    /** The gradients, each with a place for every variable. */
    private static double[][] jacobian(Problem problem, double... x) {
        Structure structure = problem.structure();
        int outputs = 1 + problem.constraints().size();
        double[][] sparse = new double[outputs][];
        Arrays.setAll(sparse, k -> new double[structure.variablesOf(k).orElseThrow().length]);
        structure.derivatives().orElseThrow().differentiate(x, sparse);
        double[][] dense = new double[outputs][x.length];
        for (int k = 0; k < outputs; k++) {
            int[] variables = structure.variablesOf(k).orElseThrow();
            for (int place = 0; place < variables.length; place++) {
                dense[k][variables[place]] = sparse[k][place] + 0.0;
            }
        }
        return dense;
    }

    private static double shifted(Tree tree, double[] x, int variable, double shift) {
        double[] moved = x.clone();
        moved[variable] += shift;
        return tree.walk(moved);
    }

    /** To a difference, rounding to many places looks like a slope. */
    private static boolean hasFineSteps(Tree tree, double[] x) {
        boolean rounds =
                List.of(Operator.ROUND, Operator.TRUNC, Operator.PRECISION).contains(tree.operator());
        return (rounds && tree.operands().get(1).walk(x) > 3)
                || tree.operands().stream().anyMatch(operand -> hasFineSteps(operand, x));
    }

    @Property(tries = 40, seed = "1", shrinking = ShrinkingMode.OFF)
    void derivativesEqualCentralDifferences(@ForAll Random random) {
        List<Tree> trees = Stream.generate(() -> Tree.random(random, 1 + random.nextInt(4)))
                .limit(500)
                .toList();
        Graph graph = new Graph(InputException::new);
        int[] outputs = trees.stream().mapToInt(tree -> tree.build(graph)).toArray();
        Problem problem = problem(graph, Tree.VARIABLES, outputs);
        problem.structure().validate(problem);
        jacobian(problem, new double[Tree.VARIABLES]); // Leaves infinities behind, which must not reach the next call.
        double[] x = random.doubles(Tree.VARIABLES, -2, 2).toArray();
        double[][] jacobian = jacobian(problem, x);
        int compared = 0;
        int unknown = 0;
        for (int k = 0; k < trees.size(); k++) {
            Tree tree = trees.get(k);
            double value = hasFineSteps(tree, x) ? Double.NaN : tree.walk(x);
            for (int j = 0; j < x.length; j++) {
                double ahead = (shifted(tree, x, j, STEP) - value) / STEP;
                double behind = (value - shifted(tree, x, j, -STEP)) / STEP;
                double tolerance = 1e-4 * (1 + Math.abs(ahead)) + 1e-8 * Math.abs(value);
                if (!Double.isFinite(ahead) || !(Math.abs(ahead - behind) < tolerance)) {
                    continue; // Undefined, or too near a step or a pole.
                }
                if (Double.isFinite(jacobian[k][j])) {
                    assertThat(jacobian[k][j]).as("%s", tree).isCloseTo((ahead + behind) / 2, within(tolerance));
                    compared += ahead == 0 ? 0 : 1;
                } else {
                    unknown++;
                }
            }
        }
        assertThat(compared).isGreaterThan(50);
        assertThat(unknown).isLessThan(10);
    }

    @Property(tries = 20, seed = "1", shrinking = ShrinkingMode.OFF)
    void aLinearOutputIsItsTangentPlane(@ForAll Random random) {
        List<Tree> trees =
                Stream.generate(() -> Tree.random(random, 2)).limit(1000).toList();
        Graph graph = new Graph(InputException::new);
        Problem problem = problem(
                graph,
                Tree.VARIABLES,
                trees.stream().mapToInt(tree -> tree.build(graph)).toArray());
        double[] origin = new double[Tree.VARIABLES];
        double[] x = random.doubles(Tree.VARIABLES, -2, 2).toArray();
        double[][] jacobian = jacobian(problem, origin);
        for (int k = 0; k < trees.size(); k++) {
            if (problem.structure().isLinear(k)) {
                double[] gradient = jacobian[k];
                double predicted = trees.get(k).walk(origin)
                        + IntStream.range(0, x.length)
                                .mapToDouble(j -> gradient[j] * x[j])
                                .sum();
                assertThat(trees.get(k).walk(x)).isFinite().isCloseTo(predicted, within(1e-9));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            x * abs(x)                           | 0        | 0
            signpow(x, 2) + signpow(y, 1)        | 0        | 1
            x^0 + x^1.5 + y^9                    | 0        | 0
            (x - 1)^10                           | -10      | 0
            abs(x) + abs(-x)                     | 2        | 0
            max(x, 0) - max(-x, 0)               | 1        | 0
            max(x, y) + min(y, x)                | 1        | 1
            <<0; 2, 5>> x                        | 5        | 0
            abs(y)                               | 0        | -1
            (x less 0) + 3 * y                   | 1        | 3
            floor(x) + round(y) + x mod 3        | 1        | 0
            if x > 1 then log(x - 1) else 3 * y  | 0        | 3
            y * sqrt(x)                          | 0        | 0
            sqrt(x) + 3 * y                      | Infinity | 3
            x^0.6 * (y + 1)                      | Infinity | 0
            sqrt(x * (y + 1))                    | Infinity | 0
            sqrt(max(x - 1, 0)) + sqrt(floor(y)) | 0        | 0
            sqrt(x^2) + y                        | NaN      | 1
            """)
    void derivativesAtTheOrigin(String objective, Double byX, Double byY) throws IOException {
        double[] gradient = jacobian(minimizing(objective), 0, 0, 2, 0, 0)[0];
        assertThat(List.of(gradient[0], gradient[1])).containsExactly(byX, byY);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x", "3 - (x + 2 * y) / 4", "-x^1 + y^0", "p * x + y / p + exp(p)", "x^(p - 1)", "p"})
    void linear(String objective) throws IOException {
        assertThat(minimizing(objective).structure().isLinear(0)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "x * y",
                "x^2",
                "1 / x",
                "2^x",
                "abs(x)",
                "floor(x)",
                "log(x)^0",
                "x / (p - 2)",
                "x + log(p - 2)",
                "(p - 2) * log(x)",
                "if x > 0 then x else y",
                "log(p - 2)"
            })
    void notLinear(String objective) throws IOException {
        assertThat(minimizing(objective).structure().isLinear(0)).isFalse();
    }

    @Test
    void sparsityLeavesOutFixedVariables() throws IOException {
        assertThat(minimizing("r * p + sin(x)").structure().variablesOf(0).orElseThrow())
                .containsExactly(0, 4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n^3 + abs(n) + max(n, x) | true
            floor(x) * n             | true
            if x > 0 then n else 0   | true
            2^n + (1 + r / p)^n      | true
            x^n                      | false
            (-1)^n                   | false
            x + ceil(n / 2)          | false
            n mod 2                  | false
            if n = 1 then x else y   | false
            if n then x else y       | false
            """)
    void fractionalIntegers(String objective, boolean allowed) throws IOException {
        assertThat(minimizing(objective).structure().allowsFractionalIntegers()).isEqualTo(allowed);
    }

    @Test
    void threadsDifferentiateADeepFormulaAtOnce() {
        Graph graph = new Graph(InputException::new);
        int square = graph.apply(Operator.MULTIPLY, graph.variable(0), graph.variable(0));
        int sum = square;
        for (int i = 1; i < 20_000; i++) {
            sum = graph.apply(Operator.ADD, sum, square);
        }
        Problem problem = problem(graph, 1, sum);
        assertThat(IntStream.range(0, 200).parallel().filter(i -> jacobian(problem, i)[0][0] != 40_000.0 * i))
                .isEmpty();
    }

    @Test
    void aHugeModelDeclaresNothing() {
        Graph graph = new Graph(InputException::new);
        List<Integer> partialSums = new ArrayList<>(List.of(graph.variable(0)));
        for (int i = 0; i < 7000; i++) {
            partialSums.add(graph.apply(Operator.ADD, partialSums.get(i), graph.variable(0)));
        }
        int[] outputs = partialSums.stream().mapToInt(node -> node).toArray();
        assertThat(problem(graph, 1, outputs).structure()).isSameAs(Structure.NONE);
        assertThat(problem(graph, 21_000, graph.variable(0)).structure()).isSameAs(Structure.NONE);
    }
}
