package org.intarsia.child.process;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.intarsia.child.rpc.Transport;

/** A way to one run of a child. */
public interface Link {
  Transport transport();

  /** The id of its process, if that is on this machine. */
  OptionalLong pid();

  /**
   * Runs a task when its process ends, which its output may not show while others hold that open.
   */
  default void onExit(Runnable task) {}

  /** Hands over each line of its stderr, the latest ones so far included, on another thread. */
  default void onErrorLine(Consumer<String> listener) {}

  /** Blocks until the child is gone. It has some time to go by itself, and is then killed. */
  void end(Duration patience);

  /** Once it has ended: its exit code and the last of its stderr, as sentences. */
  String lastWords();
}
