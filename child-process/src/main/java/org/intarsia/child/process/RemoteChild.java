package org.intarsia.child.process;

import java.io.Closeable;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.rpc.FramedStreams;
import org.intarsia.child.rpc.Transport;

/** A child that already runs elsewhere, reached over TCP or a WebSocket. */
public final class RemoteChild implements Link {
  private static final Logger LOG = Logger.getLogger(RemoteChild.class.getName());

  private final Transport transport;
  private final Closeable connection;

  private RemoteChild(Transport transport, Closeable connection) {
    this.transport = transport;
    this.connection = connection;
  }

  public static RemoteChild connect(URI url, Duration limit) throws IOException {
    if (!"tcp".equalsIgnoreCase(url.getScheme())) {
      WebSocketClient client = WebSocketClient.connect(url, limit);
      return new RemoteChild(client, client::abort);
    }
    Socket socket = new Socket();
    try {
      socket.setTcpNoDelay(true);
      socket.setKeepAlive(true);
      socket.connect(
          new InetSocketAddress(url.getHost(), url.getPort()), Math.toIntExact(limit.toMillis()));
      return new RemoteChild(
          new FramedStreams(socket.getInputStream(), socket.getOutputStream(), LOG::finest),
          socket);
    } catch (IOException e) {
      socket.close();
      throw e;
    }
  }

  @Override
  public Transport transport() {
    return transport;
  }

  @Override
  public void end(Duration patience) {
    try (connection) {
      // Long enough for `shutdown` and `exit` to get out.
      Thread.sleep(Math.max(0, Math.min(patience.toMillis(), 300)));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } catch (IOException e) {
      LOG.log(Level.FINE, "The connection was already broken", e);
    }
  }
}
