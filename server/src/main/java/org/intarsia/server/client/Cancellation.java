package org.intarsia.server.client;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Lets a caller cancel work that another thread does. It is used instead of an interrupt, which
 * would also break off the writing of a file.
 */
public final class Cancellation {
  private static final ThreadLocal<@Nullable Cancellation> CURRENT = new ThreadLocal<>();

  private final List<Runnable> tasks = new ArrayList<>();
  private boolean cancelled;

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
    List<Runnable> due;
    synchronized (this) {
      cancelled = true;
      due = List.copyOf(tasks);
      tasks.clear();
    }
    due.forEach(Runnable::run);
  }

  public synchronized boolean isCancelled() {
    return cancelled;
  }

  /** Throws a {@link CancellationException} if the work is no longer wanted. */
  public void check() {
    if (isCancelled()) {
      throw new CancellationException();
    }
  }

  public void whenCancelled(Runnable task) {
    synchronized (this) {
      if (!cancelled) {
        tasks.add(task);
        return;
      }
    }
    task.run();
  }
}
