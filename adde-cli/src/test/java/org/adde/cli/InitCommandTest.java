package org.adde.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.core.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InitCommandTest {
    @TempDir
    Path folder;

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void aScriptIsToldHowToBecomeAProblemAndDoes() throws IOException {
        Path script = Files.writeString(folder.resolve("my sim.sh"), "echo \"cost = $2\"");
        Cli.run("solve", script).isRefused(".toml", "adde init " + script);

        assertThat(Cli.run("init", script).status()).isZero();

        Cli result = Cli.run("evaluate --json --at 1,2.5", folder.resolve("my sim.toml"));
        assertThat(result.json().get("objective").asDouble()).isEqualTo(2.5);
    }

    @Test
    void everyKeyInTheCommentsIsAccepted() throws IOException {
        Cli.run("init", folder);
        Path file = folder.resolve("problem.toml");
        Files.writeString(file, Files.readString(file).replaceAll("(?m)^# (?=\\w+ += )", ""));
        Files.writeString(folder.resolve("input.txt"), "");
        Files.writeString(folder.resolve("mesh.dat"), "");

        try (Problem problem = Catalog.builtIn().problem(file.toString())) {
            assertThat(problem.variables()).hasSize(6);
            assertThat(problem.formulas()).containsOnlyKeys("fits");
        }
    }

    @Test
    void anInputFileBecomesATemplateWithItsNamesAsTheVariables() throws IOException {
        Path deck = Files.writeString(folder.resolve("100% deck.inp"), "{wall} {höhe} {wall} {2*r} ${HOME}");

        assertThat(Cli.run("init", deck).out()).contains("--at wall=1,höhe=1");

        try (Problem problem =
                Catalog.builtIn().problem(folder.resolve("100% deck.toml").toString())) {
            assertThat(problem.variables()).extracting(Variable::name).containsExactly("wall", "höhe");
            assertThat(problem.files()).contains(deck);
            assertThat(problem.warnings()).isEmpty();
        }
    }

    @Test
    void nothingIsOverwritten() throws IOException {
        Path file = Files.writeString(folder.resolve("mine.toml"), "mine");

        Cli.run("init", file).isRefused("exists already");
        Cli.run("init", folder.resolve("absent/new.toml")).isRefused("no such folder");

        assertThat(file).hasContent("mine");
    }
}
