package org.intarsia.server.front.script;

import static org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode.MethodNotFound;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.Reader;
import java.io.StringReader;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import org.eclipse.lsp4j.jsonrpc.MessageIssueException;
import org.eclipse.lsp4j.jsonrpc.json.JsonRpcMethod;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageConsumer;
import org.eclipse.lsp4j.jsonrpc.json.StreamMessageProducer;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Message;
import org.eclipse.lsp4j.jsonrpc.messages.NotificationMessage;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseMessage;
import org.eclipse.lsp4j.jsonrpc.services.ServiceEndpoints;
import org.eclipse.lsp4j.jsonrpc.validation.ReflectiveMessageValidator;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.intarsia.child.json.Json;
import org.intarsia.child.process.ProcessTree;
import org.intarsia.child.rpc.Loop;
import org.jspecify.annotations.Nullable;

/**
 * The JSON-RPC connection to the server under test. Each message must decode into lsp4j's types,
 * and is then passed on as its original JSON. The script's thread handles messages while it waits
 * for an answer, so nothing else in a run needs a lock.
 */
final class Connection implements AutoCloseable {
  private static final String VIRTUAL_NAME = "intarsia__";
  private static final JsonNode END = MissingNode.getInstance();

  private static final MessageJsonHandler UNTYPED = new MessageJsonHandler(Map.of());

  private final Process process;
  private final Duration timeout;
  private final Consumer<JsonNode> listener;
  private final Map<String, String> methodsById = new ConcurrentHashMap<>();
  private final BlockingQueue<JsonNode> incoming = new LinkedBlockingQueue<>();
  private final BlockingQueue<String> faults = new LinkedBlockingQueue<>();
  private final ExecutorService writer = Executors.newSingleThreadExecutor();
  private final StreamMessageConsumer output;
  private final Thread reader;
  private int lastId;

  /** The listener gets the server's requests and notifications. */
  Connection(Process process, Duration timeout, Consumer<JsonNode> listener) {
    this.process = process;
    this.timeout = timeout;
    this.listener = listener;
    Map<String, JsonRpcMethod> methods = new HashMap<>();
    methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageServer.class));
    methods.putAll(ServiceEndpoints.getSupportedMethods(LanguageClient.class));
    Decoder decoder = new Decoder(methods);
    decoder.setMethodProvider(methodsById::get);
    output = new StreamMessageConsumer(process.getOutputStream(), decoder);
    reader = Loop.daemon("script reader", () -> read(decoder));
    reader.start();
  }

  private void read(Decoder decoder) {
    try {
      new StreamMessageProducer(process.getInputStream(), decoder).listen(message -> {});
    } finally {
      incoming.add(END);
    }
  }

  JsonNode request(String method, JsonNode params) {
    int id = ++lastId;
    methodsById.put(String.valueOf(id), method);
    send(message(Json.object().put("id", id), method, params));
    long deadline = System.nanoTime() + timeout.toNanos();
    while (true) {
      JsonNode message = next(deadline);
      if (message == null) {
        throw new StepFailure.ServerLost(
            "no answer to " + method + " in " + timeout.toSeconds() + " s; --timeout allows more");
      }
      if (!message.has("method") && message.path("id").asInt() == id) {
        if (message.hasNonNull("error")) {
          throw errorAnswer(method, message.path("error"));
        }
        return message.path("result");
      }
    }
  }

  private static StepFailure errorAnswer(String method, JsonNode error) {
    String code =
        Arrays.stream(ResponseErrorCode.values())
            .filter(known -> known.getValue() == error.path("code").asInt())
            .map(Enum::name)
            .filter(name -> Character.isUpperCase(name.charAt(0)))
            .findFirst()
            .orElse(error.path("code").asText());
    return new StepFailure.ErrorAnswer(method, code, error.path("message").asText());
  }

  void notify(String method, JsonNode params) {
    send(message(Json.object(), method, params));
  }

  /** Answers a request of the server's; with no result, as one of an unknown method. */
  void respond(JsonNode id, Optional<JsonNode> result) {
    ResponseMessage response = new ResponseMessage();
    response.setRawId(id.isNumber() ? Either.forRight(id.asInt()) : Either.forLeft(id.asText()));
    if (result.isPresent()) {
      response.setResult(JsonParser.parseString(result.get().toString()));
    } else {
      response.setError(new ResponseError(MethodNotFound, "unknown method", null));
    }
    send(response);
  }

  private static Message message(ObjectNode head, String method, JsonNode params) {
    head.put("jsonrpc", "2.0").put("method", method);
    JsonNode whole = JsonTrees.isAbsent(params) ? head : head.set("params", params);
    return UNTYPED.parseMessage(whole.toString());
  }

  private void send(Message message) {
    writer.execute(
        () -> {
          try {
            output.consume(message);
          } catch (RuntimeException e) {
            incoming.add(END);
          }
        });
  }

  /** Takes the messages that come within the given time. */
  void listen(Duration time) {
    long deadline = System.nanoTime() + time.toNanos();
    JsonNode message;
    do {
      message = next(deadline);
    } while (message != null);
  }

  private @Nullable JsonNode next(long deadline) {
    try {
      long left = deadline - System.nanoTime();
      JsonNode message = left < 0 ? null : incoming.poll(left, TimeUnit.NANOSECONDS);
      if (message != null && message.isMissingNode()) {
        throw new StepFailure.ServerLost("the server stopped with exit code " + awaitExit());
      }
      if (message != null && message.has("method")) {
        listener.accept(message);
      }
      return message;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new StepFailure.ServerLost("interrupted");
    }
  }

  int awaitExit() throws InterruptedException {
    if (!process.waitFor(timeout.toMillis(), TimeUnit.MILLISECONDS)) {
      throw new StepFailure.ServerLost("the server did not exit in " + timeout.toSeconds() + " s");
    }
    reader.join(timeout.toMillis());
    return process.exitValue();
  }

  /** What was wrong with the server's messages since the last call. */
  List<String> takeFaults() {
    List<String> taken = new ArrayList<>();
    faults.drainTo(taken);
    return taken;
  }

  @Override
  public void close() {
    ProcessTree.kill(process);
    writer.shutdownNow();
  }

  private final class Decoder extends MessageJsonHandler {
    private final ReflectiveMessageValidator validator = new ReflectiveMessageValidator();

    Decoder(Map<String, JsonRpcMethod> methods) {
      super(methods);
    }

    @Override
    public Message parseMessage(Reader input) {
      String text = Uncheck.get(() -> IOUtils.toString(input));
      int leak = text.indexOf(VIRTUAL_NAME);
      if (leak >= 0) {
        faults.add("a virtual name reached the editor: " + excerpt(text, leak));
      }
      try {
        validator.consume(super.parseMessage(new StringReader(text)));
      } catch (MessageIssueException | JsonParseException e) {
        faults.add("lsp4j cannot decode a message: " + e.getMessage() + "\n" + excerpt(text, 0));
      }
      try {
        incoming.add(JsonTrees.parse(text));
      } catch (JsonProcessingException e) {
        faults.add("a message is not JSON: " + excerpt(text, 0));
      }
      return new NotificationMessage();
    }

    private static String excerpt(String text, int around) {
      return text.substring(Math.max(0, around - 200), Math.min(text.length(), around + 300));
    }
  }
}
