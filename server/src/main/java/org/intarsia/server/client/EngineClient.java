package org.intarsia.server.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.MessageQueue;
import org.intarsia.child.rpc.Peer;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.files.Uris;
import org.intarsia.server.session.Session;

/** Runs a session in this process, and acts as its editor. Any thread may use it. */
public final class EngineClient implements AutoCloseable {
  /** Each child has a limit of its own. This one is beyond even an install. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(30);

  private static final Duration WAIT_FOR_END = Duration.ofSeconds(10);
  private static final int WARNING = 2;

  private final Loop loop = new Loop();
  private final Peer peer;
  private final Thread session;
  private final Consumer<String> notices;

  /**
   * Starts a session. No child starts before a file needs it.
   *
   * @param config laid over every config file
   * @param notices hears, on any thread, the warnings that an editor would show
   */
  public EngineClient(
      Invocation invocation, Collection<Path> folders, JsonNode config, Consumer<String> notices) {
    this.notices = notices;
    Pipe ours = new Pipe();
    peer = new Peer("Intarsia", ours, loop, new Listener());
    session = Loop.daemon("session", () -> Session.serve(ours.farEnd, invocation));
    session.start();
    peer.start();
    ObjectNode params = Json.object("initializationOptions", config);
    params.set("capabilities", Json.resource(EngineClient.class, "capabilities.json"));
    ArrayNode named = params.putArray("workspaceFolders");
    folders.forEach(
        folder -> named.addObject().put("uri", Uris.of(folder)).put("name", folder.toString()));
    // A session outlives the call that has started it.
    new Cancellation().run(() -> await(request("initialize", params)));
    send("initialized", Json.object());
  }

  /**
   * Does some work while the files are open. Nothing stays open, so the next work sees each file as
   * it then is.
   */
  public <T> T with(Collection<Source> sources, Supplier<T> work) {
    for (Source source : sources) {
      ObjectNode params = source.params();
      params
          .withObjectProperty("textDocument")
          .put("languageId", "")
          .put("version", 1)
          .put("text", source.text().content());
      send("textDocument/didOpen", params);
    }
    try {
      return work.get();
    } finally {
      sources.forEach(source -> send("textDocument/didClose", source.params()));
    }
  }

  /** The request ends with the {@link Cancellation} of this thread. */
  public CompletableFuture<Response> request(String method, JsonNode params) {
    CompletableFuture<Response> response = new CompletableFuture<>();
    Cancellation cancellation = Cancellation.current();
    loop.execute(
        () -> {
          Cancellable call =
              peer.request(method, RawJson.of(params), LONGEST_WAIT, response::complete);
          cancellation.whenCancelled(
              () -> {
                loop.execute(call::cancel);
                response.cancel(false);
              });
        });
    return response;
  }

  /** Waits for a result, and throws the {@link RpcException} that came in its place. */
  public static JsonNode await(CompletableFuture<Response> pending) {
    Response response = pending.join();
    RpcException error = response.error();
    if (error != null) {
      throw error;
    }
    return response.result().tree();
  }

  public void send(String method, JsonNode params) {
    loop.execute(() -> peer.send(method, RawJson.of(params)));
  }

  /** How a child is doing. The state is that of {@code intarsia/status}. */
  public record ChildStatus(String id, String state, String lastError, String untrusted) {
    public boolean isMissing() {
      return state.equals("missing");
    }

    public boolean isOff() {
      return isMissing() || state.equals("failed");
    }
  }

  public List<ChildStatus> children() {
    JsonNode status = await(request("intarsia/status", Json.object()));
    return Json.map(
        status.path("children"),
        child ->
            new ChildStatus(
                child.path("id").asText(),
                child.path("state").asText(),
                child.path("lastError").asText(""),
                child.path("untrusted").asText()));
  }

  /** Returns when no child is left. */
  @Override
  public void close() {
    request("shutdown", MissingNode.getInstance()).join();
    send("exit", MissingNode.getInstance());
    try {
      session.join(WAIT_FOR_END.toMillis());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    loop.execute(() -> peer.close("has ended"));
    loop.close();
  }

  private final class Listener implements Peer.Listener {

    @Override
    public void received(Message message) {
      if (message.isRequest()) {
        peer.respond(message.id(), Response.NULL);
      } else if (message.method().equals("window/showMessage")
          && message.params().get("type").asInt(WARNING) <= WARNING) {
        notices.accept(message.params().get("message").asString());
      }
    }

    @Override
    public void unreadable(RawJson id, RpcException problem) {
      notices.accept(problem.getMessage());
    }
  }

  /** One end of a connection in memory. */
  private static final class Pipe extends MessageQueue {
    private final Pipe farEnd;

    Pipe() {
      farEnd = new Pipe(this);
    }

    private Pipe(Pipe farEnd) {
      this.farEnd = farEnd;
    }

    @Override
    public void write(List<ByteBuffer> pieces) {
      farEnd.arrived(join(pieces));
    }

    @Override
    public void close() {
      farEnd.ended();
    }
  }
}
