package org.adde.cli;

import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.adde.api.FailedEvaluationException;
import org.adde.api.InputException;
import org.adde.api.Variable;
import org.adde.api.internal.Suggestions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/** Turns whatever was thrown into one message and an exit status. */
final class Errors {
    private Errors() {}

    static int report(Throwable thrown, Terminal terminal) {
        if (thrown instanceof InputException) {
            terminal.error(String.valueOf(thrown.getMessage()));
            return ExitStatus.BAD_INPUT;
        }
        if (thrown instanceof ParameterException wrong) {
            terminal.error(describe(wrong));
            return ExitStatus.BAD_INPUT;
        }
        if (thrown instanceof UncheckedIOException) {
            terminal.error(String.valueOf(thrown.getMessage()));
        } else if (!(thrown instanceof Terminal.ReaderLeft)) {
            terminal.error(thrown + hint(thrown));
        }
        return ExitStatus.FAILED;
    }

    /** What to do about a lack of memory; otherwise the line that threw, which stands in for a stack trace. */
    static String hint(@Nullable Throwable thrown) {
        if (thrown instanceof OutOfMemoryError) {
            return "; give Java more memory, as in ADDE_JAVA_OPTS=-Xmx8g";
        }
        if (thrown == null || thrown instanceof FailedEvaluationException) {
            return "";
        }
        for (StackTraceElement frame : thrown.getStackTrace()) {
            if (frame.getModuleName() == null && frame.getFileName() != null) {
                return " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
            }
        }
        return "";
    }

    /** A further line of a message, which names the point that a problem threw at. */
    static String atPoint(List<Variable> variables, List<Double> point) {
        StringJoiner text = new StringJoiner(", ", "\nthe point: ", "").setEmptyValue("");
        int shown = Text.shown(point.size());
        for (int j = 0; j < shown; j++) {
            text.add(variables.get(j).name() + " = " + Text.value(variables.get(j), point.get(j)));
        }
        if (shown < point.size()) {
            text.add("and " + Text.count(point.size() - shown) + " more");
        }
        return text.toString();
    }

    /** Whether a data file stands among the arguments without its option, before the model or after it. */
    private static boolean hasLooseData(CommandSpec command, UnmatchedArgumentException unmatched) {
        Stream<String> matched = command.positionalParameters().stream().flatMap(p -> p.stringValues().stream());
        return command.optionsMap().containsKey("--data")
                && Stream.concat(matched, unmatched.getUnmatched().stream())
                        .anyMatch(argument -> argument.toLowerCase(Locale.ROOT).endsWith(".dat"));
    }

    private static String describe(ParameterException wrong) {
        CommandSpec command = wrong.getCommandLine().getCommandSpec();
        String seeHelp = "; see '" + command.qualifiedName() + " --help'";
        if (wrong instanceof UnmatchedArgumentException unmatched
                && !unmatched.getUnmatched().isEmpty()) {
            String argument = unmatched.getUnmatched().get(0);
            if (!unmatched.isUnknownOption()) {
                return "unexpected argument '" + argument + "'"
                        + (hasLooseData(command, unmatched) ? "; put --data before each data file" : seeHelp);
            }
            String option = argument.split("=", 2)[0];
            String near = Suggestions.didYouMean(option, command.optionsMap().keySet());
            return "unknown option '" + option + "'" + (near.isEmpty() ? seeHelp : near);
        }
        String message = Objects.requireNonNullElse(wrong.getMessage(), "wrong arguments")
                .replaceFirst("^Error: ", "");
        return Character.toLowerCase(message.charAt(0)) + message.substring(1) + seeHelp;
    }
}
