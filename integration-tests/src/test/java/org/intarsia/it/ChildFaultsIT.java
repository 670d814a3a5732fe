package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.at;
import static org.intarsia.it.RawClient.fake;
import static org.intarsia.it.RawClient.servers;
import static org.intarsia.it.RawClient.textOf;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Children that are slow, stuck, dead or alike, and what they ask of the editor. */
class ChildFaultsIT {
  private static final String HOVER = "textDocument/hover";
  private static final String WELL = "{on: {'textDocument/hover': {answer: {contents: 'well'}}}}";
  private static final String TWO_BLOCKS = "```one\nword\n```\n\n```two\nword\n```\n";
  private static final String CAPABILITIES =
      """
      {window: {workDoneProgress: true, showMessage: {}, showDocument: {support: true}},
       workspace: {workspaceFolders: true, inlayHint: {refreshSupport: true}}}
      """;

  @TempDir Path root;
  private RawClient editor;

  @BeforeEach
  void start() throws IOException {
    editor = new RawClient(Product.command("--stdio", "--log-level=info"));
  }

  @AfterEach
  void stop() throws IOException {
    editor.close();
  }

  private String openWith(ObjectNode... fakes) {
    editor.initialize(root, json(CAPABILITIES), servers(fakes));
    return editor.open(root.resolve("a.md"), TWO_BLOCKS);
  }

  @Test
  void aBannerBeforeTheFirstHeaderIsLogged() throws InterruptedException {
    ObjectNode loud = fake("one", WELL);
    loud.withArray("/one/command").add("Welcome to One");
    assertThat(editor.hover(openWith(loud), 1, 0)).isEqualTo("well");
    RawClient.eventually("the banner is logged", () -> editor.log().contains("Welcome to One"));
  }

  @Test
  void aChildThatStartsSlowlyGetsTheLatestTextFirst() throws IOException {
    Path gate = root.resolve("gate");
    String slow =
        """
        {on: {initialize: {'await-file': %s},
              'textDocument/hover': {answer: {contents: '{{seen.textDocument/didOpen.textDocument.text}}'}}}}
        """;
    String uri = openWith(fake("one", slow, gate.toString()));
    JsonNode hover = editor.request(HOVER, at(uri, 1, 0));
    for (int i = 1; i <= 5; i++) {
      editor.insert(uri, i, 1, 3 + i, String.valueOf(i));
    }
    JsonNode status = editor.result("intarsia/status", json("{}"));
    assertThat(status.at("/children/0/state").asText()).isEqualTo("starting");
    Files.createFile(gate);
    assertThat(textOf(editor.response(hover).path("result"))).isEqualTo("word12345\n");
  }

  @Test
  void aChildThatStopsReadingHoldsUpNoOther() {
    String deaf =
        """
        {capabilities: {textDocumentSync: 1},
         on: {'textDocument/hover': [{'stop-reading': true}, {answer: {contents: 'bye'}}]}}
        """;
    String uri = openWith(fake("one", deaf), fake("two", WELL));
    assertThat(editor.hover(uri, 1, 0)).isEqualTo("bye");
    // Some megabytes in all, far more than a pipe holds.
    for (int version = 1; version <= 60; version++) {
      editor.insert(uri, version, 1, 0, "filler ".repeat(500));
      editor.request(HOVER, at(uri, 1, 0));
      assertThat(editor.hover(uri, 5, 0)).isEqualTo("well");
    }
  }

  @Test
  void aHoverDoesNotQueueBehindTheDiagnosticsOfEveryBlock() {
    String busy =
        """
        {capabilities: {diagnosticProvider: {}},
         on: {'textDocument/diagnostic': [{notify: 'test/asked'}, {'await-message': 'textDocument/hover'},
                                          {answer: {kind: 'full', items: [{range: '0:0-0:1', message: 'no'}]}}],
              'textDocument/hover': {answer: {contents: 'seen {{methods}}'}}}}
        """;
    editor.initialize(root, json("{}"), servers(fake("one", busy)));
    String uri = editor.open(root.resolve("a.md"), "```one\nword\n```\n".repeat(30));
    editor.take("test/asked");

    assertThat(editor.hover(uri, 1, 0).split("textDocument/diagnostic")).hasSizeBetween(2, 5);
    assertThat(editor.result("textDocument/diagnostic", at(uri, 0, 0)).path("items")).hasSize(30);
  }

  @Test
  void aChildThatDiesCostsOnlyItsOwnAnswer() throws InterruptedException {
    String uri =
        openWith(fake("one", "{on: {'textDocument/hover': {exit: 7}}}"), fake("two", WELL));
    assertThat(editor.response(editor.request(HOVER, at(uri, 1, 0))).hasNonNull("result"))
        .isFalse();
    assertThat(editor.hover(uri, 5, 0)).isEqualTo("well");
    RawClient.eventually(
        "the status has the exit code",
        () ->
            editor
                .result("intarsia/status", json("{}"))
                .findValuesAsText("lastError")
                .toString()
                .contains("7"));
  }

