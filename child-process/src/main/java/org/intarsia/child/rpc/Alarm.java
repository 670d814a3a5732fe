package org.intarsia.child.rpc;

import java.time.Duration;

/** A timer for one task on a {@link Loop}. Setting it again moves the one pending run. */
public final class Alarm {
  private final Loop loop;
  private final Runnable task;
  private Cancellable timer = Cancellable.NOTHING;
  private boolean isPending;
  private long dueAt;

  public Alarm(Loop loop, Runnable task) {
    this.loop = loop;
    this.task = task;
  }

  /** Runs the task after this delay, even if it was due sooner. */
  public void reset(Duration delay) {
    long due = System.nanoTime() + delay.toNanos();
    // Putting it off needs no new timer, which matters on every keystroke.
    boolean needsTimer = !isPending || due - dueAt < 0;
    dueAt = due;
    if (needsTimer) {
      timer.cancel();
      isPending = true;
      timer = loop.after(delay, this::onTimer);
    }
  }

  /** Runs the task after this delay at the latest. */
  public void within(Duration delay) {
    if (!isPending || System.nanoTime() + delay.toNanos() - dueAt < 0) {
      reset(delay);
    }
  }

  private void onTimer() {
    long left = dueAt - System.nanoTime();
    if (left > 0) {
      timer = loop.after(Duration.ofNanos(left), this::onTimer);
    } else {
      isPending = false;
      task.run();
    }
  }
}
