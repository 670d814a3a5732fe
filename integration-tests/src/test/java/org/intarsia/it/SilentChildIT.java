package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A child that still runs, but will not answer, is not waited for longer than need be. */
class SilentChildIT {
  @TempDir Path root;

  private Product.Outcome run(String... arguments) throws Exception {
    return Product.run(Product.command(arguments).directory(root.toFile()));
  }

  @Test
  @Tag("catalog")
  void sqruffIsQuotedWhenItsTemplaterFails() throws Exception {
    Product.installRarerChildren();
    Files.writeString(root.resolve(".sqlfluff"), "[sqlfluff]\ntemplater = jinja\n");
    Files.writeString(root.resolve("intarsia.toml"), "servers.sql.request-timeout-ms = 1200000\n");
    Files.writeString(root.resolve("a.md"), "```sql\nselect 1;\n```\n");

    assertThat(run("check", "--trust").assertExit(2).err())
        .containsOnlyOnce("No module named 'jinja2'")
        .doesNotContain("in time");
  }

  @Test
  void typeScriptComesBackWhenItsWorkerIsKilled() throws Exception {
    Product.installChildren();
    try (RawClient editor = RawClient.intarsia()) {
      editor.initialize(root, json("{}"), json("{}"));
      String uri = editor.open(root.resolve("a.md"), "```ts\nconst count = 1;\n```\n");
      assertThat(editor.hover(uri, 1, 7)).contains("count");

      ProcessHandle.of(editor.child("typescript").get("pid").asLong())
          .orElseThrow()
          .children()
          .forEach(ProcessHandle::destroyForcibly);

      RawClient.eventually(
          "a restart", () -> editor.child("typescript").get("restarts").asInt() == 1);
      assertThat(editor.child("typescript").get("lastError").asText()).contains("SIGKILL");
      assertThat(editor.hover(uri, 1, 8)).contains("count");
    }
  }

  @ParameterizedTest
  @Tag(Cores.MOSTLY_WAITS)
  @CsvSource({
    "check,  diagnosticProvider = {},           textDocument/diagnostic, did not answer",
    "check,  hoverProvider = true,              textDocument/didOpen,    did not publish",
    "format, documentFormattingProvider = true, textDocument/formatting, did not answer"
  })
  void aHungChildIsWaitedOutOnce(String command, String capability, String method, String reason)
      throws Exception {
    for (int i = 0; i < 200; i++) {
      Files.writeString(root.resolve(i + ".md"), "```perl\nx = " + i + "\n```\n");
    }
    Files.writeString(root.resolve("z.md"), "```perl\nlast = 1\n```\n");
    Files.writeString(
        root.resolve("intarsia.toml"),
        """
        [servers.fake]
        command = ["fake-child"]
        languages = ["perl"]
        request-timeout-ms = 200
        initialization-options.capabilities.%s
        initialization-options.on."%s".await-message = "never"
        """
            .formatted(capability, method));

    String err = run(command, "--trust", "--log-level=trace", ".").assertExit(2).err();

    assertThat(err).contains("intarsia: fake " + reason);
    assertThat(err.lines().filter(line -> line.contains(" to fake: ")))
        .anyMatch(line -> line.contains("x = 0"))
        .noneMatch(line -> line.contains("last = 1"));
  }
}
