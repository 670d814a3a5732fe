package org.intarsia.server.core.children;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.catalog.ServerEntry;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Response;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.server.core.documents.Documents;
import org.intarsia.server.core.documents.HostFile;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.handlers.Document;
import org.intarsia.server.handlers.LanguageHandler;
import org.jspecify.annotations.Nullable;

/** Runs one handler away from the session's loop, so that it can fail or hang by itself. */
final class HandlerResponder implements Responder {
  private static final Logger LOG = Logger.getLogger(HandlerResponder.class.getName());
  private static final Duration LIMIT = Duration.ofSeconds(10);

  private final LanguageHandler handler;
  private final Loop loop;
  private final Documents documents;
  private final Editor editor;
  private final String id;
  private final ServerSpec spec;
  private final Set<String> methods;
  private final ObjectNode options = Json.object().put("prepareProvider", true);
  private final ThreadPoolExecutor worker;
  private final Set<Consumer<Response>> pending = new LinkedHashSet<>();
  private boolean off;

  HandlerResponder(LanguageHandler handler, Loop loop, Documents documents, Editor editor) {
    this.handler = handler;
    this.loop = loop;
    this.documents = documents;
    this.editor = editor;
    this.id = handler.id();
    this.spec = ServerEntry.toSpec(id, Json.object().put("priority", handler.priority()));
    this.methods = Set.copyOf(handler.methods());
    handler.triggerCharacters().forEach(options.putArray("triggerCharacters")::add);
    String name = id + "-handler";
    this.worker =
        new ThreadPoolExecutor(
            0,
            1,
            1,
            TimeUnit.MINUTES,
            new LinkedBlockingQueue<>(),
            work -> Loop.daemon(name, work));
  }

  boolean serves(View view) {
    try {
      return !off
          && view.host().config().handlers().get(id).get("enabled").flag(true)
          && handler.serves(documentOf(view));
    } catch (RuntimeException | LinkageError e) {
      failed(e);
      return false;
    }
  }

  void close() {
    off = true;
    worker.shutdownNow();
    loop.outside(handler::close);
  }

  private Document documentOf(View view) {
    HostFile host = view.host();
    return new Document(
        view.document(),
        view.uri(),
        new Document.HostFile(host.path(), host.folder(), view.snapshot().text(), host.config()),
        message -> loop.execute(() -> editor.showOnce(message, Editor.Severity.WARNING, message)));
  }

  @Override
  public ServerSpec spec() {
    return spec;
  }

  /** It is handed the latest text with each request. */
  @Override
  public OptionalInt versionOf(String uri) {
    return OptionalInt.of(0);
  }

  @Override
  public boolean needsFormatGuards() {
    return false;
  }

  @Override
  public boolean checks(View view) {
    return canPullDiagnostics(view);
  }

  @Override
  public boolean mayPushDiagnostics() {
    return false;
  }

  @Override
  public PositionEncoding encoding() {
    return PositionEncoding.UTF_16;
  }

  @Override
  public Availability availability() {
    return off ? Availability.GONE : Availability.READY;
  }

  @Override
  public void whenSettled(Runnable task) {
    task.run();
  }

  @Override
  public Optional<JsonNode> offers(Capability capability, @Nullable View view) {
    return !off
            && view != null
            && capability.option().isEmpty()
            && methods.contains(capability.registration())
        ? Optional.of(options)
        : Optional.empty();
  }

  @Override
  public boolean isStalled() {
    return false;
  }

  @Override
  public Cancellable request(String method, RawJson params, Consumer<Response> callback) {
    JsonNode tree = params.tree();
    Document document =
        documents.view(tree.at("/textDocument/uri").asText()).map(this::documentOf).orElse(null);
    if (off || document == null) {
      callback.accept(Response.NULL);
      return Cancellable.NOTHING;
    }
    pending.add(callback);
    worker.execute(() -> answer(method, document, tree, callback));
    return () -> pending.remove(callback);
  }

  private void answer(
      String method, Document document, JsonNode params, Consumer<Response> callback) {
    Cancellable watch =
        loop.after(LIMIT, () -> switchOff("took more than " + LIMIT.toSeconds() + " seconds"));
    try {
      Response response =
          Response.of(
              requireNonNullElse(handler.answer(method, document, params), NullNode.getInstance()));
      loop.execute(
          () -> {
            if (pending.remove(callback)) {
              callback.accept(response);
            }
          });
    } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
      loop.execute(() -> failed(e));
    } finally {
      watch.cancel();
    }
  }

  private void failed(Throwable cause) {
    LOG.log(Level.FINEST, "The handler's failure", cause);
    switchOff("threw " + cause.getClass().getName());
  }

  private void switchOff(String reason) {
    if (off) {
      return;
    }
    close();
    editor.showOnce(
        "handler " + id,
        Editor.Severity.WARNING,
        "The handler " + id + " " + reason + ", and is off for this session.");
    List<Consumer<Response>> unanswered = List.copyOf(pending);
    pending.clear();
    unanswered.forEach(callback -> loop.after(Duration.ZERO, () -> callback.accept(Response.NULL)));
  }
}
