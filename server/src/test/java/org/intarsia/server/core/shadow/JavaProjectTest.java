package org.intarsia.server.core.shadow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.intarsia.server.config.Invocation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JavaProjectTest {
  @TempDir Path home;

  @Test
  void mavenVersionsComeFromParentsPropertiesAndImportsAndLibrariesBringTheirOwn()
      throws IOException {
    inMaven("bom", "1", "<dependencyManagement>" + dependencies("b:2") + "</dependencyManagement>");
    inMaven("a", "1", dependencies("c:1", "only-for-tests:1:test"));
    for (String library : List.of("a:9", "b:2", "b:9", "c:1", "only-for-tests:1")) {
      inMaven(
          StringUtils.substringBefore(library, ':'), StringUtils.substringAfter(library, ':'), "");
    }
    Path parent =
        write(
            "shop/pom.xml",
            pom(
                "parent",
                "<properties><a>1</a></properties><dependencyManagement>"
                    + dependencies("a:${a}", "bom:1:import")
                    + "</dependencyManagement>"));
    Path module =
        write(
            "shop/core/pom.xml",
            pom(
                "core",
                "<parent><groupId>org.x</groupId><artifactId>parent</artifactId></parent>"
                    + dependencies("a:", "b:", "parent:1", "gone:1")));

    JavaLibraries libraries = librariesOf(parent, module);

    assertThat(libraries.jars())
        .extracting(jar -> jar.toFile().getName())
        .containsExactly("a-1.jar", "b-2.jar", "c-1.jar");
    assertThat(libraries.missing()).containsExactly("org.x:gone");
  }

  @Test
  void gradleLibrariesComeFromScriptsAndCatalogsAndAComputedVersionIsTheNewest()
      throws IOException {
    for (String jar :
        List.of(
            "a/1/f0/a-1", "a/2/f1/a-2", "b/9/f2/b-9", "b/10/f3/b-10", "c/3/f4/c-3", "c/4/f5/c-4")) {
      write(".gradle/caches/modules-2/files-2.1/org.x/" + jar + ".jar", "");
    }
    Path script =
        write(
            "shop/build.gradle.kts",
            "dependencies {\n  api(\"org.x:a:1\")\n  implementation \"org.x:b:$version\"\n}");
    Path catalog =
        write(
            "shop/gradle/libs.versions.toml",
            "[versions]\nc = \"3\"\n[libraries]\nc = { module = \"org.x:c\", version.ref = \"c\" }\n");

    assertThat(librariesOf(script, catalog).jars())
        .extracting(jar -> jar.toFile().getName())
        .containsExactly("a-1.jar", "b-10.jar", "c-3.jar");
  }

  @Test
  void aBuildFileThatCannotBeReadNamesNoLibrary() throws IOException {
    Path entity = write("shop/pom.xml", "<!DOCTYPE p [<!ENTITY e 'a'>]><project>&e;</project>");
    assertThat(
            librariesOf(
                    entity,
                    write("shop/a/pom.xml", "<project"),
                    write("shop/libs.versions.toml", "["))
                .jars())
        .isEmpty();
  }

  @Test
  void aClassIsLackingOnlyInAPackageOfTheProjectAndIfNoSourceUsesIt() throws IOException {
    JavaCode code =
        new JavaCode(
            List.of(
                write(
                    "shop/lib/org/shop/Cart.java",
                    "package org.shop;\n// Basket\nclass Cart { Parser made; }")),
            true);

    assertThat(code.roots()).containsExactly(home.resolve("shop/lib"));
    assertThat(
            List.of(
                "org.shop.Basket",
                "org.shop.Parser",
                "org.shop.extras",
                "org.shopp",
                "org.bank.Cart"))
        .filteredOn(code::lacks)
        .containsExactly("org.shop.Basket", "org.shopp");
  }

  @Test
  void aJavaThatIsTooOldIsNamed() throws IOException {
    JavaRuntime old = new JavaRuntime(home, 17);
    assertThat(JavaRuntime.atLeast(21, List.of(old, new JavaRuntime(home, 25))).version())
        .isEqualTo(25);
    assertThatThrownBy(() -> JavaRuntime.atLeast(21, List.of(old)))
        .hasMessage("needs Java 21 or later, and the newest here is 17.");
  }

  private JavaLibraries librariesOf(Path... files) {
    return JavaLibraries.of(
        List.of(files), new Invocation(null, false, false, null, Map.of("HOME", home.toString())));
  }

  private void inMaven(String artifact, String version, String body) throws IOException {
    String stem = ".m2/repository/org/x/%1$s/%2$s/%1$s-%2$s".formatted(artifact, version);
    write(stem + ".pom", pom(artifact, body));
    write(stem + ".jar", "");
  }

  private static String pom(String artifact, String body) {
    return "<project><groupId>org.x</groupId><artifactId>"
        + artifact
        + "</artifactId>"
        + body
        + "</project>";
  }

  /** Each is {@code artifact:version}, and perhaps {@code :scope}. */
  private static String dependencies(String... libraries) {
    return Stream.of(libraries)
        .map(
            each ->
                "<dependency><groupId>org.x</groupId><artifactId>%s</artifactId><version>%s</version><scope>%s</scope></dependency>"
                    .formatted((Object[]) (each + ":").split(":", -1)))
        .collect(Collectors.joining("", "<dependencies>", "</dependencies>"));
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(home.resolve(name).getParent());
    return Files.writeString(home.resolve(name), text);
  }
}
