package org.intarsia.child.rpc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** A bounded queue with a thread that writes it out, so that no sender waits for a slow reader. */
final class Outbox {
  private final Transport transport;
  private final long capacity;
  private final Deque<List<ByteBuffer>> queue = new ArrayDeque<>();
  private long queuedBytes;
  private boolean closed;

  Outbox(Transport transport, long capacity) {
    this.transport = transport;
    this.capacity = capacity;
  }

  /** Whether there was room. One message of any size fits into a queue that is below its bound. */
  synchronized boolean offer(List<ByteBuffer> message) {
    if (queuedBytes > capacity) {
      return false;
    }
    if (!closed) {
      queue.add(message);
      queuedBytes += sizeOf(message);
      notifyAll();
    }
    return true;
  }

  /** Takes no more. What is queued is still written. */
  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Blocks until the outbox is closed and empty. */
  void drain() throws IOException, InterruptedException {
    for (List<ByteBuffer> next = take(); !next.isEmpty(); next = take()) {
      transport.write(next);
    }
  }

  private synchronized List<ByteBuffer> take() throws InterruptedException {
    while (queue.isEmpty() && !closed) {
      wait();
    }
    List<ByteBuffer> next = queue.isEmpty() ? List.of() : queue.remove();
    queuedBytes -= sizeOf(next);
    return next;
  }

  private static long sizeOf(List<ByteBuffer> message) {
    long size = 0;
    for (ByteBuffer piece : message) {
      size += piece.remaining();
    }
    return size;
  }
}
