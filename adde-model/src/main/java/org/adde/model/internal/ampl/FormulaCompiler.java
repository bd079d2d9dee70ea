package org.adde.model.internal.ampl;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.model.internal.ampl.Context.View;
import org.adde.model.internal.ampl.Expression.Scalar;
import org.adde.model.internal.expression.Limits;
import org.adde.model.internal.expression.Model;

/** Compiles single expressions, in the models' syntax, of variables that are declared elsewhere. */
public final class FormulaCompiler {
    private static final Path SOURCE = Path.of("formula");
    private static final double[] NO_CONSTRAINTS = {};

    private final Context context = new Context(Context.STEPS, List.of());
    private final Scope scope = new Scope();
    private final List<Variable> variables;
    private final Map<String, Supplier<Scalar>> refusals = new HashMap<>();

    /** {@code outputs} are the names that a user may take for variables, although only an evaluation gives them. */
    public FormulaCompiler(List<Variable> variables, Collection<String> outputs) {
        this.variables = variables;
        context.dialect = Dialect.AMPL;
        for (int j = 0; j < variables.size(); j++) {
            Variable variable = variables.get(j);
            int node = context.graph.variable(j);
            Indexing.Dummy name = new Indexing.Dummy(Indexing.NONE);
            name.set(variable.choices().isEmpty() ? new Algebra.Formula(node) : new Choice(variable, node));
            scope.bind(variable.name(), name);
        }
        for (String output : outputs) {
            if (!Builtins.NAMES.contains(output)) {
                refusals.put(output, () -> {
                    throw new InputException("'" + output + "' is an output, but a formula is of the variables alone");
                });
            }
        }
    }

    /**
     * Returns a thread-safe function of the variables.
     *
     * @throws InputException if the text is wrong; the message shows the place within it, and names no file
     */
    public ToDoubleFunction<double[]> compile(String text) {
        try {
            Model model = new Model(
                    List.of(SOURCE), variables, List.of(), Goal.MINIMIZE, parse(text), context.graph, List.of());
            Problem compiled = model.compile();
            return x -> compiled.evaluate(x, NO_CONSTRAINTS);
        } catch (InputException e) {
            throw new InputException(forOneExpression(String.valueOf(e.getMessage())), e);
        } catch (StackOverflowError e) {
            throw new InputException(Limits.tooDeep(), e);
        }
    }

    private int parse(String text) {
        Lexer in = new Lexer(context, context.sources.add(SOURCE, text));
        int at = in.peek().at();
        context.enter(at);
        ExpressionParser parser = new ExpressionParser(in, scope);
        Scalar expression = parser.withTermsToCome(refusals, parser::value);
        if (Scalars.Comparison.RELATIONS.contains(in.peek().word())) {
            throw in.error(in.peek(), "a formula is one side alone; give its bound as 'min', 'max' or 'equals'");
        }
        if (!in.sees(Token.Kind.END)) {
            throw in.expected("an operator");
        }
        return Algebra.node(context, context.viewing(View.FORMULA, () -> expression.value(context)), at);
    }

    /** The parser speaks of a file with declarations. */
    private static String forOneExpression(String message) {
        return message.replaceFirst("^" + SOURCE + "[:\\d]* ", "")
                .replace("the end of the file", "its end")
                .replace(" is not declared", " is not a variable")
                .replaceFirst("first write 'param \\w+ := (.*);'", "write $1");
    }
}
