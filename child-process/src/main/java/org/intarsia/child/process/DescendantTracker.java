package org.intarsia.child.process;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Remembers the processes that a child has started, so that they can be killed with it. The system
 * cannot list them once the child is dead, so they are listed from time to time while it works.
 */
final class DescendantTracker {
  private static final long FIRST_PAUSE_MS = 100;
  private static final long LONGEST_PAUSE_MS = 5000;

  private final Process parent;
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean isScanPending = new AtomicBoolean();
  private volatile long pauseMs = FIRST_PAUSE_MS;

  DescendantTracker(Process parent) {
    this.parent = parent;
  }

  void scanSoon() {
    if (isScanPending.compareAndSet(false, true)) {
      CompletableFuture.delayedExecutor(pauseMs, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(this::scanAsDue);
    }
  }

  private void scanAsDue() {
    pauseMs = Math.min(LONGEST_PAUSE_MS, pauseMs * 2);
    isScanPending.set(false);
    scan();
  }

  void scan() {
    descendants.removeIf(descendant -> !descendant.isAlive());
    if (parent.isAlive()) {
      parent.descendants().forEach(descendants::add);
    }
  }

  /** A handle knows when its process began, so another process that got the same id is not hit. */
  void kill() {
    for (ProcessHandle descendant : descendants) {
      if (descendant.isAlive()) {
        List<ProcessHandle> theirs = descendant.descendants().toList();
        descendant.destroyForcibly();
        theirs.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }
}
