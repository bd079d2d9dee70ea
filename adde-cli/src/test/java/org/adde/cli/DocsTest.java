package org.adde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.adde.api.Problem;
import org.adde.core.Catalog;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles every java block of the README and the docs, and runs its {@code main} in a folder with a copy of the
 * examples. A block that needs more than this module has is left to a CI step by a line above it:
 * {@code <!-- test: covered by .ci/steps/NN-name.sh -->}.
 */
class DocsTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile(
            "(?:<!-- test: covered by (\\S+) -->\\s*)?^ *```java *\n(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern BLOCK =
            Pattern.compile("^ *```(\\w*) *\n(.*?)^ *```", Pattern.MULTILINE | Pattern.DOTALL);
    private static final Pattern COORDINATES =
            Pattern.compile("<artifactId>(adde-.*)</artifactId>(?:\\s*(<version>.*</version>))?");
    private static final Pattern TYPE = Pattern.compile("(?m)^ *(?:\\w+ )*(?:class|record|interface|enum) (\\w+)");
    private static final Pattern PACKAGE = Pattern.compile("(?m)^ *package ([\\w.]+);");
    private static final Pattern LINK = Pattern.compile("]\\((?![a-z]+:|#)([^)#\\s]+)[^)]*\\)");

    @TempDir
    Path scratch;

    @TestFactory
    List<DynamicTest> javaBlocksWork() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Path page : pages()) {
            String text = Files.readString(page);
            for (Matcher block = JAVA_BLOCK.matcher(text); block.find(); ) {
                String step = block.group(1);
                String code = block.group(2);
                String place = page.getFileName() + ":"
                        + text.substring(0, block.start(2)).lines().count();
                tests.add(dynamicTest(place, () -> {
                    if (step == null) {
                        compileAndRun(place, code);
                    } else {
                        assertThat(Cli.ROOT.resolve(step)).as(place).isRegularFile();
                    }
                }));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests;
    }

    @Test
    void everyOtherBlockIsCheckedHereOrByTheShellStep() throws IOException {
        for (Path page : pages()) {
            for (Matcher block = BLOCK.matcher(Files.readString(page)); block.find(); ) {
                switch (block.group(1)) {
                    case "toml" -> readSimulator(block.group(2));
                    case "xml" -> findModules(block.group(2));
                    default ->
                        assertThat(block.group(1))
                                .as("a block's tag in %s", page.getFileName())
                                .isIn("java", "sh", "python", "text");
                }
            }
        }
    }

    private void readSimulator(String text) throws IOException {
        Path file = Files.writeString(scratch.resolve("simulator.toml"), text);
        for (Matcher list = Pattern.compile("(?m)^(?:templates|files) = \\[\"(.*?)\"]")
                        .matcher(text);
                list.find(); ) {
            for (String name : list.group(1).split("\", \"", -1)) {
                Files.writeString(scratch.resolve(name), "");
            }
        }
        try (Problem problem = Catalog.builtIn().problem(file.toString())) {
            assertThat(problem.variables()).isNotEmpty();
        }
    }

    private static void findModules(String text) {
        assertThat(COORDINATES.matcher(text).results())
                .isNotEmpty()
                .allSatisfy(found -> assertThat(Cli.ROOT.resolve(found.group(1)).resolve("pom.xml"))
                        .content()
                        .contains(Objects.requireNonNullElse(found.group(2), found.group(1))));
    }

    @Test
    void linksLeadToFiles() throws IOException {
        for (Path page : pages()) {
            String prose = Files.readString(page).replaceAll("(?s)```.*?```|`[^`\n]*`", "");
            LINK.matcher(prose)
                    .results()
                    .forEach(link -> assertThat(page.resolveSibling(link.group(1)))
                            .as("a link in %s", page.getFileName())
                            .exists());
        }
    }

    private static List<Path> pages() throws IOException {
        List<Path> pages = new ArrayList<>(List.of(Cli.ROOT.resolve("README.md"), Cli.ROOT.resolve("CONTRIBUTING.md")));
        Jars.filesIn(Cli.ROOT.resolve("docs")).stream()
                .filter(file -> file.toString().endsWith(".md"))
                .forEach(pages::add);
        return pages;
    }

    private void compileAndRun(String place, String code) throws IOException, InterruptedException {
        Matcher type = TYPE.matcher(code);
        assertThat(type.find()).as("%s is a complete file", place).isTrue();
        Path folder = Files.createDirectory(scratch.resolve(place.replace(':', '-')));
        Jars.compile(List.of(Files.writeString(folder.resolve(type.group(1) + ".java"), code)), folder);
        if (code.contains("void main(")) {
            Matcher prefix = PACKAGE.matcher(code);
            run(place, folder, (prefix.find() ? prefix.group(1) + "." : "") + type.group(1));
        }
    }

    private static void run(String place, Path folder, String main) throws IOException, InterruptedException {
        for (Path example : Jars.filesIn(Cli.ROOT.resolve("examples"))) {
            Path copy = folder.resolve(Cli.ROOT.relativize(example));
            Files.createDirectories(copy.getParent());
            Files.copy(example, copy);
        }
        Path log = folder.resolve("output.log");
        Process process = Cli.java("-cp", folder + File.pathSeparator + System.getProperty("java.class.path"), main)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES))
                    .as("%s ends", place)
                    .isTrue();
            assertThat(process.exitValue())
                    .as("%s printed:%n%s", place, Files.readString(log))
                    .isZero();
        } finally {
            process.destroyForcibly();
        }
    }
}
