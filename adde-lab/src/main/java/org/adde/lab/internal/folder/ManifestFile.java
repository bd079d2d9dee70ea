package org.adde.lab.internal.folder;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.adde.lab.internal.io.Json;
import org.adde.lab.internal.io.TextFiles;
import org.jspecify.annotations.Nullable;

/** The formats of {@code study.json}. Each checks itself, so that a refusal of the parser names the file and the line. */
final class ManifestFile {
    /** What any format of the future is bound to have. */
    record Version(int format) {}

    record Format1(
            int format,
            String release,
            long seed,
            int runs,
            @Nullable Double target,
            List<ProblemEntry> problems,
            List<AlgorithmEntry> algorithms) {
        Format1 {
            Manifest.check(release, seed, runs, problems, algorithms);
        }

        Manifest manifest() {
            return new Manifest(
                    release, seed, runs, target, problems, algorithms, Recommendations.NONE, StructureUse.NONE);
        }
    }

    record Format2(
            int format,
            String release,
            long seed,
            int runs,
            @Nullable Double target,
            List<ProblemEntry> problems,
            List<AlgorithmEntry> algorithms,
            Recommendations recommended) {
        Format2 {
            Manifest.check(release, seed, runs, problems, algorithms);
            Objects.requireNonNull(recommended);
        }

        Manifest manifest() {
            return new Manifest(release, seed, runs, target, problems, algorithms, recommended, StructureUse.NONE);
        }
    }

    record Format3(
            int format,
            String release,
            long seed,
            int runs,
            @Nullable Double target,
            List<ProblemEntry> problems,
            List<AlgorithmEntry> algorithms,
            Recommendations recommended,
            StructureUse structure) {
        Format3 {
            Manifest.check(release, seed, runs, problems, algorithms);
            Objects.requireNonNull(recommended);
            Objects.requireNonNull(structure);
        }

        Manifest manifest() {
            return new Manifest(release, seed, runs, target, problems, algorithms, recommended, structure);
        }
    }

    private ManifestFile() {}

    static Manifest read(Path file) {
        String text = TextFiles.read(file);
        int format = Json.read(text, Version.class, file, 1).format();
        return switch (format) {
            case 1 -> Json.read(text, Format1.class, file, 1).manifest();
            case 2 -> Json.read(text, Format2.class, file, 1).manifest();
            case 3 -> Json.read(text, Format3.class, file, 1).manifest();
            default -> {
                long line = 1
                        + text.lines()
                                .takeWhile(each -> !each.contains("\"format\""))
                                .count();
                throw TextFiles.damaged(
                        file, line, "the folder has format " + format + ", and this release reads formats 1 to 3");
            }
        };
    }

    /** Writes the oldest format that holds the study, so that older releases can read it too. */
    static void write(Path file, Manifest study) {
        TextFiles.replace(file, Json.indented(inOldestFormat(study)));
    }

    private static Record inOldestFormat(Manifest study) {
        if (study.structure().appliesToAnyRun()) {
            return new Format3(
                    3,
                    study.release(),
                    study.seed(),
                    study.runs(),
                    study.target(),
                    study.problems(),
                    study.algorithms(),
                    study.recommended(),
                    study.structure());
        }
        if (study.recommended().applyToAnyRun()) {
            return new Format2(
                    2,
                    study.release(),
                    study.seed(),
                    study.runs(),
                    study.target(),
                    study.problems(),
                    study.algorithms(),
                    study.recommended());
        }
        return new Format1(
                1, study.release(), study.seed(), study.runs(), study.target(), study.problems(), study.algorithms());
    }
}
