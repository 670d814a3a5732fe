package org.intarsia.server.client;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a caller cancel work that another thread does. It is used instead of an interrupt, which
 * would also break off the writing of a file.
 */
public final class Cancellation {
  private static final ThreadLocal<@Nullable Cancellation> CURRENT = new ThreadLocal<>();

  private final CompletableFuture<Boolean> cancelled = new CompletableFuture<>();

  /** The one that {@link #run} has set on this thread, or else one that is never cancelled. */
  public static Cancellation current() {
    Cancellation current = CURRENT.get();
    return current == null ? new Cancellation() : current;
  }

  public <T> T run(Supplier<T> work) {
    Cancellation outer = CURRENT.get();
    CURRENT.set(this);
    try {
      return work.get();
    } finally {
      CURRENT.set(outer);
    }
  }

  public void cancel() {
    cancelled.complete(true);
  }

  public boolean isCancelled() {
    return cancelled.isDone();
  }

  /** Throws a {@link CancellationException} if the work is no longer wanted. */
  public void check() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  @SuppressWarnings("FutureReturnValueIgnored") // No one waits for the task.
  public void whenCancelled(Runnable task) {
    cancelled.thenRun(task);
  }
}
