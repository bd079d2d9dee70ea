package org.adde.core.internal.plugins;

import java.util.List;
import java.util.Locale;

/** The plugins of our own that {@code adde-core} does not bring, so that whoever asks for one can be told what to add. */
public final class Artifacts {
    private record Offer(String artifact, String kind, String namePattern) {}

    private static final List<Offer> OFFERS = List.of(
            new Offer("adde-model", "file type", "mod|nl|toml"),
            new Offer("adde-baselines", "algorithm", "alpha-simplex|atmes|sapf"),
            new Offer("adde-problems-cec2006", "problem", "g(0[1-9]|1[0-9]|2[0-4])"),
            new Offer("adde-problems-cec2020", "problem", "rc(0[1-9]|[1-4][0-9]|5[0-7])"));

    private Artifacts() {}

    /** The end of a message about a missing plugin; empty if no artifact of ours supplies it. */
    public static String hint(String kind, String name) {
        return OFFERS.stream()
                .filter(offer -> offer.kind().equals(kind)
                        && name.toLowerCase(Locale.ROOT).matches(offer.namePattern()))
                .map(offer -> "; add org.adde:" + offer.artifact() + " to the class path")
                .findFirst()
                .orElse("");
    }
}
