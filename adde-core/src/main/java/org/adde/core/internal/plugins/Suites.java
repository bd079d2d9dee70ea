package org.adde.core.internal.plugins;

import java.util.List;
import org.adde.api.InputException;
import org.adde.api.plugin.ProblemProvider;

/** A suite is all the problems of one provider, under the provider's name. */
public final class Suites {
    private Suites() {}

    /**
     * The problems of the suite of that name, in their provider's order; none if there is no such suite, or if a
     * problem has the name.
     *
     * @throws InputException if two providers have the name. They may, as long as nobody asks for their suite.
     */
    public static List<String> problemNames(String suite, List<ProblemProvider> providers) {
        if (providers.stream()
                .flatMap(provider -> provider.problemNames().stream())
                .anyMatch(suite::equalsIgnoreCase)) {
            return List.of();
        }
        List<ProblemProvider> named = providers.stream()
                .filter(provider -> provider.name().equalsIgnoreCase(suite))
                .toList();
        if (named.size() > 1) {
            throw new InputException("two plugins supply the suite '" + suite + "': "
                    + named.get(0).getClass().getName() + " and "
                    + named.get(1).getClass().getName());
        }
        return named.isEmpty() ? List.of() : named.get(0).problemNames();
    }
}
