package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What {@code check} makes of the blocks in {@code src/test/examples/cases.txt}. */
class ExamplesIT {
  private static final Path EXAMPLES = Product.TESTS.resolve("examples");
  private static final List<Case> CASES = new ArrayList<>();

  @TempDir static Path project;
  private static JsonNode report;

  private record Case(String outcome, String row, String page) {}

  @BeforeAll
  static void checkAllAtOnce() throws Exception {
    Product.installChildren();
    Path shop = EXAMPLES.resolve("shop");
    try (Stream<Path> files = Files.walk(shop)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        write(shop.relativize(file).toString(), Files.readString(file));
      }
    }
    String outcome = "";
    for (String line : Files.readAllLines(EXAMPLES.resolve("cases.txt"))) {
      if (line.startsWith("== ")) {
        outcome = line.substring(3, line.indexOf(':'));
      } else if (line.contains(" → ")) {
        Case each = new Case(outcome, line, "docs/" + CASES.size() + ".md");
        CASES.add(each);
        write(
            each.page,
            "```"
                + line.replaceFirst(" → ", "⏎").replace("⏎F ", "⏎```⏎⏎```").replace('⏎', '\n')
                + "\n```\n");
      }
    }
    report = Json.STRICT.readTree(run("check", "--format=json", "docs").assertExit(1).out());
  }

  static List<Case> cases() {
    return CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aBlockGetsWhatItsHeadingSays(Case block) {
    List<JsonNode> loud =
        on(block, "files")
            .flatMap(file -> file.path("diagnostics").valueStream())
            .filter(each -> each.path("severity").asInt() <= 2)
            .toList();
    List<String> reasons = on(block, "skipped").map(each -> each.path("reason").asText()).toList();
    assertThat(loud)
        .as(block.row)
        .extracting(each -> each.path("severity").asInt())
        .isEqualTo(
            switch (block.outcome) {
              case "error" -> List.of(1);
              case "warning" -> List.of(2);
              default -> List.of();
            });
    if (!block.outcome.equals("quiet")) {
      assertThat(reasons)
          .as(block.row)
          .hasSize(block.outcome.equals("skipped") ? 1 : 0)
          .noneMatch(String::isBlank);
    }
  }

  @Test
  void aSkippedBlockIsCountedListedAndShownInRegionsAndInTheEditor() throws Exception {
    String text = "```js\nf(1)\n```\n\n```py\nimport <name>\n```\n";
    Path page = write("sketch.md", text);
    Product.Outcome check = run("check", "--skipped", "sketch.md").assertExit(0);
    assertThat(check.out()).startsWith("sketch.md:6: skipped. It has placeholders");
    assertThat(check.err()).contains("1 block checked, 1 skipped");
    JsonNode regions =
        Json.STRICT.readTree(run("regions", "--json", "sketch.md").out()).path("regions");
    assertThat(regions.get(0).has("skipped")).isFalse();
    assertThat(regions.get(1).path("skipped").asText()).contains("placeholders");
    try (RawClient editor = RawClient.intarsia()) {
      editor.initialize(project, Json.json("{}"), Json.json("{}"));
      JsonNode items =
          editor
              .result("textDocument/diagnostic", RawClient.at(editor.open(page, text), 0, 0))
              .path("items");
      assertThat(items)
          .filteredOn(each -> each.at("/range/start/line").asInt() == 5)
          .singleElement()
          .matches(each -> each.path("code").asText().equals("skipped"));
    }
  }

  @Test
  void hoverKnowsThePackageItsAmbientTypesAndANameThatThePageNeverImports() throws Exception {
    try (RawClient editor = RawClient.intarsia()) {
      editor.initialize(project, Json.json("{}"), Json.json("{}"));
      String uri =
          editor.open(project.resolve("hover.md"), "```js\ncart().add(window.shopId)\n```\n");
      editor.result("textDocument/diagnostic", RawClient.at(uri, 0, 0));
      assertThat(editor.result("textDocument/hover", RawClient.at(uri, 1, 8)).toString())
          .contains("Cart.add");
      assertThat(editor.result("textDocument/hover", RawClient.at(uri, 1, 20)).toString())
          .contains("shopId: string");
    }
  }

  @Test
  void aPageOfHistoryMayShowWhatIsGone() throws Exception {
    write("CHANGELOG.md", "```py\nfrom shop import basket\n```\n");
    assertThat(run("check", "--hints", "CHANGELOG.md").assertExit(0).out()).contains("basket");
  }

  private static Stream<JsonNode> on(Case block, String list) {
    return report
        .path(list)
        .valueStream()
        .filter(each -> each.path("path").asText().equals(block.page));
  }

  private static Product.Outcome run(String... arguments) throws Exception {
    return Product.run(Product.command(arguments).directory(project.toFile()));
  }

  private static Path write(String name, String text) throws Exception {
    Files.createDirectories(project.resolve(name).getParent());
    return Files.writeString(project.resolve(name), text);
  }
}
