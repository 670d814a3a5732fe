package org.intarsia.server.front.cli;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnixDomainSocketAddress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.intarsia.server.config.Invocation;
import org.intarsia.server.front.network.AccessControl;
import org.intarsia.server.front.network.Sockets;
import org.intarsia.server.front.network.WebSockets;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that serve an editor on a socket instead of stdin and stdout. */
final class ServeOptions {

  private static final Pattern ADDRESS = Pattern.compile("(?:(.+):)?(\\d{1,5})");
  static final int LAST_PORT = 65535;

  @Option(
      names = {"--socket", "--port"},
      paramLabel = "PORT",
      description = "Connects to an editor that listens on this loopback port.")
  private @Nullable Integer port;

  @Option(
      names = "--pipe",
      paramLabel = "PATH",
      description = "Connects to an editor that listens on this socket file.")
  private @Nullable Path pipe;

  @Option(
      names = "--listen",
      paramLabel = "[HOST:]PORT",
      description = "Accepts editors, on loopback unless a host is given.")
  private @Nullable String listen;

  @Option(
      names = "--websocket",
      description =
          "With --listen: speaks WebSocket, and asks for the token in "
              + AccessControl.TOKEN_VARIABLE
              + " or a new one.")
  private boolean websocket;

  @Option(
      names = "--allow-origin",
      paramLabel = "ORIGIN",
      description = "With --websocket: admits pages of this origin, besides local ones.")
  private List<String> origins = new ArrayList<>();

  /** Returns the exit code. */
  int serve(Invocation invocation, Terminal terminal) {
    if (Stream.of(port, pipe, listen).filter(Objects::nonNull).count() > 1) {
      throw new CommandFailure("Give only one of --socket, --pipe and --listen.");
    }
    if (websocket && listen == null) {
      throw new CommandFailure("--websocket needs --listen=[HOST:]PORT.");
    }
    if (!websocket && !origins.isEmpty()) {
      throw new CommandFailure(
          "--allow-origin needs --websocket. No other transport is told a page's origin.");
    }
    if (listen != null) {
      listen(listen, invocation, terminal);
      return ExitCode.CLEAN;
    }
    try {
      if (port != null) {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        return Sockets.connect(new InetSocketAddress(loopback, checked(port)), invocation);
      }
      return pipe == null
          ? Main.serve(invocation, terminal)
          : Sockets.connect(UnixDomainSocketAddress.of(pipe), invocation);
    } catch (IOException e) {
      throw new CommandFailure(
          "No editor listens on %s (%s). To have Intarsia listen, use --listen."
              .formatted(port == null ? pipe : "port " + port, e.getMessage()));
    }
  }

  private void listen(String where, Invocation invocation, Terminal terminal) {
    Matcher parts = ADDRESS.matcher(where);
    if (!parts.matches()) {
      throw new CommandFailure("--listen takes PORT or HOST:PORT, as in --listen=7000.");
    }
    String host = requireNonNullElse(parts.group(1), "127.0.0.1");
    InetSocketAddress address =
        new InetSocketAddress(host, checked(Integer.parseInt(parts.group(2))));
    if (address.isUnresolved()) {
      throw new CommandFailure("--listen: The host " + host + " is not known.");
    }
    try {
      if (websocket) {
        AccessControl access = new AccessControl(terminal.env(), origins);
        String token = access.newToken().orElse("$" + AccessControl.TOKEN_VARIABLE);
        IntConsumer tell = announcing("ws://" + host, "/?token=" + token, terminal);
        new WebSockets(address, access, invocation, tell).listen();
      } else {
        String caution =
            address.getAddress().isLoopbackAddress()
                ? ""
                : ". Anyone who can reach it can run programs as you.";
        Sockets.listen(address, invocation, announcing("tcp://" + host, caution, terminal));
      }
    } catch (IOException e) {
      throw new CommandFailure(
          "Cannot listen on %s (%s). Choose another port, or 0 for any."
              .formatted(where, e.getMessage()));
    }
  }

  private static IntConsumer announcing(String url, String rest, Terminal terminal) {
    return bound -> terminal.notices().println("Listening on " + url + ":" + bound + rest);
  }

  private static int checked(int port) {
    if (port < 0 || port > LAST_PORT) {
      throw new CommandFailure("A port is a number up to " + LAST_PORT + ".");
    }
    return port;
  }
}
