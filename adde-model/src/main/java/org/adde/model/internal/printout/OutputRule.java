package org.adde.model.internal.printout;

import java.nio.file.Path;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;

/**
 * Where one output stands in what a program prints.
 *
 * @param file the file within the point's folder, or else stdout
 * @param match selects a text or, with a column, the rows
 * @param field counts the numbers of a line, from 1
 */
public record OutputRule(
        String name, Optional<Path> file, Optional<Pattern> match, Optional<String> column, OptionalInt field) {

    /** Names the stream or file in a message. */
    public String source() {
        return file.map(Path::toString).orElse("stdout");
    }

    /** The pattern as it was written, or nothing. */
    public String pattern() {
        return match.map(Pattern::pattern).orElse("");
    }
}
