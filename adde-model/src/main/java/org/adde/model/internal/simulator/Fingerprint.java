package org.adde.model.internal.simulator;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.HexFormat;
import org.adde.api.InputException;
import org.adde.api.Variable;
import org.adde.api.internal.Digests;
import org.adde.model.internal.printout.OutputRule;

/** A digest of what decides a simulator's values. How it is run, and how its file is written, do not. */
final class Fingerprint {
    private Fingerprint() {}

    static String of(Definition definition) {
        MessageDigest digest = Digests.sha256();
        digest.update(
                (definition.objective().orElse("") + '\0' + String.join("\0", definition.command())).getBytes(UTF_8));
        for (Path file : definition.inputs().defining()) {
            digest.update((byte) 0);
            try (InputStream in = Files.newInputStream(file)) {
                in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
            } catch (IOException e) {
                throw new InputException(definition.file() + ": cannot read " + file, e);
            }
        }
        // Each of these adds nothing for a file without it, whose digest is in users' journals.
        for (Template template : definition.inputs().templates()) {
            add(digest, "template", portable(template.place()));
            digest.update(template.bytes());
        }
        definition.outputs().rules().stream()
                .filter(rule -> definition.outputs().wanted().contains(rule.name()))
                .sorted(Comparator.comparing(OutputRule::name))
                .forEach(rule -> add(
                        digest,
                        "output",
                        rule.name(),
                        rule.file().map(Fingerprint::portable).orElse(""),
                        rule.pattern(),
                        rule.column().orElse(""),
                        Integer.toString(rule.field().orElse(0))));
        definition
                .outputs()
                .failedAbove()
                .forEach((name, limit) -> add(digest, "failed_above", name, Double.toHexString(limit)));
        definition.formulas().forEach((name, formula) -> add(digest, "formula", name, formula.text()));
        for (Variable variable : definition.variables()) {
            variable.choices().forEach(choice -> add(digest, "choice", variable.name(), choice));
        }
        return HexFormat.of().formatHex(digest.digest());
    }

    private static void add(MessageDigest digest, String... parts) {
        digest.update(('\0' + String.join("\0", parts) + '\0').getBytes(UTF_8));
    }

    private static String portable(Path place) {
        return place.toString().replace(File.separatorChar, '/');
    }
}
