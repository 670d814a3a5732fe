package org.intarsia.server;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses CODE =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.intarsia");

  /** The top packages of the server, the highest first. */
  private static final List<String> FLOORS =
      List.of(
          "front",
          "tools",
          "commands",
          "batch",
          "client",
          "session",
          "builtin",
          "core",
          "handlers",
          "config",
          "files");

  private static String inFloor(String name) {
    return "org.intarsia.server." + name + "..";
  }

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
  void eachFloorOfTheServerUsesOnlyThoseBelowIt() {
    for (int i = 1; i < FLOORS.size(); i++) {
      String[] above =
          FLOORS.subList(0, i).stream().map(ArchitectureTest::inFloor).toArray(String[]::new);
      forbid(inFloor(FLOORS.get(i)), above);
    }
  }

  @Test
  void theServerHasAtMostTwelvePackagesAtItsTopAndEachIsAFloor() {
    assertThat(CODE.getPackage("org.intarsia.server").getClasses()).isEmpty();
    assertThat(CODE.getPackage("org.intarsia.server").getSubpackages())
        .hasSizeLessThanOrEqualTo(12)
        .extracting(JavaPackage::getRelativeName)
        .containsExactlyInAnyOrderElementsOf(FLOORS);
  }

  @Test
  void noPackagesImportEachOtherInACircle() {
    slices().matching("org.intarsia.(**)").should().beFreeOfCycles().check(CODE);
  }

  @Test
  void theSessionReachesTheDiskAndProcessesOnlyThroughClassesThatRunOutsideItsLock() {
    String outside =
        "ConfigLoader|FileLoader.*|FolderConfig|Translation.FileText|FormatterChoice.FormattersIn|ChildLauncher|ConfinedLaunch|NeutralFolder|MisuseJudge";
    Set<String> blocking =
        Set.of(
            "Files",
            "File",
            "ProcessBuilder",
            "Process",
            "TextFile",
            "FileStamp",
            "NodePackages",
            "Ancestors",
            "ChildProcess",
            "Discovery");
    noClasses()
        .that()
        .resideInAnyPackage(inFloor("core"), inFloor("session"))
        .and()
        .resideOutsideOfPackages(
            inFloor("core.adapters"), inFloor("core.shadow"), inFloor("core.closed"))
        .and()
        .haveNameNotMatching(".*\\.(" + outside + ")")
        .should()
        .callMethodWhere(
            DescribedPredicate.describe(
                "may block",
                call ->
                    blocking.contains(call.getTargetOwner().getSimpleName())
                        || Set.of("forFolder", "applyingIn", "toUri", "toRealPath")
                            .contains(call.getName())))
        .check(CODE);
  }

  @Test
  void builtInHandlersKnowNothingOfTheCore() {
    forbid(inFloor("builtin"), inFloor("core"));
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
        "org.intarsia.server.core." + part,
        "org.intarsia.server.core.adapters..",
        "org.intarsia.parsers.markdown..",
        "org.intarsia.parsers.html..",
        "org.intarsia.parsers.mediawiki..",
        "org.intarsia.parsers.rst..",
        "org.intarsia.parsers.asciidoc..",
        "org.intarsia.parsers.org..",
        "org.intarsia.parsers.jupyter..",
        "org.intarsia.parsers.yaml..");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "session",
        "core.editor",
        "core.documents",
        "core.routing",
        "core.features",
        "core.remap",
        "core.children",
        "core.relay"
      })
  void theForwardingPathLoadsNoHeavyLibrary(String part) {
    forbid("org.intarsia.server." + part, "org.eclipse.lsp4j..", "picocli..");
  }

  @Test
  void nothingDependsOnTheCommandLine() {
    classes()
        .that()
        .resideInAPackage("org.intarsia.server.front.cli")
        .should()
        .onlyHaveDependentClassesThat()
        .resideInAPackage("org.intarsia.server.front.cli")
        .check(CODE);
  }

  @Test
  void onlyTheCommandLineTouchesStdinAndStdout() {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.intarsia.server.front.cli")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "in")
        .check(CODE);
  }
}
