package org.adde.model.internal.simulator;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adde.api.Constraint;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.api.internal.Suggestions;
import org.adde.api.plugin.ProblemReader;
import org.adde.model.internal.ampl.FormulaCompiler;
import org.adde.model.internal.simulator.Definition.Formula;
import org.adde.model.internal.text.Durations;

/** Reads the TOML file that makes a program a problem. */
public final class SimulatorReader implements ProblemReader {
    static final List<String> KEYS = List.of(
            "command",
            "minimize",
            "maximize",
            "timeout",
            "persistent",
            "noisy",
            "templates",
            "files",
            "failed_above",
            "variables",
            "outputs",
            "constraints");

    private static final String COMMAND_EXAMPLE = "[\"python3\", \"beam.py\"]";

    /** An argument that can only be meant as a value. Braces elsewhere may be a script's own. */
    private static final Pattern LONE_PLACEHOLDER = Pattern.compile("(?:-{0,2}[\\w-]+=)?\\{([\\p{L}_][\\p{L}\\w]*)}");

    @Override
    public String name() {
        return "toml";
    }

    @Override
    public String description() {
        return "A simulator: any program that turns a point into its values";
    }

    @Override
    public Problem read(Path file, List<Path> data) {
        Simulator simulator = new Simulator(define(file, Section.read(file)));
        if (!simulator.files().containsAll(data)) {
            throw new InputException(file + ": a simulator takes no data file; name those that it needs in 'files'");
        }
        try {
            Problem.validate(simulator);
        } catch (InputException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
        return simulator;
    }

    private static Definition define(Path file, Section top) {
        top.allowOnly(KEYS);
        List<Variable> variables = VariablesReader.read(top);
        Map<String, Section> entries = top.entries("constraints", "{ max = 100 }");
        List<Constraint> constraints = entries.entrySet().stream()
                .map(entry -> constraint(entry.getKey(), entry.getValue()))
                .toList();
        if (top.has("minimize") && top.has("maximize")) {
            throw top.error("maximize", "give 'minimize' or 'maximize', not both");
        }
        String goalKey = top.has("maximize") ? "maximize" : "minimize";
        Optional<String> objective = top.get(goalKey, String.class, "the name of a value, such as \"cost\"");
        if (objective.map(String::isBlank).orElse(constraints.isEmpty())) {
            throw top.error(goalKey, "name the objective, as in " + goalKey + " = \"cost\"");
        }
        Goal goal = top.has("maximize") ? Goal.MAXIMIZE : Goal.MINIMIZE;
        List<String> command =
                command(top, variables.stream().map(Variable::name).toList());
        Outputs outputs = OutputsReader.read(top, wanted(top, objective, entries));
        if (top.flag("persistent") && (top.has("templates") || !outputs.areJson())) {
            throw top.error(
                    "persistent",
                    "a persistent program starts once and exchanges JSON, so it takes no 'templates' or [outputs]");
        }
        return new Definition(
                file,
                command,
                objective.isPresent() ? goal : Goal.SATISFY,
                objective,
                timeout(top),
                top.flag("persistent"),
                top.flag("noisy"),
                variables,
                constraints,
                formulas(entries, variables, outputs),
                InputsReader.read(file, top, command, variables, outputs.files()),
                outputs);
    }

    /** The names whose values the program must give. */
    private static Set<String> wanted(Section top, Optional<String> objective, Map<String, Section> constraints) {
        Set<String> wanted = new LinkedHashSet<>(objective.stream().toList());
        wanted.addAll(constraints.keySet());
        wanted.removeIf(
                name -> constraints.containsKey(name) && constraints.get(name).has("formula"));
        if (wanted.isEmpty()) {
            throw top.error("constraints", "every value is a formula, so no program is needed; write a .mod file");
        }
        return wanted;
    }

    private static Map<String, Formula> formulas(
            Map<String, Section> constraints, List<Variable> variables, Outputs outputs) {
        Map<String, Formula> formulas = new TreeMap<>();
        if (constraints.values().stream().noneMatch(entry -> entry.has("formula"))) {
            return formulas;
        }
        Set<String> printed = new HashSet<>(outputs.wanted());
        outputs.rules().forEach(rule -> printed.add(rule.name()));
        FormulaCompiler compiler = new FormulaCompiler(variables, printed);
        constraints.forEach((name, entry) -> entry.text("formula", "an expression in quotes, such as \"2 * width\"")
                .ifPresent(text -> {
                    if (printed.contains(name)) {
                        throw entry.error("'" + name + "' has a formula, so it cannot be in [outputs] too");
                    }
                    try {
                        formulas.put(name, new Formula(text, compiler.compile(text)));
                    } catch (InputException e) {
                        throw entry.error("formula", "in the formula of '" + name + "': " + e.getMessage());
                    }
                }));
        return formulas;
    }

    private static List<String> command(Section top, List<String> names) {
        List<String> command = top.strings("command", COMMAND_EXAMPLE);
        if (command.isEmpty() || command.get(0).isBlank()) {
            throw top.error("command", "name the program, as in command = " + COMMAND_EXAMPLE);
        }
        for (String argument : command) {
            Matcher lone = LONE_PLACEHOLDER.matcher(argument);
            if (lone.matches() && !names.contains(lone.group(1))) {
                throw top.error(
                        "command",
                        "'" + argument + "' names no variable" + Suggestions.didYouMean(lone.group(1), names));
            }
            if (top.flag("persistent") && names.stream().anyMatch(name -> argument.contains("{" + name + "}"))) {
                throw top.error(
                        "command",
                        "a persistent program starts once, so '" + argument + "' cannot hold a point's value");
            }
        }
        return command;
    }

    private static Optional<Duration> timeout(Section top) {
        return top.get("timeout", Object.class, "a time")
                .map(value -> (value instanceof Number seconds
                                ? Optional.of(Duration.ofNanos(Math.round(seconds.doubleValue() * 1e9)))
                                : Durations.parse(value.toString()))
                        .filter(time -> time.compareTo(Duration.ZERO) > 0)
                        .orElseThrow(() -> top.error(
                                "timeout", "'timeout' must be a time above 0, such as \"30s\", \"10m\" or \"2h\"")));
    }

    private static Constraint constraint(String name, Section entry) {
        entry.allowOnly(List.of("min", "max", "equals", "formula"));
        if (entry.has("equals") == (entry.has("min") || entry.has("max"))) {
            throw entry.error("constraint '" + name + "' takes 'min', 'max' or both, or else 'equals'");
        }
        OptionalDouble equals = entry.number("equals");
        double lower = entry.number("min").orElse(equals.orElse(Double.NEGATIVE_INFINITY));
        double upper = entry.number("max").orElse(equals.orElse(Double.POSITIVE_INFINITY));
        return entry.make(() -> new Constraint(name, lower, upper));
    }
}
