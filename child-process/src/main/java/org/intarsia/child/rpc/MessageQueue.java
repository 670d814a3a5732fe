package org.intarsia.child.rpc;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import org.intarsia.child.json.RawJson;

/** A base for transports that get whole messages by callback, as a WebSocket does. */
public abstract class MessageQueue implements Transport {
  private static final int CAPACITY = 64;

  private final BlockingQueue<Optional<Arrival>> arrivals = new LinkedBlockingQueue<>(CAPACITY);

  /** Queues a message for {@link #read}. It blocks while the queue is full, to slow the sender. */
  public final void arrived(byte[] body) {
    put(Optional.of(new Body(RawJson.wrap(body))));
  }

  public final void ended() {
    put(Optional.empty());
  }

  private void put(Optional<Arrival> arrival) {
    try {
      arrivals.put(arrival);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public final Optional<Arrival> read() {
    try {
      return arrivals.take();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return Optional.empty();
    }
  }

  /** The pieces of a message as one array. */
  public static byte[] join(List<ByteBuffer> pieces) {
    ByteBuffer whole = ByteBuffer.allocate(Math.toIntExact(WriteQueue.sizeOf(pieces)));
    pieces.forEach(whole::put);
    return whole.array();
  }
}
