package org.adde.lab;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.adde.api.InputException;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads a folder of format 1 as it was once written, and as people and accidents change it. */
class FolderFormatTest {
    private static final Path SAMPLE = Path.of("src/test/resources/study-format-1");

    @TempDir
    Path folder;

    @BeforeEach
    void copySample() throws IOException {
        for (String name : List.of("study.json", "runs.csv", "traces.jsonl")) {
            Files.copy(SAMPLE.resolve(name), folder.resolve(name));
        }
    }

    private void edit(String name, UnaryOperator<String> change, Charset charset) throws IOException {
        Files.writeString(folder.resolve(name), change.apply(Files.readString(folder.resolve(name))), charset);
    }

    @Test
    void readsTheSample() {
        StudyResults results = StudyResults.read(folder);

        assertThat(results.rows())
                .extracting(row -> row.algorithm() + row.seed())
                .containsExactly("de1", "de2", "größer1", "größer2");
        assertThat(results.writeReport()).isNotEmptyFile();
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void readsRunsAsASpreadsheetSavesThem(String charset) throws IOException {
        String mark = charset.equals("UTF-8") ? "\uFEFF" : "";
        edit(
                "runs.csv",
                text -> mark
                        + text.replace(',', ';')
                                .replace('.', ',')
                                .replace("true", "TRUE")
                                .replace("\n", "\r\n") + ";;\r\n",
                Charset.forName(charset));
        edit("traces.jsonl", text -> mark + text.replace("\n", "\r\n"), UTF_8);

        assertThat(StudyResults.read(folder).rows())
                .isEqualTo(StudyResults.read(SAMPLE).rows());
        assertThat(StudyResults.read(folder).writeReport()).isNotEmptyFile();
    }

    @Test
    void aLaterReleaseResumesTheSampleAndNamesBoth() throws IOException, InterruptedException {
        edit("study.json", text -> text.replace("1.0.0", "0.9.0"), UTF_8);
        Study.Builder study = Study.builder()
                .problem("g08")
                .algorithm("de")
                .algorithm("größer=de:population=80")
                .maxEvaluations(400);

        assertThat(study.runs(2).build().run(folder).rows()).hasSize(4);
        assertThat(folder.resolve("study.json")).content(UTF_8).contains("\"0.9.0\"");

        study.runs(3).build().run(folder);
        StudyResults extended = study.runs(4).build().run(folder);
        assertThat(extended.rows())
                .hasSize(8)
                .containsAll(StudyResults.read(SAMPLE).rows());
        assertThat(folder.resolve("study.json")).content(UTF_8).containsPattern("\"0\\.9\\.0, [^,\"]+\"");
        assertThat(extended.writeReport()).content(UTF_8).contains("by adde 0.9.0, ");
    }

    @Test
    void saysThatAStudyIsUnfinished() throws IOException {
        edit("runs.csv", text -> text.replaceAll("g08,gr.*\n", ""), UTF_8);

        assertThat(StudyResults.read(folder).summary()).contains("it has 2 of its 4 runs");
        assertThat(StudyResults.read(folder).writeReport()).isNotEmptyFile();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            runs.csv     | (de,2,true,)[^,]*     | $1oops       | runs.csv:3: 'objective' must be a number, not 'oops'
            runs.csv     | (de,2,)true           | $1false      | runs.csv:3: 'feasible' must be true
            runs.csv     | (de,2,true).*         | $1           | runs.csv:3: expected 13 values, found 4
            runs.csv     | de,2,                 | de,9,        | runs.csv:3: the study has no run of 'de' on 'g08' with the seed 9
            runs.csv     | de,2,                 | de,1,        | runs.csv:3: this run has a row already
            runs.csv     | de,2,                 | "de,2,       | runs.csv:3: a quotation mark
            runs.csv     | violation             | v            | runs.csv:1: the column 'violation' is missing
            runs.csv     | (?s).+                | ``           | runs.csv:1: the file is empty
            traces.jsonl | ("seed":2,).*         | $1           | traces.jsonl:2: this is not complete and valid JSON
            traces.jsonl | "feasible":.          | $01,         | traces.jsonl:1: 'feasible' and 'snapshots'
            traces.jsonl | "point"               | "x"          | traces.jsonl:1: 'point' is missing
            traces.jsonl | .*"seed":2,.*         | ``           | runs.csv:3: this run has no line in traces.jsonl
            study.json   | "format" : 1          | "format" : 4 | study.json:2: the folder has format 4
            study.json   | "format" : 1          | "format" : 2 | 'recommended' is missing
            study.json   | "runs" : 2            | "runs" : 0   | study.json:50: the number of runs must be at least 1
            study.json   | "runs" : 2            | "runs" : "x" | study.json:5: 'runs' is missing or has a wrong value
            study.json   | "seed" :              | seed         | study.json:4: this is not complete and valid JSON
            """)
    void namesTheFileAndLineOfDamage(String file, String pattern, String replacement, String message)
            throws IOException {
        edit(file, text -> text.replaceFirst(pattern, replacement), UTF_8);

        assertThatThrownBy(() -> StudyResults.read(folder))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
