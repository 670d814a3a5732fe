package org.intarsia.child.rpc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import org.intarsia.child.json.RawJson;

/** Carries whole JSON-RPC messages. One thread reads, and one thread at a time writes. */
public interface Transport {
  /** The largest message, in bytes. */
  int MAX_MESSAGE = 256 << 20;

  /** The result of one read. */
  sealed interface Arrival {}

  /** The body of a message. */
  record Body(RawJson json) implements Arrival {}

  /**
   * Input that is not a valid message. The transport has skipped it.
   *
   * @param head how it began, which may show the id of an oversized message
   */
  record Unreadable(String problem, String head) implements Arrival {}

  /** Blocks for the next arrival. There is none once the other side has closed. */
  Optional<Arrival> read() throws IOException;

  /** Blocks until a message, given in pieces, is sent. */
  void write(List<ByteBuffer> pieces) throws IOException;

  /** How many bytes can be written without blocking, even if the peer reads none of them. */
  default int bufferCapacity() {
    return 0;
  }

  /** Ends the connection, and may block while it does. */
  void close();
}
