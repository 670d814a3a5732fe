package org.intarsia.server.session;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.process.Link;
import org.intarsia.child.rpc.MessageQueue;
import org.intarsia.child.rpc.Transport;

/** An editor or a child in memory. It keeps what it is sent until a transcript asks for it. */
final class FakePeer extends MessageQueue implements Link {
  private static final long PATIENCE_MS = 10_000;

  private final JsonNode capabilities;
  private final List<JsonNode> inbox = new ArrayList<>();
  private final List<JsonNode> opened = new ArrayList<>();
  private JsonNode lastTaken = Json.object();
  private JsonNode lastRequestId = Json.object();
  private int lastId;

  FakePeer(JsonNode capabilities) {
    this.capabilities = capabilities;
  }

  @Override
  public synchronized void write(List<ByteBuffer> pieces) {
    JsonNode message = RawJson.wrap(join(pieces)).tree();
    switch (message.path("method").asText()) {
      case "initialize" ->
          send(
              Json.object("id", message.get("id"))
                  .set("result", Json.object("capabilities", capabilities)));
      case "shutdown" -> send(Json.object("id", message.get("id")).putNull("result"));
      case "textDocument/didOpen" -> {
        opened.add(message.at("/params/textDocument/uri"));
        inbox.add(message);
      }
      default -> inbox.add(message);
    }
    notifyAll();
  }

  void tell(String method, JsonNode params) {
    send(Json.object("params", params).put("method", method));
  }

  void ask(String method, JsonNode params) {
    send(Json.object("params", params).put("method", method).put("id", ++lastId));
  }

  /** Answers the request that was taken last, with a {@code result} or an {@code error}. */
  void answer(String kind, JsonNode value) {
    send(Json.object("id", lastRequestId).set(kind, value));
  }

  /** Waits for the next message of a method, or the next answer, and gives its params or value. */
  synchronized JsonNode take(String kind) throws InterruptedException {
    boolean isAnswer = kind.equals("result") || kind.equals("error");
    JsonNode message =
        await(
            kind,
            () ->
                inbox.stream()
                    .filter(each -> each.path("method").asText().equals(isAnswer ? "" : kind))
                    .findFirst());
    inbox.remove(message);
    assertThat(!isAnswer || message.has(kind)).as("%s in %s", kind, message).isTrue();
    if (!isAnswer && message.has("id")) {
      lastRequestId = message.get("id");
    }
    lastTaken = message.path(isAnswer ? kind : "params");
    return lastTaken;
  }

  JsonNode lastTaken() {
    return lastTaken;
  }

  /** The URI of the document that it was given as its first, second and so on. */
  synchronized JsonNode document(int number) throws InterruptedException {
    return await("document " + number, () -> opened.stream().skip(number - 1L).findFirst());
  }

  /** The requests and the messages for the user that no line of the transcript has expected. */
  synchronized List<JsonNode> unexpected() {
    return inbox.stream()
        .filter(each -> each.has("id") || each.path("method").asText().equals("window/showMessage"))
        .toList();
  }

  private JsonNode await(String what, Supplier<Optional<JsonNode>> found)
      throws InterruptedException {
    long deadline = System.currentTimeMillis() + PATIENCE_MS;
    while (found.get().isEmpty() && System.currentTimeMillis() < deadline) {
      wait(PATIENCE_MS / 100);
    }
    return found.get().orElseThrow(() -> new AssertionError("No " + what + " came, only " + inbox));
  }

  private void send(JsonNode message) {
    arrived(message.toString().getBytes(UTF_8));
  }

  @Override
  public Transport transport() {
    return this;
  }

  @Override
  public void end(Duration patience) {
    ended();
  }

  @Override
  public void close() {
    ended();
  }
}
