package org.intarsia.child.rpc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.Semaphore;
import org.intarsia.child.json.RawJson;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PeerTest implements Peer.Listener {
  private static final Duration LONG = Duration.ofMinutes(1);
  private static final int ROOM = 400;

  private final Loop loop = new Loop();
  private final BlockingQueue<String> heard = new LinkedBlockingQueue<>();
  private final Wire wire = new Wire(ROOM);
  private final Peer child = new Peer("child", wire, loop, this);

  private record Written(RawJson message, String thread) {}

  private static final class Wire extends MessageQueue {
    private final BlockingQueue<Written> written = new LinkedBlockingQueue<>();
    private final Semaphore reads = new Semaphore(Integer.MAX_VALUE);
    private final int bufferCapacity;
    private volatile boolean broken;

    Wire(int bufferCapacity) {
      this.bufferCapacity = bufferCapacity;
    }

    @Override
    public void write(List<ByteBuffer> pieces) throws IOException {
      if (broken) {
        throw new IOException("Broken pipe");
      }
      written.add(new Written(RawJson.wrap(join(pieces)), Thread.currentThread().getName()));
      reads.acquireUninterruptibly();
    }

    @Override
    public int bufferCapacity() {
      return bufferCapacity;
    }

    @Override
    public void close() {}

    void answer(int id) {
      arrived(("{\"id\":" + id + ",\"result\":" + id + "}").getBytes(UTF_8));
    }
  }

  @AfterEach
  void close() {
    loop.execute(() -> child.close("is done"));
    wire.ended();
    loop.close();
  }

  @Test
  void aChildThatKeepsUpIsWrittenToWithNoHandOff() throws InterruptedException {
    child.start();
    for (int id = 1; id < ROOM; id++) {
      ask("a", LONG);
      assertThat(wire.written.take().thread).isEqualTo(Thread.currentThread().getName());
      wire.answer(id);
      assertThat(heard.take()).isEqualTo(Integer.toString(id));
    }
  }

  @Test
  void aChildThatReadsNothingBlocksNoSenderAndLosesNothing() throws InterruptedException {
    child.start();
    int inPipe = 0;
    for (int i = 0; i < 100; i++) {
      // The next message might not fit into the pipe, and so would block.
      if (inPipe > ROOM - 40) {
        wire.reads.drainPermits();
      }
      RawJson number = RawJson.spelled(Integer.toString(i));
      loop.execute(() -> child.send("a", number));
      inPipe += 60;
    }
    wire.reads.release(100);
    for (int i = 0; i < 100; i++) {
      assertThat(wire.written.take().message.get("params").asInt(-1)).isEqualTo(i);
    }
  }

  @Test
  void anEditorThatReadsNothingDoesNotHoldTheLoop() throws InterruptedException {
    Wire toEditor = new Wire(0);
    toEditor.reads.drainPermits();
    Peer editor = new Peer("editor", toEditor, loop, this);
    editor.startAsEditor();
    child.start();
    loop.execute(
        () -> child.request("a", RawJson.NULL, LONG, it -> editor.respond(it.result(), it)));
    wire.answer(1);
    assertThat(toEditor.written.take().thread).isEqualTo("child-reader");
    loop.execute(() -> editor.send("later", RawJson.NULL));
    assertThat(toEditor.written).isEmpty();
    toEditor.reads.release(2);
    assertThat(toEditor.written.take().message.get("method").asString()).isEqualTo("later");
  }

  @Test
  void eachRequestHasItsOwnTimeLimit() throws InterruptedException {
    child.start();
    ask("patient", LONG);
    ask("second", Duration.ofMillis(300));
    ask("first", Duration.ofMillis(1));
    assertThat(List.of(heard.take(), heard.take()))
        .containsExactlyInAnyOrder(
            "child did not answer first within 1 ms.",
            "child did not answer second within 300 ms.");
    wire.answer(2);
    wire.answer(1);
    assertThat(heard.take()).isEqualTo("1");
  }

  @Test
  void aBrokenPipeEndsThePeerAndItsRequests() throws InterruptedException {
    child.start();
    wire.broken = true;
    ask("a", LONG);
    assertThat(heard.poll(20, SECONDS)).isEqualTo("closed its input");
    assertThat(heard.take()).isEqualTo("child closed its input.");
  }

  private void ask(String method, Duration limit) {
    loop.execute(
        () ->
            child.request(
                method,
                RawJson.NULL,
                limit,
                it -> heard.add(it.error() == null ? "" + it.result() : it.error().getMessage())));
  }

  @Override
  public void received(Message message) {
    heard.add(message.method());
  }

  @Override
  public void unreadable(RawJson id, RpcException problem) {
    heard.add(problem.getMessage());
  }

  @Override
  public void closed(String reason) {
    heard.add(reason);
  }
}
