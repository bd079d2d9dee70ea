package org.adde.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.adde.api.InputException;
import org.adde.api.internal.Suggestions;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Help.Ansi;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;

/** The entry point of the {@code adde} command. */
@Command(
        name = "adde",
        description = "Constrained optimisation without gradients.",
        synopsisSubcommandLabel = "COMMAND",
        footer = {
            "%nExample:",
            "  adde solve g07",
            "%nPyomo, JuMP and AMPL call it as: adde STUB -AMPL [KEY=VALUE]...",
            "%nFor a command's options: adde help COMMAND"
        })
public final class Main {
    private static final String HELP = "help";
    private static final List<String> COMMANDS =
            List.of("solve", "evaluate", "init", "list", "study", "report", "reproduce", "check");

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Show this help.")
    boolean help;

    @Option(
            names = {"-v", "--version"},
            versionHelp = true,
            description = "Show the version.")
    boolean version;

    private Main() {}

    /** Runs one command, and ends the process with its status. */
    public static void main(String[] args) {
        Locale.setDefault(Locale.ROOT);
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*"); // Unused, and slow to load.
        System.setOut(System.err); // What a user's function prints must not mix with the results.
        CatalogLoader.begin();
        Terminal terminal = new Terminal(
                new FileOutputStream(FileDescriptor.out), System.err, Integer.getInteger("adde.columns", 0));
        System.exit(run(terminal, args));
    }

    /** Runs one command and returns its status. It throws nothing. */
    static int run(Terminal terminal, String... args) {
        try {
            return dispatch(terminal, args);
        } catch (RuntimeException | Error e) {
            return Errors.report(e, terminal);
        }
    }

    /** The version of this build. */
    static String version() {
        return Objects.requireNonNullElse(Main.class.getPackage().getImplementationVersion(), "unpackaged");
    }

    private static Subcommand command(String name) {
        return switch (name) {
            case "solve" -> new SolveCommand();
            case "evaluate" -> new EvaluateCommand();
            case "init" -> new InitCommand();
            case "list" -> new ListCommand();
            case "study" -> new StudyCommand();
            case "report" -> new ReportCommand();
            case "reproduce" -> new ReproduceCommand();
            case "check" -> new CheckCommand();
            default ->
                throw new InputException("unknown command '" + name + "' (known: " + String.join(", ", COMMANDS) + ")"
                        + Suggestions.didYouMean(name, COMMANDS));
        };
    }

    private static int dispatch(Terminal terminal, String[] args) {
        if (args.length > 0 && args[0].equals(HELP)) {
            boolean named = args.length > 1 && !args[1].startsWith("-") && !args[1].equals(HELP);
            return dispatch(terminal, named ? new String[] {args[1], "--help"} : new String[] {"--help"});
        }
        if (List.of(args).contains(AmplCommand.FLAG)) {
            return AmplCommand.run(args, System.getenv(AmplCommand.VARIABLE), terminal);
        }
        CommandLine parser = parser(args);
        ParseResult parsed = parser.parseArgs(args);
        ParseResult chosen = parsed.hasSubcommand() ? parsed.subcommand() : parsed;
        if (parsed.isUsageHelpRequested() || chosen.isUsageHelpRequested()) {
            terminal.print(usage(chosen.commandSpec().commandLine()));
            return ExitStatus.DONE;
        }
        if (parsed.isVersionHelpRequested()) {
            terminal.print("adde " + version() + "\n");
            return ExitStatus.DONE;
        }
        if (chosen.commandSpec().userObject() instanceof Subcommand command) {
            return command.run(terminal);
        }
        terminal.note(usage(parser).stripTrailing());
        return ExitStatus.BAD_INPUT;
    }

    /** Knows only the command that is named, because reading each one's options takes time. */
    private static CommandLine parser(String[] args) {
        CommandLine parser = new CommandLine(new Main());
        boolean named = args.length > 0 && !args[0].startsWith("-");
        for (String name : named ? List.of(args[0]) : COMMANDS) {
            parser.addSubcommand(name, command(name));
        }
        Values.teach(parser);
        return parser.setExpandAtFiles(false).setOverwrittenOptionsAllowed(true).setUsageHelpLongOptionsMaxWidth(26);
    }

    private static String usage(CommandLine command) {
        StringWriter text = new StringWriter();
        command.getCommandSpec().usageMessage().sortOptions(false).abbreviateSynopsis(true);
        command.usage(new PrintWriter(text), Ansi.OFF);
        return text.toString();
    }
}
