package org.intarsia.child.rpc;

/** Something pending. Once it is cancelled, its callback does not run. */
@FunctionalInterface
public interface Cancellable {
  Cancellable NOTHING = () -> {};

  void cancel();
}
