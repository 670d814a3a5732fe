package org.intarsia.server.core.children;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Response;
import org.intarsia.child.rpc.RpcException;

/**
 * Holds requests back while a child loads its project, when it would answer that it has found
 * nothing. Their own time limits start once they are sent. It belongs to the session's loop.
 */
final class HeldRequests {
  private static final class Held implements Cancellable {
    private final Supplier<Cancellable> send;
    private final Consumer<Response> callback;
    private Cancellable sent = Cancellable.NOTHING;
    private boolean isCancelled;

    Held(Supplier<Cancellable> send, Consumer<Response> callback) {
      this.send = send;
      this.callback = callback;
    }

    @Override
    public void cancel() {
      isCancelled = true;
      sent.cancel();
    }
  }

  private final Loop loop;
  private final ServerSpec server;
  private final List<Held> waiting = new ArrayList<>();
  private Cancellable timer = Cancellable.NOTHING;

  HeldRequests(Loop loop, ServerSpec server) {
    this.loop = loop;
    this.server = server;
  }

  Cancellable hold(Supplier<Cancellable> send, Consumer<Response> callback) {
    if (waiting.isEmpty()) {
      timer = loop.after(server.startupTimeout(), this::giveUp);
    }
    Held held = new Held(send, callback);
    waiting.add(held);
    return held;
  }

  void release() {
    drain(each -> each.sent = each.send.get());
  }

  private void giveUp() {
    String late =
        "%s has not loaded the project within %d ms. If it is only slow, raise its startup-timeout-ms."
            .formatted(server.id(), server.startupTimeout().toMillis());
    drain(each -> each.callback.accept(Response.failure(RpcException.REQUEST_FAILED, late)));
  }

  private void drain(Consumer<Held> step) {
    timer.cancel();
    List<Held> due = List.copyOf(waiting);
    waiting.clear();
    for (Held each : due) {
      if (!each.isCancelled) {
        step.accept(each);
      }
    }
  }
}
