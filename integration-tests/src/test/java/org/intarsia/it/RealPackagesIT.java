package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares Intarsia's data on KaTeX, MathJax, SvelTeX, mdsvex and dot with those packages. */
class RealPackagesIT {
  private static final Path GENERATOR = Product.CHECKOUT.resolve("tools/math");
  private static final Path PACKAGES = Product.HOME.resolve("packages");
  private static final List<String> PREPROCESSORS = List.of("@nvl/sveltex@0.5.1", "mdsvex@0.12.8");

  @TempDir Path folder;

  @BeforeAll
  static void installOnce() throws Exception {
    Files.createDirectories(PACKAGES);
    for (String name : List.of("backends.mjs", "generate.mjs", "notes.txt", "package.json")) {
      Files.copy(
          GENERATOR.resolve(name), PACKAGES.resolve(name), StandardCopyOption.REPLACE_EXISTING);
    }
    List<String> pinned = new ArrayList<>(PREPROCESSORS);
    Json.STRICT
        .readTree(GENERATOR.resolve("package.json").toFile())
        .path("dependencies")
        .forEachEntry((name, version) -> pinned.add(name + "@" + version.asText()));
    Npm.installOnce(PACKAGES, pinned);
  }

  /** The generator gives a command a sample only after it has rendered that sample. */
  @Test
  void everyOfferedCommandRendersInItsBackend() throws Exception {
    Product.run(new ProcessBuilder("node", PACKAGES + "/generate.mjs", folder.toString()))
        .assertExit(0);
    for (String backend : List.of("katex", "mathjax")) {
      Path fresh = folder.resolve(backend + ".json");
      assertThat(
              Product.CHECKOUT.resolve(
                  "server/src/main/resources/org/intarsia/server/builtin/math/"
                      + backend
                      + ".json"))
          .hasSameTextualContentAs(fresh);

      JsonNode lists = Json.STRICT.readTree(fresh.toFile());
      try (RawClient client = RawClient.intarsia()) {
        client.initialize(folder, json("{}"), json("{handlers: {math: {backend: %s}}}", backend));
        String uri = client.open(folder.resolve("a.md"), "$$\\ $$\n\n$$\\begin{$$");
        assertThat(offered(client, RawClient.at(uri, 0, 3)))
            .hasSizeGreaterThan(700)
            .isSubsetOf(rendered(lists.path("commands")));
        assertThat(offered(client, RawClient.at(uri, 2, 9)))
            .hasSizeGreaterThan(25)
            .isSubsetOf(rendered(lists.path("environments")));
      }
    }
  }

  private static List<String> offered(RawClient client, JsonNode place) {
    return client.result("textDocument/completion", place).findValuesAsText("label");
  }

  private static List<String> rendered(JsonNode table) {
    return table
        .propertyStream()
        .filter(each -> each.getValue().has("sample"))
        .map(Map.Entry::getKey)
        .toList();
  }

  @Test
  void settingsComeFromTheRealPreprocessors() throws Exception {
    ProcessBuilder script =
        Product.command("script", "--quiet", Product.TESTS + "/packages/sveltex-config.yaml");
    script.environment().put("SVELTEX", PACKAGES + "/node_modules/@nvl/sveltex/dist/mod.js");
    script.environment().put("MDSVEX", PACKAGES + "/node_modules/mdsvex/dist/main.js");
    Product.run(script).assertExit(0);
  }

  @Test
  void theDotCommandsAskTheEngine() throws Exception {
    Product.installChildren();

    assertThat(Product.run("dot", "resolve", "p-1 md:p-4", "--breakpoint=lg").assertExit(0).out())
        .contains("\"padding\": \"16px\"");
    assertThat(Product.run("dot", "explain", "blur-md", "--target=native").assertExit(0).out())
        .containsPattern("_dropped\": \\[\\s*\"filter");
    assertThat(Product.run("dot", "complete", "md:items-", "--limit=2").assertExit(0).out().lines())
        .hasSize(2)
        .allMatch(line -> line.startsWith("md:items-"));
    assertThat(Product.run("dot", "validate", "hover:p-4 nope").assertExit(1).out())
        .isEqualTo("Unknown token: nope\n");
  }
}
