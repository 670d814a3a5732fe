package org.intarsia.server.core.children;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import java.util.function.Consumer;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.server.core.documents.View;
import org.jspecify.annotations.Nullable;

/** What the router sees of a child or of a handler in this process. */
public interface Responder {
  /** Whether it can be asked. */
  enum Availability {
    READY,
    COMING,
    GONE
  }

  String id();

  /** The highest answers where only one can. */
  int priority();

  PositionEncoding encoding();

  Availability availability();

  /** Starts it if need be, and runs the task once it is ready or known to be gone. */
  void whenSettled(Runnable task);

  /** Runs a task that asks one of many questions, which are to hold up no other. */
  default void inTurn(Runnable task) {
    task.run();
  }

  /** Its options for a capability, if it has that for the document or, with none, at all. */
  Optional<JsonNode> offers(Capability capability, @Nullable View view);

  Cancellable request(String method, RawJson params, Consumer<Response> callback);

  /** Whether it has left requests unanswered for so long that others should not wait for it. */
  boolean isStalled();
}
