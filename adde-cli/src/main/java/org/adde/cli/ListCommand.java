package org.adde.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.adde.api.InputException;
import org.adde.api.plugin.AlgorithmProvider;
import org.adde.api.plugin.ControlProvider;
import org.adde.api.plugin.HandlerProvider;
import org.adde.api.plugin.MutationProvider;
import org.adde.api.plugin.Plugin;
import org.adde.api.plugin.ProblemProvider;
import org.adde.api.plugin.ProblemReader;
import org.adde.api.plugin.Setting;
import org.adde.core.Catalog;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        description = "List the problems, algorithms and handlers, with their settings and jars.",
        footer = {"%nExamples:", "  adde list --plugins examples/plugin/target", "  adde list cec2020"})
final class ListCommand implements Subcommand {
    private static final int NAMES_A_LINE = 12;

    /** What one plugin supplies. Only a provider of problems has more than one name. */
    private record Entry(String kind, List<String> names, Plugin plugin, List<Setting> settings) {
        Entry(String kind, Plugin plugin) {
            this(kind, List.of(plugin.name()), plugin, plugin.settings());
        }

        String jar() {
            String origin = Catalog.origin(plugin);
            return origin.endsWith(".jar") ? new File(origin).getName() : origin;
        }
    }

    @Parameters(
            paramLabel = "PROBLEM",
            description =
                    "Show the size, best known objective and recommended budget of these problems or suites instead.")
    List<String> problems = new ArrayList<>();

    @Mixin
    PluginOptions plugins = new PluginOptions();

    @Option(names = "--json", description = "Print one JSON object a line, one for each name.")
    boolean json;

    @Override
    public int run(Terminal terminal) {
        Catalog catalog = plugins.catalog(terminal);
        if (!problems.isEmpty()) {
            ProblemListing listing = new ProblemListing(catalog, problems);
            terminal.print(json ? listing.json() : listing.plain());
            return ExitStatus.DONE;
        }
        StringBuilder text = new StringBuilder();
        String kind = "";
        for (Entry entry : entries(catalog, terminal)) {
            if (json) {
                entry.names().forEach(name -> text.append(JsonReport.line(fields -> write(entry, name, fields))));
                continue;
            }
            if (!entry.kind().equals(kind)) {
                text.append(kind.isEmpty() ? "" : "\n").append(entry.kind()).append("s\n");
                kind = entry.kind();
            }
            text.append(plain(entry));
        }
        terminal.print(text.toString());
        return ExitStatus.DONE;
    }

    private static List<Entry> entries(Catalog catalog, Terminal terminal) {
        List<Entry> entries = new ArrayList<>();
        for (ProblemProvider provider : catalog.plugins(ProblemProvider.class)) {
            entries.add(new Entry("problem", provider.problemNames(), provider, List.of()));
        }
        catalog.plugins(ProblemReader.class).forEach(reader -> entries.add(new Entry("file type", reader)));
        for (Plugin plugin : catalog.plugins(Plugin.class)) {
            if (plugin instanceof AlgorithmProvider || plugin instanceof ControlProvider) {
                try {
                    List<Setting> settings =
                            catalog.algorithm(plugin.name(), Map.of()).settings();
                    entries.add(new Entry("algorithm", List.of(plugin.name()), plugin, settings));
                } catch (InputException e) {
                    terminal.warn("algorithm '" + plugin.name() + "': " + e.getMessage());
                }
            }
        }
        catalog.plugins(MutationProvider.class).forEach(mutation -> entries.add(new Entry("mutation", mutation)));
        catalog.plugins(HandlerProvider.class).forEach(handler -> entries.add(new Entry("handler", handler)));
        return entries;
    }

    private static String plain(Entry entry) {
        Plugin plugin = entry.plugin();
        Table details = new Table("      ");
        List<String> names = entry.names();
        if (!names.equals(List.of(plugin.name()))) {
            for (int from = 0; from < names.size(); from += NAMES_A_LINE) {
                details.row(String.join(" ", names.subList(from, Math.min(names.size(), from + NAMES_A_LINE))));
            }
        }
        for (Setting setting : entry.settings()) {
            details.row(setting.name() + "=" + setting.defaultValue(), setting.meaning() + "; " + setting.range());
        }
        return new Table("  ").row(plugin.name(), plugin.description(), "[" + entry.jar() + "]") + details.toString();
    }

    private static void write(Entry entry, String name, JsonGenerator json) throws IOException {
        json.writeStringField("kind", entry.kind());
        json.writeStringField("name", name);
        json.writeStringField("description", entry.plugin().description());
        json.writeStringField("jar", entry.jar());
        json.writeArrayFieldStart("settings");
        for (Setting setting : entry.settings()) {
            json.writeStartObject();
            json.writeStringField("name", setting.name());
            json.writeStringField("default", setting.defaultValue());
            json.writeStringField("range", setting.range());
            json.writeStringField("meaning", setting.meaning());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
