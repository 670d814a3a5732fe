package org.intarsia.server.core.editor;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.JsonOut;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Peer;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;

/**
 * Sends messages to the editor. All of them pass a filter that hides the names of virtual
 * documents.
 */
public final class Editor {

  /** How much a message matters. */
  public enum Severity {
    ERROR(1),
    WARNING(2),
    INFO(3);

    private final int code;

    Severity(int code) {
      this.code = code;
    }
  }

  private final Peer peer;
  private final EditorCapabilities capabilities;
  private final UnaryOperator<RawJson> filter;
  private final List<Runnable> untilAnswered = new ArrayList<>();
  private final OpenNotebooks notebooks;
  private int openRequests;
  private final Set<String> told = new HashSet<>();

  public Editor(Peer peer, EditorCapabilities capabilities, UnaryOperator<RawJson> filter) {
    this.peer = peer;
    this.capabilities = capabilities;
    notebooks = new OpenNotebooks(this::send, capabilities.pullsDiagnostics());
    this.filter = message -> notebooks.withCells(filter.apply(message));
  }

  public OpenNotebooks notebooks() {
    return notebooks;
  }

  public EditorCapabilities capabilities() {
    return capabilities;
  }

  public void send(String method, JsonNode params) {
    if (!notebooks.publishes(method, params)) {
      peer.send(method, filter.apply(RawJson.of(params)));
    }
  }

  public void ask(String method, JsonNode params, Duration limit, Consumer<Response> callback) {
    peer.request(method, filter.apply(RawJson.of(params)), limit, callback);
  }

  /** Sends a request whose answer changes nothing. */
  public void tell(String method, JsonNode params) {
    ask(method, params, Duration.ofMinutes(1), response -> {});
  }

  public void respond(RawJson id, Response response) {
    RpcException error = response.error();
    peer.respond(
        id,
        error == null
            ? Response.of(filter.apply(response.result()))
            : Response.failure(
                error.code(),
                filter.apply(new JsonOut().value(error.getMessage()).done()).asString()));
  }

  /** Notes a request whose answer needs the virtual documents to stay as they are. */
  public void awaits(Request request) {
    openRequests++;
    request.owns(
        () -> {
          if (--openRequests == 0) {
            List<Runnable> due = List.copyOf(untilAnswered);
            untilAnswered.clear();
            due.forEach(Runnable::run);
          }
        });
  }

  /** Runs a task as soon as no such request is open. */
  public void whenAnswered(Runnable task) {
    if (openRequests == 0) {
      task.run();
    } else {
      untilAnswered.add(task);
    }
  }

  public void show(Severity severity, String message) {
    send("window/showMessage", Json.object().put("type", severity.code).put("message", message));
  }

  /** Shows a message unless one was shown on the same subject. */
  public void showOnce(String subject, Severity severity, String message) {
    if (isNewSubject(subject)) {
      show(severity, message);
    }
  }

  /** Runs a step that answers no request, and shows the user its error once if it has one. */
  public void showErrorOf(Runnable step) {
    try {
      step.run();
    } catch (RpcException e) {
      showOnce(e.getMessage(), Severity.ERROR, e.getMessage());
    }
  }

  /** True the first time that it is asked about a subject. */
  public boolean isNewSubject(String subject) {
    return told.add(subject);
  }
}
