package org.intarsia.it;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.intarsia.it.Json.json;
import static org.intarsia.it.RawClient.at;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.StandardProtocolFamily;
import java.net.URI;
import java.net.UnixDomainSocketAddress;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Children and editors that are not on stdio. Everything here stays on loopback. */
class TransportsIT {
  private static final String INITIALIZE =
      "{\"jsonrpc\":\"2.0\",\"id\":1,\"method\":\"initialize\",\"params\":{\"capabilities\":{}}}";
  private static final String CSS =
      "# Styles\n\n```css\n:root { --wood: brown; }\na { color: var(--wood); }\n```\n";

  @TempDir Path root;
  private final List<Process> started = new ArrayList<>();

  @BeforeAll
  static void installChildren() throws Exception {
    Product.installChildren();
  }

  @AfterEach
  void stop() {
    started.forEach(Product::stop);
  }

  private Process start(String... arguments) throws IOException {
    Process process = Product.command(arguments).start();
    started.add(process);
    return process;
  }

  private static URI addressOf(Process listener) throws IOException {
    String line =
        listener
            .errorReader()
            .lines()
            .filter(each -> each.startsWith("Listening on "))
            .findFirst()
            .orElseThrow();
    return URI.create(line.substring("Listening on ".length()));
  }

  private static String framed(String body) {
    return "Content-Length: " + body.length() + "\r\n\r\n" + body;
  }

  /** The far side is Intarsia too, in front of the real CSS server, with the project elsewhere. */
  @ParameterizedTest
  @ValueSource(strings = {"--stdio", "--listen=0"})
  void anOriginIsRefusedWhereItWouldGuardNothing(String transport) throws Exception {
    assertThat(Product.run(transport, "--allow-origin=https://editor.example").assertExit(2).err())
        .contains("--allow-origin needs --websocket");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--listen=0", "--listen=0 --websocket"})
  void aRealServerWorksFromAfarUnderAnotherPathAndIsReachedAgain(String listen, @TempDir Path far)
      throws Exception {
    Files.writeString(far.resolve("theme.css"), "");
    Process listener = start(listen.split(" "));
    URI url = addressOf(listener);
    try (RawClient editor = RawClient.intarsia()) {
      ObjectNode server =
          json(
              "{url: %s, languages: ['css'], 'path-map': {%s: %s}}",
              url.toString(), root.toString(), far.toString());
      editor.initialize(
          root, json("{}"), json("{servers: {css: {enabled: false}, far: %s}}", server));
      String uri = editor.open(root.resolve("a.md"), CSS);

      JsonNode definition = editor.result("textDocument/definition", at(uri, 4, 18)).path(0);
      assertThat(definition.path("uri").asText()).isEqualTo(uri);
      assertThat(definition.at("/range/start")).isEqualTo(json("{line: 3, character: 8}"));

      Product.stop(listener);
      RawClient.eventually(
          "the loss is seen", () -> editor.child("far").path("restarts").asInt() > 0);
      ProcessBuilder again = Product.command(listen.replace("=0", "=" + url.getPort()).split(" "));
      again
          .environment()
          .put("INTARSIA_TOKEN", String.valueOf(url.getQuery()).replace("token=", ""));
      started.add(again.start());
      RawClient.eventually("it answers again", () -> editor.hover(uri, 4, 6).contains("color"));
    }
  }

  @Test
  void aRealServerWorksOverNodeIpc() throws Exception {
    try (RawClient editor = RawClient.intarsia()) {
      editor.initialize(
          root,
          json("{}"),
          json("{servers: {css: {command: ['vscode-css-language-server', '--node-ipc']}}}"));
      assertThat(editor.hover(editor.open(root.resolve("a.md"), CSS), 4, 6)).contains("color");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"--socket", "--port", "--pipe"})
  void itConnectsToAnEditorThatListens(String flag) throws Exception {
    boolean pipe = flag.equals("--pipe");
    Path socketFile = root.resolve("s");
    try (ServerSocketChannel listener =
        pipe ? ServerSocketChannel.open(StandardProtocolFamily.UNIX) : ServerSocketChannel.open()) {
      listener.bind(
          pipe
              ? UnixDomainSocketAddress.of(socketFile)
              : new InetSocketAddress(InetAddress.getLoopbackAddress(), 0));
      Process server = start(flag + "=" + (pipe ? socketFile : listener.socket().getLocalPort()));
      try (SocketChannel channel = listener.accept()) {
        String session =
            framed(INITIALIZE)
                + framed("{\"id\":2,\"method\":\"shutdown\"}")
                + framed("{\"method\":\"exit\"}");
        channel.write(ByteBuffer.wrap(session.getBytes(UTF_8)));
        assertThat(new String(Channels.newInputStream(channel).readAllBytes(), UTF_8))
            .contains("hoverProvider");
      }
      assertThat(server.waitFor()).isZero();
    }
  }

  @Test
  void eachConnectionHasItsOwnSessionAndAWebPagesPostHasNone() throws Exception {
    int port = addressOf(start("--listen=0")).getPort();
    String session = framed(INITIALIZE) + framed("{\"method\":\"exit\"}");
    for (String request : List.of(session, "POST / HTTP/1.1\r\n" + session, session)) {
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
        socket.getOutputStream().write(request.getBytes(UTF_8));
        String answer = new String(socket.getInputStream().readAllBytes(), UTF_8);
        assertThat(answer.contains("hoverProvider")).isEqualTo(request.equals(session));
      }
    }
  }

  @Test
  void aWebSocketNeedsTheTokenAndAnAllowedOrigin() throws Exception {
    URI url =
        addressOf(start("--listen=0", "--websocket", "--allow-origin=https://editor.example"));
    assertThat(opens(url, "https://editor.example")).isTrue();
    assertThat(opens(url, "http://localhost:5173")).isTrue();
    assertThat(opens(url, "https://other.example")).isFalse();
    assertThat(opens(url.resolve("/?token=wrong"), "https://editor.example")).isFalse();
  }

  private static boolean opens(URI url, String origin) {
    return HttpClient.newHttpClient()
        .newWebSocketBuilder()
        .header("Origin", origin)
        .buildAsync(url, new WebSocket.Listener() {})
        .thenAccept(WebSocket::abort)
        .handle((nothing, failure) -> failure == null)
        .join();
  }
}
