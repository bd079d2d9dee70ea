package org.adde.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each expected value is the slope of the optimal objective f(b) by the constraint's bound b, derived by hand. */
class MultipliersTest {
    /** The reader takes a row of one variable for a bound. With this variable in it, that is left to the presolve. */
    private static final String ZERO = "var zero >= 0, <= 0; ";

    private static final String PLAN = ZERO + "var x >= 0; var y >= 0; maximize f: 3 * x + 5 * y;"
            + " s.t. a: x + zero <= 4; s.t. b: 2 * y + zero <= 12; s.t. c: 3 * x + 2 * y <= 18;";

    private record Case(String name, String model, List<Double> expected) {
        static Case of(String name, String model, double... expected) {
            return new Case(name, model, Arrays.stream(expected).boxed().toList());
        }

        @Override
        public String toString() {
            return name;
        }
    }

    @TempDir
    Path folder;

    private Cli solve(String model, String options) throws IOException {
        return Cli.run("solve --seed 1 " + options, Files.writeString(folder.resolve("model.mod"), model));
    }

    static Stream<Case> smooth() {
        String xy = "var x; var y; ";
        return Stream.of(
                // f(b) = b^2 / 2, or its negative.
                Case.of("min, >=", xy + "minimize f: x^2 + y^2; s.t. c: x + y >= 3;", 3),
                Case.of("min, <=", xy + "minimize f: x^2 + y^2; s.t. c: x + y <= -3;", -3),
                Case.of("max, >=", xy + "maximize f: -x^2 - y^2; s.t. c: x + y >= 3;", -3),
                Case.of("range, lower end", xy + "minimize f: x^2 + y^2; s.t. c: 3 <= x + y <= 5;", 3),
                Case.of("range, upper end", xy + "minimize f: x^2 + y^2; s.t. c: -5 <= x + y <= -3;", -3),
                Case.of("min, =", xy + "minimize f: x^2 + y^2; s.t. c: x + y = -3;", -3),
                Case.of("max, =", xy + "maximize f: -x^2 - y^2; s.t. c: x + y = -3;", 3),
                // f(b) = sqrt(2 b).
                Case.of(
                        "max, <=, one slack",
                        xy + "maximize f: x + y; s.t. s: x - y <= 1; s.t. c: x^2 + y^2 <= 8;",
                        0,
                        0.25),
                Case.of("nonlinear =", xy + "maximize f: x + y; s.t. c: x^2 + y^2 = 8;", 0.25),
                Case.of("nothing binds", xy + "minimize f: (x - 1)^2 + y^2; s.t. c: x + y <= 3;", 0),
                // f(b) = (b / 2)^2.
                Case.of("a row that becomes a bound", ZERO + "var x; minimize f: x^2; s.t. c: 2 * x + zero >= 4;", 2),
                Case.of(
                        "a row that fixes a variable",
                        ZERO + xy + "minimize f: x^2 + (y - 1)^2; s.t. c: 2 * x + zero = 4;",
                        2),
                // With y on its own bound, f(b) = (b - 1)^2 + 1.
                Case.of("beside a bound", "var x; var y <= 1; minimize f: x^2 + y^2; s.t. c: x + y >= 4;", 6),
                // f(d, b) = (d + b^2 / 2) / 2.
                Case.of(
                        "an eliminated variable",
                        xy + "var objvar; minimize f: objvar; s.t. d: 2 * objvar - x^2 - y^2 = 0; s.t. c: x + y >= 3;",
                        0.5,
                        1.5),
                Case.of(
                        "an epigraph",
                        xy + "var objvar; minimize f: objvar; s.t. d: x^2 + y^2 - objvar <= 0; s.t. c: x + y >= 3;",
                        -1,
                        3),
                // f(b) = 1e6 (b / 1e-3)^2 / 2.
                Case.of("badly scaled", xy + "minimize f: 1e6 * (x^2 + y^2); s.t. c: 1e-3 * (x + y) >= 3e-3;", 3e9),
                // At (2, 6), (3, 5) = 1.5 (0, 2) + 1 (3, 2).
                Case.of("linear", PLAN, 0, 1.5, 1),
                // At (3, 1), (2, 3) = 1.5 (1, 1) + 0.5 (1, 3).
                Case.of(
                        "linear, with =",
                        "var x >= 0; var y >= 0; minimize f: 2 * x + 3 * y; s.t. a: x + y = 4; s.t. b: x + 3 * y >= 6;",
                        1.5,
                        0.5),
                // The plant is on and makes 6 at 1 each; the rest is bought at 4.
                Case.of(
                        "mixed-integer",
                        "var on binary; var make >= 0; var buy >= 0, <= 20; minimize f: 5 * on + make + 4 * buy;"
                                + " s.t. demand: make + buy >= 10; s.t. capacity: make - 6 * on <= 0;",
                        4,
                        -3));
    }

