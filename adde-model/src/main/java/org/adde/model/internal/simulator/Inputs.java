package org.adde.model.internal.simulator;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The files that the program needs. A place is a path from the folder in which the program runs.
 *
 * @param freshFolder whether each point has a folder of its own; else the program runs beside the simulator's file
 * @param files those that are listed, which define the function
 * @param copies for each place in a fresh folder, the file or folder that is copied there
 * @param scripts the user's code that the command names, and that is not listed
 * @param scriptsDefine whether those define the function too. They do not for a file that release 1.0 accepted, whose
 *     digest is in users' journals.
 * @param warnings what was listed in vain
 */
record Inputs(
        boolean freshFolder,
        List<Template> templates,
        List<Path> files,
        Map<Path, Path> copies,
        List<Path> scripts,
        boolean scriptsDefine,
        List<String> warnings) {

    /** The files whose bytes decide the values, beside the templates. */
    List<Path> defining() {
        return scriptsDefine ? Stream.concat(files.stream(), scripts.stream()).toList() : files;
    }

    /** The places that are filled in a fresh folder. */
    Stream<Path> places() {
        return Stream.concat(templates.stream().map(Template::place), copies.keySet().stream());
    }
}
