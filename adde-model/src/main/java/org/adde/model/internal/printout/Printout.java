package org.adde.model.internal.printout;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.adde.model.internal.printout.Finder.NumberPicker;

/** One stream or file of one point, and the search for the outputs that stand in it. Thread-safe. */
public final class Printout {
    private final List<OutputRule> rules;
    private final LineDecoder decoder;
    private List<Finder> finders;
    private boolean hadLongLine;

    public Printout(List<OutputRule> rules) {
        this.rules = rules;
        finders = newFinders();
        boolean seeksMoreThanAscii = rules.stream()
                .flatMapToInt(rule -> (rule.pattern() + rule.column().orElse("")).chars())
                .anyMatch(c -> c > 0x7F);
        decoder = new LineDecoder(this::accept, this::forget, seeksMoreThanAscii);
    }

    /** Searches a file. */
    public static Map<String, Reading> read(Path file, List<OutputRule> rules) {
        if (!Files.isRegularFile(file)) {
            return failed(rules, "the simulator did not write that file");
        }
        Printout printout = new Printout(rules);
        try (InputStream in = Files.newInputStream(file)) {
            byte[] buffer = new byte[8192];
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                printout.write(buffer, count);
            }
        } catch (IOException e) {
            return failed(rules, "the file cannot be read");
        }
        return printout.finish();
    }

    public synchronized void write(byte[] bytes, int count) {
        decoder.write(bytes, count);
    }

    /** Ends the text, and gives a reading for each rule's name. */
    public synchronized Map<String, Reading> finish() {
        decoder.finish();
        Map<String, Reading> readings = new HashMap<>();
        for (int i = 0; i < rules.size(); i++) {
            Reading reading = finders.get(i).finish();
            if (hadLongLine && reading.excerpt().isEmpty()) {
                reading = Reading.failed(
                        "it does not follow the last line past the limit of " + LineDecoder.MAX_LINE_MEGABYTES + " MB",
                        "");
            }
            readings.put(rules.get(i).name(), reading);
        }
        return readings;
    }

    private static Map<String, Reading> failed(List<OutputRule> rules, String fault) {
        return rules.stream().collect(Collectors.toMap(OutputRule::name, rule -> Reading.failed(fault, "")));
    }

    private void accept(String line) {
        for (Finder finder : finders) {
            finder.accept(line);
        }
    }

    /** A line that is dropped may have held later values than those found so far. */
    private void forget() {
        hadLongLine = true;
        finders = newFinders();
    }

    private List<Finder> newFinders() {
        Map<String, Integer> highestFields = rules.stream()
                .collect(Collectors.toMap(
                        OutputRule::pattern, rule -> rule.field().orElse(0), Math::max));
        return rules.stream()
                .map(rule -> finder(rule, highestFields.getOrDefault(rule.pattern(), 0)))
                .toList();
    }

    private static Finder finder(OutputRule rule, int highestField) {
        if (rule.column().isPresent()) {
            return new LastRow(rule.column().get(), rule.match());
        }
        NumberPicker picker = rule.field().isPresent()
                ? (text, line) -> PrintedNumbers.field(text, line, rule.field().getAsInt(), highestField)
                : (text, line) -> PrintedNumbers.only(text, line, false);
        return rule.match().isPresent()
                ? new LastMatch(rule.match().get(), rule.field().isPresent(), picker)
                : new LastLine(picker);
    }
}
