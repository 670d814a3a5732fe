package org.intarsia.server.core.relay;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.logging.Logger;
import org.intarsia.child.json.Json;
import org.intarsia.child.rpc.Alarm;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.mapping.EditRefusedException;
import org.intarsia.mapping.Feature;
import org.intarsia.server.core.children.Capability;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.core.diagnostics.Diagnostics;
import org.intarsia.server.core.documents.WorkspaceFolders;
import org.intarsia.server.core.editor.Editor;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.remap.RemapContext;
import org.intarsia.server.core.remap.Translation;
import org.intarsia.server.core.remap.UntypedMapping;
import org.intarsia.server.core.remap.WorkspaceEdit;
import org.intarsia.server.core.remap.WorkspaceEdit.Purpose;
import org.jspecify.annotations.Nullable;

/**
 * Handles the requests and notifications that children send, by a table with one row for each
 * method.
 */
public final class Relay {
  private static final Logger LOG = Logger.getLogger(Relay.class.getName());
  private static final Duration MACHINE_WAIT = Duration.ofSeconds(10);
  private static final Duration PERSON_WAIT = Duration.ofMinutes(5);
  private static final Duration REFRESH_PAUSE = Duration.ofMillis(200);
  private static final String WATCHED_FILES = "workspace/didChangeWatchedFiles";
  private static final List<String> REFRESHABLE =
      List.of("semanticTokens", "codeLens", "inlayHint", "inlineValue", "foldingRange");

  /** One row of the table. A notification's answer goes nowhere. */
  private interface Row {
    void handle(Child child, JsonNode params, Request request);
  }

  private final Editor editor;
  private final RemapContext remap;
  private final Diagnostics diagnostics;
  private final FileWatches watches;
  private final ChildSettings settings;
  private final Progress progress;
  private final Map<String, Row> rows = new HashMap<>();

  public Relay(
      Loop loop, Editor editor, RemapContext remap, Diagnostics diagnostics, FileWatches watches) {
    this.editor = editor;
    this.remap = remap;
    this.diagnostics = diagnostics;
    this.watches = watches;
    this.settings = new ChildSettings(editor, remap);
    this.progress = new Progress(editor);
    rows.put(
        "workspace/configuration",
        (child, params, request) -> settings.answer(child, params, request::end));
    rows.put(
        "workspace/workspaceFolders",
        (child, params, request) -> request.end(Response.of(WorkspaceFolders.json(child.roots()))));
    rows.put("workspace/applyEdit", this::applyEdit);
    rows.put(
        "window/showDocument",
        (child, params, request) ->
            mapUntyped(child, params, request, mapped -> showDocument(mapped, request)));
    rows.put("window/showMessageRequest", this::askUser);
    acknowledge("textDocument/publishDiagnostics", diagnostics::pushed);
    acknowledge("workspace/diagnostic/refresh", (child, params) -> diagnostics.recheck(child));
    acknowledge("client/registerCapability", this::register);
    acknowledge("client/unregisterCapability", this::unregister);
    acknowledge(
        "window/workDoneProgress/create",
        (child, params) -> progress.create(child, params.path("token")));
    acknowledge("$/progress", progress::report);
    acknowledge("$/cancelRequest", (child, params) -> {});
    acknowledge("$/logTrace", (child, params) -> editor.send("$/logTrace", signed(child, params)));
    acknowledge("telemetry/event", (child, params) -> editor.send("telemetry/event", params));
    for (String method : List.of("window/showMessage", "window/logMessage")) {
      acknowledge(method, (child, params) -> editor.send(method, signed(child, params)));
    }
    for (String kind : REFRESHABLE) {
      String method = "workspace/" + kind + "/refresh";
      Alarm refresh = new Alarm(loop, () -> editor.tell(method, MissingNode.getInstance()));
      acknowledge(
          method,
          (child, params) -> {
            if (editor.capabilities().has("/workspace/" + kind + "/refreshSupport")) {
              refresh.within(REFRESH_PAUSE);
            }
          });
    }
  }

  public Set<String> methods() {
    return Collections.unmodifiableSet(rows.keySet());
  }

  public Progress progress() {
    return progress;
  }

  public void editorSettingsChanged() {
    settings.editorSpoke();
  }

  public void received(Child child, Message message) {
    Request request =
        new Request(
            message.method(),
            MissingNode.getInstance(),
            message.isRequest() ? child.answerTo(message) : response -> {});
    Row unknown =
        (from, params, same) ->
            mapUntyped(from, params, same, it -> passThrough(from, message, it.orElse(null), same));
    Row row = rows.getOrDefault(message.method(), unknown);
    request.attempt(() -> row.handle(child, message.params().tree(), request));
  }

