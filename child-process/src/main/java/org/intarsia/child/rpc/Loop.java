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
 * that submits it, so handling a message needs no switch of threads. A task must not block: it
 * hands such work to {@link #outside} or {@link #aside}.
 */
public final class Loop implements Executor {
  private static final Logger LOG = Logger.getLogger(Loop.class.getName());

  private final ScheduledThreadPoolExecutor timers =
      new ScheduledThreadPoolExecutor(
          1, task -> daemon("timers", task), new ThreadPoolExecutor.DiscardPolicy());

  private @Nullable List<Runnable> afterwards;
  private List<Runnable> deferred = List.of();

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
  public void execute(Runnable task) {
    if (Thread.holdsLock(this)) {
      run(task);
    } else {
      runLocked(task, null).forEach(Loop::run);
    }
  }

  /**
   * As {@link #execute}, on a thread that can afford to wait for another peer once the task is
   * over.
   */
  void executeAndWait(Runnable task) {
    List<Runnable> writes = new ArrayList<>(1);
    List<Runnable> work;
    try {
      work = runLocked(task, writes);
    } finally {
      writes.forEach(Runnable::run);
    }
    work.forEach(Loop::run);
  }

  /** Returns the work that the task has deferred. */
  private synchronized List<Runnable> runLocked(Runnable task, @Nullable List<Runnable> writes) {
    afterwards = writes;
    deferred = new ArrayList<>(0);
    try {
      run(task);
      return deferred;
    } finally {
      afterwards = null;
      deferred = List.of();
    }
  }

  private static void run(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | StackOverflowError e) {
      LOG.log(Level.SEVERE, "A task failed", e);
    }
  }

  /**
   * Runs short work that may block, such as reading a file, once the running task has let go of the
   * lock. It stays on that task's thread, so a peer's next message waits for it and no other peer
   * does.
   */
  public void outside(Runnable work) {
    if (Thread.holdsLock(this)) {
      deferred.add(work);
    } else {
      run(work);
    }
  }

  /**
   * Runs a task after all that the running one has put {@link #outside}, or at once if that is
   * nothing.
   */
  public void next(Runnable task) {
    if (Thread.holdsLock(this) && !deferred.isEmpty()) {
      deferred.add(() -> execute(task));
    } else {
      execute(task);
    }
  }

  /** Lets work outside the lock look at the state that it guards. */
  public synchronized <T> T read(Supplier<T> state) {
    return state.get();
  }

  /** Where the running task can leave a write that may block, if its thread can afford that. */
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
        timers.schedule(() -> ring(unlessCancelled), delay.toNanos(), TimeUnit.NANOSECONDS);
    return () -> {
      cancelled.set(true);
      timer.cancel(false);
    };
  }

  /** One thread serves all timers, so it leaves blocking work to another. */
  private void ring(Runnable task) {
    List<Runnable> work = runLocked(task, null);
    if (!work.isEmpty()) {
      daemon("timer-work", () -> work.forEach(Loop::run)).start();
    }
  }

  /** Runs long work that may block on a thread of its own, and then the task that it gives. */
  public void aside(String name, Supplier<Runnable> work) {
    daemon(name, () -> execute(work.get())).start();
  }

  public void close() {
    timers.shutdownNow();
  }
}
