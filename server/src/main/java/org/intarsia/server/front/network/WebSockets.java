package org.intarsia.server.front.network;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.MessageQueue;
import org.intarsia.child.rpc.Transport;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.session.Session;
import org.java_websocket.WebSocket;
import org.java_websocket.drafts.Draft;
import org.java_websocket.drafts.Draft_6455;
import org.java_websocket.exceptions.InvalidDataException;
import org.java_websocket.exceptions.WebsocketNotConnectedException;
import org.java_websocket.framing.CloseFrame;
import org.java_websocket.handshake.ClientHandshake;
import org.java_websocket.handshake.ServerHandshakeBuilder;
import org.java_websocket.server.WebSocketServer;
import org.jspecify.annotations.Nullable;

/** Sessions for editors in a browser. Each WebSocket message is one of JSON-RPC, with no header. */
public final class WebSockets extends WebSocketServer {
  private static final Logger LOG = Logger.getLogger(WebSockets.class.getName());

  private static final class Connection extends MessageQueue {
    private final WebSocket socket;

    Connection(WebSocket socket) {
      this.socket = socket;
    }

    @Override
    public void write(List<ByteBuffer> pieces) throws IOException {
      try {
        socket.send(new String(join(pieces), UTF_8));
      } catch (WebsocketNotConnectedException e) {
        throw new IOException("the socket is closed", e);
      }
    }

    @Override
    public void close() {
      socket.close();
    }
  }

  private final AccessControl access;
  private final Invocation invocation;
  private final IntConsumer listening;
  private @Nullable Exception fatal;

  public WebSockets(
      InetSocketAddress address,
      AccessControl access,
      Invocation invocation,
      IntConsumer listening) {
    super(address, List.of(new Draft_6455(List.of(), Transport.MAX_MESSAGE)));
    this.access = access;
    this.invocation = invocation;
    this.listening = listening;
  }

  /** Accepts editors until the program is ended. {@code listening} is told the port. */
  public void listen() throws IOException {
    setTcpNoDelay(true);
    setReuseAddr(true);
    run();
    if (fatal != null) {
      throw new IOException(fatal.getMessage(), fatal);
    }
  }

  @Override
  public ServerHandshakeBuilder onWebsocketHandshakeReceivedAsServer(
      WebSocket socket, Draft draft, ClientHandshake request) throws InvalidDataException {
    if (!access.admits(
        request.getFieldValue("Origin"),
        request.getFieldValue("Authorization"),
        request.getResourceDescriptor())) {
      LOG.warning(
          "A connection was refused: its token is wrong, or its origin needs --allow-origin.");
      throw new InvalidDataException(CloseFrame.POLICY_VALIDATION, "not admitted");
    }
    return super.onWebsocketHandshakeReceivedAsServer(socket, draft, request);
  }

  @Override
  public void onStart() {
    listening.accept(getPort());
  }

  @Override
  public void onOpen(WebSocket socket, ClientHandshake request) {
    Connection connection = new Connection(socket);
    socket.setAttachment(connection);
    Loop.daemon("session", () -> Session.serve(connection, invocation)).start();
  }

  @Override
  public void onMessage(WebSocket socket, String message) {
    socket.<Connection>getAttachment().arrived(message.getBytes(UTF_8));
  }

  @Override
  public void onMessage(WebSocket socket, ByteBuffer message) {
    socket.<Connection>getAttachment().arrived(MessageQueue.join(List.of(message)));
  }

  @Override
  public void onClose(WebSocket socket, int code, String reason, boolean remote) {
    Optional.ofNullable(socket.<Connection>getAttachment()).ifPresent(Connection::ended);
  }

  @Override
  public void onError(@Nullable WebSocket socket, Exception error) {
    if (socket == null) {
      fatal = error;
    }
    LOG.log(Level.FINE, "A WebSocket failed", error);
  }
}