  @Test
  void aCancellationReachesTheChildUnderItsOwnId() {
    String patient =
        """
        {on: {'textDocument/hover': [
          {notify: 'window/showMessage', params: {type: 3, message: 'working'}},
          {'await-message': '$/cancelRequest'},
          {notify: 'window/showMessage',
           params: {type: 3, message: 'asked {{id}}, cancelled {{seen.$/cancelRequest.id}}'}},
          {error: 'cancelled'}]}}
        """;
    editor.send(
        json(
            "{id: 'mine', method: %s, params: %s}",
            HOVER, at(openWith(fake("one", patient)), 1, 0)));
    editor.take("window/showMessage");
    editor.notify("$/cancelRequest", json("{id: 'mine'}"));
    assertThat(editor.response(TextNode.valueOf("mine")).at("/error/code").asInt())
        .isEqualTo(-32800);
    assertThat(editor.take("window/showMessage").at("/params/message").asText())
        .matches(".*asked (.+), cancelled \\1");
  }

  @Test
  void childrenWithTheSameRequestIdGetTheirOwnAnswers() {
    String asks =
        """
        {on: {'textDocument/hover': [
          {request: 'window/showMessageRequest', params: {type: 3, message: 'Pick', actions: [{title: %s}]}},
          {answer: {contents: '{{reply.title}}'}}]}}
        """;
    editor.leaveUnanswered("window/showMessageRequest");
    String uri = openWith(fake("one", asks, "first"), fake("two", asks, "second"));
    // The string "1" and the number 1 are different ids.
    editor.send(json("{id: '1', method: %s, params: %s}", HOVER, at(uri, 1, 0)));
    editor.send(json("{id: 1, method: %s, params: %s}", HOVER, at(uri, 5, 0)));
    JsonNode earlier = editor.take("window/showMessageRequest");
    JsonNode later = editor.take("window/showMessageRequest");
    assertThat(later.get("id")).isNotEqualTo(earlier.get("id"));
    for (JsonNode question : List.of(later, earlier)) {
      editor.send(
          json("{id: %s, result: %s}", question.get("id"), question.at("/params/actions/0")));
    }
    assertThat(textOf(editor.response(TextNode.valueOf("1")).path("result"))).isEqualTo("first");
    assertThat(textOf(editor.response(IntNode.valueOf(1)).path("result"))).isEqualTo("second");
  }

  @Test
  void childrenWithTheSameProgressTokenAreKeptApart() {
    String works =
        """
        {on: {'textDocument/hover': [
          {request: 'window/workDoneProgress/create', params: {token: 'work'}},
          {notify: '$/progress', params: {token: 'work', value: {kind: 'begin', title: 'Indexing'}}}]}}
        """;
    String uri = openWith(fake("one", works), fake("two", works));
    Set<JsonNode> tokens = new HashSet<>();
    for (int line : List.of(1, 5)) {
      editor.hover(uri, line, 0);
      JsonNode created = editor.take("window/workDoneProgress/create").at("/params/token");
      assertThat(editor.take("$/progress").at("/params/token")).isEqualTo(created);
      tokens.add(created);
    }
    assertThat(tokens).hasSize(2);
  }

  @Test
  void aChildShowsTheHostFileAndAsksForARefresh() {
    String shows =
        """
        {on: {'textDocument/hover': [
          {request: 'window/showDocument', params: {uri: '{{uri}}', selection: '0:1-0:3'}},
          {request: 'workspace/inlayHint/refresh'}]}}
        """;
    String uri = openWith(fake("two", shows));
    editor.hover(uri, 5, 0);
    assertThat(editor.take("window/showDocument").get("params"))
        .isEqualTo(
            json(
                "{uri: %s, selection: {start: {line: 5, character: 1}, end: {line: 5, character:"
                    + " 3}}}",
                uri));
    assertThat(editor.take("workspace/inlayHint/refresh").has("id")).isTrue();
  }

  @Test
  void aFolderThatIsAddedBecomesARoot(@TempDir Path added) {
    String tellsRoot =
        "{on: {'textDocument/hover': {answer: {contents: '{{seen.initialize.rootUri}}'}}}}";
    String first = openWith(fake("one", tellsRoot));
    editor.notify(
        "workspace/didChangeWorkspaceFolders",
        json(
            "{event: {added: [{uri: %s, name: 'added'}], removed: []}}", added.toUri().toString()));
    String second = editor.open(added.resolve("docs/b.md"), TWO_BLOCKS);
    assertThat(Path.of(URI.create(editor.hover(first, 1, 0)))).isEqualTo(root);
    assertThat(Path.of(URI.create(editor.hover(second, 1, 0)))).isEqualTo(added);
  }

  @Test
  void answersSpellAUriAsTheEditorDid() {
    String defines =
        """
        {capabilities: {definitionProvider: true},
         on: {'textDocument/definition': {answer: [{uri: '{{uri}}', range: '0:0-0:4'}]}}}
        """;
    openWith(fake("one", defines));
    String odd =
        editor.open(root.toUri() + "my%20n%6ftes%20%231%20[%c3%a9].md", "markdown", TWO_BLOCKS);
    assertThat(editor.result("textDocument/definition", at(odd, 1, 0)).findValuesAsText("uri"))
        .containsExactly(odd);
  }
}
