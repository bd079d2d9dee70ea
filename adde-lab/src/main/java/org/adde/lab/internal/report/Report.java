package org.adde.lab.internal.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.adde.lab.internal.folder.AlgorithmEntry;
import org.adde.lab.internal.folder.Manifest;
import org.adde.lab.internal.folder.ProblemEntry;
import org.adde.lab.internal.page.Block;
import org.adde.lab.internal.page.Html;
import org.adde.lab.internal.page.Table;
import org.adde.lab.internal.page.TableText;
import org.adde.lab.internal.stats.Analysis;
import org.adde.lab.run.RunRow;

/** All that is said of a study, from which its page, its files of tables and its text for a terminal are made. */
public final class Report {
    private final Analysis analysis;
    private final List<Block.Section> leading;
    private final List<Block> verdict;
    private final Table ranking;
    private final List<Table> tables;
    private final List<Table> setup;

    /** The sections in {@code leading} come before the study's own, as the paper's do in its reproduction. */
    public Report(Analysis analysis, List<Block.Section> leading) {
        this.analysis = analysis;
        this.leading = leading;
        verdict = Verdict.of(analysis);
        ranking = StudyTables.ranking(analysis);
        List<Table> all = new ArrayList<>(List.of(
                StudyTables.failures(analysis),
                CellTables.summary(analysis),
                CellTables.success(analysis),
                StudyTables.qualityTests(analysis),
                StudyTables.speedTests(analysis),
                CellTables.online(analysis)));
        all.addAll(CecTables.of(analysis));
        tables = all.stream().filter(table -> !table.rows().isEmpty()).toList();
        setup = List.of(StudyTables.algorithms(analysis.manifest()), StudyTables.problems(analysis.manifest()));
    }

    /** Every table that has rows. */
    public List<Table> tables() {
        Stream<Table> first = leadingBlocks().filter(Table.class::isInstance).map(Table.class::cast);
        return Stream.of(first, Stream.of(ranking), tables.stream(), setup.stream())
                .flatMap(part -> part)
                .toList();
    }

    /** The main tables and then the verdict, which a terminal thus leaves in view. */
    public String text() {
        List<Block> blocks = new ArrayList<>();
        if (leading.isEmpty()) {
            tables.stream()
                    .filter(table -> List.of("failures", "summary", "success").contains(table.name()))
                    .forEach(blocks::add);
            blocks.add(ranking);
            blocks.addAll(verdict);
        } else {
            leading.stream()
                    .skip(1)
                    .flatMap(Block::flattened)
                    .filter(Table.class::isInstance)
                    .forEach(blocks::add);
            List<Block> opening = leading.get(0).parts();
            blocks.addAll(opening.subList(1, opening.size()));
            blocks.add(opening.get(0));
        }
        StringBuilder text = new StringBuilder();
        for (Block block : blocks) {
            if (block instanceof Table table) {
                text.append(TableText.plain(table)).append('\n');
            } else if (block instanceof Block.Headline headline) {
                text.append(headline.text()).append('\n');
            } else if (block instanceof Block.Paragraph paragraph) {
                text.append(paragraph.text()).append('\n');
            }
        }
        return text.toString().stripTrailing() + "\n";
    }

    /** Writes the page. */
    public void writeHtml(Path file) {
        List<Block.Section> sections = new ArrayList<>(leading);
        sections.addAll(sections(
                leading.isEmpty() ? "Verdict" : "Comparison",
                analysis.rows().size() > 1 ? List.of(ranking) : List.of()));
        Html.write(file, title(), subtitle(), sections);
    }

    /** The sections for another page that has several runs, with further remarks after the verdict. */
    public List<Block.Section> sectionsOfRuns(List<Block> remarks) {
        return sections("Runs", remarks);
    }

    /** The section for another page that has one run: what was run, whether it succeeded and its parameters, folded. */
    public Block.Section sectionOfSetup() {
        List<Block> folds = new ArrayList<>();
        Stream.concat(
                        setup.stream(),
                        tablesOfPage().stream().filter(table -> table.name().equals("success")))
                .forEach(table -> folds.add(new Block.Fold(table.title(), false, List.of(table))));
        for (Block fold : new StudyCharts(analysis).parameters()) {
            folds.add(new Block.Fold("Parameters of differential evolution", false, fold.parts()));
        }
        return new Block.Section("Setup", folds);
    }

    private List<Block.Section> sections(String first, List<Block> afterVerdict) {
        StudyCharts studyCharts = new StudyCharts(analysis);
        List<Block> opening = new ArrayList<>(verdict);
        opening.addAll(afterVerdict);
        if (analysis.rows().size() > 1) {
            opening.add(studyCharts.overview());
        }
        List<Block.Section> sections = new ArrayList<>();
        sections.add(new Block.Section(first, opening));
        sections.add(new Block.Section("Tables", folded(tablesOfPage())));
        sections.addAll(studyCharts.sections());
        sections.add(new Block.Section("Setup", folded(setup)));
        return sections;
    }

    /** Programs can always ask for the table of success; a page omits it if there is nothing to succeed at. */
    private List<Table> tablesOfPage() {
        boolean judged =
                analysis.cells().stream().anyMatch(cell -> cell.errorMeasure().judgesSuccess());
        return tables.stream()
                .filter(table -> judged || !table.name().equals("success"))
                .toList();
    }

    private Stream<Block> leadingBlocks() {
        return leading.stream().flatMap(Block::flattened);
    }

    private List<Block> folded(List<Table> some) {
        boolean allOpen = analysis.cells().size() == 1;
        return IntStream.range(0, some.size())
                .<Block>mapToObj(i -> new Block.Fold(some.get(i).title(), allOpen || i == 0, List.of(some.get(i))))
                .toList();
    }

    private String title() {
        Manifest manifest = analysis.manifest();
        List<String> labels =
                manifest.algorithms().stream().map(AlgorithmEntry::label).toList();
        List<String> problems =
                manifest.problems().stream().map(ProblemEntry::name).toList();
        return (labels.size() > 6 ? Words.count(labels.size(), "algorithm") : Words.list(labels)) + " on "
                + Words.problems(problems);
    }

    /** Such as "3 runs with the seeds 1 to 3, by adde 1.0.0". */
    public String subtitle() {
        LongSummaryStatistics seeds =
                analysis.rows().stream().mapToLong(RunRow::seed).summaryStatistics();
        String which = seeds.getMin() == seeds.getMax()
                ? " with the seed " + seeds.getMin()
                : " with the seeds " + seeds.getMin() + " to " + seeds.getMax();
        return Words.count(seeds.getCount(), "run") + (seeds.getCount() == 0 ? "" : which) + ", by adde "
                + analysis.manifest().release();
    }
}
