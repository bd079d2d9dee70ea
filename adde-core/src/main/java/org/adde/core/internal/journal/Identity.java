package org.adde.core.internal.journal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.hash.Hasher;
import com.google.common.hash.Hashing;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import org.adde.api.Constraint;
import org.adde.api.Problem;
import org.adde.api.Tolerances;
import org.adde.api.Variable;
import org.adde.api.internal.coordinates.Coordinates;
import org.adde.core.internal.evaluation.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * All that decides which points a run evaluates, apart from its legs.
 *
 * @param settings those that are not at their default, which a later release is free to change
 * @param seed the seed that the caller asked for, if any
 * @param usesStructure whether the run may ask for derivatives and fractions, which version 1 has no rows for
 * @param start the start values that the caller gave, by name
 * @param known the earlier evaluations that the caller gave
 */
public record Identity(
        Problem problem,
        String algorithm,
        Map<String, String> settings,
        Tolerances tolerances,
        OptionalLong seed,
        boolean usesStructure,
        Map<String, Double> start,
        List<Outcome> known) {
    static final String PROBLEM = "problem";
    static final String SEED = "seed";
    static final String DIGEST = "digest";

    private static final String START = "start";
    private static final String KNOWN = "known";
    private static final String SETTING = "set.";
    private static final int DIGEST_LENGTH = 16;

    /** The pairs that a journal stores. */
    Map<String, String> describe(long seedInUse, boolean withStructure) {
        Map<String, String> pairs = new LinkedHashMap<>();
        pairs.put(Format.VERSION_KEY, version(withStructure));
        pairs.put(PROBLEM, problem.name());
        pairs.put(DIGEST, digest());
        pairs.put("algorithm", algorithm);
        settings.forEach((key, value) -> pairs.put(SETTING + key, value));
        pairs.put(SEED, Long.toString(seedInUse));
        pairs.put("equality-tolerance", Double.toString(tolerances.equality()));
        pairs.put("inequality-tolerance", Double.toString(tolerances.inequality()));
        if (!start.isEmpty()) {
            pairs.put(START, startDigest());
        }
        if (!known.isEmpty()) {
            pairs.put(KNOWN, knownDigest());
        }
        return pairs;
    }

    /** The oldest that holds the run. */
    private String version(boolean withStructure) {
        if (!problem.variables().stream().allMatch(Coordinates::isPlain)) {
            return Format.LISTS_VERSION;
        }
        return withStructure ? Format.STRUCTURE_VERSION : Format.BLACK_BOX_VERSION;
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
            case START, KNOWN ->
                "the journal was written with " + (recorded.containsKey(key) ? "other " : "no ")
                        + (key.equals(START) ? "start values" : "known points")
                        + "; resume it as it was begun, or name a new file and give this one as known points";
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

    String digest() {
        Hasher hasher = Hashing.sha256().newHasher();
        hasher.putString(problem.goal().name() + '\0' + problem.fingerprint() + '\0', UTF_8);
        for (Variable variable : problem.variables()) {
            hasher.putString(variable.name() + '\0', UTF_8)
                    .putDouble(variable.lower())
                    .putDouble(variable.upper())
                    .putBoolean(variable.integer())
                    .putDouble(variable.start().orElse(Double.POSITIVE_INFINITY));
            if (!Coordinates.isPlain(variable)) {
                hasher.putBoolean(variable.log()).putInt(variable.values().size());
                variable.values().forEach(hasher::putDouble);
                variable.choices().forEach(choice -> hasher.putString(choice + '\0', UTF_8));
            }
        }
        if (problem.isNoisy()) {
            hasher.putString("noisy\0", UTF_8);
        }
        new TreeSet<>(problem.formulas().keySet()).forEach(name -> hasher.putString(name + '\0', UTF_8));
        for (Constraint constraint : problem.constraints()) {
            hasher.putString(constraint.name() + '\0', UTF_8)
                    .putDouble(constraint.lower())
                    .putDouble(constraint.upper());
        }
        return shortHash(hasher);
    }

    private String startDigest() {
        Hasher hasher = Hashing.sha256().newHasher();
        start.forEach((name, value) -> hasher.putString(name + '\0', UTF_8).putDouble(value));
        return shortHash(hasher);
    }

    private String knownDigest() {
        Hasher hasher = Hashing.sha256().newHasher();
        for (Outcome outcome : known) {
            Arrays.stream(outcome.point().values()).forEach(hasher::putDouble);
            Arrays.stream(outcome.constraints()).forEach(hasher::putDouble);
            hasher.putDouble(outcome.objective());
        }
        return shortHash(hasher);
    }

    private static String shortHash(Hasher hasher) {
        return hasher.hash().toString().substring(0, DIGEST_LENGTH);
    }
}
