package org.intarsia.server.core.children;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.server.core.documents.View;
import org.intarsia.server.core.editor.Request;
import org.intarsia.server.files.Uris;
import org.jspecify.annotations.Nullable;

/** Something that answers requests: a {@link Child}, or a language handler in this process. */
public interface Responder {
  /** Whether it can be asked. */
  enum Availability {
    READY,
    COMING,
    GONE
  }

  default String id() {
    return spec().id();
  }

  /** Its settings. A handler has the defaults of the catalog. */
  ServerSpec spec();

  /** The highest answers where only one can. */
  default int priority() {
    return spec().priority();
  }

  PositionEncoding encoding();

  Availability availability();

  /** Starts it if need be, and runs the task once it is ready or known to be gone. */
  void whenSettled(Runnable task);

  /**
   * The same for a step of a request, which fails if the step throws and is skipped once it is
   * over.
   */
  default void whenSettled(Request request, Runnable step) {
    whenSettled(() -> request.attempt(step));
  }

  /**
   * Sends a message on behalf of a request. It is cancelled with the request, which fails if the
   * callback throws.
   */
  default void requestFor(
      Request owner, String method, JsonNode params, Consumer<Response> callback) {
    owner.owns(
        request(
            method,
            RawJson.of(params),
            response -> owner.attempt(() -> callback.accept(response))));
  }

  /** Runs a task that asks one of many questions, which are to hold up no other. */
  default void inTurn(Runnable task) {
    task.run();
  }

  /** Its options for a capability, if it has that for the document or, with none, at all. */
  Optional<JsonNode> offers(Capability capability, @Nullable View view);

  Cancellable request(String method, RawJson params, Consumer<Response> callback);

  /** Whether it has left requests unanswered for so long that others should not wait for it. */
  boolean isStalled();

  /** Whether it was stopped for lack of use, with nothing wrong. */
  default boolean isResting() {
    return false;
  }

  /** Why it has been given up on, if it has. */
  default Optional<String> failure() {
    return Optional.empty();
  }

  /** The version at which it has a document open, or nothing if it reads that file from disk. */
  OptionalInt versionOf(String uri);

  /** Whether its edits of layout may change what code means, and so have to be checked. */
  boolean needsFormatGuards();

  /** Whether it looks for mistakes in a document. */
  boolean checks(View view);

  /** Whether it can be asked for diagnostics, of this document or, with none, of any. */
  default boolean canPullDiagnostics(@Nullable View view) {
    return offers(Capability.DIAGNOSTICS, view).isPresent();
  }

  /** Gives a result in the form of {@code textDocument/diagnostic}. */
  default Cancellable pullDiagnostics(
      String uri, Adapter.Depth depth, Consumer<Response> callback) {
    return request(Capability.DIAGNOSTICS.registration(), Uris.documentParams(uri), callback);
  }

  /** Whether it may send diagnostics without being asked. */
  boolean mayPushDiagnostics();

  /** What it wrote on giving up on a document, if it has since that {@link System#nanoTime}. */
  default Optional<String> failureSince(long time) {
    return Optional.empty();
  }

  /**
   * Tells it that it has not pushed what it should have since then. The reason completes "It …".
   */
  default void wasLate(long since, String reason) {}
}
