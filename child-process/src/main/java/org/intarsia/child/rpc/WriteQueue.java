package org.intarsia.child.rpc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** The bounded queue of a {@link MessageWriter}. It also lets only one thread write at a time. */
final class WriteQueue {
  private final Transport transport;
  private final long capacity;
  private final Deque<List<ByteBuffer>> queue = new ArrayDeque<>();
  private long queuedBytes;
  private boolean writing;
  private boolean closed;

  WriteQueue(Transport transport, long capacity) {
    this.transport = transport;
    this.capacity = capacity;
  }

  /** Returns false if the queue is full. Below its capacity it takes a message of any size. */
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

  /** Takes the next turn to write, if nothing is before it. {@link #writeInTurn} must follow. */
  synchronized boolean claimTurn() {
    boolean isFree = !writing && !closed && queue.isEmpty();
    writing |= isFree;
    return isFree;
  }

  void writeInTurn(List<ByteBuffer> message) throws IOException {
    try {
      transport.write(message);
    } finally {
      endTurn();
    }
  }

  private synchronized void endTurn() {
    writing = false;
    if (closed || !queue.isEmpty()) {
      notifyAll();
    }
  }

  /** Refuses further messages. Those already queued are still written. */
  synchronized void close() {
    closed = true;
    notifyAll();
  }

  /** Blocks until the queue is closed and empty. */
  void drain() throws IOException, InterruptedException {
    for (List<ByteBuffer> next = take(); !next.isEmpty(); next = take()) {
      writeInTurn(next);
    }
  }

  private synchronized List<ByteBuffer> take() throws InterruptedException {
    while (writing || (queue.isEmpty() && !closed)) {
      wait();
    }
    List<ByteBuffer> next = queue.isEmpty() ? List.of() : queue.remove();
    queuedBytes -= sizeOf(next);
    writing = true;
    return next;
  }

  static long sizeOf(List<ByteBuffer> message) {
    long size = 0;
    for (ByteBuffer piece : message) {
      size += piece.remaining();
    }
    return size;
  }
}
