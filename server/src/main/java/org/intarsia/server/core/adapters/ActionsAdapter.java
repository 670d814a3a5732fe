package org.intarsia.server.core.adapters;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.intarsia.child.json.Json;
import org.intarsia.child.json.RawJson;
import org.intarsia.child.rpc.Message;
import org.intarsia.child.rpc.Response;
import org.intarsia.server.core.children.Adapter;
import org.intarsia.server.core.children.Child;
import org.intarsia.server.files.TextFile;
import org.intarsia.server.files.Uris;

/**
 * Lets the server for GitHub workflows read the project's other workflows and its actions, so that
 * it checks the inputs and outputs of those that a job uses. It asks its client for them, and reads
 * no file.
 */
final class ActionsAdapter implements Adapter {
  private final Path root;

  ActionsAdapter(Path root) {
    this.root = root;
  }

  /** Without a token, the repository's name and owner are not looked at. */
  @Override
  public JsonNode initializationOptions() {
    ObjectNode options = Json.object();
    options.putArray("repos").addObject().put("workspaceUri", Uris.of(root));
    return options;
  }

  @Override
  public boolean intercepts(Child child, Message message) {
    if (message.method().equals("textDocument/publishDiagnostics")) {
      // It leaves out the source, and the severity of an error.
      JsonNode params = message.params().tree();
      for (JsonNode each : params.path("diagnostics")) {
        if (each instanceof ObjectNode diagnostic) {
          diagnostic.put("source", child.id()).put("severity", each.path("severity").asInt(1));
        }
      }
      child.passOn(message, RawJson.of(params));
      return true;
    }
    if (!message.isRequest() || !message.method().equals("actions/readFile")) {
      return false;
    }
    Consumer<Response> answer = child.answerTo(message);
    String uri = message.params().get("path").asString();
    child.aside(
        () -> {
          String text = Uris.path(uri).map(this::workflowAt).orElse("");
          return () -> answer.accept(Response.of(TextNode.valueOf(text)));
        });
    return true;
  }

  /** A workflow names the path, so only the project's workflows and actions are given out. */
  private String workflowAt(Path path) {
    try {
      Path real = path.toRealPath();
      Path top = root.toRealPath();
      boolean isAction = real.endsWith("action.yml") || real.endsWith("action.yaml");
      return real.startsWith(isAction ? top : top.resolve(".github").resolve("workflows"))
          ? TextFile.textOrNothing(real)
          : "";
    } catch (IOException e) {
      return "";
    }
  }
}
