package org.intarsia.server.front.mcp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Executors;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.RpcException;
import org.intarsia.server.front.network.AccessControl;

/**
 * Serves MCP's streamable HTTP on loopback. Intarsia sends no requests, so each answer is plain
 * JSON. It uses the JDK's HTTP server, as the SDK's transport needs a servlet container.
 */
public record HttpTransport(ToolServer server, AccessControl access) {
  private static final String ENDPOINT = "/mcp";
  private static final String SESSION = "Mcp-Session-Id";

  /** Starts to serve, and returns the URL. */
  public String listen(int port) throws IOException {
    HttpServer http =
        HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
    http.createContext("/", this::handle);
    http.setExecutor(Executors.newCachedThreadPool(work -> Loop.daemon("mcp", work)));
    http.start();
    return "http://127.0.0.1:" + http.getAddress().getPort() + ENDPOINT;
  }

  private void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      String origin = header(exchange, "Origin");
      String authorization = header(exchange, "Authorization");
      String version = header(exchange, "MCP-Protocol-Version");
      // MCP forbids a token in the URL, so that is not shown to the check.
      if (!access.admits("", authorization, "")) {
        exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer");
        refuse(exchange, 401, "Send the token as `Authorization: Bearer TOKEN`.");
      } else if (!access.admits(origin, authorization, "")) {
        refuse(exchange, 403, "Pages of this origin are not admitted.");
      } else if (!exchange.getRequestURI().getPath().equals(ENDPOINT)) {
        refuse(exchange, 404, "The endpoint is " + ENDPOINT + ".");
      } else if (!exchange.getRequestMethod().equals("POST")) {
        exchange.getResponseHeaders().set("Allow", "POST");
        refuse(exchange, 405, "Only POST is served.");
      } else if (!version.isEmpty() && !ToolServer.VERSIONS.contains(version)) {
        refuse(exchange, 400, ToolServer.ONLY_THESE_VERSIONS);
      } else {
        answer(exchange);
      }
    }
  }

  private void answer(HttpExchange exchange) throws IOException {
    byte[] body = exchange.getRequestBody().readNBytes(ToolServer.LARGEST_MESSAGE + 1);
    if (body.length > ToolServer.LARGEST_MESSAGE) {
      refuse(exchange, 413, "A message is limited to 4 MB.");
      return;
    }
    // Clients number their requests alike, so a cancellation needs a session to tell them apart.
    String session = header(exchange, SESSION);
    if (session.isEmpty()) {
      exchange.getResponseHeaders().set(SESSION, UUID.randomUUID().toString());
    }
    Optional<String> answer = server.accept(session, new String(body, UTF_8)).get();
    if (answer.isEmpty()) {
      exchange.sendResponseHeaders(202, -1);
    } else {
      boolean wasUnreadable = RawJson.spelled(answer.get()).get("id").isAbsent();
      send(exchange, wasUnreadable ? 400 : 200, answer.get());
    }
  }

  private void refuse(HttpExchange exchange, int status, String reason) throws IOException {
    send(exchange, status, server.errorResponse(null, RpcException.INVALID_REQUEST, reason));
  }

  private static void send(HttpExchange exchange, int status, String json) throws IOException {
    byte[] bytes = json.getBytes(UTF_8);
    exchange.getResponseHeaders().set("Content-Type", "application/json");
    exchange.sendResponseHeaders(status, bytes.length);
    exchange.getResponseBody().write(bytes);
  }

  private static String header(HttpExchange exchange, String name) {
    return requireNonNullElse(exchange.getRequestHeaders().getFirst(name), "");
  }
}
