package org.intarsia.server.front.script;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.intarsia.child.json.Json;
import org.intarsia.mapping.Edit;
import org.intarsia.mapping.PositionEncoding;
import org.intarsia.mapping.Span;

/** The editor that a script drives. It syncs documents, applies edits and answers requests. */
final class ScriptedEditor implements AutoCloseable {
  private final ClientProfile client;
  private final Workspace workspace;
  private final Connection connection;
  private final Map<String, JsonNode> published = new HashMap<>();
  private final ArrayNode messages = Json.array();
  private final List<String> refusedEdits = new ArrayList<>();
  private JsonNode settings;
  private JsonNode capabilities = Json.object();
  private PositionEncoding encoding = PositionEncoding.UTF_16;

  ScriptedEditor(ClientProfile client, Workspace workspace, Process server, Duration timeout) {
    this.client = client;
    this.workspace = workspace;
    this.settings = client.settings();
    this.connection = new Connection(server, timeout, this::receive);
  }

  void start() {
    ObjectNode params = Json.object().put("processId", ProcessHandle.current().pid());
    params.putObject("clientInfo").put("name", "intarsia script");
    params.set("capabilities", client.capabilities());
    params.set("initializationOptions", client.config());
    if (client.hasRoot()) {
      params.put("rootUri", workspace.rootUri()).set("workspaceFolders", folders());
    }
    capabilities = connection.request("initialize", params).path("capabilities");
    String label = capabilities.path("positionEncoding").asText("utf-16");
    encoding =
        PositionEncoding.labelled(label)
            .orElseThrow(() -> new StepFailure("the server chose the unknown encoding " + label));
    connection.notify("initialized", Json.object());
    if (!settings.isEmpty()) {
      configure(settings);
    }
  }

  void stop() throws InterruptedException {
    connection.request("shutdown", NullNode.instance);
    connection.notify("exit", NullNode.instance);
    int code = connection.awaitExit();
    if (code != 0) {
      throw new StepFailure("the server exited with " + code + " after shutdown, not with 0");
    }
  }

  ClientProfile client() {
    return client;
  }

  Workspace workspace() {
    return workspace;
  }

  Connection connection() {
    return connection;
  }

  JsonNode serverCapabilities() {
    return capabilities;
  }

  PositionEncoding encoding() {
    return encoding;
  }

  /** The diagnostics that were last published for a document. */
  JsonNode published(Buffer document) {
    return published.getOrDefault(document.uri(), Json.array());
  }

  /** The messages shown to the user so far. */
  ArrayNode messages() {
    return messages;
  }

  /** What the server did wrong since the last call, apart from its answers. */
  List<String> takeFaults() {
    List<String> faults = connection.takeFaults();
    faults.addAll(refusedEdits);
    refusedEdits.clear();
    return faults;
  }

  void configure(JsonNode changed) {
    settings = changed;
    connection.notify("workspace/didChangeConfiguration", Json.object().set("settings", changed));
  }

  void open(Buffer document, String language) {
    ObjectNode item = document.identifier().put("languageId", language);
    item.put("version", document.version()).put("text", document.content());
    connection.notify("textDocument/didOpen", Json.object().set("textDocument", item));
    document.setOpen(true);
  }

  void closeDocument(Buffer document) {
    connection.notify("textDocument/didClose", about(document));
    document.setOpen(false);
  }

  void save(Buffer document) {
    if (workspace.isTemporary() && document.uri().startsWith("file:")) {
      workspace.write(document.name(), document.marked());
    }
    connection.notify("textDocument/didSave", about(document));
  }

  /** Changes a file behind the editor's back. Only an editor that watches files says so. */
  void write(String name, MarkedText content) {
    int createdOrChanged = workspace.isOnDisk(name) ? 2 : 1;
    workspace.write(name, content);
    if (client.has("/workspace/didChangeWatchedFiles/dynamicRegistration")) {
      JsonNode change =
          Json.object().put("uri", workspace.uriOf(name)).put("type", createdOrChanged);
      connection.notify(
          "workspace/didChangeWatchedFiles", Json.object("changes", Json.array().add(change)));
    }
  }

