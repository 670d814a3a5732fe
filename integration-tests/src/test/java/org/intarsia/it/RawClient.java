package org.intarsia.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** An editor at the level of bytes, for what a script cannot say: bad input, ids and timing. */
final class RawClient implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(60);
  private static final String END = "end of output";

  private final Process process;
  private final Path log;
  private final List<JsonNode> received = new ArrayList<>();
  private volatile Set<String> leftUnanswered = Set.of();
  private int lastId;

  RawClient(ProcessBuilder command) throws IOException {
    log = Files.createTempFile("intarsia", ".log");
    process = TestPath.applyTo(command).redirectError(log.toFile()).start();
    Thread reader = new Thread(this::read, "raw client");
    reader.setDaemon(true);
    reader.start();
  }

  static RawClient intarsia() throws IOException {
    return new RawClient(Product.command("--stdio"));
  }

  /** The config for a fake child that serves the language of the same name. */
  static ObjectNode fake(String name, String options, Object... values) {
    return json(
        "{%s: {command: ['fake-child'], languages: [%s], 'initialization-options': %s}}",
        name, name, json(options, values));
  }

  static ObjectNode servers(ObjectNode... fakes) {
    ObjectNode config = json("{servers: {}}");
    Arrays.stream(fakes).forEach(fake -> config.withObject("servers").setAll(fake));
    return config;
  }

  static ObjectNode at(String uri, int line, int character) {
    return json(
        "{textDocument: {uri: %s}, position: {line: %s, character: %s}}", uri, line, character);
  }

  JsonNode initialize(Path root, JsonNode capabilities, JsonNode options) {
    JsonNode result =
        result(
            "initialize",
            json(
                "{processId: null, rootUri: %1$s, workspaceFolders: [{uri: %1$s, name: 'root'}],"
                    + " capabilities: %2$s, initializationOptions: %3$s}",
                root.toUri().toString(), capabilities, options));
    notify("initialized", json("{}"));
    return result;
  }

  String open(Path file, String text) {
    return open(file.toUri().toString(), "markdown", text);
  }

  String open(String uri, String language, String text) {
    notify(
        "textDocument/didOpen",
        json(
            "{textDocument: {uri: %s, languageId: %s, version: 0, text: %s}}",
            uri, language, text));
    return uri;
  }

  void insert(String uri, int version, int line, int character, String text) {
    notify(
        "textDocument/didChange",
        json(
            "{textDocument: {uri: %s, version: %s},"
                + " contentChanges: [{text: %s, range: {start: %4$s, end: %4$s}}]}",
            uri, version, text, at(uri, line, character).get("position")));
  }

  String hover(String uri, int line, int character) {
    return textOf(result("textDocument/hover", at(uri, line, character)));
  }

  static String textOf(JsonNode hover) {
    return hover.at("/contents/value").asText(hover.path("contents").asText());
  }

  JsonNode result(String method, JsonNode params) {
    JsonNode response = response(request(method, params));
    assertThat(response.has("result")).as("%s has a result: %s", method, response).isTrue();
    return response.get("result");
  }

  int errorCode(String method, JsonNode params) {
    return response(request(method, params)).at("/error/code").asInt();
  }

  /** Sends a request and gives its id, without waiting. */
  JsonNode request(String method, JsonNode params) {
    send(json("{id: %s, method: %s, params: %s}", ++lastId, method, params));
    return IntNode.valueOf(lastId);
  }

  void notify(String method, JsonNode params) {
    send(json("{method: %s, params: %s}", method, params));
  }

  void send(ObjectNode message) {
    sendBody(message.put("jsonrpc", "2.0").toString());
  }

  void sendBody(String body) {
    sendBytes("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body);
  }

  void sendBytes(String text) {
    OutputStream out = process.getOutputStream();
    synchronized (out) {
      try {
        out.write(text.getBytes(UTF_8));
        out.flush();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }

  /** Requests of this method wait for the test. All others are answered at once. */
  void leaveUnanswered(String method) {
    leftUnanswered = Set.of(method);
  }

  JsonNode response(JsonNode id) {
    return take("the answer to " + id, each -> !each.has("method") && id.equals(each.get("id")));
  }

  JsonNode take(String method) {
    return take(method, each -> each.path("method").asText().equals(method));
  }

  /** Waits for a message that fits, and takes it out of those received. */
  private synchronized JsonNode take(String what, Predicate<JsonNode> fits) {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (true) {
      Optional<JsonNode> found = received.stream().filter(fits).findFirst();
      if (found.isPresent()) {
        received.remove(found.get());
        assertThat(found.get().toString()).doesNotContain("intarsia__");
        return found.get();
      }
      try {
        long left = deadline - System.nanoTime();
        if (left <= 0 || received.stream().anyMatch(each -> each.has(END))) {
          throw new AssertionError(what + " did not come; got " + received + "\n" + log());
        }
        TimeUnit.NANOSECONDS.timedWait(this, left);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new AssertionError(e);
      }
    }
  }

  /** The messages shown to the user so far, without those that were taken. */
  synchronized List<String> shownMessages() {
    return received.stream()
        .filter(each -> each.path("method").asText().startsWith("window/showMessage"))
        .map(each -> each.at("/params/message").asText())
        .toList();
  }

  static void eventually(String what, BooleanSupplier holds) throws InterruptedException {
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!holds.getAsBoolean()) {
      assertThat(deadline - System.nanoTime()).withFailMessage("never true: " + what).isPositive();
      Thread.sleep(50);
    }
  }

  /** One child's entry in the status. */
  JsonNode child(String id) {
    return result("intarsia/status", json("{}"))
        .path("children")
        .valueStream()
        .filter(each -> each.path("id").asText().equals(id))
        .findFirst()
        .orElseThrow();
  }

  synchronized List<JsonNode> untakenResponses() {
    return received.stream().filter(each -> each.has("id") && !each.has("method")).toList();
  }

  synchronized void forgetNotifications() {
    received.removeIf(each -> each.has("method"));
  }

  long pid() {
    return process.pid();
  }

  List<ProcessHandle> descendants() {
    return process.descendants().toList();
  }

  void closeInput() throws IOException {
    process.getOutputStream().close();
  }

  int exitCode() throws InterruptedException {
    assertThat(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS)).as("exits").isTrue();
    return process.exitValue();
  }

  String log() {
    try {
      return Files.readString(log);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void read() {
    try (DataInputStream in = new DataInputStream(process.getInputStream())) {
      while (true) {
        byte[] body = new byte[contentLength(in)];
        in.readFully(body);
        receive(Json.STRICT.readTree(body));
      }
    } catch (IOException | UncheckedIOException e) {
      keep(json("{%s: %s}", END, e.toString()));
    }
  }

  private static int contentLength(DataInputStream in) throws IOException {
    StringBuilder header = new StringBuilder();
    while (header.indexOf("\r\n\r\n") < 0) {
      header.append((char) in.readUnsignedByte());
    }
    Matcher length = Pattern.compile("Content-Length: (\\d+)\r\n").matcher(header);
    if (!length.lookingAt()) {
      throw new IOException("not a header: " + header);
    }
    return Integer.parseInt(length.group(1));
  }

  private void receive(JsonNode message) {
    String method = message.path("method").asText();
    if (message.has("id") && !method.isEmpty() && !leftUnanswered.contains(method)) {
      ObjectNode response = json("{id: %s, result: null}", message.get("id"));
      if (method.equals("workspace/configuration")) {
        ArrayNode sections = response.putArray("result");
        message.at("/params/items").forEach(item -> sections.addObject());
      }
      send(response);
    }
    keep(message);
  }

  private synchronized void keep(JsonNode message) {
    received.add(message);
    notifyAll();
  }

  @Override
  public void close() throws IOException {
    Product.stop(process);
    Files.delete(log);
    synchronized (this) {
      assertThat(received.toString()).doesNotContain("intarsia__");
    }
  }
}
