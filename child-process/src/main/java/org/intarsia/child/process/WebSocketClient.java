package org.intarsia.child.process;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import org.intarsia.child.rpc.MessageQueue;
import org.jspecify.annotations.Nullable;

/** A transport to a remote child. Each WebSocket message is one JSON-RPC message. */
final class WebSocketClient extends MessageQueue implements WebSocket.Listener {
  /** All sockets share its threads, which the JDK gives no way to end. */
  private static final HttpClient CLIENT = HttpClient.newHttpClient();

  private final ByteArrayOutputStream partial = new ByteArrayOutputStream();
  private @Nullable WebSocket socket;

  private WebSocketClient() {}

  static WebSocketClient connect(URI url, Duration limit) throws IOException {
    WebSocketClient client = new WebSocketClient();
    client.socket =
        await(CLIENT.newWebSocketBuilder().connectTimeout(limit).buildAsync(url, client));
    return client;
  }

  private static WebSocket await(Future<WebSocket> step) throws IOException {
    try {
      return step.get();
    } catch (ExecutionException e) {
      // The cause's message may quote the URL, and with it a token.
      throw new IOException(requireNonNullElse(e.getCause(), e).getClass().getSimpleName(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
  }

  @Override
  public @Nullable CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
    return onBinary(from, ByteBuffer.wrap(text.toString().getBytes(UTF_8)), last);
  }

  @Override
  public @Nullable CompletionStage<?> onBinary(WebSocket from, ByteBuffer data, boolean last) {
    byte[] bytes = new byte[data.remaining()];
    data.get(bytes);
    partial.writeBytes(bytes);
    if (partial.size() > MAX_MESSAGE) {
      abort();
    } else if (last) {
      arrived(partial.toByteArray());
      partial.reset();
    }
    from.request(1);
    return null;
  }

  @Override
  public @Nullable CompletionStage<?> onClose(WebSocket from, int status, String reason) {
    ended();
    return null;
  }

  @Override
  public void onError(WebSocket from, Throwable error) {
    ended();
  }

  @Override
  public void write(List<ByteBuffer> pieces) throws IOException {
    await(requireNonNull(socket).sendText(new String(join(pieces), UTF_8), true));
  }

  @Override
  public void close() {
    try {
      await(requireNonNull(socket).sendClose(WebSocket.NORMAL_CLOSURE, ""));
    } catch (IOException e) {
      abort();
    }
  }

  void abort() {
    requireNonNull(socket).abort();
    ended();
  }
}
