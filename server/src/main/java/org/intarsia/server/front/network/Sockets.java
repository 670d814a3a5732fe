package org.intarsia.server.front.network;

import static java.nio.channels.Channels.newInputStream;
import static java.nio.channels.Channels.newOutputStream;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.ByteChannel;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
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

  /** Serves the editor that listens at an address, and returns the exit code. */
  public static int connect(SocketAddress address, Invocation invocation) throws IOException {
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
    ByteChannel duplex = new Duplex(channel);
    return Session.serve(
        new FramedStreams(newInputStream(duplex), newOutputStream(duplex), hangUp), invocation);
  }

  /** The JDK's streams on a bare socket share one lock, so a waiting read would hold up writes. */
  private record Duplex(SocketChannel channel) implements ByteChannel {
    @Override
    public int read(ByteBuffer into) throws IOException {
      return channel.read(into);
    }

    @Override
    public int write(ByteBuffer from) throws IOException {
      return channel.write(from);
    }

    @Override
    public boolean isOpen() {
      return channel.isOpen();
    }

    @Override
    public void close() {}
  }
}
