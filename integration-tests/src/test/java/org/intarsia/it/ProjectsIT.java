package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.at;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real children in projects that a script cannot lay out. */
class ProjectsIT {
  @TempDir Path root;

  @BeforeAll
  static void installChildren() throws Exception {
    Product.installChildren();
  }

  @Test
  void aBlockImportsFromTheVirtualEnvironmentAndNothingIsWritten() throws Exception {
    Path venv = root.resolve(".venv");
    Product.run(new ProcessBuilder("python3", "-m", "venv", "--without-pip", venv.toString()))
        .assertExit(0);
    Path packages =
        filesUnder(venv).stream()
            .filter(path -> path.endsWith("site-packages"))
            .findFirst()
            .orElseThrow();
    Path module =
        Files.writeString(packages.resolve("only_here.py"), "\ndef answer() -> int: ...\n");
    List<Path> before = filesUnder(root);
    try (RawClient editor = RawClient.intarsia()) {
      editor.initialize(root, json("{}"), json("{}"));
      String uri =
          editor.open(
              root.resolve("a.md"), "```py\nfrom only_here import answer\n\nanswer()\n```\n");
      assertThat(
              editor
                  .result("textDocument/diagnostic", json("{textDocument: {uri: %s}}", uri))
                  .get("items"))
          .isEmpty();
      JsonNode definition = editor.result("textDocument/definition", at(uri, 3, 0));
      assertThat(definition).hasSize(1);
      assertThat(Path.of(URI.create(definition.at("/0/uri").asText())).toRealPath())
          .isEqualTo(module.toRealPath());
      assertThat(definition.at("/0/range/start")).isEqualTo(json("{line: 1, character: 4}"));
    }
    assertThat(filesUnder(root)).isEqualTo(before);
  }

  private static List<Path> filesUnder(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "go,   gopls,         package main, func twice() {}",
    "rust, rust-analyzer, // A crate.,  pub  fn twice() {}"
  })
  void aBlockWithNoProjectWorksOrOneMessageSaysWhatIsNeeded(
      String language, String server, String first, String second) throws Exception {
    try (RawClient editor = RawClient.intarsia()) {
      editor.initialize(root, json("{}"), json("{}"));
      String uri =
          editor.open(
              root.resolve("a.md"), "```%s\n%s\n%s\n```\n".formatted(language, first, second));
      RawClient.eventually(
          "a hover or a message",
          () -> {
            JsonNode hover =
                editor.request("textDocument/hover", at(uri, 2, second.indexOf("twice")));
            return editor.response(hover).path("result").toString().contains("twice")
                || !editor.shownMessages().isEmpty();
          });
      assertThat(editor.shownMessages()).hasSizeLessThan(2).allMatch(text -> text.contains(server));
    }
  }

  @Test
  void aTokenDeltaLeadsToTheFullTokens() throws Exception {
    try (RawClient editor = RawClient.intarsia()) {
      String capabilities =
          "{textDocument: {semanticTokens: {requests: {full: {delta: true}}, formats: ['relative'],"
              + " tokenTypes: ['variable', 'function'], tokenModifiers: []}}}";
      editor.initialize(root, json(capabilities), json("{}"));
      String uri =
          editor.open(root.resolve("a.md"), "> ```c\n> int one;\n> int two(void);\n> ```\n");
      ObjectNode document = json("{textDocument: {uri: %s}}", uri);
      JsonNode before = editor.result("textDocument/semanticTokens/full", document);
      editor.insert(uri, 1, 1, 10, " int between;");
      JsonNode delta =
          editor.result(
              "textDocument/semanticTokens/full/delta",
              document.deepCopy().set("previousResultId", before.get("resultId")));

      List<JsonNode> data = new ArrayList<>(before.get("data").valueStream().toList());
      assertThat(delta.path("edits")).isNotEmpty();
      for (int i = delta.get("edits").size() - 1; i >= 0; i--) {
        JsonNode edit = delta.get("edits").get(i);
        int start = edit.get("start").asInt();
        data.subList(start, start + edit.get("deleteCount").asInt()).clear();
        data.addAll(start, edit.path("data").valueStream().toList());
      }
      assertThat(data)
          .hasSize(15)
          .containsExactlyElementsOf(
              editor.result("textDocument/semanticTokens/full", document).get("data"));
    }
  }
}
