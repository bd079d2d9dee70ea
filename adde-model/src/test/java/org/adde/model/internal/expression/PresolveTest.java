package org.adde.model.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.presolve.Presolvable;
import org.adde.api.internal.presolve.Presolve;
import org.adde.model.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresolveTest {
    private static final Tolerances EXACT = new Tolerances(0, 0);
    private static final double INFINITY = Double.POSITIVE_INFINITY;
    /** The operators that have a preimage come up more often than the rest. */
    private static final List<Operator> COMMON = List.of(
            Operator.ADD,
            Operator.SUBTRACT,
            Operator.MULTIPLY,
            Operator.DIVIDE,
            Operator.SQRT,
            Operator.EXP,
            Operator.LOG,
            Operator.ABS,
            Operator.POWER,
            Operator.SIGNPOW);

    @TempDir
    Path folder;

    private Problem read(String text) throws IOException {
        return Models.read(Files.writeString(folder.resolve("m.mod"), text));
    }

    private static Presolve presolve(Problem problem, Tolerances tolerances) {
        return ((Presolvable) problem).presolve(tolerances);
    }

    private static int formula(Graph graph, Random random, int depth) {
        if (depth == 0 || random.nextInt(5) == 0) {
            return Tree.random(random, Math.min(depth, 2)).build(graph);
        }
        Operator operator = COMMON.get(random.nextInt(COMMON.size()));
        int a = formula(graph, random, depth - 1);
        if (operator.arity() == 1) {
            return graph.apply(operator, a);
        }
        boolean constantExponent = operator == Operator.POWER || operator == Operator.SIGNPOW;
        return graph.apply(
                operator,
                a,
                constantExponent ? graph.constant(random.nextInt(45) / 2.0 - 11) : formula(graph, random, depth - 1));
    }

    /** A distance to a bound: often none at all, or an open side. */
    private static double margin(Random random) {
        return switch (random.nextInt(5)) {
            case 0 -> 0;
            case 1 -> INFINITY;
            default -> 4 * random.nextDouble();
        };
    }

    private static Model model(Graph graph, List<Variable> variables, List<Model.Row> rows) {
        return new Model(List.of(Path.of("m")), variables, rows, Goal.MINIMIZE, graph.variable(0), graph, List.of());
    }

    @Property(tries = 5000, seed = "1", shrinking = ShrinkingMode.OFF)
    void noFeasiblePointIsCutOff(@ForAll Random random) {
        Tolerances tolerances = random.nextBoolean() ? EXACT : new Tolerances(0.25, 1e-6);
        double[] x = new double[Tree.VARIABLES];
        List<Variable> variables = new ArrayList<>();
        for (int j = 0; j < x.length; j++) {
            boolean integer = random.nextInt(3) == 0;
            x[j] = integer ? random.nextInt(5) - 2 : random.nextGaussian();
            variables.add(new Variable(
                    "x" + j, x[j] - margin(random), x[j] + margin(random), integer, OptionalDouble.empty()));
        }
        Graph graph = new Graph(InputException::new);
        int[] bodies = IntStream.range(0, 6)
                .map(k -> formula(graph, random, 1 + random.nextInt(3)))
                .toArray();
        double[] values = new double[graph.size()];
        for (int node = 0; node < values.length; node++) {
            boolean variable = graph.operator(node) == Operator.VARIABLE;
            values[node] = variable ? x[graph.operand(node, 0)] : graph.compute(node, values);
        }
        List<Model.Row> rows = new ArrayList<>();
        for (int body : Arrays.stream(bodies)
                .filter(node -> Double.isFinite(values[node]))
                .toArray()) {
            double bound = values[body] - (random.nextBoolean() ? tolerances.equality() : tolerances.inequality());
            Constraint constraint = new Constraint("c", bound - margin(random), bound + margin(random));
            if (constraint.violation(values[body], tolerances) == 0) {
                rows.add(new Model.Row(constraint, body));
            }
        }
        Model model = model(graph, variables, rows);
        List<Variable> tightened =
                BoundTightening.of(model, new Constants(model), tolerances).orElseThrow();
        for (int j = 0; j < x.length; j++) {
            assertThat(x[j])
                    .isBetween(tightened.get(j).lower(), tightened.get(j).upper());
        }
    }

    /** Sparse rows that all hold at the origin, so that chains, cycles and bounds that rest on each other arise. */
    @Property(tries = 1000, seed = "1", shrinking = ShrinkingMode.OFF)
    void aCompletedPointMeetsItsDefiningRows(@ForAll Random random) {
        List<Variable> variables = IntStream.range(0, 7)
                .mapToObj(j -> Variable.real("x" + j, -Math.pow(margin(random), 3), Math.pow(margin(random), 3)))
                .toList();
        Graph graph = new Graph(InputException::new);
        List<Model.Row> rows = new ArrayList<>();
        for (int k = 0; k < 5; k++) {
            int sum = graph.constant(0);
            for (int terms = 2 + random.nextInt(2); terms > 0; terms--) {
                int term = graph.variable(random.nextInt(variables.size()));
                term = random.nextInt(6) == 0 ? graph.apply(Operator.SIN, term) : term;
                term = graph.apply(Operator.MULTIPLY, term, graph.constant(random.nextGaussian()));
                sum = graph.apply(random.nextBoolean() ? Operator.ADD : Operator.SUBTRACT, sum, term);
            }
            rows.add(new Model.Row(new Constraint("c" + k, random.nextInt(4) == 0 ? -INFINITY : 0, 0), sum));
        }
        Problem problem = model(graph, variables, rows).compile();
        Presolve presolve = presolve(problem, Tolerances.DEFAULT);
        for (int corner = 0; corner < 20; corner++) {
            double[] x = presolve.variables().stream()
                    .mapToDouble(v -> Interval.of(v).clamp(random.nextBoolean() ? 100 : -100))
                    .toArray();
            presolve.definitions().forEach(definition -> x[definition.variable()] = Double.NaN);
            presolve.completion().accept(x);
            double[] values = new double[rows.size()];
            problem.evaluate(x, values);
            for (Presolve.Definition definition : presolve.definitions()) {
                Variable own = variables.get(definition.variable());
                assertThat(x[definition.variable()]).isBetween(own.lower(), own.upper());
                assertThat(values[definition.constraint()]).isCloseTo(0, within(1e-7));
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 * x + y <= 10                      | -Infinity | 4.5
            x * y = 8                            | 2         | 8
            x / y >= 3                           | 3         | Infinity
            x^2 + y <= 10                        | -3        | 3
            x^3 + y <= 9                         | -Infinity | 2
            x^10 + y <= 1025                     | -2        | 2
            x^1.5 + y <= 9                       | 0         | 4
            sqrt(x) + y <= 4                     | 0         | 9
            exp(x) <= y - 3                      | -Infinity | 0
            log(x) + y <= 1                      | 0         | 1
            abs(x - 5) <= y                      | 1         | 9
            x <= 2.5 * n; s.t. d: 2 * n + y <= 8 | -Infinity | 7.5
            x <= 1e9 * y                         | -Infinity | Infinity
            (if y > 2 then log(x) else 0) <= 1   | -Infinity | Infinity
            """)
    void impliedBounds(String constraint, double lower, double upper) throws IOException {
        Problem problem = read(
                "var x; var y >= 1, <= 4; var n integer >= 0; minimize f: x^2 + y + n; s.t. c: " + constraint + ";");
        Variable x = BoundTightening.of(Model.of(problem), new Constants(Model.of(problem)), EXACT)
                .orElseThrow()
                .get(0);
        assertThat(x.lower()).isCloseTo(lower, within(1e-9));
        assertThat(x.upper()).isCloseTo(upper, within(1e-9));
    }

    @Test
    void aStartValueMovesInsideTheNewBounds() throws IOException {
        Problem problem = read("var m integer >= 0, := 9; var n integer >= 0, := 1; s.t. c: m + n <= 4.5;");
        assertThat(presolve(problem, EXACT).variables())
                .containsExactly(
                        Variable.integer("m", 0, 4).startingAt(4),
                        Variable.integer("n", 0, 4).startingAt(1));
    }

    @Test
    void anInfeasibleModelIsLeftAlone() throws IOException {
        Problem problem = read("var x >= 0; var y >= 0; var z; s.t. a: x + y <= 1; b: x - y >= 3; c: z = x;");
        Presolve presolve = presolve(problem, EXACT);
        assertThat(presolve.variables()).isEqualTo(problem.variables());
        assertThat(presolve.definitions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            var t; minimize f: t; c: -(x^2 + y^2) + t = 0.1;                   | t
            var t >= 0; minimize f: t; c: t = x^2 + y^2;                       | t
            var t >= 0.1; minimize f: t; c: t = x^2 + y^2;                     |
            var t integer; minimize f: t; c: t = x^2 + y^2;                    |
            var t; minimize f: t; c: t + sin(t) = x * y;                       |
            var t; minimize f: t; c: x * y <= t;                               | t
            var t; maximize f: t; c: x * y <= t;                               |
            var t; maximize f: 2 * t + x; c: x * y >= t;                       | t
            var t; minimize f: t + t^2; c: x * y <= t;                         |
            var t; minimize f: t; c: x * y <= t; d: x^2 <= t;                  |
            var t; minimize f: t; c: -1 <= x * y - t <= 0;                     |
            var t; minimize f: t; c: t = x * y; d: t + x <= 1;                 |
            var t; minimize f: t; c: t = x * y; d: t^2 + x <= 1;               | t
            var s; var t; minimize f: t; c: s + t = x * y;                     | t
            var s; var t; minimize f: t; c: t = 2 * s + x^2; d: s = x * y;     | s t
            var s; var t; minimize f: t; c: t = s + x^2; d: s = y^2 - t;       | t
            """)
    void definedVariables(String rest, String expected) throws IOException {
        Problem problem = read("var x >= -1, <= 1; var y >= -1, <= 1; " + rest);
        assertThat(presolve(problem, Tolerances.DEFAULT).definitions().stream()
                        .map(d -> problem.variables().get(d.variable()).name())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected == null ? "" : expected);
    }

    @Test
    void oneVariableIsLeftToSearch() {
        Graph graph = new Graph(InputException::new);
        Model.Row row = new Model.Row(Constraint.equalTo("c", 3), graph.variable(0));
        Problem problem =
                model(graph, List.of(Variable.real("x", 0, 9)), List.of(row)).compile();
        assertThat(presolve(problem, Tolerances.DEFAULT).definitions()).isEmpty();
    }

    @Test
    void aSumThatManyRowsShareStays() throws IOException {
        Problem problem = read("""
                var x {1..20} >= 0, <= 1; var total; minimize f: total;
                s.t. c: total = sum {i in 1..20} x[i]; share {i in 1..20}: 3 * x[i] <= total;
                """);
        assertThat(presolve(problem, EXACT).definitions()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"<=, minimize", ">=, maximize", "=, minimize"})
    void aLargeValueLandsOnTheFeasibleSide(String relation, String goal) throws IOException {
        Problem problem = read(
                "var x; var t; %s f: t; c: 1e10 * sin(x) - t / 7 + 3 * x^2 + log(x) %s 0.1;".formatted(goal, relation));
        Presolve presolve = presolve(problem, EXACT);
        double[] values = new double[1];
        for (double start : new Random(1).doubles(500, 0, 9).toArray()) {
            double[] x = {start, 0};
            presolve.completion().accept(x);
            problem.evaluate(x, values);
            assertThat(values[0]).isCloseTo(0.1, within(4 * Math.ulp(1e10)));
            assertThat(problem.constraints().get(0).violation(values[0], new Tolerances(2 * Math.ulp(1e10), 0)))
                    .isZero();
        }
        double[] undefined = {0, Double.NaN};
        presolve.completion().accept(undefined);
        assertThat(undefined[1]).isFinite();
    }
}
