package org.intarsia.child.process;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Kills a process together with its descendants. The system cannot list those once their parent is
 * dead, so an instance lists them from time to time while a child works.
 */
public final class ProcessTree {
  private static final long FIRST_PAUSE_MS = 100;
  private static final long LONGEST_PAUSE_MS = 5000;

  private final Process parent;
  private final Set<ProcessHandle> descendants = ConcurrentHashMap.newKeySet();
  private final AtomicBoolean isScanPending = new AtomicBoolean();
  private volatile long pauseMs = FIRST_PAUSE_MS;

  ProcessTree(Process parent) {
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
    descendants.stream()
        .filter(ProcessHandle::isAlive)
        .forEach(each -> kill(each, each::destroyForcibly));
  }

  public static void kill(Process process) {
    kill(process.toHandle(), process::destroyForcibly);
  }

  private static void kill(ProcessHandle top, Runnable killTop) {
    List<ProcessHandle> below = top.descendants().toList();
    killTop.run();
    below.forEach(ProcessHandle::destroyForcibly);
  }
}
