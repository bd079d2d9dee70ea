package org.adde.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.plugin.ProblemProvider;
import org.adde.core.Catalog;
import org.adde.lab.run.RunRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SuiteNameTest {
    private static final Catalog CATALOG = Catalog.builtIn().with(Ladder.STANDARD);

    @TempDir
    Path folder;

    private List<String> problems(Catalog catalog, String... names) throws InterruptedException {
        Study.Builder study =
                Study.builder().catalog(catalog).algorithm("de").runs(1).maxEvaluations(10);
        List.of(names).forEach(study::problem);
        return study.build().run(folder).rows().stream().map(RunRow::problem).toList();
    }

    @Test
    void aPluginsNameStandsForItsProblemsInItsOrder() throws InterruptedException {
        assertThat(problems(CATALOG, "LADDER", "cec2006"))
                .hasSize(26)
                .startsWith("short", "long", "g01")
                .endsWith("g24");
    }

    @Test
    void aProblemGoesBeforeASuiteOfItsName() throws InterruptedException {
        assertThat(problems(CATALOG.with(new Ladder("rung", List.of("rung", "rail"), Map.of())), "rung"))
                .containsExactly("rung");
    }

    @Test
    void aSuiteGoesBeforeAFolderOfItsName() throws InterruptedException {
        assertThat(Path.of("src")).isDirectory();
        assertThat(problems(CATALOG.with(new Ladder("src", List.of("rung", "rail"), Map.of())), "src"))
                .containsExactly("rung", "rail");
    }

    @Test
    void twoPluginsMayShareANameUntilItIsAskedFor() throws InterruptedException {
        Catalog both = CATALOG.with(new ProblemProvider() {
            @Override
            public String name() {
                return "ladder";
            }

            @Override
            public List<String> problemNames() {
                return List.of("rung");
            }

            @Override
            public Problem create(String name) {
                return Ladder.STANDARD.create(name);
            }
        });

        assertThat(problems(both, "rung", "short")).containsExactly("rung", "short");
        assertThatThrownBy(() -> problems(both, "ladder"))
                .isInstanceOf(InputException.class)
                .hasMessageStartingWith("two plugins supply the suite 'ladder'");
    }

    @Test
    void aSlipInASuitesNameGetsASuggestion() {
        assertThatThrownBy(() -> problems(CATALOG, "lader"))
                .hasMessage("unknown problem or suite 'lader'; did you mean 'ladder'?");
    }
}
