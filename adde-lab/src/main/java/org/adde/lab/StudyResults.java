package org.adde.lab;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.adde.api.InputException;
import org.adde.api.internal.Suggestions;
import org.adde.lab.internal.folder.Records;
import org.adde.lab.internal.folder.StudyFolder;
import org.adde.lab.internal.io.TextFiles;
import org.adde.lab.internal.page.Table;
import org.adde.lab.internal.paper.Paper;
import org.adde.lab.internal.report.IohExport;
import org.adde.lab.internal.report.Report;
import org.adde.lab.internal.stats.Analysis;
import org.adde.lab.run.RunRow;
import org.jspecify.annotations.Nullable;

/** What a study's folder holds, and the statistics of it. Thread-safe, and valid until the study is run again. */
public final class StudyResults {
    private final Path folder;
    private final Analysis analysis;
    private @Nullable Report report;

    StudyResults(Path folder, Records records) {
        this.folder = folder;
        analysis = new Analysis(records);
    }

    /**
     * Reads a study's folder, finished or not.
     *
     * @throws InputException that names the file and the line, if the folder is damaged
     */
    public static StudyResults read(Path folder) {
        return new StudyResults(folder, StudyFolder.read(folder));
    }

    /** The runs on record, by problem, then by algorithm, then by seed. */
    public List<RunRow> rows() {
        return List.copyOf(analysis.rows());
    }

    /** How many runs the study has when it is finished. */
    public int plannedRuns() {
        return analysis.manifest().size();
    }

    /** The main tables and the verdict, for people to read. */
    public String summary() {
        return report().text();
    }

    /** The names of the tables that this study has, such as {@code summary} and {@code tests}. */
    public List<String> tableNames() {
        return report().tables().stream().map(Table::name).toList();
    }

    /**
     * One table.
     *
     * @throws InputException if the name is not among the {@link #tableNames}
     */
    public String table(String name, TableFormat format) {
        return report().tables().stream()
                .filter(table -> table.name().equalsIgnoreCase(name))
                .map(format::render)
                .findFirst()
                .orElseThrow(() -> new InputException("the study has no table '" + name + "' (it has: "
                        + String.join(", ", tableNames()) + ")" + Suggestions.didYouMean(name, tableNames())));
    }

    /**
     * Writes {@code report.html}, every table in every format, and the traces for IOHanalyzer into the study's folder.
     *
     * @return the path of {@code report.html}
     * @throws UncheckedIOException if a file cannot be written
     */
    public synchronized Path writeReport() {
        Path page = folder.resolve(StudyFolder.REPORT);
        report().writeHtml(page);
        Path tables = folder.resolve(StudyFolder.TABLES);
        for (TableFormat format : TableFormat.values()) {
            // The one table that a study can lose, when its failed runs are redone.
            tables.resolve(format.fileName("failures")).toFile().delete();
            report().tables()
                    .forEach(table ->
                            TextFiles.replace(tables.resolve(format.fileName(table.name())), format.render(table)));
        }
        IohExport.write(folder.resolve(StudyFolder.IOH), analysis);
        return page;
    }

    private synchronized Report report() {
        if (report == null) {
            report = new Report(analysis, Paper.sections(folder, analysis));
        }
        return report;
    }
}
