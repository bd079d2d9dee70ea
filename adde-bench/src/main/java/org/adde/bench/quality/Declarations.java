package org.adde.bench.quality;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.api.search.Rng;
import org.adde.api.search.Space;
import org.adde.core.Solver;

/** A benchmark problem with more declared than its authors did: formulas, choices, or earlier evaluations. */
final class Declarations {
    private static final int CHOICES = 6;
    private static final int MAX_CATEGORICAL = 3;
    private static final MathContext SPREADSHEET_DIGITS = new MathContext(6);

    private Declarations() {}

    /** Every other constraint becomes a formula. */
    static Problem withFormulas(Problem problem) {
        Map<String, ToDoubleFunction<double[]>> formulas = new HashMap<>();
        IntStream.iterate(0, k -> k < problem.constraints().size(), k -> k + 2)
                .forEach(k -> formulas.put(problem.constraints().get(k).name(), x -> {
                    double[] values = new double[problem.constraints().size()];
                    problem.evaluate(x, values);
                    return values[k];
                }));
        return new Restated(problem, problem.variables(), x -> {}, formulas);
    }

    /** Every other variable, up to three, takes one of six values in no order, of which one is the optimum's. */
    static Problem withShuffledValues(Problem problem, boolean asChoices, Rng random) {
        Space space = new Space(problem, problem.tolerances());
        List<Variable> variables = new ArrayList<>(problem.variables());
        Map<Integer, double[]> tables = new HashMap<>();
        for (int j = 1; j < variables.size() && tables.size() < MAX_CATEGORICAL; j += 2) {
            double[] table = new double[CHOICES];
            for (int choice = 0; choice < CHOICES; choice++) {
                table[choice] = space.sample(j, random);
            }
            table[random.nextInt(CHOICES)] =
                    problem.bestKnown().orElseThrow().point().get(j);
            tables.put(j, table);
            String name = variables.get(j).name();
            String[] texts = Arrays.stream(table).mapToObj(Double::toString).toArray(String[]::new);
            variables.set(j, asChoices ? Variable.choices(name, texts) : Variable.integer(name, 0, CHOICES - 1));
        }
        return new Restated(problem, variables, x -> tables.forEach((j, table) -> x[j] = table[(int) x[j]]), Map.of());
    }

    /** The solver knows so many random points for each variable, rounded as a spreadsheet shows them. */
    static Solver knowing(Solver solver, Problem problem, int pointsPerVariable, Rng random) {
        Space space = new Space(problem, problem.tolerances());
        Solver.Builder informed = solver.toBuilder();
        double[] x = new double[space.dimension()];
        double[] values = new double[space.constraintCount()];
        for (int count = pointsPerVariable * x.length; count > 0; count--) {
            space.sample(x, random);
            double objective = problem.evaluate(x.clone(), values);
            informed.known(rounded(x), rounded(objective)[0], rounded(values));
        }
        return informed.build();
    }

    private static double[] rounded(double... values) {
        return Arrays.stream(values)
                .map(value -> Double.isFinite(value) ? new BigDecimal(value, SPREADSHEET_DIGITS).doubleValue() : value)
                .toArray();
    }
}
