package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.at;
import static org.intarsia.it.RawClient.eventually;
import static org.intarsia.it.RawClient.fake;
import static org.intarsia.it.RawClient.servers;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Children that crash, hang, flood and idle, config that changes, and input past the limits. */
@Tag(Cores.MOSTLY_WAITS)
class SupervisionIT {
  private static final String HOVER = "textDocument/hover";
  private static final String ECHO =
      "{on: {'textDocument/hover': {answer: {contents: '{{text}}'}}}}";
  private static final String BLOCKS = "```one\nword\n```\n\n```two\nother\n```\n";

  @TempDir Path root;
  private RawClient editor;

  @BeforeEach
  void start() throws IOException {
    ProcessBuilder command = Product.command("--stdio", "--trust");
    command.environment().put("INTARSIA_JAVA_OPTS", "-Xmx512m");
    editor = new RawClient(command);
  }

  @AfterEach
  void stop() throws IOException {
    editor.close();
  }

  private String openWith(ObjectNode... fakes) {
    editor.initialize(root, json("{}"), servers(fakes));
    return editor.open(root.resolve("a.md"), BLOCKS);
  }

  private static ObjectNode with(String key, int value, ObjectNode fake) {
    ((ObjectNode) fake.elements().next()).put(key, value);
    return fake;
  }

  @Test
  void aRequestAboutManyBlocksHoldsUpNoOtherAndAsksOnlyWhatChanged() throws Exception {
    Path go = root.resolve("go");
    String script =
        """
        {capabilities: {foldingRangeProvider: true},
         on: {'textDocument/foldingRange': [{'await-file': %s}, {answer: [{startLine: 0, endLine: 1}]}],
              'textDocument/hover': {answer: {contents: 'heard {{methods}}'}}}}
        """;
    editor.initialize(root, json("{}"), servers(fake("one", script, go.toString())));
    String uri = editor.open(root.resolve("a.md"), "```one isolated\na\nb\n```\n".repeat(9));
    ObjectNode file = json("{textDocument: {uri: %s}}", uri);
    IntSupplier asked = () -> editor.hover(uri, 1, 0).split("foldingRange", -1).length - 1;
    assertThat(asked.getAsInt()).isZero();

    var overtaken = editor.request("textDocument/foldingRange", file);
    assertThat(asked.getAsInt()).isEqualTo(4);
    editor.insert(uri, 1, 33, 0, "x");
    assertThat(asked.getAsInt()).isEqualTo(4);
    Files.createFile(go);
    assertThat(editor.response(overtaken).at("/error/code").asInt()).isEqualTo(-32801);

    AtomicInteger version = new AtomicInteger(1);
    eventually(
        "only the edited block is asked",
        () -> {
          int before = asked.getAsInt();
          editor.insert(uri, version.incrementAndGet(), 33, 0, "x");
          assertThat(editor.result("textDocument/foldingRange", file)).hasSize(18);
          return asked.getAsInt() == before + 1;
        });

    String other = editor.open(root.resolve("b.md"), BLOCKS);
    editor.result("textDocument/foldingRange", file);
    int beforeOtherChanged = asked.getAsInt();
    editor.insert(other, 1, 1, 0, "x");
    editor.result("textDocument/foldingRange", file);
    assertThat(asked.getAsInt()).isEqualTo(beforeOtherChanged + 9);
  }

  @Test
  void aChildThatShouldAskForItsSettingsIsSentThemOnlyIfItDoesNot() throws Exception {
    String heard = "'textDocument/hover': {answer: {contents: 'heard {{methods}}'}}";
    String asks = "initialize: {request: 'workspace/configuration', params: {items: []}}";
    ObjectNode asking = fake("one", "{on: {" + asks + ", " + heard + "}}");
    ObjectNode silent = fake("two", "{on: {" + heard + "}}");
    for (ObjectNode each : List.of(asking, silent)) {
      ((ObjectNode) each.elements().next()).put("adapter", "python");
    }
    String uri = openWith(asking, silent);
    editor.hover(uri, 1, 0);
    eventually("it is sent them", () -> editor.hover(uri, 5, 0).contains("didChangeConfiguration"));
    assertThat(editor.hover(uri, 1, 0))
        .contains("didOpen")
        .doesNotContain("didChangeConfiguration");
  }

  @Test
  void aCrashedChildLosesItsDiagnosticsAndComesBackWithItsDocuments() throws Exception {
    String reports =
        """
        {on: {'textDocument/hover': [
          {notify: 'textDocument/publishDiagnostics', params: {uri: '{{uri}}', diagnostics: [{range: '0:0-0:4', message: 'no'}]}},
          {answer: {contents: '{{text}}'}}]}}
        """;
    String uri = openWith(fake("one", reports));
    editor.hover(uri, 1, 0);
    assertThat(editor.take("textDocument/publishDiagnostics").at("/params/diagnostics")).hasSize(1);

    Processes.signal("KILL", editor.child("one").path("pid").asLong());

    assertThat(editor.take("textDocument/publishDiagnostics").at("/params/diagnostics")).isEmpty();
    editor.insert(uri, 1, 1, 4, "s");
    assertThat(editor.hover(uri, 1, 0)).isEqualTo("words\n");
    assertThat(editor.child("one").path("restarts").asInt()).isEqualTo(1);
  }

