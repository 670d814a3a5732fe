package org.intarsia.server.front.doctor;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.intarsia.child.catalog.ServerSpec;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.process.Link;
import org.intarsia.child.rpc.Loop;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Peer;
import org.intarsia.child.rpc.Response;
import org.intarsia.server.core.documents.WorkspaceFolders;
import org.intarsia.server.files.Uris;

/** Takes one started server through {@code initialize} and {@code shutdown}. */
final class ServerProbe implements Peer.Listener {
  private static final Duration SHUTDOWN_TIMEOUT = Duration.ofSeconds(2);

  private final Loop loop = new Loop();
  private final ServerSpec server;
  private final Link link;
  private final Peer peer;

  ServerProbe(ServerSpec server, Link link) {
    this.server = server;
    this.link = link;
    this.peer = new Peer(server.id(), link.transport(), loop, this);
  }

  /** Returns the answer to {@code initialize}. The server has ended by then. */
  Response run(Path root, JsonNode initializationOptions) {
    ObjectNode params = Json.object().put("rootUri", Uris.of(root)).putNull("processId");
    params.set("workspaceFolders", WorkspaceFolders.json(List.of(root)));
    params.putObject("capabilities").putObject("textDocument");
    params.set("initializationOptions", initializationOptions);
    try {
      peer.start();
      Response answer = ask("initialize", RawJson.of(params), server.startupTimeout());
      if (answer.error() == null) {
        loop.execute(() -> peer.send("initialized", RawJson.of(Json.object())));
        ask("shutdown", RawJson.MISSING, SHUTDOWN_TIMEOUT);
        loop.execute(() -> peer.send("exit", RawJson.MISSING));
      }
      return answer;
    } finally {
      loop.execute(() -> peer.close("was stopped"));
      link.end(SHUTDOWN_TIMEOUT);
      loop.close();
    }
  }

  private Response ask(String method, RawJson params, Duration limit) {
    CompletableFuture<Response> answer = new CompletableFuture<>();
    loop.execute(() -> peer.request(method, params, limit, answer::complete));
    return answer.join();
  }

  @Override
  public void received(Message message) {
    if (message.isRequest()) {
      ArrayNode sections = Json.array();
      message.params().tree().path("items").forEach(item -> sections.addObject());
      boolean wantsSettings = message.method().equals("workspace/configuration");
      peer.respond(message.id(), wantsSettings ? Response.of(sections) : Response.NULL);
    }
  }
}
