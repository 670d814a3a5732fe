package org.intarsia.server.core.closed;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.server.core.documents.Snapshot;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.core.editor.WorkProgress;
import org.intarsia.server.files.Uris;

/**
 * The long work for one request. It has a thread of its own, from which it makes inner requests and
 * waits for them, so its methods block. When the request is answered or cancelled, they throw.
 */
final class Inquiry {
  private static final Duration QUIET_START = Duration.ofMillis(500);

  private final Workspace workspace;
  private final Request request;
  private final WorkProgress progress;
  private volatile boolean isOver;

  Inquiry(Workspace workspace, Request request) {
    this.workspace = workspace;
    this.request = request;
    this.progress = new WorkProgress(workspace.editor());
  }

  /** It is called in the loop. What the work gives or throws is the request's answer. */
  void start(String title, Supplier<JsonNode> work) {
    request.owns(workspace.loop().after(QUIET_START, () -> progress.beginCounted(title)));
    request.owns(
        () -> {
          isOver = true;
          progress.end();
        });
    workspace
        .loop()
        .aside(
            "closed-docs",
            () -> {
              try {
                JsonNode result = work.get();
                return () -> request.succeed(RawJson.of(result));
              } catch (RuntimeException e) {
                return () ->
                    request.attempt(
                        () -> {
                          throw e;
                        });
              }
            });
  }

  Workspace workspace() {
    return workspace;
  }

  JsonNode params() {
    return request.params();
  }

  /** The editor has asked to cancel some work, which may be this. */
  void cancelIfMeant(JsonNode params) {
    if (progress.isCancelledBy(params)) {
      request.end(Response.cancelled());
    }
  }

  CompletableFuture<JsonNode> send(String method, JsonNode params) {
    CompletableFuture<JsonNode> answer = new CompletableFuture<>();
    workspace.loop().execute(() -> workspace.answering().accept(inner(method, params, answer)));
    return answer;
  }

  CompletableFuture<JsonNode> definitionAt(Place place) {
    return send("textDocument/definition", place.params());
  }

  /** The file as the session has it, read from disk if it is not open. */
  Snapshot snapshotOf(String uri) {
    CompletableFuture<JsonNode> loaded = new CompletableFuture<>();
    List<Snapshot> found = new ArrayList<>();
    workspace
        .loop()
        .execute(
            () -> {
              boolean isNew = workspace.documents().known(uri).isEmpty();
              Request load = inner("load", Uris.documentParams(uri).tree(), loaded);
              workspace
                  .loading()
                  .accept(
                      load,
                      () -> {
                        workspace
                            .documents()
                            .known(uri)
                            .ifPresent(host -> found.add(host.snapshot()));
                        // A page that stayed open could keep a child from its next rename, if it
                        // has an error.
                        request.owns(
                            () -> {
                              if (isNew) {
                                forget(uri);
                              }
                            });
                        load.succeed(RawJson.NULL);
                      });
            });
    await(loaded);
    return found.stream()
        .findAny()
        .orElseThrow(
            () ->
                new RpcException(
                    RpcException.REQUEST_FAILED, Uris.fileName(uri) + " cannot be read."));
  }

  /**
   * As {@link #snapshotOf}, and until the work is over its children answer even if it is the
   * editor's.
   */
  Snapshot borrow(String uri) {
    Snapshot snapshot = snapshotOf(uri);
    workspace.loop().execute(() -> request.owns(workspace.children().borrow(snapshot.host())));
    return snapshot;
  }

  /** Closes a file that the session has only read. It is called in the loop. */
  void forget(String uri) {
    workspace
        .documents()
        .known(uri)
        .filter(host -> !host.isOpenInEditor())
        .ifPresent(host -> workspace.documents().close(uri));
  }

  void requireWanted() {
    if (isOver) {
      throw new RpcException(RpcException.REQUEST_CANCELLED, "Cancelled.");
    }
  }

  void report(int done, int all) {
    workspace.loop().execute(() -> progress.report(done, all));
  }

  static JsonNode await(CompletableFuture<JsonNode> answer) {
    try {
      return answer.join();
    } catch (CompletionException e) {
      throw e.getCause() instanceof RpcException cause ? cause : e;
    }
  }

  private Request inner(String method, JsonNode params, CompletableFuture<JsonNode> answer) {
    Request inner =
        Request.inner(
            method,
            params,
            response -> {
              RpcException error = response.error();
              if (error != null) {
                answer.completeExceptionally(error);
              } else {
                answer.complete(
                    response.result().isAbsent()
                        ? NullNode.getInstance()
                        : response.result().tree());
              }
            });
    request.owns(() -> inner.end(Response.cancelled()));
    return inner;
  }
}
