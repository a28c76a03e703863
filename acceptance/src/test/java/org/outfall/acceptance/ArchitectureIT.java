package org.outfall.acceptance;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the table of modules in docs/architecture.md. */
class ArchitectureIT {
    private static JavaClasses of(String module) {
        return new ClassFileImporter().importPath(Product.ROOT.resolve(module).resolve("target/classes"));
    }

    private static void usesOnly(String module, String... packages) {
        JavaClasses own = of(module);
        Stream<String> itself = own.stream().map(type -> type.getPackageName());
        String[] allowed = Stream.of(itself, Stream.of("java..", "org.jspecify.."), Stream.of(packages))
                .flatMap(each -> each)
                .distinct()
                .toArray(String[]::new);
        classes().should().onlyDependOnClassesThat().resideInAnyPackage(allowed).check(own);
    }

    static List<String> plugins() throws IOException {
        try (Stream<Path> modules = Files.list(Product.ROOT)) {
            return modules.map(module -> module.getFileName().toString())
                    .filter(name -> name.startsWith("plugin-"))
                    .toList();
        }
    }

    @Test
    void theApiUsesTheJdkAlone() {
        usesOnly("platform-api");
    }

    @Test
    void theEpaModelsUseTheApiAlone() {
        usesOnly("epa-models", "org.outfall.api");
    }

    @ParameterizedTest
    @MethodSource("plugins")
    void aPluginUsesNothingThatAThirdPartyCannot(String plugin) {
        usesOnly(plugin, "org.outfall.api", "org.outfall.epa");
    }

    @ParameterizedTest
    @CsvSource({"platform-core, core", "platform-testkit, testkit", "cli, cli", "ui, ui"})
    void theHostUsesOnlyTheCoreAndTheApi(String module, String name) {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching("org\\.outfall\\.(?!(api|core|" + name + ")\\.).*")
                .check(of(module));
    }

    @ParameterizedTest
    @ValueSource(strings = {"platform-core", "cli"})
    void calculatingNeedsNoServerAndNoDatabase(String module) {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "(jakarta|java\\.sql|java\\.net\\.http|io\\.vertx|org\\.h2|io\\.quarkus(?!\\.qute))\\..*")
                .check(of(module));
    }

    @Test
    void theCoreHasNoCycles() {
        slices().matching("org.outfall.core.(*)..").should().beFreeOfCycles().check(of("platform-core"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"platform-core", "cli", "ui"})
    void theHostNamesNoMethod(String module) throws IOException {
        List<String> methods = plugins().stream()
                .map(plugin -> plugin.substring("plugin-".length()))
                .toList();
        try (Stream<Path> files = Files.walk(Product.ROOT.resolve(module).resolve("src/main"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertThat(Files.readString(file)).as(file.toString()).doesNotContain(methods);
            }
        }
    }
}
