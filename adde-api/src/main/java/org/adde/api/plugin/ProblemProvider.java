package org.adde.api.plugin;

import java.util.List;
import org.adde.api.Problem;

/**
 * Supplies problems by name: one, or a whole suite. In a study, the plugin's own {@link #name} stands for all of them,
 * unless a problem has that name. Like every {@link Plugin}, it is called from many threads at once.
 */
public interface ProblemProvider extends Plugin {

    /** The names of the problems, in the order in which a study takes them; by default just the plugin's own. */
    default List<String> problemNames() {
        return List.of(name());
    }

    /** Makes a problem, given one of {@link #problemNames} as it is spelt there. */
    Problem create(String name);
}
