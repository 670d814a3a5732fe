package org.intarsia.child.rpc;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;

/**
 * Writes messages to a peer in order, and never blocks the loop. Waking a writer thread takes as
 * long as all the rest of a hover, so the calling thread does the writing where that is safe.
 */
final class MessageWriter {
  private static final long MAX_UNREAD_BYTES = 64L << 20;
  private static final int SHORT_MESSAGE = 16 << 10;
  private static final int FRAMING = 32;

  private final Transport transport;
  private final Loop loop;
  private final Consumer<String> onLost;
  private final WriteQueue queue;
  private final Thread thread;
  private long bytesSent;
  private long bytesKnownRead;

  /** {@code onLost} is called on the loop with the reason why no more can be sent. */
  MessageWriter(String name, Transport transport, Loop loop, Consumer<String> onLost) {
    this.transport = transport;
    this.loop = loop;
    this.onLost = onLost;
    this.queue = new WriteQueue(transport, MAX_UNREAD_BYTES);
    this.thread = Loop.daemon(name + "-writer", this::writeAll);
  }

  void start() {
    thread.start();
  }

  /** With {@code othersMayWait}, another peer's reader may block until this one has read. */
  void send(List<ByteBuffer> message, boolean othersMayWait) {
    long size = WriteQueue.sizeOf(message);
    bytesSent += size + FRAMING;
    List<Runnable> afterwards =
        othersMayWait && size <= SHORT_MESSAGE ? loop.afterwards().orElse(null) : null;
    if (bytesSent - bytesKnownRead <= transport.bufferCapacity() && queue.claimTurn()) {
      writeInTurn(message);
    } else if (afterwards != null && queue.claimTurn()) {
      afterwards.add(() -> writeInTurn(message));
    } else if (!queue.offer(message)) {
      fail("stopped reading its input", Duration.ZERO);
    }
  }

  /** A mark for {@link #wasReadUpTo}. */
  long position() {
    return bytesSent;
  }

  void wasReadUpTo(long position) {
    bytesKnownRead = Math.max(bytesKnownRead, position);
  }

  /** The transport closes once all is written. */
  void close() {
    queue.close();
  }

  void awaitWritten(Duration limit) throws InterruptedException {
    thread.join(limit.toMillis());
  }

  private void writeInTurn(List<ByteBuffer> message) {
    try {
      queue.writeInTurn(message);
    } catch (IOException e) {
      writingFailed();
    }
  }

  private void writeAll() {
    try {
      queue.drain();
    } catch (IOException | InterruptedException e) {
      writingFailed();
    } finally {
      transport.close();
    }
  }

  /** The delay lets the reader deliver the peer's last messages, and see the end itself. */
  private void writingFailed() {
    fail("closed its input", Duration.ofSeconds(1));
  }

  private void fail(String reason, Duration delay) {
    queue.close();
    loop.after(delay, () -> onLost.accept(reason));
  }
}
