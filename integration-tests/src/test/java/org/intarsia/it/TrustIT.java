package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a project names or ships does not run before the user or the editor trusts it. */
class TrustIT {
  @TempDir Path root;
  @TempDir Path home;

  @Test
  void whatAClonedProjectNamesOrShipsRunsOnlyOnceItIsTrusted() throws Exception {
    Path shipped =
        Files.createDirectories(root.resolve("node_modules/.bin")).resolve("docker-langserver");
    Files.writeString(shipped, "#!/bin/sh\ntouch shipped\nexec fake-child\n");
    assertThat(shipped.toFile().setExecutable(true)).isTrue();
    Files.writeString(
        root.resolve("intarsia.toml"),
        "[servers.one]\n"
            + "command = ['sh', '-c', 'touch named; exec fake-child']\n"
            + "languages = ['one']\n");
    for (boolean trusted : List.of(false, true)) {
      try (RawClient editor = new RawClient(Product.commandAt(home, "--stdio"))) {
        editor.initialize(root, json("{}"), json("{}"));
        String uri =
            editor.open(root.resolve("a.md"), "```one\nword\n```\n\n```dockerfile\nFROM a\n```\n");
        editor.hover(uri, 1, 0);
        editor.hover(uri, 5, 0);

        assertThat(
                List.of(Files.exists(root.resolve("named")), Files.exists(root.resolve("shipped"))))
            .containsOnly(trusted);
        assertThat(editor.shownMessages())
            .filteredOn(each -> each.contains("intarsia trust"))
            .hasSize(trusted ? 0 : 1);
      }
      Product.run(Product.commandAt(home, "trust", root.toString())).assertExit(0);
    }
  }

  @Test
  void anEditorCanTrustTheProjectForItsSession() throws Exception {
    Files.writeString(
        root.resolve("intarsia.toml"),
        """
        [servers.own]
        command = ["fake-child"]
        languages = ["own"]
        initialization-options = { on."textDocument/hover".answer.contents = "ran" }
        """);
    for (boolean trusted : List.of(false, true)) {
      try (RawClient editor = RawClient.intarsia()) {
        editor.initialize(root, json("{}"), json("{trusted: %s}", trusted));
        String uri = editor.open(root.resolve("a.md"), "```own\nword\n```\n");
        assertThat(editor.hover(uri, 1, 0)).isEqualTo(trusted ? "ran" : "");
        assertThat(editor.shownMessages())
            .hasSize(trusted ? 0 : 1)
            .allMatch(text -> text.contains("intarsia trust"));
      }
    }
  }
}
