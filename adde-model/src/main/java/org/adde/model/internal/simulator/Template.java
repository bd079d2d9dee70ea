package org.adde.model.internal.simulator;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.stream.IntStream;
import org.adde.api.InputException;
import org.adde.api.Variable;
import org.adde.model.internal.text.TextFiles;

/** An input file with {@code {name}} where a variable's value goes. All its other bytes stay as they are. Immutable. */
final class Template {
    private static final int MOST_LINES_SHOWN = 200;

    private final Path file;
    private final Path place;
    private final byte[] bytes;
    private final Charset charset;
    private final List<Slot> slots = new ArrayList<>();

    /** The bytes of a placeholder, and the index of its variable. */
    private record Slot(int start, int end, int variable) {}

    Template(Path file, Path place, List<Variable> variables) {
        this.file = file;
        this.place = place;
        bytes = TextFiles.bytes(file);
        charset = TextFiles.charset(bytes);
        findSlots(variables);
        variables().mapToObj(variables::get).forEach(this::requireWritable);
    }

    Path file() {
        return file;
    }

    /** Where the filled file goes. */
    Path place() {
        return place;
    }

    byte[] bytes() {
        return bytes.clone();
    }

    /** The indices of the variables that it names. */
    IntStream variables() {
        return slots.stream().mapToInt(Slot::variable).distinct();
    }

    void fill(OutputStream out, IntFunction<String> values) throws IOException {
        int from = 0;
        for (Slot slot : slots) {
            out.write(bytes, from, slot.start() - from);
            out.write(values.apply(slot.variable()).getBytes(charset));
            from = slot.end();
        }
        out.write(bytes, from, bytes.length - from);
    }

    /** Shows the filled file or, of a long one, the lines that have changed. */
    void show(byte[] filled, Trace trace) {
        List<String> before = lines(bytes);
        List<String> after = lines(filled);
        BitSet shown = new BitSet();
        boolean whole = after.size() <= MOST_LINES_SHOWN;
        for (int i = 0; i < after.size(); i++) {
            shown.set(i, whole || i >= before.size() || !after.get(i).equals(before.get(i)));
        }
        trace.accept("@ " + place + (whole ? "" : ", the lines with values"));
        shown.stream().forEach(i -> trace.accept("| " + (whole ? "" : (i + 1) + ": ") + after.get(i)));
    }

    private List<String> lines(byte[] text) {
        return new String(text, charset).replace("\uFEFF", "").lines().toList();
    }

    /** Searches the bytes, since decoding and encoding again would change those that the encoding lacks. */
    private void findSlots(List<Variable> variables) {
        Map<String, Integer> indices = new HashMap<>();
        variables.forEach(variable -> indices.put(variable.name(), indices.size()));
        byte[] brace = "{".getBytes(charset);
        int width = brace.length;
        int low = brace[0] == 0 ? width - 1 : 0;
        byte[] units = new byte[bytes.length / width];
        for (int i = 0; i < units.length; i++) {
            int zeros = 0;
            for (int k = 0; k < width; k++) {
                zeros += k != low && bytes[i * width + k] == 0 ? 1 : 0;
            }
            units[i] = zeros == width - 1 ? bytes[i * width + low] : (byte) '?';
        }
        for (Matcher found = Requests.PLACEHOLDER.matcher(new String(units, ISO_8859_1)); found.find(); ) {
            int start = found.start(1) * width;
            int length = found.end(1) * width - start;
            // One line in a legacy code page does not make the names in all the others so.
            Integer index = indices.getOrDefault(
                    new String(bytes, start, length, charset), indices.get(new String(bytes, start, length, UTF_8)));
            if (index != null) {
                slots.add(new Slot(start - width, start + length + width, index));
            }
        }
    }

    private void requireWritable(Variable variable) {
        for (String choice : variable.choices()) {
            if (!charset.newEncoder().canEncode(choice)) {
                throw new InputException(
                        "the choice '" + choice + "' cannot be written in " + charset + ", the encoding of " + place);
            }
        }
    }
}
