package org.intarsia.server.core.documents;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.RawJson;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;
import org.intarsia.server.config.Configs;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.files.Range;
import org.intarsia.server.files.Uris;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DocumentsTest {
  private static final String URI = "file:///notes/my%20%22notes%22.md";
  private static final String JSON_BLOCKS = "```json\n1\n```\n\n```json\n2\n```\n";

  private static Documents documents() {
    return new Documents();
  }

  private static HostFile open(Documents documents, String uri, String text) {
    Path home = Path.of("/nowhere");
    Configs configs =
        new Configs(new Invocation(null, false, false, null, Map.of("HOME", home.toString())));
    FolderConfig folder =
        FolderConfig.read(Path.of("/notes"), configs, new WorkspaceFolders(Json.object(), home));
    return documents.open(uri, "markdown", text, OptionalInt.of(1), folder);
  }

  private static void replace(Documents documents, HostFile host, Span span, String text) {
    JsonNode range = Range.of(span, host.snapshot().text(), PositionEncoding.UTF_8).json();
    documents.change(
        host,
        Json.array().add(Json.object("range", range).put("text", text)),
        2,
        PositionEncoding.UTF_8);
  }

  private static List<String> uris(HostFile host) {
    return host.snapshot().virtualViews().stream().map(View::uri).toList();
  }

  private static List<String> texts(HostFile host) {
    return host.snapshot().views().stream().map(view -> view.text().content()).toList();
  }

  @Test
  void aBlockInsertedAboveLeavesTheNamesOfThoseBelow() {
    Documents documents = documents();
    HostFile host = open(documents, URI, JSON_BLOCKS);
    List<String> before = uris(host);

    replace(documents, host, Span.at(0), "```json\n1\n```\n\n");

    assertThat(uris(host))
        .hasSize(3)
        .endsWith(before.get(0), before.get(1))
        .doesNotHaveDuplicates();
  }

  @Property(seed = "7", tries = 60)
  void editingGivesWhatOpeningTheResultGives(@ForAll long seed) {
    List<String> pieces =
        List.of("```js\n", "```\n", "> ", "const a = 1\n", "a + {", "\n", "é", "```py\n", "- ");
    Random random = new Random(seed);
    Documents documents = documents();
    HostFile host = open(documents, URI, JSON_BLOCKS);
    for (int i = 0; i < 25; i++) {
      int length = host.snapshot().text().length();
      int start = random.nextInt(length + 1);
      replace(
          documents,
          host,
          new Span(start, Math.min(length, start + random.nextInt(4))),
          pieces.get(random.nextInt(pieces.size())));
    }

    HostFile fresh = open(documents, "file:///notes/b.md", host.snapshot().text().content());

    assertThat(texts(host)).isEqualTo(texts(fresh));
    assertThat(uris(host)).doesNotHaveDuplicates();
  }

  @Test
  void virtualNamesBecomeTheHostsInTextAndInUris() {
    Documents documents = documents();
    String virtual = uris(open(documents, URI, JSON_BLOCKS)).get(0);
    String name = Uris.lastSegment(virtual);
    String text = "[in " + name.replace("_", "\\_") + "](" + virtual + "#L1), xintarsia__2.";

    RawJson scrubbed = new NameScrubber(documents).apply(new JsonOut().value(text).done());

    assertThat(scrubbed.asString()).isEqualTo("[in my \"notes\".md](" + URI + "#L2), x.");
  }

  @Test
  void theTextOfAnEditIsNeverScrubbed() {
    String usersOwn = "intarsia__1_1.ts";
    assertThat(new NameScrubber(documents()).apply(NameScrubber.exempt(usersOwn)).asString())
        .isEqualTo(usersOwn);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "file:///C:/a b/é.md",
        "file:///c%3A/a%20b/%C3%A9.md",
        "file:/c:/a%20b/%c3%a9.md",
        "FILE://localhost/c:/a b/é.md"
      })
  void allSpellingsOfAFileHaveOneKey(String uri) {
    assertThat(Uris.key(uri)).isEqualTo("/C:/a b/é.md");
  }
}
