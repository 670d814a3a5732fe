package org.intarsia.child.rpc;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * The lock that guards a session's state, with timers. Tasks run one at a time, each on the thread
 * that submits it, so handling a message needs no switch of threads. A task must not block.
 */
public final class Loop implements Executor {
  private static final Logger LOG = Logger.getLogger(Loop.class.getName());

  private final ScheduledThreadPoolExecutor timers =
      new ScheduledThreadPoolExecutor(
          1, task -> daemon("timers", task), new ThreadPoolExecutor.DiscardPolicy());

  private @Nullable List<Runnable> afterwards;

  public Loop() {
    timers.setRemoveOnCancelPolicy(true);
  }

  /** A thread that does not keep the program alive. It is not yet started. */
  public static Thread daemon(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    return thread;
  }

  @Override
  public synchronized void execute(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | StackOverflowError e) {
      LOG.log(Level.SEVERE, "A task failed", e);
    }
  }

  /** As {@link #execute}, on a thread that can afford to block once the task is over. */
  void executeAndWait(Runnable task) {
    List<Runnable> left = new ArrayList<>(1);
    try {
      synchronized (this) {
        afterwards = left;
        try {
          execute(task);
        } finally {
          afterwards = null;
        }
      }
    } finally {
      left.forEach(Runnable::run);
    }
  }

  /** Where the running task can leave work that may block, if its thread can afford that. */
  Optional<List<Runnable>> afterwards() {
    return Optional.ofNullable(afterwards);
  }

  public Cancellable after(Duration delay, Runnable task) {
    AtomicBoolean cancelled = new AtomicBoolean();
    Runnable unlessCancelled =
        () -> {
          if (!cancelled.get()) {
            task.run();
          }
        };
    ScheduledFuture<?> timer =
        timers.schedule(() -> execute(unlessCancelled), delay.toNanos(), TimeUnit.NANOSECONDS);
    return () -> {
      cancelled.set(true);
      timer.cancel(false);
    };
  }

  /** Runs work that may block on a thread of its own, and then the task that it gives. */
  public void aside(String name, Supplier<Runnable> work) {
    daemon(name, () -> execute(work.get())).start();
  }

  public void close() {
    timers.shutdownNow();
  }
}
