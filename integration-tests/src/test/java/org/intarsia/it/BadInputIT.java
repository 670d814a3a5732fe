package org.intarsia.it;

import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.at;
import static org.intarsia.it.RawClient.fake;
import static org.intarsia.it.RawClient.servers;

import com.fasterxml.jackson.databind.node.NullNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bad input gets the answer that the specification asks for, and the session goes on. */
class BadInputIT {
  private static final int PARSE_ERROR = -32700;
  private static final int INVALID_REQUEST = -32600;
  private static final int METHOD_NOT_FOUND = -32601;
  private static final int INVALID_PARAMS = -32602;
  private static final int SERVER_NOT_INITIALIZED = -32002;
  private static final String ECHO =
      "{on: {'textDocument/hover': {answer: {contents: 'at {{params.position.character}}'}}}}";

  @TempDir Path root;
  private RawClient editor;
  private String uri;

  @BeforeEach
  void start() throws IOException {
    editor = RawClient.intarsia();
  }

  private void initialize() {
    editor.initialize(root, json("{}"), servers(fake("echo", ECHO)));
    uri = editor.open(root.resolve("a.md"), "```echo\nword\n```\n");
  }

  @AfterEach
  void theSessionGoesOn() throws IOException {
    try (RawClient closing = editor) {
      assertThat(closing.hover(uri, 1, 2)).isEqualTo("at 2");
    }
  }

  @Test
  void onlyOneInitializeIsTakenAndNothingBeforeIt() {
    assertThat(editor.errorCode("textDocument/hover", at("file:///a.md", 0, 0)))
        .isEqualTo(SERVER_NOT_INITIALIZED);
    initialize();
    assertThat(editor.errorCode("initialize", json("{capabilities: {}}")))
        .isEqualTo(INVALID_REQUEST);
  }

  @Test
  void aBodyThatIsNoMessageIsAnsweredWithAnError() {
    initialize();
    editor.sendBody("{\"jsonrpc\": \"2.0\", \"method\": ");
    assertThat(editor.response(NullNode.instance).at("/error/code").asInt()).isEqualTo(PARSE_ERROR);
    editor.sendBody("[1, 2]");
    assertThat(editor.response(NullNode.instance).at("/error/code").asInt())
        .isEqualTo(INVALID_REQUEST);
  }

  @Test
  void brokenHeadersAreSkipped() {
    initialize();
    editor.sendBytes("Content-Length: many\r\n\r\n");
    editor.sendBytes("Content-Length: -4\r\n\r\n");
    editor.sendBytes("Content-Type: text/plain\r\n\r\n{}");
    assertThat(editor.hover(uri, 1, 1)).isEqualTo("at 1");
  }

  @Test
  void unknownMethodsAndMissingParametersHaveTheirOwnErrors() {
    initialize();
    editor.notify("$/unheardOf", json("{}"));
    assertThat(editor.errorCode("unheard/of", json("{}"))).isEqualTo(METHOD_NOT_FOUND);
    assertThat(editor.errorCode("$/unheardOf", json("{}"))).isEqualTo(METHOD_NOT_FOUND);
    assertThat(editor.errorCode("textDocument/hover", json("{}"))).isEqualTo(INVALID_PARAMS);
    assertThat(editor.errorCode("textDocument/hover", json("{textDocument: {uri: %s}}", uri)))
        .isEqualTo(INVALID_PARAMS);
  }

  @Test
  void aFileThatIsNowhereHasNoAnswers() {
    initialize();
    String missing = root.resolve("missing.md").toUri().toString();
    editor.insert(missing, 1, 0, 0, "text");
    assertThat(editor.result("textDocument/hover", at(missing, 0, 0)).isNull()).isTrue();
  }

  @Test
  void aPositionPastTheEndIsTheEnd() {
    initialize();
    assertThat(editor.hover(uri, 1, 500)).isEqualTo("at 4");
    assertThat(editor.result("textDocument/hover", at(uri, 500, 0)).isNull()).isTrue();
  }

  @Test
  void aBadConfigNamesItsFileLineAndKey() throws IOException {
    Files.writeString(
        root.resolve("intarsia.toml"), "version = 1\n[languages.python]\nscope = 3\n");
    initialize();
    assertThat(editor.take("window/showMessage").at("/params/message").asText())
        .contains("intarsia.toml:3", "scope");
  }
}
