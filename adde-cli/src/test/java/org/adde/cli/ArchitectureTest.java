package org.adde.cli;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.JavaType;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds the modules to the table in docs/architecture.md; adde-spark has its own test. A rule without classes fails. */
class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.adde");

    @ParameterizedTest
    @CsvSource({
        "api,",
        "numerics, api",
        "core, api numerics",
        "control, api",
        "problems.cec2006, api",
        "problems.cec2020, api",
        "model, api",
        "baselines, api",
        "lab, api core",
        "cli, api core model lab"
    })
    void aModuleImportsOnlyWhatItMay(String module, String imports) {
        String[] allowed = Arrays.stream((imports == null ? module : module + " " + imports).split(" "))
                .map(name -> "org.adde." + name + "..")
                .toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(allowed[0])
                .should()
                .dependOnClassesThat(resideInAPackage("org.adde..").and(resideOutsideOfPackages(allowed)))
                .check(PRODUCT);
    }

    @Test
    void theApiNeedsOnlyTheJdkAndJSpecify() {
        classes()
                .that()
                .resideInAPackage("org.adde.api..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("org.adde.api..", "java..", "org.jspecify..")
                .check(PRODUCT);
    }

    @Test
    void guiceStaysInTheCompositionRoot() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.adde.core")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("com.google.inject..")
                .check(PRODUCT);
    }

    @Test
    void packagesHaveNoCycles() {
        slices().matching("org.adde.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void theCommandLinePromisesOnlyItsEntryPoint() {
        classes()
                .that()
                .resideInAPackage("org.adde.cli")
                .and()
                .arePublic()
                .should()
                .be(Main.class)
                .check(PRODUCT);
    }

    @Test
    void noPromisedSignatureMentionsAnUnpromisedType() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : PRODUCT.that(describe("promised", ArchitectureTest::isPromised))) {
            signatureTypes(type)
                    .flatMap(mentioned -> mentioned.getAllInvolvedRawTypes().stream())
                    .map(JavaClass::getBaseComponentType)
                    .filter(mentioned -> !isPromised(mentioned) && !isFromTheJdk(mentioned))
                    .forEach(mentioned -> leaks.add(type.getSimpleName() + " -> " + mentioned.getName()));
        }
        assertThat(leaks).containsExactly("AddeModule -> com.google.inject.AbstractModule");
    }

    @Test
    void thePromisedTypesAreThoseThatTheManualLists() throws IOException {
        List<String> listed = new ArrayList<>();
        Matcher row = Pattern.compile("(?m)^\\| `(org\\.adde\\.(?!spark)[a-z.]+)` \\|(.*)")
                .matcher(Files.readString(Cli.ROOT.resolve("docs/compatibility.md")));
        while (row.find()) {
            Pattern.compile("`([\\w.]+)`")
                    .matcher(row.group(2))
                    .results()
                    .forEach(name -> listed.add(row.group(1) + "." + name.group(1)));
        }
        assertThat(PRODUCT.stream()
                        .filter(ArchitectureTest::isPromised)
                        .map(type -> type.getName().replace('$', '.')))
                .containsExactlyInAnyOrderElementsOf(listed);
    }

    private static boolean isPromised(JavaClass type) {
        return type.getPackageName().startsWith("org.adde.")
                && !type.getPackageName().contains(".internal")
                && isVisible(type)
                && type.getEnclosingClass().map(ArchitectureTest::isPromised).orElse(true);
    }

    private static boolean isFromTheJdk(JavaClass type) {
        return type.isPrimitive() || type.getPackageName().startsWith("java.");
    }

    private static boolean isVisible(HasModifiers element) {
        return element.getModifiers().contains(JavaModifier.PUBLIC)
                || element.getModifiers().contains(JavaModifier.PROTECTED);
    }

    private static Stream<JavaType> signatureTypes(JavaClass type) {
        List<JavaType> types = new ArrayList<>(type.getInterfaces());
        type.getSuperclass().ifPresent(types::add);
        type.getFields().stream().filter(ArchitectureTest::isVisible).forEach(field -> types.add(field.getType()));
        type.getCodeUnits().stream().filter(ArchitectureTest::isVisible).forEach(code -> {
            types.add(code.getReturnType());
            types.addAll(code.getParameterTypes());
            types.addAll(code.getExceptionTypes());
        });
        return types.stream();
    }
}
