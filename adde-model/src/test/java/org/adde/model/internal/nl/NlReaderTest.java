package org.adde.model.internal.nl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.adde.api.Constraint;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.adde.api.Variable;
import org.adde.model.Models;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NlReaderTest {
    private Path file;
    private String disc;

    @BeforeEach
    void readSample(@TempDir Path folder) throws IOException {
        file = folder.resolve("disc.nl");
        disc = Files.readString(Path.of("src/test/resources/disc.nl"));
    }

    private Problem read(String text) throws IOException {
        return Models.read(Files.writeString(file, text));
    }

    /** The sample's body as records of a key and numbers: {@code i} marks an integer and {@code d} a double. */
    private byte[] binary(ByteOrder order) {
        String header = "b"
                + disc.substring(1, disc.indexOf("C0"))
                        .replace(" 0 0 0 1\t", order == ByteOrder.BIG_ENDIAN ? " 0 0 2 1\t" : " 0 0 1 1\t");
        ByteBuffer bytes = ByteBuffer.allocate(1000).order(order).put(header.getBytes(StandardCharsets.US_ASCII));
        String body = "C i0 o i0 o i5 v i0 s h2 o i5 v i1 l i2 O i0 i0 n d0 x i1 i0 d0.5 r 1 d2 b 0 d-5 d5 0 d-5 d5"
                + " k i1 i1 J i0 i2 i0 d0 i1 d0 G i0 i2 i0 d1 i1 d1";
        for (String item : body.split(" ")) {
            switch (item.charAt(0)) {
                case 'i' -> bytes.putInt(Integer.parseInt(item.substring(1)));
                case 'h' -> bytes.putShort(Short.parseShort(item.substring(1)));
                case 'd' -> bytes.putDouble(Double.parseDouble(item.substring(1)));
                default -> bytes.put((byte) item.charAt(0));
            }
        }
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    @Test
    void readsTextAndBinaryAlike() throws IOException {
        for (byte[] bytes : List.of(
                disc.getBytes(StandardCharsets.UTF_8),
                disc.replace("\n", "\r\n").getBytes(StandardCharsets.UTF_16),
                binary(ByteOrder.LITTLE_ENDIAN),
                binary(ByteOrder.BIG_ENDIAN))) {
            Problem problem = Models.read(Files.write(file, bytes));
            assertThat(problem.variables())
                    .containsExactly(
                            Variable.real("x1", -5, 5).startingAt(0.5),
                            Variable.real("x2", -5, 5).startingAt(0));
            assertThat(problem.constraints()).containsExactly(Constraint.atMost("c1", 2));
            double[] values = new double[1];
            assertThat(problem.evaluate(new double[] {3, 4}, values)).isEqualTo(7);
            assertThat(values).containsExactly(25);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "o4 v1 v0, 1",
        "o6 v0 v1, 0",
        "o11 3 v0 v1 n5, 3",
        "o12 2 v0 v1, 4",
        "o55 n-9 v1, -2",
        "o54 3 v0 v0 v1, 10",
        "o35 o22 v0 v1 n1 n2, 1",
        "o35 o28 v0 v1 n1 n2, 2",
        "o35 o21 o30 v0 v1 o34 o29 v0 v1 n1 n2, 1",
        "o64 3 n-1 n1 n0 n2 n4 v0, 3",
        "o57 o3 v0 n7 n2, 0.43",
        "o58 o3 v0 n7 n2, 0.42",
        "o56 o3 v0 n7 n1, 0.4",
        "o59 2 o23 v0 v1 o24 v0 v1, 1",
        "o60 3 n3 v0 v1, 1",
        "o74 3 v0 v1 n3, 0",
        "o62 n1 o59 1 o22 v0 v1, 1",
        "o50 v0, 1.8184464592320668",
        "o52 v0, 1.762747174039086",
        "o47 o3 v0 v1, 0.9729550745276566",
        "o48 v0 v1, 0.6435011087932844",
        "o80 o16 v1 n0.5, -2"
    })
    void evaluatesAnOperatorAtThreeAndFour(String prefix, double expected) throws IOException {
        double[] values = new double[1];
        read(disc.replace("o0\no5\nv0\nn2\no5\nv1\nn2", prefix.replace(' ', '\n')))
                .evaluate(new double[] {3, 4}, values);
        assertThat(values[0]).isCloseTo(expected, within(1e-15));
    }

    @Test
    void readsDefinedAndIntegerVariablesAndNames() throws IOException {
        Files.writeString(file.resolveSibling("disc.col"), "a\nb[1, 2]\n");
        Files.writeString(file.resolveSibling("disc.row"), "inside\ncost\n");
        Problem problem = read(disc.replace(" 0 0 0 0 0\t# binary", " 0 0 0 1 0\t#")
                .replace(" 0 0 0 0 0\t# defined", " 0 1 0 0 0\t#")
                .replace("C0\no0\no5\nv0", "V2 1 0\n1 10\nv0\nC0\no0\no5\nv2"));
        assertThat(problem.variables().get(0).integer()).isFalse();
        assertThat(problem.variables().get(1))
                .isEqualTo(Variable.integer("b[1, 2]", -5, 5).startingAt(0));
        assertThat(problem.constraints().get(0).name()).isEqualTo("inside");
        double[] values = new double[1];
        problem.evaluate(new double[] {3, 4}, values);
        assertThat(values).containsExactly(43 * 43 + 16);
    }

    @Test
    void refusesEveryTruncation() throws IOException {
        for (byte[] whole : List.of(disc.getBytes(StandardCharsets.UTF_8), binary(ByteOrder.LITTLE_ENDIAN))) {
            for (int length = 0; length < whole.length; length++) {
                Files.write(file, Arrays.copyOf(whole, length));
                assertThatThrownBy(() -> Models.read(file))
                        .isInstanceOf(InputException.class)
                        .hasMessageContainingAll(file + ":", "truncated");
            }
        }
    }

    @Test
    void namesWhatIsWrong() {
        assertThatThrownBy(() -> read(disc.replace("b\n0 -5", "b\n0 6"))).hasMessageContaining(":26: variable 'x1'");
        assertThatThrownBy(() -> read(disc.replace("v1", "v2")))
                .hasMessageContaining(":17: variable 2 is out of range");
        assertThatThrownBy(() -> read(disc.replace("C0", "F0 1 -1 erf\nC0")))
                .hasMessageContaining("'erf' is not supported");
        assertThatThrownBy(() -> read(disc.replace("v0", "o16\n".repeat(1001) + "v0")))
                .hasMessageContaining("nesting");
        assertThatThrownBy(() -> read(disc.replace(" 2 1 1 0 0", " 100001 1 1 0 0")))
                .hasMessageContaining("100,000 variables");
    }

    @Test
    void survivesFuzzing() throws IOException {
        Random random = new Random(1);
        List<byte[]> samples =
                List.of(disc.replaceAll("\t#.*", "").getBytes(StandardCharsets.UTF_8), binary(ByteOrder.LITTLE_ENDIAN));
        String likely = "0123456789-\n onvCOVJGSLdxrbk";
        int read = 0;
        for (int round = 0; round < 1500; round++) {
            byte[] bytes = samples.get(round % 2).clone();
            for (int edit = random.nextInt(3); edit >= 0; edit--) {
                bytes[random.nextInt(bytes.length)] = (byte)
                        (random.nextBoolean() ? random.nextInt() : likely.charAt(random.nextInt(likely.length())));
            }
            try {
                Problem problem = Models.read(Files.write(file, bytes));
                problem.evaluate(
                        new double[problem.variables().size()],
                        new double[problem.constraints().size()]);
                read++;
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith(file + ":");
            }
        }
        assertThat(read).isBetween(30, 1400);
    }

    @Test
    void writesTheSolFile() throws IOException {
        Files.writeString(file, disc);
        Stub.open(file.resolveSibling("disc").toString())
                .answer("one\n\ntwo\n", 400, new double[] {-1, 1e-7}, List.of());
        assertThat(file.resolveSibling("disc.sol"))
                .hasContent("one\ntwo\n\nOptions\n3\n1\n1\n0\n1\n0\n2\n2\n-1.0\n1.0E-7\nobjno 0 400\n");
    }

    @ParameterizedTest
    @CsvSource({
        "g3 1 1 0, Options 3 1 1 0 1 1 2 2 -0.5 -1.0 3.0",
        "g3 1 3 0 1e-8, Options 5 1 3 0 1 1 2 2 1.0E-8 -0.5 -1.0 3.0",
        "g0, -0.5 -1.0 3.0"
    })
    void dualValuesComeBeforeThePointUnderEveryHeader(String header, String lines) throws IOException {
        Files.writeString(file, disc.replaceFirst(".*", header));
        // The second multiplier stands for that of a logical constraint.
        Stub.open(file.toString()).answer("done", 0, new double[] {-1, 3}, List.of(-0.5, 0.0));
        assertThat(file.resolveSibling("disc.sol")).hasContent("done\n\n" + lines.replace(' ', '\n') + "\nobjno 0 0\n");
    }
}
