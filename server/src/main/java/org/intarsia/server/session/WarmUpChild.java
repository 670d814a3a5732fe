package org.intarsia.server.session;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.process.Link;
import org.intarsia.child.rpc.MessageQueue;
import org.intarsia.child.rpc.Transport;

/**
 * The child of a {@link WarmUp}. It lives in memory, and answers in the forms that real ones do.
 */
final class WarmUpChild extends MessageQueue implements Link {
  private static final String RANGE =
      "{\"start\":{\"line\":0,\"character\":0},\"end\":{\"line\":0,\"character\":1}}";
  private static final String CAPABILITIES =
      """
      {"capabilities":{"textDocumentSync":2,"hoverProvider":true,"completionProvider":{},
      "definitionProvider":true,"documentHighlightProvider":true,"codeActionProvider":true}}""";
  private static final String MARKUP =
      "{\"kind\":\"markdown\",\"value\":\"" + "A \\\"word\\\", and_more. ".repeat(20) + "\"}";
  private static final String ITEM =
      """
      {"label":"aN","kind":10,"documentation":MARKUP,"tags":[],"data":{"a":[]},"sortText":"N",\
      "textEdit":{"range":RANGE,"newText":"aN: $0;"},"insertTextFormat":2,\
      "command":{"title":"","command":"a"}}""";

  private final String items =
      IntStream.range(0, 120)
          .mapToObj(number -> ITEM.replace("aN", "a" + number))
          .collect(Collectors.joining(",", "{\"isIncomplete\":false,\"items\":[", "]}"))
          .replace("MARKUP", MARKUP)
          .replace("RANGE", RANGE);

  @Override
  public void write(List<ByteBuffer> pieces) {
    RawJson message = RawJson.wrap(join(pieces));
    String method = message.get("method").asString();
    RawJson uri = message.get("params").get("textDocument").get("uri");
    if (!message.get("id").isMissing()) {
      say("{\"id\":" + message.get("id") + ",\"result\":" + resultOf(method, uri) + "}");
    } else if (method.equals("textDocument/didOpen")) {
      say(
          "{\"method\":\"textDocument/publishDiagnostics\",\"params\":{\"uri\":"
              + uri
              + ",\"diagnostics\":[{\"range\":"
              + RANGE
              + ",\"severity\":1,\"message\":\"a\"}]}}");
    }
  }

  private String resultOf(String method, RawJson uri) {
    return switch (method) {
      case "initialize" -> CAPABILITIES;
      case "textDocument/hover" -> "{\"contents\":" + MARKUP + ",\"range\":" + RANGE + "}";
      case "textDocument/completion" -> items;
      case "textDocument/definition" -> "[{\"uri\":" + uri + ",\"range\":" + RANGE + "}]";
      case "textDocument/documentHighlight" -> "[{\"range\":" + RANGE + "}]";
      default -> "null";
    };
  }

  private void say(String message) {
    arrived(message.getBytes(UTF_8));
  }

  @Override
  public void close() {
    ended();
  }

  @Override
  public Transport transport() {
    return this;
  }

  @Override
  public void end(Duration patience) {
    ended();
  }
}