    @ParameterizedTest
    @MethodSource("smooth")
    void withTheModelsStructure(Case example) throws IOException {
        assertMultipliers(solve(example.model, "--json").json(), example.expected);
    }

    @ParameterizedTest
    @MethodSource("smooth")
    void asABlackBox(Case example) throws IOException {
        assertMultipliers(solve(example.model, "--json --black-box").json(), example.expected);
    }

    static Stream<Case> kinked() {
        String xy = "var x >= -9, <= 9; var y >= -9, <= 9; ";
        return Stream.of(
                // f(b) = b / 2.
                Case.of("max", xy + "minimize f: max(x, y); s.t. c: x + y >= 3;", 0.5),
                // With x held at its kink, f(b) = (b - 1)^2.
                Case.of("abs", xy + "minimize f: 10 * abs(x - 1) + y^2; s.t. c: x + y >= 3;", 4),
                // At (b, 0), f(b) = 2 b.
                Case.of("in the constraint", xy + "maximize f: 2 * x + y; s.t. c: abs(x) + abs(y) <= 3;", 2),
                // With y at its kink, f(b) = 100 b.
                Case.of("a slight one", xy + "minimize f: 100 * (x + y) + 0.5 * abs(y); s.t. c: x + y >= 3;", 100));
    }

    @ParameterizedTest
    @MethodSource("kinked")
    void onAKinkTheyAreRightOrUnknown(Case example) throws IOException {
        for (JsonNode result : Stream.of(
                        solve(example.model, "--json --runs 3"), solve(example.model, "--json --runs 3 --black-box"))
                .flatMap(cli -> cli.jsonLines().stream())
                .toList()) {
            if (!result.get("constraints").get(0).get("multiplier").isNull()) {
                assertMultipliers(result, example.expected);
            }
        }
    }

    @Test
    void thePlainOutputPricesWhatBinds() throws IOException {
        List<String> lines =
                solve(PLAN.replace("5 * y", "16 * y / 3"), "").out().lines().toList();

        assertThat(lines).anyMatch(line -> line.matches(" +a +\\S+ +<= 4"));
        assertThat(lines).anyMatch(line -> line.matches(" +b +\\S+ +<= 12 +active +shadow price 1.66667"));
    }

    @Test
    void withoutALocalSolveOrAFeasiblePointTheyAreUnknown() throws IOException {
        for (Cli cli : List.of(
                solve(PLAN, "--json --algorithm de --max-evaluations 500"),
                solve(PLAN + " s.t. d: x + y >= 99;", "--json --max-evaluations 500"))) {
            assertThat(cli.json().findValues("multiplier")).isNotEmpty().allMatch(JsonNode::isNull);
        }
        assertThat(solve(PLAN, "--algorithm de --max-evaluations 500").out()).doesNotContain("shadow price");
    }

    private static void assertMultipliers(JsonNode result, List<Double> expected) {
        List<JsonNode> found = result.findValues("multiplier");
        assertThat(found).as("%s", result).hasSameSizeAs(expected).allMatch(JsonNode::isNumber);
        for (int k = 0; k < found.size(); k++) {
            assertThat(found.get(k).asDouble())
                    .as("%s", result)
                    .isCloseTo(expected.get(k), within(1e-4 * Math.abs(expected.get(k))));
        }
    }
}