  public void ended(Child child) {
    watches.forget(child);
    progress.forget(child);
  }

  private void acknowledge(String method, BiConsumer<Child, JsonNode> action) {
    rows.put(
        method,
        (child, params, request) -> {
          action.accept(child, params);
          request.end(Response.NULL);
        });
  }

  private void register(Child child, JsonNode params) {
    for (JsonNode each : params.path("registrations")) {
      String id = each.path("id").asText();
      String method = each.path("method").asText();
      child.capabilities().register(id, method, each.path("registerOptions"));
      if (method.equals(WATCHED_FILES)) {
        watches.register(child, id, each.path("registerOptions"));
      } else if (method.equals(Capability.DIAGNOSTICS.registration())) {
        diagnostics.recheck(child);
      }
    }
  }

  private void unregister(Child child, JsonNode params) {
    for (JsonNode each :
        params.path(params.has("unregistrations") ? "unregistrations" : "unregisterations")) {
      child.capabilities().unregister(each.path("id").asText());
      watches.unregister(child, each.path("id").asText());
    }
  }

  private void applyEdit(Child child, JsonNode params, Request request) {
    Consumer<String> decline =
        reason ->
            request.end(
                Response.of(Json.object().put("applied", false).put("failureReason", reason)));
    if (!editor.capabilities().has("/workspace/applyEdit")) {
      decline.accept("The editor does not take edits from a server.");
      return;
    }
    Consumer<Response> answered =
        response -> {
          if (response.error() == null) {
            request.end(response);
          } else {
            decline.accept(response.error().getMessage());
          }
        };
    Translation translation = remap.now(child, Feature.EDITS);
    Supplier<Runnable> nextStep =
        () -> {
          try {
            JsonNode edit = WorkspaceEdit.mapped(params.path("edit"), translation, Purpose.ACTION);
            JsonNode mapped = Json.copyOf(params).set("edit", edit);
            return () -> editor.ask("workspace/applyEdit", mapped, PERSON_WAIT, answered);
          } catch (EditRefusedException e) {
            return () -> {
              editor.show(Editor.Severity.WARNING, Request.refusal(e));
              decline.accept(Request.refusal(e));
            };
          }
        };
    remap.disk().map(request::attempt, nextStep);
  }

  /**
   * Maps params that the protocol does not describe. There is no result if they name no place of a
   * host.
   */
  private void mapUntyped(
      Child child, JsonNode params, Request request, Consumer<Optional<JsonNode>> then) {
    Translation translation = remap.now(child, Feature.NAVIGATION);
    remap.disk().map(request, () -> UntypedMapping.toEditor(params, translation), then);
  }

  private void showDocument(Optional<JsonNode> mapped, Request request) {
    Response failed = Response.of(Json.object().put("success", false));

    if (mapped.isPresent() && editor.capabilities().has("/window/showDocument/support")) {
      editor.ask(
          "window/showDocument",
          mapped.get(),
          MACHINE_WAIT,
          response -> request.end(response.error() == null ? response : failed));
    } else {
      request.end(failed);
    }
  }

  private void askUser(Child child, JsonNode params, Request request) {
    if (editor.capabilities().has("/window/showMessage")) {
      editor.ask(
          "window/showMessageRequest",
          signed(child, params),
          PERSON_WAIT,
          response -> request.end(Response.of(response.result())));
    } else {
      editor.send("window/showMessage", signed(child, params).without("actions"));
      request.end(Response.NULL);
    }
  }

  private void passThrough(
      Child child, Message message, @Nullable JsonNode mapped, Request request) {
    if (mapped == null) {
      LOG.fine(() -> message.method() + " from " + child.id() + " is about no place in any file");
      request.end(Response.NULL);
    } else if (!message.isRequest()) {
      editor.send(message.method(), mapped);
    } else if (editor.capabilities().at("").isEmpty()) {
      request.end(Response.failure(RpcException.METHOD_NOT_FOUND, "The editor takes no requests."));
    } else {
      editor.ask(message.method(), mapped, MACHINE_WAIT, request::end);
    }
  }

  /** The editor names Intarsia as the sender, so the text has to say who is speaking. */
  private static ObjectNode signed(Child child, JsonNode params) {
    return Json.copyOf(params).put("message", child.id() + ": " + params.path("message").asText());
  }
}
