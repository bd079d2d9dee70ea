package org.adde.lab;

import java.util.List;
import java.util.function.Supplier;
import org.adde.api.Problem;
import org.adde.api.plugin.Plugin;
import org.adde.api.plugin.ProblemProvider;
import org.adde.core.Catalog;
import org.adde.lab.internal.check.Findings;
import org.adde.lab.internal.check.ProblemTrials;
import org.adde.lab.internal.check.SearchTrials;

/**
 * Tests a plugin against the contract of its extension point, as {@code adde check} does:
 *
 * <pre>{@code
 * assertEquals(List.of(), Contracts.check(new MyControl()));
 * }</pre>
 *
 * <p>The trials use the default settings and a sample of points, so they can show a breach but not rule one out. Safe
 * to call from any thread. If that thread is interrupted, a method throws {@link
 * java.util.concurrent.CancellationException} and leaves it interrupted.
 */
public final class Contracts {
    private Contracts() {}

    /** Tests a plugin among those on the class path, where it need not be itself. */
    public static List<Breach> check(Plugin plugin) {
        return check(plugin, Catalog.builtIn());
    }

    /**
     * Tests a plugin. Of a reader or a back end, only the declarations are tested.
     *
     * @param others where the parts that it needs are looked up, such as a control's mutation
     * @return the breaches; empty if none was seen
     */
    public static List<Breach> check(Plugin plugin, Catalog others) {
        Findings findings = new Findings();
        if (findings.declarations(plugin, others)) {
            if (plugin instanceof ProblemProvider provider) {
                for (String name : provider.problemNames()) {
                    ProblemTrials.run(() -> provider.create(name), findings.about("problem '" + name + "'"));
                }
            }
            SearchTrials.run(plugin, others, findings);
        }
        return breaches(findings);
    }

    /**
     * Tests a problem, such as one that a reader makes from a file. One that is {@linkplain Problem#isExpensive
     * expensive} is evaluated 20 times, and a few times more for each variable if it declares a structure.
     *
     * @param maker makes the problem afresh at each call; what it makes is closed here
     * @return the breaches; empty if none was seen
     */
    public static List<Breach> checkProblem(Supplier<Problem> maker) {
        Findings findings = new Findings();
        ProblemTrials.run(maker, findings);
        return breaches(findings);
    }

    private static List<Breach> breaches(Findings findings) {
        return findings.all().stream()
                .map(broken -> new Breach(broken.rule().key(), broken.detail()))
                .toList();
    }
}
