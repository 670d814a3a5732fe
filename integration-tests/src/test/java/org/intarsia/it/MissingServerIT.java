package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.eventually;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A block whose server is not installed. */
class MissingServerIT {
  @TempDir Path root;
  @TempDir Path home;

  @Test
  void aMissingServerCostsOneMessageAndTheRestWorks() throws Exception {
    try (RawClient editor = new RawClient(Product.commandAt(home, "--stdio"))) {
      editor.initialize(root, json("{}"), json("{}"));
      for (String name : List.of("a.md", "b.md")) {
        String uri = editor.open(root.resolve(name), "# Title\n\n```py\nprint(1)\n```\n");
        ObjectNode document = json("{textDocument: {uri: %s}}", uri);
        assertThat(editor.hover(uri, 3, 0)).isEmpty();
        assertThat(editor.result("textDocument/diagnostic", document).get("items")).isEmpty();
        assertThat(editor.result("textDocument/documentSymbol", document).findValuesAsText("name"))
            .containsExactly("Title");
      }
      assertThat(editor.shownMessages())
          .singleElement()
          .asString()
          .contains("intarsia install pyright");
    }
  }

  @Test
  void aMissingServerIsInstalledAtOneClickAndStartsAtOnce() throws Exception {
    try (RawClient editor = new RawClient(Product.commandAt(home, "--stdio"))) {
      editor.leaveUnanswered("window/showMessageRequest");
      editor.initialize(root, json("{window: {showMessage: {}}}"), json("{}"));
      String uri = editor.open(root.resolve("a.md"), "```dockerfile\nFROM scratch\n```\n");

      JsonNode offer = editor.take("window/showMessageRequest");
      assertThat(offer.at("/params/message").asText()).contains("intarsia install dockerfile");
      editor.send(json("{id: %s, result: %s}", offer.get("id"), offer.at("/params/actions/0")));

      eventually("it answers", () -> editor.hover(uri, 1, 1).contains("baseImage"));
    }
  }
}
