package org.adde.cli;

import static java.nio.file.StandardOpenOption.CREATE_NEW;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.adde.api.InputException;
import org.adde.model.internal.text.TextFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        description = "Write a commented file that makes a program a problem. It never overwrites one.",
        footer = {"%nExamples:", "  adde init", "  adde init sim.py", "  adde init deck.inp"})
final class InitCommand implements Subcommand {
    private static final String DEFAULT_NAME = "problem.toml";

    private static final Map<String, String> INTERPRETERS = Map.of(
            "py", "python3", "sh", "sh", "r", "Rscript", "jl", "julia", "js", "node", "pl", "perl", "rb", "ruby", "m",
            "octave");

    /** Lets the file be tried before it is edited. */
    private static final List<String> STAND_IN =
            List.of("awk", "BEGIN { print \"cost =\", ({x} - 1)^2 + ({y} - 2)^2 }");

    private static final String TEXT = """
            # A program as a problem. Edit this file, try one point, and then search:
            #   adde evaluate FILE.toml --at %s
            #   adde solve FILE.toml --max-evaluations 200 --journal run.journal

            # Your program and its arguments, such as ["python3", "sim.py", "{x}", "{y}"].
            # No shell reads them. {x} becomes the value of x.
            command = [%s]
            minimize = "cost"             # or maximize
            # timeout = "10m"             # a point that takes longer has failed
            %-29s # each point runs in a fresh folder, with each {name} filled in here
            # files = ["mesh.dat"]        # and with these beside it
            # failed_above = 1e19         # so large an output means "could not compute"
            # noisy = true                # one point can give different values

            [variables]
            %s
            # ribs  = { min = 1, max = 8, integer = true }
            # ohms  = { min = 1e2, max = 1e6, log = true }
            # wall  = { values = [0.5, 0.8, 1.0, 1.5] }
            # alloy = { choices = ["6061", "7075", "steel"] }

            # Where each value is printed. Without this table, the program prints JSON: {"cost": 1.5}
            [outputs]
            cost = { match = 'cost\\s*[=:]\\s*(\\S+)' }       # the last match on stdout
            # gain   = { file = "out.csv", column = "gain" }  # the last row
            # stress = { field = 3 }                          # the third number of the last line

            [constraints]
            # gain = { min = 20 }
            # fits = { formula = "x + y", max = 2 }           # of the variables alone; tested before a run
            """;

    /** In {@code ${HOME}}, the braces are a shell's. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<![$])\\{([\\p{L}_][\\p{L}\\w]*)}");

    private static final Set<String> CIRCUITS = Set.of("cir", "sp", "spice", "ckt");

    /** What differs from file to file; {@code advice} says what to do next. */
    private record Draft(List<String> command, String templates, String variables, String point, String advice) {

        static Draft of(List<String> command) {
            String variables = "x = { min = -5, max = 5 }\ny = { min = -5, max = 5, start = 0 }";
            return new Draft(command, "# templates = [\"input.txt\"]", variables, "1,2", "edit it");
        }

        String text() {
            String arguments = command.stream().map(InitCommand::quoted).collect(Collectors.joining(", "));
            return TEXT.formatted(point, arguments, templates, variables);
        }
    }

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "The file to write (default: " + DEFAULT_NAME
                    + "), or a program or its input file, beside which it is written.")
    Path target = Path.of(DEFAULT_NAME);

    @Override
    public int run(Terminal terminal) {
        Path named = Files.isDirectory(target) ? target.resolve(DEFAULT_NAME) : target;
        String name = String.valueOf(named.getFileName());
        int dot = name.lastIndexOf('.');
        String extension = dot > 0 ? name.substring(dot + 1).toLowerCase(Locale.ROOT) : "";
        boolean isToml = extension.equals("toml");
        Path file = isToml ? named : named.resolveSibling((dot > 0 ? name.substring(0, dot) : name) + ".toml");
        boolean isProgram = INTERPRETERS.containsKey(extension) || (!isToml && Files.isExecutable(named));
        Draft draft = !isProgram && !isToml && Files.isRegularFile(named)
                ? forTemplate(named, extension)
                : Draft.of(isProgram ? command(named, extension) : STAND_IN);
        write(file, draft.text());
        terminal.print("wrote " + file + "; " + draft.advice() + ", then try: adde evaluate " + file + " --at "
                + draft.point() + "\n");
        return ExitStatus.DONE;
    }

    private static Draft forTemplate(Path template, String extension) {
        String name = String.valueOf(template.getFileName());
        List<String> found = PLACEHOLDER
                .matcher(TextFiles.read(template))
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        List<String> names = found.isEmpty() ? List.of("x", "y") : found;
        return new Draft(
                CIRCUITS.contains(extension) ? List.of("ngspice", "-b", name) : List.of("your-program", name),
                "templates = [" + quoted(name) + "]",
                names.stream()
                        .map(key -> (key.matches("\\w+") ? key : quoted(key)) + " = { min = 0, max = 10 }")
                        .collect(Collectors.joining("\n")),
                names.stream().map(key -> key + "=1").collect(Collectors.joining(",")),
                (found.isEmpty() ? "write {x} and {y} where their values go in " + name + ", " : "")
                        + "edit the command, bounds and outputs");
    }

    private static List<String> command(Path program, String extension) {
        List<String> command = new ArrayList<>();
        String interpreter = INTERPRETERS.get(extension);
        if (interpreter == null || (extension.equals("sh") && Files.isExecutable(program))) {
            command.add("./" + program.getFileName());
        } else {
            command.addAll(List.of(interpreter, String.valueOf(program.getFileName())));
        }
        command.addAll(List.of("{x}", "{y}"));
        return command;
    }

    /** TOML reads a string as JSON writes it. */
    private static String quoted(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static void write(Path file, String text) {
        try {
            Files.writeString(file, text, CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw new InputException(file + " exists already, and is left as it is; name another file", e);
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": there is no such folder", e);
        } catch (IOException e) {
            throw new InputException(file + ": cannot write the file", e);
        }
    }
}
