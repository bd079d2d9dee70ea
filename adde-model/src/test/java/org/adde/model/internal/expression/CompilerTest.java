package org.adde.model.internal.expression;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.adde.api.Goal;
import org.adde.api.InputException;
import org.adde.api.Problem;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class CompilerTest {
    private static Problem compile(Graph graph, int[] outputs) {
        return new CompiledProblem(
                List.of(Path.of("m")),
                List.of(),
                List.of(),
                Goal.MINIMIZE,
                new Schedule(graph, outputs),
                "",
                List.of());
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void compiledCodeEqualsATreeWalk(@ForAll Random random) {
        List<Tree> trees = Stream.generate(() -> Tree.random(random, 4))
                .limit(1L << random.nextInt(13))
                .toList();
        Graph graph = new Graph(InputException::new);
        Problem problem = compile(
                graph, trees.stream().mapToInt(tree -> tree.build(graph)).toArray());
        double[] x = random.doubles(Tree.VARIABLES, -2, 2).toArray();
        double[] values = new double[trees.size()];
        values[trees.size() - 1] = problem.evaluate(x, values);
        // Adding zero makes -0.0 equal to 0.0.
        assertThat(Arrays.stream(values).map(value -> value + 0.0).boxed().toList())
                .isEqualTo(trees.stream().map(tree -> tree.walk(x) + 0.0).toList());
    }

    @Property(tries = 3000, seed = "1")
    void roundingEqualsDecimalArithmetic(@ForAll Random random) {
        double value = (random.nextInt(200_000) - 100_000) * Math.pow(10, random.nextInt(30) - 20) / 2;
        int places = random.nextInt(40) - 12;
        int digits = 1 + random.nextInt(16);
        BigDecimal exact = new BigDecimal(value);
        assertThat(Functions.round(value, places))
                .isEqualTo(exact.setScale(places, RoundingMode.HALF_EVEN).doubleValue());
        assertThat(Functions.precision(value, digits))
                .isEqualTo(exact.round(new MathContext(digits, RoundingMode.HALF_EVEN))
                        .doubleValue());
    }

    @Test
    void everyMethodIsSmallEnoughForTheJit() {
        Graph graph = new Graph(InputException::new);
        int[] outputs = new int[20_000];
        int sum = graph.constant(0);
        for (int k = 0; k < outputs.length - 1; k++) {
            outputs[k] = graph.select(graph.variable(40_000 + k), graph.constant(k + 0.5), graph.constant(-k - 0.25));
        }
        for (int k = 0; k < outputs.length - 1; k++) {
            sum = graph.apply(Operator.ADD, sum, outputs[k]);
        }
        outputs[outputs.length - 1] = sum;
        KernelWriter writer = new KernelWriter(new Schedule(graph, outputs));
        List<Integer> sizes = new ArrayList<>();
        for (int i = 0; i < writer.classes(); i++) {
            new ClassReader(writer.write(i)).accept(measuring(sizes), 0);
        }
        assertThat(sizes).hasSizeGreaterThan(200).allMatch(size -> size > 0 && size < 8000);
    }

    private static ClassVisitor measuring(List<Integer> sizes) {
        return new ClassVisitor(Opcodes.ASM9, new ClassWriter(0)) {
            @Override
            public MethodVisitor visitMethod(int access, String name, String type, String signature, String[] thrown) {
                return new MethodVisitor(Opcodes.ASM9, super.visitMethod(access, name, type, signature, thrown)) {
                    @Override
                    public void visitMaxs(int stack, int locals) {
                        Label end = new Label();
                        visitLabel(end);
                        sizes.add(end.getOffset());
                    }
                };
            }
        };
    }

    @Test
    void threadsShareALargeModel() {
        Graph graph = new Graph(InputException::new);
        int sum = graph.variable(0);
        for (int i = 1; i < 2000; i++) {
            sum = graph.apply(Operator.ADD, sum, graph.variable(0));
        }
        Problem problem = compile(graph, new int[] {sum});
        assertThat(IntStream.range(0, 20_000)
                        .parallel()
                        .filter(i -> problem.evaluate(new double[] {i}, new double[0]) != 2000.0 * i))
                .isEmpty();
    }
}