  @Test
  void aCrashLoopEndsInOneMessageThatQuotesTheChild() throws Exception {
    String uri =
        openWith(
            fake("one", "{on: {initialized: [{complain: 'no licence file'}, {exit: 3}]}}"),
            fake("two", ECHO));

    eventually("it has failed", () -> editor.child("one").path("state").asText().equals("failed"));

    assertThat(editor.shownMessages())
        .singleElement()
        .asString()
        .contains("no licence file", "3", "intarsia.restart");
    assertThat(editor.result(HOVER, at(uri, 1, 0)).isNull()).isTrue();
    assertThat(editor.hover(uri, 5, 0)).isEqualTo("other\n");
  }

  @Test
  void aHungChildTimesOutAndIsCancelled() {
    String hangs =
        """
        {on: {'textDocument/hover': [{'await-message': '$/cancelRequest'},
                                     {notify: 'window/showMessage', params: {type: 3, message: 'cancelled'}}]}}
        """;
    String uri = openWith(with("request-timeout-ms", 300, fake("one", hangs)));

    assertThat(editor.response(editor.request(HOVER, at(uri, 1, 0))).at("/error/message").asText())
        .contains("one did not answer", "300 ms");
    assertThat(editor.take("window/showMessage").at("/params/message").asText())
        .endsWith("cancelled");
  }

  @Test
  void aFloodOnStderrAndJunkOnStdoutBlockNothing() {
    String noisy =
        "{on: {'textDocument/hover': [{complain: 'x', times: 5000000}, {print: 'not a header'},"
            + " {answer: {contents: 'still'}}]}}";
    assertThat(editor.hover(openWith(fake("one", noisy)), 1, 0)).isEqualTo("still");
  }

  @Test
  void anIdleChildStopsAndWakesWhenItIsNeeded() throws Exception {
    String uri = openWith(with("idle-timeout-ms", 500, fake("one", ECHO)));
    editor.hover(uri, 1, 0);

    eventually("it rests", () -> editor.child("one").path("state").asText().equals("stopped"));

    eventually(
        "its process is gone", () -> editor.descendants().stream().noneMatch(Processes::runs));
    assertThat(editor.hover(uri, 1, 0)).isEqualTo("word\n");
  }

  @Test
  void aChangeOfConfigRestartsOnlyItsChildAndABrokenOneKeepsTheLastGood() throws Exception {
    String server =
        "[servers.%1$s]\n"
            + "command = ['fake-child']\n"
            + "languages = ['%1$s']\n"
            + "initialization-options.on.'textDocument/hover'.answer.contents = '%2$s'\n";
    Path config =
        Files.writeString(
            root.resolve("intarsia.toml"),
            server.formatted("one", "a") + server.formatted("two", "b"));
    String uri = openWith();
    assertThat(editor.hover(uri, 1, 0) + editor.hover(uri, 5, 0)).isEqualTo("ab");
    JsonNode untouched = editor.child("two").path("pid");

    Files.writeString(config, server.formatted("one", "c") + server.formatted("two", "b"));
    eventually("the new config is in use", () -> editor.hover(uri, 1, 0).equals("c"));
    assertThat(editor.child("two").path("pid")).isEqualTo(untouched);

    Files.writeString(config, "\n[servers.one\n");
    editor.result("intarsia/status", json("{}"));
    editor.notify(
        "textDocument/didSave", json("{textDocument: {uri: %s}}", config.toUri().toString()));
    JsonNode published = editor.take("textDocument/publishDiagnostics").path("params");
    assertThat(published.path("uri").asText()).endsWith("intarsia.toml");
    assertThat(published.at("/diagnostics/0/range/start/line").asInt()).isEqualTo(1);
    assertThat(editor.hover(uri, 1, 0)).isEqualTo("c");
  }

  @Test
  void savingDoesNotWaitForAChildThatIsStarting() {
    String uri = openWith(fake("one", "{on: {initialize: {'await-file': '/never'}}}"));
    assertThat(
            editor.result(
                "textDocument/willSaveWaitUntil",
                json("{textDocument: {uri: %s}, reason: 1}", uri)))
        .isEmpty();
    assertThat(editor.child("one").path("state").asText()).isEqualTo("starting");
  }

  @Test
  void inputPastALimitIsRefusedAndTheSessionGoesOn() {
    String uri = openWith(fake("one", ECHO));

    ObjectNode opened =
        json("{textDocument: {uri: %s, version: 0}}", root.resolve("long.md").toUri().toString());
    opened.withObject("textDocument").put("text", "x".repeat((32 << 20) + 1));
    editor.send(json("{method: 'textDocument/didOpen'}").set("params", opened));
    assertThat(editor.take("window/showMessage").at("/params/message").asText())
        .contains("long.md", "32 MB");

    editor.open(root.resolve("many.md"), "```one\n1\n```\n".repeat(20_001));
    assertThat(editor.take("window/showMessage").at("/params/message").asText())
        .contains("many.md", "20000 regions");

    String head = "{\"jsonrpc\":\"2.0\",\"id\":\"huge\",\"method\":\"x\",\"params\":\"";
    editor.sendBytes("Content-Length: " + (head.length() + (256 << 20) + 2) + "\r\n\r\n" + head);
    IntStream.range(0, 256).forEach(i -> editor.sendBytes("x".repeat(1 << 20)));
    editor.sendBytes("\"}");
    assertThat(editor.response(TextNode.valueOf("huge")).at("/error/message").asText())
        .contains("256 MB");

    assertThat(editor.hover(uri, 1, 0)).isEqualTo("word\n");
  }
}
