package org.intarsia.server.front.network;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.rpc.FramedStreams;
import org.intarsia.child.rpc.Loop;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.session.Session;

/** Sessions over TCP and Unix sockets, framed as on stdio. */
public final class Sockets {
  private static final Logger LOG = Logger.getLogger(Sockets.class.getName());

  private Sockets() {}

  /** Serves the editor that listens on a loopback port, and returns the exit code. */
  public static int connect(int port, Invocation invocation) throws IOException {
    return connect(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), invocation);
  }

  /** Serves the editor that listens on a socket file, and returns the exit code. */
  public static int connect(Path socketFile, Invocation invocation) throws IOException {
    return connect(UnixDomainSocketAddress.of(socketFile), invocation);
  }

  private static int connect(SocketAddress address, Invocation invocation) throws IOException {
    try (SocketChannel channel = SocketChannel.open(address)) {
      return serve(channel, invocation);
    }
  }

  /** Accepts editors until the program is ended. {@code listening} is told the port. */
  public static void listen(InetSocketAddress address, Invocation invocation, IntConsumer listening)
      throws IOException {
    try (ServerSocketChannel server = ServerSocketChannel.open().bind(address)) {
      listening.accept(server.socket().getLocalPort());
      while (server.isOpen()) {
        SocketChannel channel = server.accept();
        Loop.daemon("session", () -> serveAndClose(channel, invocation)).start();
      }
    }
  }

  private static void serveAndClose(SocketChannel channel, Invocation invocation) {
    try (channel) {
      serve(channel, invocation);
    } catch (IOException e) {
      LOG.log(Level.FINE, "A connection broke", e);
    }
  }

  private static int serve(SocketChannel channel, Invocation invocation) throws IOException {
    if (channel.supportedOptions().contains(StandardSocketOptions.TCP_NODELAY)) {
      channel.setOption(StandardSocketOptions.TCP_NODELAY, true);
    }
    // A web page can post to a loopback port, and an HTTP request is framed much like a message.
    Consumer<String> hangUp =
        junk -> {
          throw new UncheckedIOException(new IOException("it sent text that is not the protocol"));
        };
    return Session.serve(new FramedStreams(input(channel), output(channel), hangUp), invocation);
  }

  /** The JDK's own streams on a channel share one lock, so a waiting read would hold up writes. */
  private static InputStream input(SocketChannel channel) {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
      }

      @Override
      public int read(byte[] into, int start, int length) throws IOException {
        return channel.read(ByteBuffer.wrap(into, start, length));
      }
    };
  }

  private static OutputStream output(SocketChannel channel) {
    return new OutputStream() {
      @Override
      public void write(int one) throws IOException {
        write(new byte[] {(byte) one}, 0, 1);
      }

      @Override
      public void write(byte[] from, int start, int length) throws IOException {
        ByteBuffer rest = ByteBuffer.wrap(from, start, length);
        while (rest.hasRemaining()) {
          channel.write(rest);
        }
      }
    };
  }
}
