package org.intarsia.server.core.children;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.intarsia.child.rpc.Cancellable;
import org.intarsia.child.rpc.Response;

/**
 * Lets only a few whole-document requests reach a child at a time. Most children answer in order,
 * so a request at the cursor would otherwise wait behind those for every block of the file.
 */
final class RequestThrottle {
  static final int AT_ONCE = 4;

  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final Set<Object> open = new HashSet<>();
  private boolean releasing;

  /** Runs a task, which may {@link #ask}, when there is room. */
  void inTurn(Runnable task) {
    waiting.add(task);
    release(AT_ONCE);
  }

  /** Asks through {@code child}, and takes up room until the response or the cancellation. */
  Cancellable ask(Consumer<Response> callback, Function<Consumer<Response>, Cancellable> child) {
    Object question = new Object();
    open.add(question);
    Cancellable call =
        child.apply(
            response -> {
              open.remove(question);
              callback.accept(response);
              // A child that hangs is to cost two time-outs, and not one for every few blocks.
              release(response.error() == null ? AT_ONCE : Integer.MAX_VALUE);
            });
    return () -> {
      call.cancel();
      if (open.remove(question)) {
        release(AT_ONCE);
      }
    };
  }

  private void release(int room) {
    if (releasing) {
      return;
    }
    releasing = true;
    try {
      while (open.size() < room && !waiting.isEmpty()) {
        waiting.remove().run();
      }
    } finally {
      releasing = false;
    }
  }
}
