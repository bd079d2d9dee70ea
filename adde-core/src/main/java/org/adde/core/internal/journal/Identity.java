package org.adde.core.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.jspecify.annotations.Nullable;

/**
 * All that decides which points a run evaluates, apart from its legs.
 *
 * @param settings those that are not at their default, which a later release is free to change
 * @param seed the seed that the caller asked for, if any
 * @param usesStructure whether the run may ask for derivatives and fractions, which version 1 has no rows for
 */
public record Identity(
        Problem problem,
        String algorithm,
        Map<String, String> settings,
        Tolerances tolerances,
        OptionalLong seed,
        boolean usesStructure) {
    static final String PROBLEM = "problem";
    static final String SEED = "seed";

    private static final String DIGEST = "digest";
    private static final String SETTING = "set.";
    private static final int DIGEST_LENGTH = 16;

    /** The pairs that a journal stores. */
    Map<String, String> describe(long seedInUse, String version) {
        Map<String, String> pairs = new LinkedHashMap<>();
        pairs.put(Format.VERSION_KEY, version);
        pairs.put(PROBLEM, problem.name());
        pairs.put(DIGEST, digest());
        pairs.put("algorithm", algorithm);
        settings.forEach((key, value) -> pairs.put(SETTING + key, value));
        pairs.put(SEED, Long.toString(seedInUse));
        pairs.put("equality-tolerance", Double.toString(tolerances.equality()));
        pairs.put("inequality-tolerance", Double.toString(tolerances.inequality()));
        return pairs;
    }

    /** Says why a run cannot resume the recorded one, if it cannot. */
    static Optional<String> conflict(Map<String, String> recorded, Map<String, String> wanted) {
        Set<String> keys = new LinkedHashSet<>(wanted.keySet());
        keys.addAll(recorded.keySet());
        // The version follows from the rest, and so is the last thing to blame.
        keys.remove(Format.VERSION_KEY);
        keys.add(Format.VERSION_KEY);
        return keys.stream()
                .filter(key -> !isSame(key, recorded.get(key), wanted.get(key)))
                .findFirst()
                .map(key -> explain(key, recorded, wanted));
    }

    private static String explain(String key, Map<String, String> recorded, Map<String, String> wanted) {
        String was = recorded.getOrDefault(key, "at its default");
        String is = wanted.getOrDefault(key, "at its default");
        return switch (key) {
            case PROBLEM -> "this is the journal of another problem, '" + was + "'; name a new file";
            case Format.VERSION_KEY ->
                "the journal was written with the problem's structure, not as a black box; resume it as it was begun,"
                        + " or name a new file";
            case DIGEST ->
                "this is the journal of another problem: the variables, constraints or function of '"
                        + recorded.get(PROBLEM) + "' have changed; name a new file";
            default ->
                "the journal was written with " + key.replace(SETTING, "the setting ") + " " + was + ", not " + is
                        + "; resume it as it was begun, or name a new file";
        };
    }

    /** Numbers have many spellings, and those of Java itself differ between its releases. */
    private static boolean isSame(String key, @Nullable String a, @Nullable String b) {
        if (a == null || b == null || !(key.startsWith(SETTING) || key.endsWith("tolerance"))) {
            return Objects.equals(a, b);
        }
        try {
            return Double.parseDouble(a) == Double.parseDouble(b);
        } catch (NumberFormatException e) {
            return a.equals(b);
        }
    }

    private String digest() {
        Hasher hasher = Hashing.sha256().newHasher();
        hasher.putString(problem.goal().name() + '\0' + problem.fingerprint() + '\0', UTF_8);
        for (Variable variable : problem.variables()) {
            hasher.putString(variable.name() + '\0', UTF_8)
                    .putDouble(variable.lower())
                    .putDouble(variable.upper())
                    .putBoolean(variable.integer())
                    .putDouble(variable.start().orElse(Double.POSITIVE_INFINITY));
        }
        for (Constraint constraint : problem.constraints()) {
            hasher.putString(constraint.name() + '\0', UTF_8)
                    .putDouble(constraint.lower())
                    .putDouble(constraint.upper());
        }
        return hasher.hash().toString().substring(0, DIGEST_LENGTH);
    }
}
