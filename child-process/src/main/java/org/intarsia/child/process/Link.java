package org.intarsia.child.process;

import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.intarsia.child.rpc.Transport;

/** The connection to a running child, be it a local process or a remote server. */
public interface Link {
  Transport transport();

  /** The id of its process, if that is on this machine. */
  default OptionalLong pid() {
    return OptionalLong.empty();
  }

  /** Runs a task when its process ends. Its output can stay open longer, held by a descendant. */
  default void onExit(Runnable task) {}

  /** Hands over each line of its stderr, the latest ones so far included, on another thread. */
  default void onErrorLine(Consumer<String> listener) {}

  /** Blocks until the child is gone. It has some time to go by itself, and is then killed. */
  void end(Duration patience);

  /** Once it has ended: its exit code, as a sentence. */
  default String exitNote() {
    return "";
  }

  /** Once it has ended: the last of its stderr, which may quote a document. */
  default String errorOutput() {
    return "";
  }

  /** Both of those, for the user. */
  default String lastWords() {
    String output = errorOutput();
    return output.isEmpty() ? exitNote() : exitNote() + " It wrote: " + output;
  }
}
