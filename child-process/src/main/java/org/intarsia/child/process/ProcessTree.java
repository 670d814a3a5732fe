package org.intarsia.child.process;

import java.util.List;

/** Kills a process together with all that it has started. */
public final class ProcessTree {
  private ProcessTree() {}

  /** The descendants are listed first, since nothing leads to them once their parent is dead. */
  public static void kill(Process process) {
    List<ProcessHandle> descendants = process.descendants().toList();
    process.destroyForcibly();
    descendants.forEach(ProcessHandle::destroyForcibly);
  }
}