  void edit(Buffer document, Span span, MarkedText with) {
    if (!document.isOpen()) {
      open(document, Buffer.languageOf(document.name()));
    }
    JsonNode range = document.range(span, encoding);
    document.replace(span, with);
    ObjectNode params = Json.object();
    params.set("textDocument", document.identifier().put("version", document.version()));
    ObjectNode change = params.putArray("contentChanges").addObject();
    JsonNode sync = capabilities.path("textDocumentSync");
    if (sync.path("change").asInt(sync.asInt()) == 2) {
      change.put("text", with.text()).set("range", range);
    } else {
      change.put("text", document.content());
    }
    connection.notify("textDocument/didChange", params);
  }

  void applyTextEdits(Buffer document, JsonNode textEdits) {
    List<Edit> edits = new ArrayList<>();
    for (JsonNode each : JsonTrees.items(textEdits)) {
      edits.add(
          new Edit(document.span(each.path("range"), encoding), each.path("newText").asText()));
    }
    edits.sort(Edit.ORDER);
    for (int i = 1; i < edits.size(); i++) {
      if (edits.get(i).start() < edits.get(i - 1).end()) {
        throw new StepFailure(
            "edits overlap in " + document.name() + ": " + JsonTrees.line(textEdits));
      }
    }
    for (int i = edits.size() - 1; i >= 0; i--) {
      edit(document, edits.get(i).span(), MarkedText.plain(edits.get(i).text()));
    }
  }

  void applyWorkspaceEdit(JsonNode edit) {
    if (!edit.has("documentChanges")) {
      edit.path("changes").forEachEntry((uri, edits) -> applyTextEdits(target(uri), edits));
      return;
    }
    if (!client.has("/workspace/workspaceEdit/documentChanges")) {
      throw new StepFailure("an edit has documentChanges, which the client did not declare");
    }
    for (JsonNode change : edit.path("documentChanges")) {
      if (change.has("kind")) {
        throw new StepFailure(
            "a script cannot create, rename or delete files: " + JsonTrees.line(change));
      }
      Buffer document = target(change.at("/textDocument/uri").asText());
      JsonNode version = change.at("/textDocument/version");
      if (document.isOpen() && version.isNumber() && version.asInt() != document.version()) {
        throw new StepFailure(
            "an edit is for version %s of %s, which is at version %d"
                .formatted(version, document.name(), document.version()));
      }
      applyTextEdits(document, change.path("edits"));
    }
  }

  private Buffer target(String uri) {
    return workspace
        .at(uri)
        .orElseThrow(() -> new StepFailure("an edit is for the unknown file " + uri));
  }

  static ObjectNode about(Buffer document) {
    return Json.object().set("textDocument", document.identifier());
  }

  private void receive(JsonNode message) {
    String method = message.path("method").asText();
    JsonNode params = message.path("params");
    if (method.equals("textDocument/publishDiagnostics")) {
      published.put(params.path("uri").asText(), params.path("diagnostics"));
    } else if (method.startsWith("window/showMessage")) {
      messages.add(params);
    }
    if (message.has("id") && client.answers()) {
      connection.respond(message.path("id"), answer(method, params));
    }
  }

  private Optional<JsonNode> answer(String method, JsonNode params) {
    return switch (method) {
      case "workspace/configuration" -> {
        ArrayNode sections = Json.array();
        for (JsonNode item : params.path("items")) {
          JsonNode section = JsonTrees.at(settings, item.path("section").asText(""));
          sections.add(section.isMissingNode() ? NullNode.instance : section);
        }
        yield Optional.of(sections);
      }
      case "workspace/applyEdit" -> Optional.of(applied(params.path("edit")));
      case "workspace/workspaceFolders" ->
          Optional.of(client.hasRoot() ? folders() : NullNode.instance);
      case "window/showDocument" -> Optional.of(Json.object().put("success", true));
      default ->
          method.matches("client/.*|window/.*|workspace/.*/refresh")
              ? Optional.of(NullNode.instance)
              : Optional.empty();
    };
  }

  private JsonNode applied(JsonNode edit) {
    try {
      applyWorkspaceEdit(edit);
      return Json.object().put("applied", true);
    } catch (StepFailure e) {
      refusedEdits.add("workspace/applyEdit: " + e.getMessage());
      return Json.object().put("applied", false).put("failureReason", e.getMessage());
    }
  }

  private ArrayNode folders() {
    return Json.array().add(Json.object().put("uri", workspace.rootUri()).put("name", "workspace"));
  }

  @Override
  public void close() {
    connection.close();
  }
}
