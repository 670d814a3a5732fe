package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a script cannot say of a rename that reaches closed pages, against Pyright. */
class ClosedDocsIT {
  private static final String SOURCE = "def rate():\n    return 0.2\n";
  private static final int REQUEST_CANCELLED = -32800;

  @TempDir Path project;

  @BeforeAll
  static void install() throws Exception {
    Product.installChildren();
  }

  @Test
  void aCancelledRenameCanBeAskedForAgain() throws Exception {
    Files.writeString(project.resolve("pyproject.toml"), "");
    Files.writeString(project.resolve("a.md"), "```python\nfrom till import rate\n```\n");
    Path source = Files.writeString(project.resolve("till.py"), SOURCE);
    try (RawClient editor = RawClient.intarsia()) {
      editor.initialize(project, json("{}"), json("{}"));
      String uri = editor.open(source.toUri().toString(), "python", SOURCE);
      ObjectNode params = RawClient.at(uri, 0, 5).put("newName", "level");
      ObjectNode rename = json("{jsonrpc: '2.0', id: 'first', method: 'intarsia/rename'}");

      editor.send(rename.set("params", params));
      editor.notify("$/cancelRequest", json("{id: 'first'}"));

      assertThat(editor.response(rename.get("id")).at("/error/code").asInt())
          .isEqualTo(REQUEST_CANCELLED);
      assertThat(editor.result("intarsia/rename", params).toString()).contains("a.md", "till.py");
    }
  }
}
