package org.intarsia.server.client;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A caller's way to give up on work that another thread does. An interrupt would not do: it also
 * breaks off the writing of a file.
 */
public final class Cancellation {
  private static final ThreadLocal<@Nullable Cancellation> CURRENT = new ThreadLocal<>();

  private final List<Runnable> tasks = new ArrayList<>();
  private boolean cancelled;

  /** That of the work on this thread. Outside {@link #run} no one can cancel it. */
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
