package org.adde.python.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.ProblemBuilder;
import org.adde.api.Variable;

/**
 * A problem as Python declares it. Its constraints are those whose values come with an evaluation, then linear rows,
 * which are computed here, and then formulas that Python computes on demand.
 */
final class PythonProblem implements Problem {
    private final Pipe pipe;
    private final String fingerprint;
    private final boolean expensive;
    private final boolean noisy;
    private final List<Variable> variables;
    private final List<Constraint> constraints = new ArrayList<>();
    private final Map<String, ToDoubleFunction<double[]>> formulas = new LinkedHashMap<>();
    private double[] lastPoint = {};
    private double[] lastValues = {};

    PythonProblem(Request request, Pipe pipe) {
        this.pipe = pipe;
        fingerprint = request.text();
        expensive = request.flag();
        noisy = request.flag();
        variables = request.list(() -> variable(request));
        constraints.addAll(request.list(() -> constraint(request)));
        for (int left = request.count(); left > 0; left--) {
            addFormula(constraint(request), linear(request));
        }
        for (int k = 0, count = request.count(); k < count; k++) {
            int index = k;
            addFormula(constraint(request), x -> pythonFormulas(x)[index]);
        }
    }

    /** The values of all constraints: those that came with an evaluation, and then those of the formulas. */
    double[] withFormulas(double[] x, double[] evaluated) {
        double[] values = Arrays.copyOf(evaluated, constraints.size());
        int k = evaluated.length;
        for (ToDoubleFunction<double[]> formula : formulas.values()) {
            values[k++] = formula.applyAsDouble(x);
        }
        return values;
    }

    /** The problem of meeting the formulas, which needs no evaluation. */
    Problem formulasAlone() {
        ProblemBuilder alone = Problem.builder(name()).minimize(x -> 0);
        variables.forEach(alone::variable);
        for (Constraint constraint : constraints) {
            ToDoubleFunction<double[]> formula = formulas.get(constraint.name());
            if (formula != null) {
                alone.between(constraint.name(), formula, constraint.lower(), constraint.upper());
            }
        }
        return alone.build();
    }

    @Override
    public String name() {
        return "python";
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
    public Map<String, ToDoubleFunction<double[]>> formulas() {
        return formulas;
    }

    @Override
    public String fingerprint() {
        return fingerprint;
    }

    @Override
    public boolean isExpensive() {
        return expensive;
    }

    @Override
    public boolean isNoisy() {
        return noisy;
    }

    @Override
    public double evaluate(double[] x, double[] values) {
        throw new UnsupportedOperationException("a session evaluates in batches");
    }

    private void addFormula(Constraint constraint, ToDoubleFunction<double[]> formula) {
        constraints.add(constraint);
        formulas.put(constraint.name(), formula);
    }

    /** One round trip serves all of them. */
    private double[] pythonFormulas(double[] x) {
        if (!Arrays.equals(x, lastPoint)) {
            pipe.send(new Reply(Reply.Kind.FORMULAS).numbers(x));
            lastValues = pipe.receive().numbers();
            lastPoint = x.clone();
        }
        return lastValues;
    }

    private static Variable variable(Request request) {
        String name = request.text();
        double lower = request.number();
        double upper = request.number();
        boolean integer = request.flag();
        boolean log = request.flag();
        List<Double> values = request.list(request::number);
        List<String> choices = request.list(request::text);
        return new Variable(
                name, lower, upper, integer, Arrays.stream(request.numbers()).findFirst(), log, values, choices);
    }

    private static Constraint constraint(Request request) {
        return new Constraint(request.text(), request.number(), request.number());
    }

    private static ToDoubleFunction<double[]> linear(Request request) {
        double[] columns = request.numbers();
        double[] coefficients = request.numbers();
        return x -> {
            double sum = 0;
            for (int i = 0; i < columns.length; i++) {
                sum += coefficients[i] * x[(int) columns[i]];
            }
            return sum;
        };
    }
}
