package org.adde.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.internal.Suggestions;
import org.adde.core.Result;
import org.adde.core.SolveException;
import org.adde.core.Solver;
import org.adde.model.internal.nl.CrossedBoundsException;
import org.adde.model.internal.nl.Stub;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code adde STUB -AMPL key=value ...}: how Pyomo, JuMP and AMPL call a solver. */
@Command(name = "adde")
final class AmplCommand {
    static final String FLAG = "-AMPL";
    static final String VARIABLE = "adde_options";

    /** What modelling systems expect of a solver, for both kinds of constraint. */
    private static final double TOLERANCE = 1e-6;

    private static final int DRAWN_SEEDS = 1_000_000_000;
    /** Options that callers pass to any solver, and that ask for nothing more than we do anyway. */
    private static final Set<String> IGNORED = Set.of("wantsol", "outlev");

    @Mixin
    AlgorithmOptions algorithm = new AlgorithmOptions();

    @Mixin
    LimitOptions limits = new LimitOptions();

    @Mixin
    ToleranceOptions tolerances = new ToleranceOptions();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Option(names = "--seed")
    long seed = ThreadLocalRandom.current().nextInt(DRAWN_SEEDS);

    @Option(names = "--threads")
    int threads = 1;

    private AmplCommand() {}

    /** Returns 0 whenever a .sol file was written, because on any other status Pyomo does not read it. */
    static int run(String[] args, @Nullable String environment, Terminal terminal) {
        List<String> words = new ArrayList<>(List.of(args));
        words.remove(FLAG);
        if (words.isEmpty()) {
            throw new InputException("expected the name of a .nl file, as in: adde STUB -AMPL");
        }
        AmplCommand command = new AmplCommand();
        CommandLine parser = new CommandLine(command).setExpandAtFiles(false).setOverwrittenOptionsAllowed(true);
        Values.teach(parser);
        List<String> known = parser.getCommandSpec().optionsMap().keySet().stream()
                .map(name -> name.substring(2).replace('-', '_'))
                .toList();
        List<String> options = options(split(Objects.requireNonNullElse(environment, "")), known);
        options.addAll(options(words.subList(1, words.size()), known));
        parser.parseArgs(options.toArray(String[]::new));
        command.solve(command.solver(terminal), Stub.open(words.get(0)), terminal);
        return ExitStatus.DONE;
    }

    /** Splits at white space outside quotes. */
    private static List<String> split(String text) {
        return Pattern.compile("(?:\"[^\"]*\"|'[^']*'|\\S)++")
                .matcher(text.replaceAll("\\s*=\\s*", "="))
                .results()
                .map(word -> word.group().replaceAll("\"([^\"]*)\"|'([^']*)'", "$1$2"))
                .toList();
    }

    /** Respells {@code max_time=9} and {@code max_time 9} as {@code --max-time=9}. */
    private static List<String> options(List<String> words, List<String> known) {
        List<String> options = new ArrayList<>();
        for (Iterator<String> rest = words.iterator(); rest.hasNext(); ) {
            String[] pair = rest.next().split("=", 2);
            String key =
                    pair[0].toLowerCase(Locale.ROOT).replaceFirst("^--", "").replace('-', '_');
            if (!known.contains(key) && !IGNORED.contains(key)) {
                throw new InputException("unknown option '" + pair[0] + "' (known: " + String.join(", ", known) + ")"
                        + Suggestions.didYouMean(key, known));
            }
            if (pair.length == 1 && !rest.hasNext()) {
                throw new InputException("the option '" + key + "' needs a value, as in " + key + "=VALUE");
            }
            // JuMP puts quotes around a string, and no shell takes them off.
            String value = (pair.length == 2 ? pair[1] : rest.next()).replaceFirst("^\"(.*)\"$", "$1");
            if (!IGNORED.contains(key)) {
                options.add("--" + key.replace('_', '-') + "=" + value);
            }
        }
        return options;
    }

    private Solver solver(Terminal terminal) {
        Solver.Builder solver = Solver.builder()
                .catalog(plugins.catalog(terminal))
                .threads(threads)
                .equalityTolerance(TOLERANCE)
                .inequalityTolerance(TOLERANCE);
        algorithm.applyTo(solver);
        limits.applyTo(solver);
        tolerances.applyTo(solver);
        return solver.build();
    }

    private void solve(Solver solver, Stub stub, Terminal terminal) {
        try (Problem problem = stub.problem();
                Progress progress = new Progress(terminal, problem.name(), limits.budget())) {
            Runs runs = new Runs(solver, problem, progress, limits, new ReportOption());
            runs.carryOut(OptionalLong.of(seed), 1, 1, result -> {
                answer(stub, result, terminal);
                result.warnings().forEach(terminal::warn);
            });
            if (runs.best().isEmpty()) {
                answerWithoutPoint(stub, AmplStatus.INTERRUPTED_NONE_FEASIBLE, "nothing was evaluated", terminal);
            }
        } catch (CrossedBoundsException crossed) {
            answerWithoutPoint(stub, AmplStatus.CROSSED_BOUNDS, String.valueOf(crossed.getMessage()), terminal);
        } catch (SolveException failure) {
            terminal.error(String.valueOf(failure.getMessage())); // Its result has been answered as a failure.
        }
    }

    private static String describe(Result result) {
        return (result.feasible()
                        ? "objective " + Text.number(result.objective())
                        : "violation " + Text.number(result.best().violation()))
                + " after " + Text.count(result.evaluations(), "evaluation") + " of " + result.algorithm()
                + " with seed " + result.seed();
    }

    private static void answer(Stub stub, Result result, Terminal terminal) {
        AmplStatus status = AmplStatus.of(result);
        String message = message(status, describe(result));
        double[] point = result.best().point();
        boolean finite = Arrays.stream(point).allMatch(Double::isFinite);
        stub.answer(message, status.code, finite ? point : new double[0], result.multipliers());
        terminal.print(message);
    }

    private static void answerWithoutPoint(Stub stub, AmplStatus status, String details, Terminal terminal) {
        String message = message(status, details);
        stub.answer(message, status.code, new double[0], List.of());
        terminal.print(message);
    }

    private static String message(AmplStatus status, String details) {
        return "adde " + Main.version() + ": " + status.meaning + ".\n" + details + "\n";
    }
}
