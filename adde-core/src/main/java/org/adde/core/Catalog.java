package org.adde.core;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.internal.Suggestions;
import org.adde.api.plugin.AlgorithmProvider;
import org.adde.api.plugin.Plugin;
import org.adde.api.plugin.ProblemProvider;
import org.adde.api.plugin.ProblemReader;
import org.adde.core.internal.plugins.Algorithms;
import org.adde.core.internal.plugins.Artifacts;
import org.adde.core.internal.plugins.Discovery;
import org.adde.core.internal.plugins.Registry;
import org.adde.core.internal.plugins.Suites;
import org.jspecify.annotations.Nullable;

/** The problems, algorithms and parts that plugins supply. Names ignore case. Immutable and thread-safe. */
public final class Catalog {
    private static final Set<String> SCRIPTS = Set.of("py", "sh", "r", "jl", "js", "pl", "rb", "m");

    private static @Nullable Catalog builtIn;

    private final List<Plugin> plugins;
    private final List<String> warnings;
    private final Registry<ProblemProvider> problems = new Registry<>("problem");
    private final Registry<ProblemReader> readers;
    private final Algorithms algorithms;

    Catalog(Collection<Plugin> plugins, List<String> warnings) {
        this.plugins = List.copyOf(plugins);
        this.warnings = List.copyOf(warnings);
        for (ProblemProvider provider : plugins(ProblemProvider.class)) {
            for (String name : provider.problemNames()) {
                problems.add(name, provider);
            }
        }
        readers = Registry.of("file type", ProblemReader.class, plugins);
        algorithms = new Algorithms(plugins);
    }

    /** The plugins on the class path. They are discovered once. */
    public static synchronized Catalog builtIn() {
        if (builtIn == null) {
            builtIn = load(List.of());
        }
        return builtIn;
    }

    /**
     * The plugins on the class path, and those in the given jars and folders of jars.
     *
     * @throws InputException if a path is missing, is not a jar or holds no plugin, or if two plugins have one name
     */
    public static Catalog load(List<Path> plugins) {
        try {
            return Guice.createInjector(new AddeModule(plugins)).getInstance(Catalog.class);
        } catch (ProvisionException e) {
            throw e.getCause() instanceof InputException refusal ? refusal : e;
        }
    }

    /**
     * This catalog with one more plugin, which needs no jar or services file. It takes the place of any of its class
     * and name.
     *
     * @throws InputException if another plugin has its name
     */
    public Catalog with(Plugin plugin) {
        List<Plugin> all = new ArrayList<>(plugins);
        all.removeIf(
                other -> other.getClass() == plugin.getClass() && other.name().equals(plugin.name()));
        all.add(plugin);
        return new Catalog(all, warnings);
    }

    /** The jar or folder that a plugin was loaded from, or else its class's name. */
    public static String origin(Plugin plugin) {
        return Discovery.origin(plugin);
    }

    /** One message for each plugin that failed to load. The others work. */
    public List<String> warnings() {
        return warnings;
    }

    /** The plugins of one kind, in the order in which they were found. */
    public <T extends Plugin> List<T> plugins(Class<T> kind) {
        return plugins.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** The names of all problems, sorted. */
    public List<String> problemNames() {
        return problems.names();
    }

    /** Makes the problem of that name, or reads it from that file; see {@link #problem(String, List)}. */
    public Problem problem(String nameOrFile) {
        return problem(nameOrFile, List.of());
    }

    /**
     * Makes the problem of that name, or reads it from that file and from files of data. The caller closes it.
     *
     * @throws InputException if there is no such problem, or its file is wrong
     */
    public Problem problem(String nameOrFile, List<Path> data) {
        if (!problems.has(nameOrFile)) {
            Optional<Problem> read = read(nameOrFile, data);
            if (read.isPresent()) {
                return read.get();
            }
            refuseSuite(nameOrFile);
        }
        ProblemProvider provider = problems.get(nameOrFile);
        if (!data.isEmpty()) {
            throw new InputException("problem '" + nameOrFile + "' is not a model file, so it takes no data");
        }
        Problem problem = provider.create(problems.spelling(nameOrFile));
        Problem.validate(problem);
        return problem;
    }

    /**
     * The algorithm of that name. A parameter control comes as differential evolution under that control.
     *
     * @param settings what the user set; a handler or mutation named there adds its own settings to the algorithm's
     * @throws InputException if the algorithm, or a part that the settings name, is unknown
     */
    public AlgorithmProvider algorithm(String name, Map<String, String> settings) {
        return algorithms.get(name, settings);
    }

    /** Says more than "unknown problem" of a suite's name, or of a slip in one. */
    private void refuseSuite(String name) {
        List<ProblemProvider> providers = plugins(ProblemProvider.class);
        List<String> suite = Suites.problemNames(name, providers);
        if (!suite.isEmpty()) {
            throw new InputException("'" + name + "' is a suite; name one of its problems, such as '" + suite.get(0)
                    + "', or run a study of it");
        }
        String near = Suggestions.didYouMean(
                name, providers.stream().map(Plugin::name).toList());
        if (!near.isEmpty() && Suggestions.didYouMean(name, problems.names()).isEmpty()) {
            throw new InputException("unknown problem or suite '" + name + "'" + near);
        }
    }

    private Optional<Problem> read(String name, List<Path> data) {
        Path file;
        try {
            file = Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException("'" + name + "' is neither a problem nor a file: " + e.getReason(), e);
        }
        int dot = name.lastIndexOf('.');
        String extension = name.substring(dot + 1).toLowerCase(Locale.ROOT);
        if (dot >= 0 && readers.has(extension)) {
            return Optional.of(readers.get(extension).read(file, data));
        }
        String artifact = dot < 0 ? "" : Artifacts.hint("file type", extension);
        if (!artifact.isEmpty()) {
            throw new InputException(name + ": no plugin reads this type of file" + artifact);
        }
        if (Files.isRegularFile(file)) {
            if (readers.has("toml") && (SCRIPTS.contains(extension) || Files.isExecutable(file))) {
                throw new InputException(name + ": a program becomes a problem through a .toml file that names its"
                        + " command, variables and outputs; 'adde init " + name + "' writes one to start from"
                        + (extension.equals("py") ? ". A Python function can go to adde.minimize as it is" : ""));
            }
            String known = readers.names().isEmpty()
                    ? "no plugin reads any; org.adde:adde-model reads models"
                    : "known: ." + String.join(", .", readers.names());
            throw new InputException(name + ": unknown type of file; " + known
                    + (readers.has("toml") ? "; for a program or its input, 'adde init' writes a .toml file" : ""));
        }
        return Optional.empty();
    }
}
