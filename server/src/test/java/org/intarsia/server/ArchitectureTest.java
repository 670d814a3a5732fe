package org.intarsia.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.intarsia");

  private static void forbid(String from, String... to) {
    noClasses()
        .that()
        .resideInAPackage(from)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(to)
        .check(CODE);
  }

  @Test
  void mappingUsesOnlyTheJdkAndADiffLibrary() {
    classes()
        .that()
        .resideInAPackage("org.intarsia.mapping..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage(
            "org.intarsia.mapping..", "java..", "org.jspecify..", "com.github.difflib..")
        .check(CODE);
  }

  @Test
  void parsersKnowNothingOfTheProtocolOrOfProcesses() {
    forbid(
        "org.intarsia.parsers..",
        "org.intarsia.child..",
        "org.intarsia.server..",
        "org.eclipse.lsp4j..");
    noClasses()
        .that()
        .resideInAPackage("org.intarsia.parsers..")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(ProcessBuilder.class)
        .check(CODE);
  }

  @Test
  void childProcessKnowsNothingOfRegionsOrDocuments() {
    forbid(
        "org.intarsia.child..",
        "org.intarsia.mapping..",
        "org.intarsia.parsers..",
        "org.intarsia.server..");
  }

  @ParameterizedTest
  @ValueSource(strings = {"routing", "features", "remap", "children", "relay", "diagnostics"})
  void theRouterKnowsNoHostFormatAndNoParticularChild(String part) {
    forbid(
        "org.intarsia.server." + part,
        "org.intarsia.server.adapters..",
        "org.intarsia.parsers.markdown..",
        "org.intarsia.parsers.html..",
        "org.intarsia.parsers.yaml..");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "session",
        "editor",
        "documents",
        "routing",
        "features",
        "remap",
        "children",
        "relay"
      })
  void theForwardingPathLoadsNoHeavyLibrary(String part) {
    forbid("org.intarsia.server." + part, "org.eclipse.lsp4j..", "picocli..");
  }

  @Test
  void nothingDependsOnTheCommandLine() {
    classes()
        .that()
        .resideInAPackage("org.intarsia.server.cli")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage("org.intarsia.server.cli")
        .check(CODE);
  }

  @Test
  void onlyTheCommandLineTouchesStdinAndStdout() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.intarsia.server.cli")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "in")
        .check(CODE);
  }
}
