package org.intarsia.child.rpc;

/** A handle on a pending request or timer. Once it is cancelled, its callback does not run. */
@FunctionalInterface
public interface Cancellable {
  Cancellable NOTHING = () -> {};

  void cancel();
}
