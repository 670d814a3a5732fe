package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.fake;
import static org.intarsia.it.RawClient.servers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** After any edits, a child holds what it would hold had the result just been opened. */
class DocumentSyncIT {
  private static final int ROUNDS = Integer.getInteger("sync.rounds", 6);
  private static final int CHANGES = 25;
  private static final List<String> FILES = List.of("a.md", "a.mdx", "a.sveltex");
  private static final List<String> LANGUAGES = List.of("typescript", "css");
  private static final String PROBE = "```css\nprobe\n```\n";
  private static final String START =
      """
      ---
      title: é
      ---
      ```ts
      const a = 1
      ```
      # One
      > ```css
      > a { color: red }
      > ```

      ```ts
      const a = 2, b = css`a: ${a}`
      ```
      - ```ts
        a + b
        ```

      ```css
      b {}
      ```
      """;
  private static final List<String> PIECES =
      List.of(
          "```ts\n",
          "```css\n",
          "```\n",
          "# h\n",
          "> ",
          "- ",
          "---\n",
          "$x$",
          "const a = b\n",
          "let b\n",
          "css`a: b`",
          "{",
          "}",
          "a",
          "b",
          "é",
          "😀",
          "\n",
          "\r\n",
          "",
          "");

  private final Random random = new Random(7);
  private final StringBuilder text = new StringBuilder();
  private RawClient editor;
  private String probe;

  @Test
  void openingACopyOfAnEditedFileGivesTheChildEachDocumentOnceMore(@TempDir Path root)
      throws IOException {
    try (RawClient client = RawClient.intarsia()) {
      editor = client;
      editor.initialize(root, json("{}"), onlyTheFake());
      probe = editor.open(root.resolve("probe.md"), PROBE);
      for (int round = 0; round < ROUNDS; round++) {
        String name = FILES.get(round % FILES.size());
        text.replace(0, text.length(), round % 2 == 0 ? START : START.replace("\n", "\r\n"));
        String uri = editor.open(root.resolve(name), text.toString());
        assertThat(held()).hasSizeGreaterThan(3);
        for (int version = 1; version <= CHANGES; version++) {
          change(uri, version);
          List<String> edited = held();
          String copy = editor.open(root.resolve("copy-of-" + name), text.toString());
          assertThat(held())
              .as("%s:%n%s", name, text)
              .isEqualTo(Stream.concat(edited.stream(), edited.stream()).sorted().toList());
          close(copy);
        }
        close(uri);
        assertThat(held()).isEmpty();
      }
    }
  }

  private static ObjectNode onlyTheFake() {
    ObjectNode config =
        servers(fake("fake", "{on: {'textDocument/hover': {answer: {contents: '={{held}}'}}}}"));
    LANGUAGES.forEach(config.withArray("/servers/fake/languages")::add);
    for (String id : List.of("typescript", "css", "html", "svelte", "yaml")) {
      config.withObject("/servers/" + id).put("enabled", false);
    }
    return config;
  }

  /** The texts that the child has, apart from the one through which it is asked. */
  private List<String> held() throws IOException {
    List<String> texts = new ArrayList<>();
    Json.STRICT
        .readTree(editor.hover(probe, 1, 0).substring(1))
        .forEach(each -> texts.add(each.asText()));
    assertThat(texts.remove(0)).isEqualTo("probe\n");
    return texts.stream().sorted().toList();
  }

  /** Some have two edits, as with two cursors. */
  private void change(String uri, int version) {
    ObjectNode params = json("{textDocument: {uri: %s, version: %s}}", uri, version);
    ArrayNode changes = params.putArray("contentChanges");
    do {
      int start = whole(random.nextInt(text.length() + 1));
      int end = whole(Math.min(text.length(), start + Math.max(0, random.nextInt(8) - 3)));
      String added = PIECES.get(random.nextInt(PIECES.size()));
      changes.add(
          json("{range: {start: %s, end: %s}, text: %s}", position(start), position(end), added));
      text.replace(start, end, added);
    } while (random.nextInt(4) == 0);
    editor.notify("textDocument/didChange", params);
  }

  private int whole(int offset) {
    boolean splitsPair =
        offset > 0
            && (text.charAt(offset - 1) == '\r'
                || Character.isHighSurrogate(text.charAt(offset - 1)));
    return splitsPair ? offset + 1 : offset;
  }

  private JsonNode position(int offset) {
    String[] lines = text.substring(0, offset).split("\n", -1);
    return json("{line: %s, character: %s}", lines.length - 1, lines[lines.length - 1].length());
  }

  private void close(String uri) {
    editor.notify("textDocument/didClose", json("{textDocument: {uri: %s}}", uri));
  }
}
