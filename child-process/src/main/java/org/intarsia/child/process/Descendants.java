package org.intarsia.child.process;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * The processes that a child has started. Once the child is dead nothing leads to them any more, so
 * they are counted from time to time while it is at work.
 */
final class Descendants {
  private static final long FIRST_PAUSE_MS = 100;
  private static final long LONGEST_PAUSE_MS = 5000;

  private final Process parent;
  private final Set<ProcessHandle> members = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean due = new AtomicBoolean();
  private volatile long pauseMs = FIRST_PAUSE_MS;

  Descendants(Process parent) {
    this.parent = parent;
  }

  void countSoon() {
    if (due.compareAndSet(false, true)) {
      CompletableFuture.delayedExecutor(pauseMs, TimeUnit.MILLISECONDS, Runnable::run)
          .execute(this::countAsDue);
    }
  }

  private void countAsDue() {
    pauseMs = Math.min(LONGEST_PAUSE_MS, pauseMs * 2);
    due.set(false);
    count();
  }

  void count() {
    members.removeIf(member -> !member.isAlive());
    if (parent.isAlive()) {
      parent.descendants().forEach(members::add);
    }
  }

  /** A handle knows when its process began, so a stranger that got the same id is safe. */
  void kill() {
    for (ProcessHandle member : members) {
      if (member.isAlive()) {
        List<ProcessHandle> theirs = member.descendants().toList();
        member.destroyForcibly();
        theirs.forEach(ProcessHandle::destroyForcibly);
      }
    }
  }
}
